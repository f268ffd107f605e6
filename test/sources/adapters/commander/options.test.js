import { Argument, Command, Option } from "commander";
import { fromCommander } from "helpwright/commander";
import { describe, expect, test } from "vitest";
import { FINGERPRINT } from "../../../support/index.js";

const create = () =>
  new Command("kiln")
    .helpOption(false)
    .exitOverride()
    .configureOutput({ writeErr() {} });
const withOptions = (...options) => options.reduce((command, option) => command.addOption(option), create());
const parse = (command, words) => command.parse(words, { from: "user" }).opts();
const out = (notation = "--out <file>") => new Option(notation);
const OUT = { flags: ["--out"], metavar: "file", type: "string" };

describe("an option's row", () => {
  test.each([
    [
      "a switch",
      new Option("-q, --quiet", "Say less"),
      { flags: ["-q", "--quiet"], description: "Say less" },
    ],
    ["a value", out(), OUT],
    ["an optional value", out("--out [file]"), { ...OUT, optionalValue: true, attached: false }],
    ["a list", out("--out <file...>"), { ...OUT, metavar: "file...", attached: false }],
    ["two values", out("--out <x> [y]"), { ...OUT, metavar: "<x> [y]" }],
    ["two values, of which the first is optional", out("--out [x] [y]"), { ...OUT, metavar: "[x] [y]" }],
    ["mandatory", out().makeOptionMandatory(), { ...OUT, required: true }],
    ["mandatory, with a default", out().makeOptionMandatory().default("a"), { ...OUT, default: "a" }],
    [
      "a described default",
      out().default("a", "the first"),
      { ...OUT, default: "a", defaultText: "the first" },
    ],
    ["choices", out().choices(["a", "b"]), { ...OUT, choices: ["a", "b"] }],
    ["a variable", out().env("OUT"), { ...OUT, env: "OUT" }],
    ["a group", out().helpGroup("Output:"), { ...OUT, group: "Output" }],
    ["hidden", out().hideHelp(), { ...OUT, hidden: true }],
    ["parseInt", out().argParser(Number.parseInt), { ...OUT, type: "integer" }],
    ["parseFloat", out().argParser(Number.parseFloat), { ...OUT, type: "number" }],
    ["Number", out().argParser(Number), { ...OUT, type: "number" }],
    [
      "the program's own parser",
      out().argParser((text) => text),
      { ...OUT, type: undefined, actual: { checks: ["custom"], unread: { argParser: FINGERPRINT } } },
    ],
    [
      "a switch that is on by default",
      new Option("--fan").default(true),
      { flags: ["--fan"], default: true },
    ],
    [
      "a switch's default that is no boolean, which commander does not show",
      new Option("--fan").default([]),
      { flags: ["--fan"], actual: { default: [] } },
    ],
    ["a switch's preset", new Option("--fan").preset([]), { flags: ["--fan"], actual: { preset: [] } }],
    [
      "an optional value's preset",
      out("--out [file]").preset("a"),
      { ...OUT, optionalValue: true, attached: false, preset: "a" },
    ],
  ])("%s", (_, option, expected) => {
    expect(fromCommander(withOptions(option)).options).toEqual([expected]);
  });

  test("an author's own optionDescription replaces the notes, which the parser still obeys", () => {
    const command = withOptions(out().choices(["a"]).env("OUT")).configureHelp({
      optionDescription: () => "Mine",
    });
    expect(fromCommander(command).options).toEqual([
      { ...OUT, description: "Mine", actual: { choices: ["a"], env: ["OUT"] } },
    ]);
  });
});

