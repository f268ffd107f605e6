// The files of `dist`, each by its name and its source. Each is a whole bundle, since every further
// file that a program loads adds to its start-up time.

/** What users import, with `import` or `require`. */
export const LIBRARIES = {
  index: "src/core/index.ts",
  styles: "src/looks/styles/index.ts",
  markdown: "src/looks/markdown-text/index.ts",
  locales: "src/looks/locales/index.ts",
  formats: "src/outputs/formats/index.ts",
  completions: "src/outputs/completions/index.ts",
  commander: "src/sources/adapters/commander/index.ts",
  yargs: "src/sources/adapters/yargs/index.ts",
  cac: "src/sources/adapters/cac/index.ts",
  citty: "src/sources/adapters/citty/index.ts",
  oclif: "src/sources/adapters/oclif/index.ts",
  "parse-args": "src/sources/adapters/parse-args.ts",
  parser: "src/sources/parser/index.ts",
  read: "src/sources/read/index.ts",
  explain: "src/tools/explain/index.ts",
  testing: "src/tools/testing/index.ts",
};

/** vitest has no CommonJS form, so our matchers need none. */
export const MATCHERS = { vitest: "src/tools/testing/vitest/index.ts" };

/** What is loaded at first use. The source reaches `NAME.ts` through the `load-NAME.ts` beside it. */
export const LAZY = {
  engine: "src/core/renderer/engine.ts",
  "reflect-metadata": "src/core/renderer/reflect-metadata.ts",
  unicode: "src/core/text/unicode.ts",
  "carry-styles": "src/core/text/carry-styles.ts",
  commonmark: "src/looks/markdown-text/commonmark.ts",
  emoji: "src/outputs/formats/markdown/emoji.ts",
  "commander-help": "src/sources/adapters/commander/commander-help.ts",
};

export const COMMAND = { cli: "src/tools/cli/main.ts", preview: "src/tools/cli/preview/server.ts" };

/** The part of the command that also runs in the process of a program that is being read. */
export const TOOLS = { tools: "src/tools/cli/tools.ts" };

/** Reading an entry file preloads the probe in a child process, and starts these two threads. */
export const PROBE = { probe: "src/sources/read/entry/probe/main.ts" };
export const THREADS = {
  relay: "src/sources/read/entry/relay.ts",
  "probe-hooks": "src/sources/read/entry/probe/hooks.ts",
};
