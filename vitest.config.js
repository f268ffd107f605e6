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

const project = (name, folders, groupOrder) => ({
  extends: true,
  test: { name, include: [`test/{${folders}}/**/*.test.js`], sequence: { groupOrder } },
});

export default defineConfig({
  define: { VERSION: JSON.stringify(manifest.version) },
  resolve: { alias: [...entryPoints, builtFiles] },
  ssr: { resolve: { conditions: ["node"] } },
  test: {
    projects: [
      project("source", "core,looks,outputs,sources,tools", 0),
      project("package", "package,docs", 1),
    ],
    // Node loads a built file, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
    // Each worker then loads the source once, and not again for every test file.
    isolate: false,
    execArgv: ["--max-semi-space-size=64"],
    env: { NODE_EXTRA_CA_CERTS: "" },
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
