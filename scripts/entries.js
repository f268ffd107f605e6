// The files of `dist`, each by its name and its source. Each is a whole bundle, since every further
// file that a program loads adds to its start-up time.
import manifest from "../package.json" with { type: "json" };

/**
 * The entry points in package.json's `exports` for which `typesOf` gives a path. The declarations mirror
 * `src`, so "./dist/cjs/types/looks/styles/index.d.ts" means the source "src/looks/styles/index.ts".
 */
function exportedEntries(typesOf) {
  return Object.fromEntries(
    Object.entries(manifest.exports)
      .filter(([, conditions]) => typesOf(conditions))
      .map(([subpath, conditions]) => [
        subpath === "." ? "index" : subpath.slice("./".length),
        typesOf(conditions).replace(/^\.\/dist\/\w+\/types\/(.*)\.d\.ts$/, "src/$1.ts"),
      ]),
  );
}

/** What users load with either `import` or `require`, such as `styles: "src/looks/styles/index.ts"`. */
export const LIBRARIES = exportedEntries((conditions) => conditions.require?.types);

/** What users can only `import`: the matchers for vitest, which itself has no CommonJS form. */
export const MATCHERS = exportedEntries((conditions) => conditions.types);

/** The bundles that are loaded at first use. The source imports each through the `load-NAME.ts` beside it. */
export const LAZY = {
  engine: "src/core/renderer/engine.ts",
  "reflect-metadata": "src/core/renderer/reflect-metadata.ts",
  unicode: "src/core/text/unicode.ts",
  "carry-styles": "src/core/text/carry-styles.ts",
  commonmark: "src/looks/markdown-text/commonmark.ts",
  emoji: "src/outputs/formats/markdown/emoji.ts",
  "commander-help": "src/sources/adapters/commander/commander-help.ts",
  "oclif-help": "src/sources/adapters/oclif/oclif-help.ts",
  "citty-help": "src/sources/adapters/citty/citty-help.ts",
  "cac-help": "src/sources/adapters/cac/cac-help.ts",
  "yargs-help": "src/sources/adapters/yargs/yargs-help.ts",
};

export const COMMAND = { cli: "src/tools/cli/main.ts", preview: "src/tools/cli/preview/server.ts" };

/** The part of the command that also runs in the process of a program that is being read. */
export const TOOLS = { tools: "src/tools/cli/tools.ts" };

/** The probe, which is preloaded in the process of an entry file that is being read. */
export const PROBE = { probe: "src/sources/read/entry/probe/main.ts" };
/** The two threads that reading an entry file starts: one in our process, and one in the program's. */
export const RELAY = { relay: "src/sources/read/entry/relay.ts" };
export const PROBE_HOOKS = { "probe-hooks": "src/sources/read/entry/probe/hooks.ts" };
