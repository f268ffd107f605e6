import { randomUUID } from "node:crypto";
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };
import { LIBRARIES } from "./scripts/entries.js";

const inProject = (path) => resolve(import.meta.dirname, path);

/** A test imports "helpwright/styles" as a user would, and gets the source. */
const entryPoints = Object.entries(LIBRARIES).map(([name, path]) => ({
  find: name === "index" ? /^helpwright$/ : `helpwright/${name}`,
  replacement: inProject(path),
}));

/** Reading an entry file starts built files, which are not beside the source. */
const builtFiles = { find: /^\.\/built-file\.ts$/, replacement: inProject("test/support/built-file.js") };

/** Tests reach these in another process, a thread or a browser, where coverage is not measured. */
const RUNS_ONLY_WHEN_BUILT = [
  "src/core/renderer/metadata.ts",
  "src/sources/read/entry/{probe/**,relay.ts}",
  "src/tools/cli/{main.ts,preview/**}",
  "src/tools/testing/vitest/**",
];

/** Names the build's lock, so that one which an interrupted run left behind holds up no later run. */
const TEST_RUN_ID = randomUUID();

const PACKAGE_TESTS = "test/{package,docs}/**/*.test.js";

/** A project starts when those with a lower `groupOrder` have ended. */
const project = (name, files, groupOrder) => ({
  resolve: { alias: [...entryPoints, builtFiles] },
  define: { VERSION: JSON.stringify(manifest.version) },
  test: {
    name,
    ...files,
    sequence: { groupOrder },
    // Node itself loads a built file, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
    // Each worker then loads the source once, and not again for every test file.
    isolate: false,
    env: {
      TEST_RUN_ID,
      // No test uses the network, and every child process would read these certificates as it starts.
      NODE_EXTRA_CA_CERTS: "",
    },
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});

export default defineConfig({
  // Tests write a package.json in these, and a change to any package.json would start the run again.
  server: { watch: { ignored: ["**/dist/**", "**/.scratch/**"] } },
  test: {
    projects: [
      project("source", { include: ["test/**/*.test.js"], exclude: [PACKAGE_TESTS] }, 0),
      project("package", { include: [PACKAGE_TESTS] }, 1),
    ],
    maxWorkers: "100%",
    coverage: {
      include: ["src/**/*.ts"],
      exclude: ["**/*.d.ts", ...RUNS_ONLY_WHEN_BUILT],
      reporter: ["text", "html"],
    },
  },
});
