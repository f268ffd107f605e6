/** Each entry point is one file, because every further file adds to start-up time. */
export const LIBRARIES = {
  index: "src/core/index.ts",
  styles: "src/looks/styles/index.ts",
  markdown: "src/looks/markdown-text/index.ts",
  locales: "src/looks/locales/index.ts",
  formats: "src/outputs/formats/index.ts",
  commander: "src/sources/adapters/commander/index.ts",
  yargs: "src/sources/adapters/yargs/index.ts",
  cac: "src/sources/adapters/cac/index.ts",
  citty: "src/sources/adapters/citty/index.ts",
  oclif: "src/sources/adapters/oclif/index.ts",
  "parse-args": "src/sources/adapters/parse-args.ts",
  parser: "src/sources/parser/index.ts",
  testing: "src/tools/testing/index.ts",
  explain: "src/tools/explain/index.ts",
  completions: "src/outputs/completions/index.ts",
  read: "src/sources/read/index.ts",
};
/** Parts of the command that are loaded on their own. */
export const TOOLS = { tools: "src/tools/cli/tools.ts" };
export const PREVIEW = { preview: "src/tools/cli/preview/server.ts" };
export const ESM_ONLY = { vitest: "src/tools/testing/vitest/index.ts" };
export const COMMAND = {
  cli: "src/tools/cli/main.ts",
  relay: "src/sources/read/entry/relay.ts",
  "probe-hooks": "src/sources/read/entry/probe/hooks.ts",
};
export const PROBE = { probe: "src/sources/read/entry/probe/main.ts" };
/** What is loaded at first use, each through a `load-NAME.ts` that exports `loadName`. */
export const LAZY = {
  engine: "src/core/renderer/engine.ts",
  "commander-help": "src/sources/adapters/commander/commander-help.ts",
  commonmark: "src/looks/markdown-text/commonmark.ts",
  emoji: "src/outputs/formats/markdown/emoji.ts",
};
/** Parts of the engine that few pages need. Under Node they are files of their own, which others never read. */
export const RARE = {
  unicode: "src/core/text/unicode.ts",
  escapes: "src/core/text/escapes.ts",
  inversify: "src/core/renderer/inversify.ts",
};
