// How inversify is adjusted as it is bundled. A change here needs a large, measured gain.
import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";

/**
 * inversify generates code only for `jitless: false`, which helpwright's containers never ask for.
 * Reading a bundle is most of its start-up time, so the generators are left out.
 */
const omitJit = {
  name: "omit-jit",
  setup(bundler) {
    bundler.onLoad({ filter: /@inversifyjs.*Jit\.js$/ }, ({ path }) => ({
      contents: `export let ${basename(path, ".js")};`,
    }));
  },
};

/**
 * Each `bind` searches 32 maps for plans to invalidate, a tenth of start-up, though all are empty
 * until the first `get`. This makes it skip the search until there is a plan or a child container.
 */
const skipEmptyInvalidation = {
  name: "skip-empty-invalidation",
  setup(bundler) {
    const insertions = {
      "export class PlanResultCacheService {": "#isInUse = false;",
      "invalidateServiceBinding(invalidation) {": "if (!this.#isInUse) return;",
      "set(options, planResult) {": "this.#isInUse = true;",
      "setNonCachedServiceNode(node, context) {": "this.#isInUse = true;",
      "subscribe(subscriber) {": "this.#isInUse = true;",
    };
    bundler.onLoad({ filter: /PlanResultCacheService\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const [anchor, code] of Object.entries(insertions)) {
        if (!contents.includes(anchor)) throw new Error(`inversify has changed: ${path} lacks "${anchor}"`);
        contents = contents.replace(anchor, anchor + code);
      }
      return { contents };
    });
  },
};

/** inversify asks for reflect-metadata outright. Our file first looks for a polyfill that the program has. */
const sparePolyfill = {
  name: "spare-polyfill",
  setup(bundler) {
    bundler.onResolve({ filter: /^reflect-metadata\/lite$/ }, ({ importer }) =>
      importer.includes("@inversifyjs") ? { path: resolve("src/core/renderer/metadata.ts") } : undefined,
    );
  },
};

export const inversifyPlugins = [omitJit, skipEmptyInvalidation, sparePolyfill];
