/** Each entry point is one file, because every further file adds to start-up time. */
export const LIBRARIES = {
  index: "src/index.ts",
  styles: "src/styles/index.ts",
  markdown: "src/markdown-text/index.ts",
  locales: "src/locales/index.ts",
  formats: "src/formats/index.ts",
  commander: "src/adapters/commander/index.ts",
  yargs: "src/adapters/yargs/index.ts",
  cac: "src/adapters/cac/index.ts",
  citty: "src/adapters/citty/index.ts",
  oclif: "src/adapters/oclif/index.ts",
  "parse-args": "src/adapters/parse-args.ts",
  parser: "src/parser/index.ts",
  testing: "src/testing/index.ts",
  explain: "src/explain/index.ts",
  completions: "src/completions/index.ts",
  read: "src/read/index.ts",
};
/** Parts of the command that are loaded on their own. */
export const TOOLS = { tools: "src/cli/tools.ts" };
export const PREVIEW = { preview: "src/cli/preview/server.ts" };
export const ESM_ONLY = { vitest: "src/testing/vitest/index.ts" };
export const COMMAND = {
  cli: "src/cli/main.ts",
  relay: "src/read/entry/relay.ts",
  "probe-hooks": "src/read/entry/probe/hooks.ts",
};
export const PROBE = { probe: "src/read/entry/probe/main.ts" };
/** What is loaded at first use, each through a `load-NAME.ts` that exports `loadName`. */
export const LAZY = {
  engine: "src/renderer/engine.ts",
  "commander-help": "src/adapters/commander/commander-help.ts",
  commonmark: "src/markdown-text/commonmark.ts",
  emoji: "src/formats/markdown/emoji.ts",
};
/** Parts of the engine that few pages need. Under Node they are files of their own, which others never read. */
export const RARE = {
  unicode: "src/text/unicode.ts",
  escapes: "src/text/escapes.ts",
  inversify: "src/renderer/inversify.ts",
};
