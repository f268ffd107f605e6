import { fromYargs } from "helpwright/yargs";
import { describe, expect, test } from "vitest";
import yargs from "yargs";

const create = () => yargs([]).scriptName("kiln").locale("en").help(false).version(false).fail(false);
const optionsOf = async (parser) => (await fromYargs(parser)).options;

describe("an option's row", () => {
  const UNTYPED = { type: "any", optionalValue: true, attached: false };
  const STRING = { metavar: "string", type: "string" };
  const VALUE = { metavar: "value", type: "any" };
  const LIST = { metavar: "value...", type: "any" };
  const NEEDS_VALUE = { actual: { optionalValue: false } };

  test.each([
    [{ type: "boolean" }, {}],
    [{ nargs: 0 }, {}],
    [
      { type: "boolean", default: true },
      { default: true, negatable: true },
    ],
    [{ type: "boolean", default: false }, { default: false }],
    [{ type: "boolean", array: true }, {}],
    [{ type: "boolean", requiresArg: true }, {}],
    [{ type: "count" }, { repeatable: true, actual: { default: 0, negatable: false } }],
    [{}, UNTYPED],
    [{ type: "string" }, STRING],
    [{ type: "number" }, { metavar: "number", type: "number" }],
    [{ normalize: true }, { metavar: "path", type: "file", actual: { unread: { normalize: "on" } } }],
    [
      { config: true },
      {
        metavar: "path",
        type: "file",
        description: "Path to config file",
        actual: { unread: { config: "on" } },
      },
    ],
    [{ default: "a" }, { metavar: "string", type: "any", default: "a" }],
    [{ default: 1 }, { metavar: "number", type: "any", default: 1 }],
    [{ choices: [1, undefined, "b"] }, { ...VALUE, choices: ["1", "b"] }],
    [{ demandOption: true }, { ...VALUE, required: true }],
    [{ requiresArg: true }, { ...VALUE, ...NEEDS_VALUE }],
    [{ nargs: 1 }, { ...VALUE, ...NEEDS_VALUE }],
    [{ nargs: 2 }, { ...VALUE, metavar: ["value", "value"], ...NEEDS_VALUE }],
    [{ type: "array" }, { ...LIST, attached: false }],
    [
      { type: "array", nargs: 1 },
      { ...LIST, ...NEEDS_VALUE },
    ],
    [
      { type: "array", requiresArg: true },
      { ...LIST, actual: { attached: false, optionalValue: false } },
    ],
    [
      { type: "array", requiresArg: true, default: ["a"] },
      { ...LIST, default: ["a"], actual: { attached: false } },
    ],
    [
      { type: "string", requiresArg: true, default: "a" },
      { ...STRING, default: "a", ...NEEDS_VALUE },
    ],
    [{ type: "boolean", alias: ["o", "to"] }, { flags: ["-o", "--out", "--to"] }],
    [{ type: "boolean", group: "Output:" }, { group: "Output" }],
    [{ type: "boolean", hidden: true }, { hidden: true }],
    [{ type: "boolean", deprecated: true }, { deprecated: true }],
    [{ type: "boolean", deprecated: "use --to" }, { deprecated: "use --to" }],
    [{ type: "boolean", implies: ["f", "--no-fan", 1] }, { requires: ["-f", "--no-fan"] }],
  ])("%j", async (settings, expected) => {
    expect(await optionsOf(create().option("out", settings))).toEqual([{ flags: ["--out"], ...expected }]);
  });

  test.each([
    [{ type: "string" }, true],
    [{ type: "string", default: "a" }, false],
    [{ type: "count" }, false],
  ])("a demanded option with %j is shown as required, and yargs needs it: %s", async (settings, isNeeded) => {
    const define = () => create().option("out", { ...settings, demandOption: true });
    const [{ required, actual }] = await optionsOf(define());
    expect([required, actual?.required]).toEqual([true, isNeeded ? undefined : false]);
    if (isNeeded) expect(() => define().parse([])).toThrow("Missing required");
    else expect(define().parse([])).toHaveProperty("out");
  });

  test("a list takes only one word when greedy-arrays is off", async () => {
    const define = () =>
      create().parserConfiguration({ "greedy-arrays": false }).option("out", { type: "array" });
    expect(await optionsOf(define())).toEqual([{ flags: ["--out"], ...LIST }]);
    expect(define().parse(["--out", "a", "b"]).out).toEqual(["a"]);
  });

  test("settings made under an alias belong to the option, which has one row", async () => {
    const parser = create().alias("out", "o").describe("out", "Where").string("o").demandOption("o");
    expect(await optionsOf(parser)).toEqual([
      { flags: ["-o", "--out"], ...STRING, description: "Where", required: true },
    ]);
  });

  test("a description of yargs' own is translated", async () => {
    expect((await optionsOf(create().help().locale("de")))[0].description).toBe("Hilfe anzeigen");
  });
});