test.each([
  ["alone", () => [new Option("--no-fan")], true],
  ["beside another switch", () => [new Option("--no-fan"), new Option("--vent")], true],
  ["after --fan", () => [new Option("--fan"), new Option("--vent"), new Option("--no-fan")], undefined],
  ["before --fan", () => [new Option("--no-fan"), new Option("--fan")], true],
  ["with a default of its own", () => [new Option("--no-fan").default(false)], false],
])("the default of --no-fan %s is the value that commander parses", (_, options, expected) => {
  const row = fromCommander(withOptions(...options())).options.find(({ flags }) => flags[0] === "--no-fan");
  expect(row.default).toBeUndefined();
  expect(row.actual?.default).toBe(expected);
  expect(parse(withOptions(...options()), []).fan).toBe(expected);
});

test("a negation that has no value yet, as with commander 15, is true by default if it is alone", async () => {
  const { Command } = await import("commander15");
  const defaultOf = (command) => fromCommander(command).options[0].actual?.default;
  expect(defaultOf(new Command("kiln").option("--no-fan").option("--vent"))).toBe(true);
  expect(defaultOf(new Command("kiln").option("--no-fan").option("--fan"))).toBeUndefined();
});

test.each([
  [{ dryRun: true }, ["--dry-run"]],
  [{ fan: true }, ["--fan"]],
  [{ fan: false }, ["--no-fan"]],
  [{ cone: 6 }, ["--cone=6"]],
  [{ undeclared: true }, undefined],
])("an option that implies %j names %j, from its own command or one above", (implied, expected) => {
  const program = create().option("--dry-run").option("--no-fan").option("--fan");
  program.command("fire").addOption(new Option("--quick").implies(implied)).option("--cone <n>");
  expect(fromCommander(program).commands[0].options[0].implies).toEqual(expected);
});

test.each([
  ["each with all", { a: ["b", "c"], b: ["c"] }, [["--a", "--b", "--c"]]],
  [
    "one with two that go together",
    { a: ["b", "c"] },
    [
      ["--a", "--b"],
      ["--a", "--c"],
    ],
  ],
  ["two with each other", { a: ["b"], b: ["a"] }, [["--a", "--b"]]],
  ["one with itself", { a: ["a"] }, undefined],
  ["one with an option that does not exist", { a: ["z"] }, undefined],
])("conflicts of %s", (_, conflicts, expected) => {
  const options = ["a", "b", "c"].map((name) => new Option(`--${name}`).conflicts(conflicts[name] ?? []));
  expect(fromCommander(withOptions(...options)).exclusive).toEqual(expected);
});

describe("an argument's row", () => {
  const POT = { metavar: "pot", type: "string" };

  test.each([
    ["required", new Argument("<pot>", "Which"), { ...POT, description: "Which", required: true }],
    ["a list", new Argument("[pot...]"), { ...POT, repeatable: true }],
    ["a default", new Argument("[pot]").default("a", "any"), { ...POT, default: "a", defaultText: "any" }],
    ["choices", new Argument("[pot]").choices(["a"]), { ...POT, choices: ["a"] }],
    ["a number", new Argument("[pot]").argParser(Number), { ...POT, type: "number" }],
  ])("%s", (_, argument, expected) => {
    const [{ actual, ...row }] = fromCommander(create().addArgument(argument)).options;
    expect(row).toEqual(expected);
  });

  test("one that is written after -- is shown so, though commander takes it without", () => {
    const command = create().argument("[-- pot...]");
    expect(fromCommander(command).options).toEqual([
      { ...POT, trailing: true, repeatable: true, actual: { trailing: false } },
    ]);
    expect(command.parse(["mug"], { from: "user" }).processedArgs).toEqual([["mug"]]);
  });

  test("its text may come from description(), or from the author's own argumentDescription", () => {
    const command = create().argument("[pot]").description("Fire", { pot: "Which" });
    expect(fromCommander(command).options[0].description).toBe("Which");
    command.configureHelp({ argumentDescription: () => "Mine" });
    expect(fromCommander(command).options[0].description).toBe("Mine");
  });

  test("commander 7, whose arguments are plain objects", async () => {
    const { Command } = await import("commander7");
    expect(fromCommander(new Command("kiln").arguments("<pot>")).options[0]).toEqual({
      ...POT,
      required: true,
    });
  });
});
