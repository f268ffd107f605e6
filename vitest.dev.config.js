// `npm run dev`: the quick tests of the core, on the source itself.
import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { LIBRARIES } from "./scripts/entries.js";

const entryName = (name) => (name === "index" ? "helpwright" : `helpwright/${name}`);

/** The source loads its heavy parts with `require`, which only the build can follow to a TypeScript file. */
const importRequired = {
  name: "import-required",
  enforce: "pre",
  transform(code, id) {
    const [call, path] = (id.includes("/src/") && /require\(("\.[^"]+\.ts")\)/.exec(code)) || [];
    return call && { code: `${code.replace(call, "required")}import * as required from ${path};`, map: null };
  },
};

export default defineConfig({
  plugins: [importRequired],
  resolve: {
    alias: Object.entries(LIBRARIES).map(([name, path]) => ({
      find: new RegExp(`^${entryName(name)}$`),
      replacement: resolve(path),
    })),
  },
  test: {
    include: [
      "test/core/{compose,container,displays,page,styles,tables,text,truthful}.test.js",
      "test/formats/{html,markdown-text,svg}.test.js",
    ],
    env: { TEST_SOURCE: "1" },
    isolate: false,
    pool: "threads",
    testTimeout: 120_000,
  },
});
