import { Args, Flags } from "@oclif/core";
import { fromOclif } from "helpwright/oclif";
import { expect, test } from "vitest";
import { FINGERPRINT } from "../../../support/index.js";
import { configOf } from "./program.js";

const read = async (fields) =>
  (await fromOclif(await configOf({ "pot:list": fields }))).commands[0].commands[0];
const DASHES_OFF = { actual: { unread: { '"--"': "on" } } };
const RULES = ["commands-first", "colon-paths", "dashed-values", "defaults-given"];

test.each([
  [{ description: "List\nAll" }, { summary: "List", description: "All" }],
  [
    { summary: "List", description: "Run\n<%= command.id %>" },
    { summary: "List", description: "Run\npot list" },
  ],
  [{ state: "beta" }, { header: ["This command is in beta."] }],
  [{ state: "deprecated", deprecationOptions: { to: "ls" } }, { deprecated: "use ls" }],
  [
    { usage: ["pot:list -a", "pot list -b", "-c"] },
    { usage: ["kiln pot list -a", "kiln pot list -b", "kiln pot list -c"] },
  ],
  [{ state: "deprecated" }, { deprecated: true }],
  [{ strict: false }, { parsing: ["extra-words", ...RULES] }],
  [{ "--": false }, DASHES_OFF],
  [
    { "--": false, strict: false },
    { ...DASHES_OFF, parsing: ["unknown-flags", "extra-words", ...RULES] },
  ],
])("a command with %j", async (fields, expected) => {
  expect(await read(fields)).toEqual({ name: "list", parsing: RULES, ...expected });
});

test.each([
  [
    { command: "<%= config.bin %> a", description: "Do" },
    { command: "kiln a", description: "Do" },
  ],
  ["Do\n$ kiln a\nkiln b", { command: "$ kiln a\nkiln b", description: "Do" }],
  ["Do\nkiln a\nits output", { command: "Do\nkiln a\nits output" }],
  ["kiln a\nkiln b", { command: "kiln a\nkiln b" }],
  ["echo a", { command: "echo a" }],
])("the example %j", async (example, expected) => {
  expect((await read({ examples: [example] })).examples).toEqual([expected]);
});

test.each([
  [{ required: true, options: ["a"] }, {}, { required: true, choices: ["a"] }],
  [{ multiple: true }, {}, { repeatable: true }],
  [{}, { strict: false }, { repeatable: true, actual: { repeatable: false } }],
  [{ default: "a" }, {}, { default: "a" }],
  [
    { default: "secret", noCacheDefault: true },
    {},
    { actual: { defaultText: "computed", unread: { default: FINGERPRINT } } },
  ],
])("the argument %j, in a command with %j", async (settings, fields, expected) => {
  const { options } = await read({ ...fields, args: { pot: Args.string(settings) } });
  expect(options).toEqual([{ metavar: "POT", type: "string", ...expected }]);
});

test.each([
  ["cannot be loaded", { load: () => Promise.reject(new Error("Broken")) }],
  ["is in a plugin that is not installed yet", { pluginType: "jit" }],
])("a command that %s is described from oclif's cache, which has no types", async (_, change) => {
  const config = await configOf({ fire: { flags: { cone: Flags.integer({ default: 6, required: true }) } } });
  Object.assign(config.commands[0], change);
  expect((await fromOclif(config)).commands[0].options).toEqual([
    { flags: ["--cone"], metavar: "value", default: 6, required: true, actual: { required: false } },
  ]);
});