test.each([
  ["KILN", "dryRun", undefined, "KILN_DRY_RUN", undefined],
  ["KILN_", "tray.level", undefined, "KILN_TRAY__LEVEL", undefined],
  ["", "dry-run", undefined, "DRY_RUN", undefined],
  ["K", "o", "out", "K_OUT", ["K_O", "K_OUT"]],
  ["K", "out", "dir", "K_OUT", ["K_OUT", "K_DIR"]],
])("after env(%j), the option %s with the alias %s shows %s", async (prefix, key, alias, shown, all) => {
  const [help, option] = await optionsOf(create().help().env(prefix).option(key, { type: "boolean", alias }));
  expect([help.env, option.env, option.actual?.env]).toEqual([undefined, shown, all]);
});

test("an option that yargs parses and never lists is hidden, unless a note names it", async () => {
  const parser = create().describe("all", "All").boolean(["all", "fast", "slow"]).conflicts("all", "slow");
  const { options, exclusive } = await fromYargs(parser);
  expect(options).toEqual([
    { flags: ["--all"], description: "All" },
    { flags: ["--fast"], hidden: true },
  ]);
  expect(exclusive).toEqual([["--all", "--slow"]]);
});

describe("a positional's row", () => {
  const POT = { metavar: "pot", type: "any" };
  const none = () => {};
  const demand = (own) => own.demandOption("pot");

  test.each([
    ["<pot>", "no settings", none, { ...POT, required: true }],
    ["[pot|p]", "no settings", none, { ...POT, metavar: "pot|p" }],
    ["[pot..]", "an empty default", (own) => own.positional("pot", {}), { ...POT, repeatable: true }],
    [
      "[pot..]",
      "a default",
      (own) => own.default("pot", ["a"]),
      { ...POT, default: ["a"], repeatable: true },
    ],
    ["[pot]", "an empty string as its default", (own) => own.default("pot", ""), { ...POT, default: "" }],
    ["[pot]", "the type boolean", (own) => own.positional("pot", { type: "boolean" }), { metavar: "pot" }],
    ["<pot>", "a demand", demand, { ...POT, required: true }],
    ["[pot]", "a demand", demand, { ...POT, required: true, actual: { required: true } }],
    [
      "[pot]",
      "a demand and a type",
      (own) => demand(own).positional("pot", { type: "string" }),
      { ...POT, type: "string", required: true, actual: { required: true } },
    ],
    ["[pot]", "a demand and a default", (own) => demand(own).default("pot", "a"), { ...POT, default: "a" }],
    ["", "no place in the notation", (own) => own.positional("pot", {}), { metavar: "pot" }],
  ])("fire %s, with %s", async (notation, _, builder, expected) => {
    const { commands } = await fromYargs(create().command(`fire ${notation}`.trim(), "Fire", builder));
    expect(commands[0].options).toEqual([expected]);
  });
});
