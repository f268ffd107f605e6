import { Command, Option } from "commander";
import { fromCommander } from "helpwright/commander";
import { describe, expect, test } from "vitest";

const create = () =>
  new Command("kiln")
    .exitOverride()
    .configureOutput({ writeErr() {} })
    .helpCommand(false);
const withFire = () => create().command("fire").parent;
const act = () => {};
const flagsOf = (options) => options.map(({ flags }) => flags.join());

function accepts(command, words) {
  try {
    return Boolean(command.parse(words, { from: "user" }));
  } catch {
    return false;
  }
}

describe("parsing rules", () => {
  test.each([
    ["a plain command", create(), ["parent-first"]],
    ["an action", create().action(act), ["parent-first"]],
    ["subcommands", withFire(), ["parent-first"]],
    ["subcommands and an action", withFire().action(act), ["runs-alone", "parent-first"]],
    ["positional options", create().enablePositionalOptions(), []],
    ["positional options and subcommands", withFire().enablePositionalOptions(), ["flags-first"]],
    ["options that pass through", create().passThroughOptions(), ["stops-at-word"]],
  ])("%s", (_, command, rules) => {
    expect(fromCommander(command).parsing).toEqual([...rules, "dashed-values", "negative-numbers"]);
  });

  test.each([
    ["unknown-flags", "--nope", "by default", create, false],
    ["unknown-flags", "--nope", "with no room for an argument", () => create().allowUnknownOption(), false],
    ["unknown-flags", "--nope", "with an argument alone", () => create().argument("[pot]"), false],
    [
      "unknown-flags",
      "--nope",
      "as an argument",
      () => create().allowUnknownOption().argument("[pot]"),
      true,
    ],
    [
      "unknown-flags",
      "--nope",
      "as an extra word",
      () => create().allowUnknownOption().allowExcessArguments(),
      true,
    ],
    ["extra-words", "mug", "by default", create, false],
    ["extra-words", "mug", "when allowed", () => create().allowExcessArguments(), true],
  ])("%s says whether commander takes %s %s", (rule, word, _, define, expected) => {
    expect(fromCommander(define()).parsing.includes(rule)).toBe(expected);
    expect(accepts(define(), [word])).toBe(expected);
  });

  test("a command that is a program of its own", () => {
    expect(fromCommander(create().command("fire", "Fire")).commands[0].parsing).toContain("stand-alone");
  });
});

test.each([
  ["no action", withFire(), undefined],
  ["no subcommands", create().action(act), undefined],
  ["an action", withFire().action(act), true],
  ["a required argument", withFire().action(act).argument("<pot>"), true],
  ["a required global option", withFire().action(act).requiredOption("--db <name>"), true],
  [
    "a required option that is not global, which subcommands need too",
    withFire().action(act).enablePositionalOptions().requiredOption("--db <name>"),
    undefined,
  ],
])("commandOptional, with %s", (_, command, expected) => {
  expect(fromCommander(command).commandOptional).toBe(expected);
});

test.each([
  ["one line", (command) => command.description("Fire"), { summary: "Fire" }],
  ["two lines", (command) => command.description("Fire\nSlowly"), { description: "Fire\nSlowly" }],
  [
    "a summary",
    (command) => command.summary("Fire").description("All"),
    { summary: "Fire", description: "All" },
  ],
  [
    "the parent's own subcommandDescription",
    (command) => command.description("All").parent.configureHelp({ subcommandDescription: () => "Mine" }),
    { summary: "Mine", description: "All" },
  ],
  ["a usage line", (command) => command.usage("<pot>"), { usage: ["kiln fire <pot>"] }],
  [
    "its own commandUsage",
    (command) => command.configureHelp({ commandUsage: () => "Mine" }),
    { usage: ["Mine"] },
  ],
])("a subcommand's text, from %s", (_, edit, expected) => {
  const program = withFire();
  edit(program.commands[0]);
  const { summary, description, usage } = fromCommander(program).commands[0];
  expect({ summary, description, usage }).toEqual(expected);
});

test("added texts come in the order that commander prints them", () => {
  const program = withFire();
  const [fire] = program.commands;
  for (const position of ["before", "beforeAll", "after", "afterAll"])
    for (const command of [program, fire]) command.addHelpText(position, `${command.name()} ${position}`);
  const printed = [];
  fire.configureOutput({ writeOut: (text) => printed.push(text) }).outputHelp();
  const { header, footer } = fromCommander(program).commands[0];
  expect(header).toEqual(["kiln beforeAll\n", "fire beforeAll\n", "fire before\n"]);
  expect(footer).toEqual(["fire after\n", "fire afterAll\n", "kiln afterAll\n"]);
  expect(printed).toEqual([...header, expect.stringContaining("Usage:"), ...footer]);
});

test("subcommands are marked as the default or as hidden, and hidden ones come last", () => {
  const program = create();
  program.command("audit", { hidden: true });
  program.command("fire", { isDefault: true }).alias("f");
  program.command("cool");
  expect(
    fromCommander(program).commands.map(({ name, hidden, isDefault }) => ({ name, hidden, isDefault })),
  ).toEqual([{ name: "fire", isDefault: true }, { name: "cool" }, { name: "audit", hidden: true }]);
});

test.each([
  [{}, ["vent", "load", "fire", "cool"]],
  [{ sortSubcommands: true }, ["fire", "vent", "load", "cool"]],
])("with %j, subcommands come in the order %j, in which groups stay as declared", (settings, expected) => {
  const program = create().configureHelp(settings);
  for (const [name, group] of Object.entries({ vent: "Heat:", load: "", fire: "Heat:", cool: "After:" }))
    program.command(name).helpGroup(group);
  expect(fromCommander(program).commands.map(({ name }) => name)).toEqual(expected);
});

describe("options from above", () => {
  const define = (settings) => {
    const program = create().helpOption(false).enablePositionalOptions().configureHelp(settings);
    program.option("--zone").requiredOption("--db <name>").addOption(new Option("--secret").hideHelp());
    program.command("pot").option("--all").command("list");
    return program;
  };

  test.each([
    [{}, ["--db"]],
    [{ sortOptions: true }, ["--db"]],
    [{ showGlobalOptions: true }, ["--zone", "--db", "--all"]],
    [{ showGlobalOptions: true, sortOptions: true }, ["--all", "--db", "--zone"]],
    [{ showGlobalOptions: false }, []],
    [{ visibleGlobalOptions: (command) => command.parent?.options ?? [] }, ["--all"]],
  ])("with %j, a page below options that are not global lists %j", (settings, expected) => {
    const [pot] = fromCommander(define(settings)).commands;
    // A command that inherits just what its parent does has no list of its own.
    expect(flagsOf(pot.commands[0].inherited ?? pot.inherited ?? [])).toEqual(expected);
  });

  test("a command's options are global if it has subcommands, apart from its --help", () => {
    const program = withFire().option("--all");
    program.commands[0].option("--fast");
    const help = fromCommander(program);
    expect(flagsOf(help.options.filter(({ global }) => global))).toEqual(["--all"]);
    expect(help.commands[0].options.filter(({ global }) => global)).toEqual([]);
    expect(help.commands[0].inherited).toBeUndefined();
  });
});
