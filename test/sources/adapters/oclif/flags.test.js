import { Flags, Parser } from "@oclif/core";
import { fromOclif } from "helpwright/oclif";
import { describe, expect, test } from "vitest";
import { FINGERPRINT } from "../../../support/index.js";
import { configOf } from "./program.js";

const read = async (fields) => (await fromOclif(await configOf({ fire: fields }))).commands[0];
const OUT = { flags: ["--out"] };
const VALUE = { ...OUT, metavar: "value", type: "string" };
const LIST = { ...VALUE, repeatable: true, attached: false };
const COMPUTED = { actual: { defaultText: "computed", unread: { default: FINGERPRINT } } };

test.each([
  ["boolean", {}, OUT],
  ["boolean", { allowNo: true }, { ...OUT, negatable: true }],
  ["boolean", { default: true }, { ...OUT, actual: { default: true } }],
  ["boolean", { description: "For <%= config.bin %>" }, { ...OUT, description: "For kiln" }],
  ["boolean", { summary: "Short", description: "Long" }, { ...OUT, description: "Short", details: "Long" }],
  ["boolean", { char: "o", aliases: ["to"], charAliases: ["t"] }, { flags: ["-o", "-t", "--out", "--to"] }],
  ["boolean", { aliases: ["to"], deprecateAliases: true }, { ...OUT, actual: { flags: ["--out", "--to"] } }],
  ["boolean", { helpLabel: "-x, --ex" }, { flags: ["-x", "--ex"], actual: OUT }],
  [
    "boolean",
    { hidden: true, helpGroup: "Output", env: "OUT" },
    { ...OUT, hidden: true, group: "Output", env: "OUT" },
  ],
  ["boolean", { deprecated: true }, { ...OUT, deprecated: true }],
  ["boolean", { deprecated: {} }, { ...OUT, deprecated: true }],
  ["boolean", { deprecated: { message: "Gone" } }, { ...OUT, deprecated: "Gone" }],
  [
    "boolean",
    { deprecated: { version: "2", to: "--to" } },
    { ...OUT, deprecated: "to be removed in 2; use --to" },
  ],
  ["string", {}, VALUE],
  ["string", { helpValue: "FILE", options: ["a"] }, { ...VALUE, metavar: "FILE", choices: ["a"] }],
  ["string", { helpValue: ["A", "B"] }, { ...VALUE, metavar: ["A", "B"], actual: { metavar: "value" } }],
  ["string", { required: true }, { ...VALUE, required: true }],
  [
    "string",
    { required: true, default: "a" },
    { ...VALUE, required: true, default: "a", actual: { required: false } },
  ],
  ["string", { default: async () => "a" }, { ...VALUE, default: "a", ...COMPUTED }],
  ["string", { default: "secret", noCacheDefault: true }, { ...VALUE, ...COMPUTED }],
  [
    "string",
    { default: "secret", defaultHelp: async () => "yours" },
    { ...VALUE, default: "yours", ...COMPUTED },
  ],
  ["string", { noCacheDefault: true }, VALUE],
  ["string", { multiple: true }, LIST],
  ["string", { multiple: true, multipleNonGreedy: true }, { ...VALUE, repeatable: true }],
  ["string", { multiple: true, delimiter: "," }, { ...LIST, actual: { checks: ["a list split at ,"] } }],
  ["string", { delimiter: ",", min: 1 }, VALUE],
  [
    "string",
    { parse: async (text) => text.trim() },
    { ...VALUE, type: undefined, actual: { checks: ["custom"], unread: { parse: FINGERPRINT } } },
  ],
  ["integer", { min: 0, max: 9 }, { ...VALUE, type: "integer", min: 0, max: 9 }],
  ["url", {}, { ...VALUE, actual: { checks: ["a URL"] } }],
  ["file", {}, { ...VALUE, type: "file" }],
  [
    "directory",
    { exists: true },
    { ...VALUE, type: "directory", actual: { checks: ["an existing directory"] } },
  ],
])("Flags.%s(%j)", async (kind, settings, expected) => {
  expect((await read({ flags: { out: Flags[kind](settings) } })).options).toEqual([expected]);
});

describe("how --a relates to --b and --c", () => {
  const flagsWith = (settings) => ({ a: Flags.boolean(settings), b: Flags.boolean(), c: Flags.boolean() });
  const related = (type, ...flags) => ({ relationships: [{ type, flags }] });
  const ONE_OF = { oneOf: ["--a", "--b"] };
  const A_OR_B = [["--a", "--b"]];

  test.each([
    [{ dependsOn: ["b"] }, { requires: ["--b"] }, "--a --b", "--a"],
    [
      related("all", "b", { name: "c", when: async () => false }),
      { requires: ["--b"], actual: { unread: { relationships: FINGERPRINT } } },
      "--a --b",
      "--a",
    ],
    [related("some", "b", "c"), { actual: { checks: ["given with one of --b, --c"] } }, "--a --c", "--a"],
    [{ exclusive: ["b"] }, { exclusive: A_OR_B }, "--a --c", "--a --b"],
    [related("none", "b"), { exclusive: A_OR_B }, "--a --c", "--a --b"],
    [{ combinable: ["b"] }, { actual: { conflicts: ["--c"] } }, "--a --b", "--a --c"],
    [
      {
        relationships: [
          { type: "only", flags: ["b"] },
          { type: "all", flags: ["b"] },
        ],
      },
      { requires: ["--b"], actual: { conflicts: ["--c"] } },
      "--a --b",
      "--a --b --c",
    ],
    [
      { exactlyOne: ["a", "b"] },
      { required: true, actual: { required: false, ...ONE_OF }, exclusive: A_OR_B },
      "--b",
      "--a --b",
    ],
    [{ atLeastOne: ["b"] }, { actual: ONE_OF }, "--a --b", "--c"],
    [{ atLeastOne: ["b"], required: true }, { required: true }, "--a", "--b"],
  ])("%j gives %j: oclif takes %j, and refuses %j", async (settings, expected, accepted, refused) => {
    const flags = flagsWith(settings);
    const { options, exclusive } = await read({ flags });
    expect({ ...options[0], exclusive }).toEqual({ flags: ["--a"], ...expected });
    await expect(Parser.parse(accepted.split(" "), { flags })).resolves.toHaveProperty("flags");
    await expect(Parser.parse(refused.split(" "), { flags })).rejects.toThrow();
  });

  test("the exactlyOne of a base flag is recorded, and no page shows it", async () => {
    const { options, exclusive } = await read({ baseFlags: flagsWith({ exactlyOne: ["a", "b"] }) });
    expect({ ...options[0], exclusive }).toEqual({
      flags: ["--a"],
      actual: { ...ONE_OF, conflicts: ["--b"] },
    });
  });
});
