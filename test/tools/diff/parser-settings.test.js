// Settings that no row of a page shows. Each break comes with a line that the real parser takes before, and not after.

import { Constraints, Flags } from "@oclif/core";
import { cac } from "cac";
import { runCommand } from "citty";
import { Argument, Command, Option } from "commander";
import { fromCac } from "helpwright/cac";
import { fromCitty } from "helpwright/citty";
import { fromCommander } from "helpwright/commander";
import { fromOclif } from "helpwright/oclif";
import { fromParseArgs } from "helpwright/parse-args";
import { fromYargs } from "helpwright/yargs";
import { describe, expect, test } from "vitest";
import createYargs from "yargs";
import { configOf } from "../../sources/adapters/oclif/program.js";
import { said } from "./changes.js";

/**
 * `define` is called with a new program and whether it is the new version. `run` gives what a line means to a program,
 * and throws if it is refused.
 */
function checkerFor({ create, read, run }) {
  const meaning = (program, line) => {
    try {
      return JSON.stringify(run(program, line.split(" ").filter(Boolean)));
    } catch {
      return "refused";
    }
  };
  return (title, define, expected, brokenLine) =>
    test(title, async () => {
      const version = (isNew) => {
        const program = create();
        define(program, isNew);
        return program;
      };
      const changes = said(await read(version(false)), await read(version(true)));
      expect(changes.filter((change) => !change.startsWith("wording"))).toEqual(expected);
      if (brokenLine === undefined) return;
      expect(meaning(version(false), brokenLine)).not.toBe("refused");
      expect(meaning(version(true), brokenLine)).not.toBe(meaning(version(false), brokenLine));
    });
}

describe("commander", () => {
  const check = checkerFor({
    create: () => new Command("t").exitOverride().configureOutput({ writeErr() {} }),
    read: fromCommander,
    run: (program, words) => [program.parse(words, { from: "user" }).opts(), program.args],
  });
  check(
    "a value can no longer touch its short flag",
    (t, isNew) => t.option("-c, --cone [n]").combineFlagAndOptionalValue(!isNew),
    ["breaking: what follows -c in one word is now more flags, and not its value"],
    "-c6",
  );
  check(
    "a short flag now takes what touches it",
    (t, isNew) => t.option("-c, --cone [n]").option("-q").combineFlagAndOptionalValue(isNew),
    ["breaking: what follows -c in one word is now its value, and not more flags"],
    "-cq",
  );
  check(
    "which matters to no other flag",
    (t, isNew) => t.option("--cone [n]").option("-z <zone>").combineFlagAndOptionalValue(!isNew),
    ["compatible: the parser now reads -ab as two flags, even if -a can take a value"],
  );
  const FOUR = "-4 is now a flag, so a negative number may no longer be taken as an argument or a value";
  const ADDED = "compatible: -4 is added";
  check(
    "a digit flag beside an argument",
    (t, isNew) => t.argument("<n>") && isNew && t.option("-4"),
    [`breaking: ${FOUR}`, ADDED],
    "-5",
  );
  check(
    "beside an optional value",
    (t, isNew) => t.option("--by [n]") && isNew && t.option("-4"),
    [`breaking: ${FOUR}`, ADDED],
    "--by -5",
  );
  check(
    "beside a list",
    (t, isNew) => t.option("--by <n...>") && isNew && t.option("-4"),
    [`breaking: ${FOUR}`, ADDED],
    "--by 1 -5",
  );
  check("beside a required value", (t, isNew) => t.option("--by <n>") && isNew && t.option("-4"), [ADDED]);
  check(
    "beside choices",
    (t, isNew) => t.addOption(new Option("--by [n]").choices(["1"])) && isNew && t.option("-4"),
    [ADDED],
  );
  check(
    "above a command",
    (t, isNew) => t.enablePositionalOptions().command("add <n>") && isNew && t.option("-4"),
    ["breaking: add > a negative number is no longer taken as an argument or a value", ADDED],
    "add -5",
  );
  check(
    "a first command beside the arguments",
    (t, isNew) =>
      t
        .addArgument(new Argument("<zone>").choices(["top"]))
        .argument("<n>")
        .action(() => {}) &&
      isNew &&
      t.command("add"),
    [
      "breaking: a negative number is no longer taken as an argument, now that there are commands",
      "compatible: the command add is added",
    ],
    "top -5",
  );
  check(
    "another function parses a value",
    (t, isNew) => t.option("--cone <n>", "", isNew ? (word) => word.trim() : (word) => word),
    ["compatible: the setting argParser of --cone has changed, and is not compared"],
  );
  check(
    "a function takes the place of the choices' own",
    (t, isNew) => {
      const cone = new Option("--cone <n>").choices(["6"]);
      t.addOption(isNew ? cone : cone.argParser(String));
    },
    ["compatible: the setting argParser of --cone is gone, and is not compared"],
    "--cone 7",
  );
  check(
    "a default that the author's text leaves out",
    (t, isNew) =>
      t.configureHelp({ optionDescription: () => "" }).option("--cone <n>", "", isNew ? "7" : "6"),
    ["compatible: the setting default of --cone has changed, and is not compared"],
    "",
  );
  check(
    "an option implies a value that is no option's",
    (t, isNew) => t.addOption(new Option("--fast").implies({ cone: isNew ? 7 : 6 })),
    ["compatible: the setting implies of --fast has changed, and is not compared"],
    "--fast",
  );
  check(
    "a value from the command line is no setting",
    (t, isNew) => t.option("--cone <n>") && isNew && t.parse(["--cone", "6"], { from: "user" }),
    [],
  );
  check(
    "the same executable in another checkout",
    (t, isNew) => {
      const folder = isNew ? "/srv/kiln" : "C:\\released";
      t.executableDir(folder).command("fire", "Heat", { executableFile: `${folder}/fire.js` });
    },
    [],
  );
});

describe("yargs", () => {
  const check = checkerFor({
    create: () => createYargs([]).scriptName("t").locale("en").fail(false),
    read: fromYargs,
    run: (parser, words) => parser.parse(words),
  });
  const demanding = (was, is) => (t, isNew) => t.demandCommand(...(isNew ? is : was));
  const BESIDES = "besides any that its arguments take";
  check("more words", demanding([1], [2]), [`breaking: it now needs at least 2 words, ${BESIDES}`], "a");
  check(
    "fewer words",
    demanding([1, 3], [1, 1]),
    [`breaking: it now takes at most 1 word, ${BESIDES}`],
    "a b",
  );
  check(
    "a first limit",
    demanding([1], [1, 2]),
    [`breaking: it now takes at most 2 words, ${BESIDES}`],
    "a b c",
  );
  check("a lower least", demanding([3], [2]), [`compatible: it now takes 2 or more words, ${BESIDES}`]);
  check("a higher most", demanding([2, 2], [2, 3]), [
    `compatible: it now takes from 2 to 3 words, ${BESIDES}`,
  ]);
  check(
    "more words, where every word must be a command",
    (t, isNew) =>
      t
        .strict()
        .command("fire", "Heat")
        .demandCommand(isNew ? 2 : 1),
    [],
  );
  check(
    "a value can no longer look like a flag",
    (t, isNew) =>
      t
        .option("exec", { nargs: 1 })
        .option("tags", { array: true, nargs: 1 })
        .parserConfiguration({ "nargs-eats-options": !isNew }),
    ["breaking: the value of --exec can no longer look like a flag"],
    "--exec --fast",
  );
  check(
    "and the other way",
    (t, isNew) =>
      t.option("exec", { requiresArg: true }).parserConfiguration({ "nargs-eats-options": isNew }),
    ["compatible: the value of --exec can now look like a flag"],
  );
  check(
    "a digit flag",
    (t, isNew) => isNew && t.option("4", { type: "boolean" }),
    [
      "breaking: -4 is now a flag, so a negative number may no longer be taken as an argument or a value",
      "compatible: -4 is added",
    ],
    "-4",
  );
  check(
    "the choices of an option that only choices() makes",
    (t, isNew) => t.choices("zone", isNew ? ["top"] : ["top", "low"]),
    ["breaking: --zone no longer accepts low"],
    "--zone low",
  );
  check(
    "a conflict between undeclared names",
    (t, isNew) => isNew && t.conflicts("hot", "cold"),
    ["compatible: the setting conflicts is new, and is not compared"],
    "--hot --cold",
  );
  check(
    "an option that needs some words",
    (t, isNew) => t.option("all", { type: "boolean" }) && isNew && t.implies("all", 2),
    ["compatible: the setting implies is new, and is not compared"],
    "--all",
  );
  check(
    "an option that the default command loses",
    (t, isNew) => t.option("all", { type: "boolean", global: !isNew }).strict().command("$0", "Heat"),
    ["compatible: the setting global of --all is new, and is not compared"],
    "--all",
  );
  check(
    "another check in a builder",
    (t, isNew) => t.command("fire", "Heat", (inner) => inner.check(isNew ? () => false : () => true)),
    ["compatible: fire > the setting check has changed, and is not compared"],
    "fire",
  );
  check(
    "a value is rewritten as a path",
    (t, isNew) => t.option("to", { type: "string", normalize: isNew }),
    [
      "compatible: --to now takes a file",
      "compatible: the setting normalize of --to is new, and is not compared",
    ],
    "--to s3://pots",
  );
  check(
    "a switch becomes a counter, which counts its negation too",
    (t, isNew) => t.option("loud", { type: isNew ? "count" : "boolean" }),
    [
      "breaking: --no-loud is removed; --loud remains",
      "compatible: --loud can now be repeated",
      "compatible: --loud now gives the program a count or a list in place of true, and what it makes of that is not compared",
    ],
    "--no-loud",
  );
  test("a counter that revision 1 stored has not lost its negation", async () => {
    const help = await fromYargs(createYargs([]).scriptName("t").count("loud"));
    const options = help.options.map((each) =>
      each.repeatable ? { ...each, actual: { default: 0 } } : each,
    );
    expect(said({ ...help, actual: undefined, options }, help)).toEqual([]);
  });
  check(
    "a list of pairs stops being greedy",
    (t, isNew) => t.option("at", { array: true, nargs: 2 }).parserConfiguration({ "greedy-arrays": !isNew }),
    ["compatible: the setting greedy-arrays of --at is new, and is not compared"],
    "--at 1 2",
  );
  check(
    "another coerce in a builder",
    (t, isNew) => t.command("fire", "Heat", { cone: { coerce: isNew ? (n) => n + 1 : (n) => n } }),
    ["compatible: fire > the setting coerce of --cone has changed, and is not compared"],
    "fire --cone 6",
  );
  check(
    "a setting that every command inherits is named once",
    (t, isNew) =>
      t.command("fire", "Heat").option("cone", {}) &&
      isNew &&
      t.coerce("cone", String).check(Boolean).parserConfiguration({ "populate--": true }),
    [
      "compatible: the setting coerce of --cone is new, and is not compared",
      "compatible: the setting populate-- is new, and is not compared",
      "compatible: the setting check is new, and is not compared",
    ],
  );
  check(
    "a configuration that spells out the defaults",
    (t, isNew) =>
      t.option("fan", { type: "boolean", default: true }) &&
      isNew &&
      t.parserConfiguration({ "negation-prefix": "no-", "parse-numbers": true, "populate--": false }),
    [],
  );
});

describe("cac", () => {
  const check = checkerFor({
    create: () => cac("t"),
    read: fromCac,
    run: (cli, words) => cli.parse(["node", "t", ...words]).options,
  });
  const fire = (t) => t.command("fire").action(() => {});
  const ignoring = (command, isOn) => isOn && command.ignoreOptionDefaultValue();
  const NO_DEFAULTS = ["breaking: fire > options no longer get their defaults"];
  check(
    "defaults are ignored",
    (t, isNew) => ignoring(fire(t).option("--cone <n>", "", { default: 6 }), isNew),
    NO_DEFAULTS,
    "fire",
  );
  check(
    "that of a negation too",
    (t, isNew) => ignoring(fire(t).option("--no-fan", ""), isNew),
    NO_DEFAULTS,
    "fire",
  );
  check(
    "and a global one is used again",
    (t, isNew) => ignoring(fire(t.option("--cone <n>", "", { default: 6 })), !isNew),
    ["breaking: fire > options now get their defaults"],
    "fire",
  );
  check(
    "a switch that may stand before its command's name takes a value",
    (t, isNew) => fire(t).option(isNew ? "--fan [n]" : "--fan", ""),
    ["breaking: fire > --fan now takes a value"],
    "--fan fire",
  );
  check(
    "a negation takes the place of its switch, which still works",
    (t, isNew) => ignoring(fire(t).option(isNew ? "--no-fan" : "--fan", ""), true),
    ["compatible: fire > --fan gains its opposite, --no-fan"],
  );
  check("with no default", (t, isNew) => ignoring(fire(t), isNew), [
    "compatible: fire > the parser now leaves the defaults of options unused",
  ]);
  check(
    "an ignored default changes",
    (t, isNew) => ignoring(fire(t).option("--cone <n>", "", { default: isNew ? 7 : 6 }), true),
    [],
  );
  check(
    "a negation gives its switch a default",
    (t, isNew) => t.option("--fan", "") && isNew && t.option("--no-fan", ""),
    ["breaking: the default of --fan changed from none to true", "compatible: --no-fan is added"],
    "",
  );
  check(
    "a negation becomes a switch",
    (t, isNew) => t.option(isNew ? "--fan" : "--no-fan", ""),
    ["breaking: the default of --fan changed from true to none"],
    "",
  );
});

describe("cac: the words that choose a command", () => {
  const check = checkerFor({
    create: () => cac("t"),
    read: fromCac,
    run(cli, words) {
      const { args } = cli.parse(["node", "t", ...words]);
      return [cli.matchedCommand?.description, args];
    },
  });
  function command(t, notation, description, ...aliases) {
    const added = t.command(notation, description).action(() => {});
    for (const alias of aliases.filter(Boolean)) added.alias(alias);
    return added;
  }
  check(
    "the command with no name loses an alias",
    (t, isNew) => command(t, "[pot]", "Heat", "fire", !isNew && "bake"),
    ["breaking: bake no longer means the same as naming no command"],
    "bake",
  );
  check(
    "it gains one, which was its argument",
    (t, isNew) => command(t, "[pot]", "Heat", isNew && "fire"),
    [
      "breaking: fire now runs a command, and is no longer a value for <pot>",
      "compatible: fire now means the same as naming no command",
    ],
    "fire",
  );
  check("it gains one, and takes no argument", (t, isNew) => command(t, "", "Heat", isNew && "fire"), [
    "compatible: fire now means the same as naming no command",
  ]);
  check(
    "its alias becomes another command",
    (t, isNew) => command(t, "[pot]", "Heat", !isNew && "fire") && isNew && command(t, "fire", "Burn"),
    ["breaking: fire no longer means the same as naming no command", "compatible: the command fire is added"],
    "fire",
  );
  check(
    "it takes its alias for a name, and stays the default",
    (t, isNew) =>
      command(t, "cool", "Chill") &&
      command(t, isNew ? "fire [pot]" : "[pot]", "Heat", isNew ? "!" : "fire")
        .option("--fast", "")
        .option(isNew ? "--cone <n>" : "--zone <n>", ""),
    [
      "breaking: --zone is removed",
      "breaking: the default command changed from none to fire",
      "compatible: <pot> has moved to the default command fire, where it is not compared",
      "compatible: --fast has moved to the default command fire, where it is not compared",
      "compatible: the command fire is added",
    ],
    "--zone 1",
  );
  check(
    "a later command takes an earlier one's name for an alias",
    (t, isNew) => command(t, "fire", "Heat") && command(t, "cool", "Chill", isNew && "fire"),
    [
      "compatible: fire now also runs the command cool",
      "compatible: fire now names more than one command, and which of them runs is not compared",
    ],
    "fire",
  );
  check(
    "a later command is a default too",
    (t, isNew) => command(t, "fire", "Heat", "!") && command(t, "cool", "Chill", isNew && "!"),
    ["compatible: the setting several default commands is new, and is not compared"],
    "",
  );
  check(
    "the later of two commands with no name loses an option",
    (t, isNew) => command(t, "", "Heat") && command(t, "", "Chill").option(isNew ? "--fan" : "--fast", ""),
    ["compatible: the setting several default commands has changed, and is not compared"],
    "--fast",
  );
});

describe("citty", () => {
  const check = checkerFor({ create: () => ({ meta: { name: "t" } }), read: fromCitty });
  check(
    "options that were not enforced",
    (t, isNew) => Object.assign(t, { args: { zone: { type: isNew ? "enum" : "string", options: ["top"] } } }),
    ["compatible: the setting type of --zone is gone, and is not compared"],
  );
  check(
    "a default command by its alias",
    (t, isNew) =>
      Object.assign(t, {
        default: isNew ? "c" : "f",
        subCommands: { fire: { meta: { alias: "f" } }, cool: { meta: { alias: "c" } } },
      }),
    ["compatible: the setting default has changed, and is not compared"],
  );
  test("a command that gains its first subcommand refuses other words", async () => {
    const [alone, parent] = [{ run() {} }, { run() {}, subCommands: { fire: {} } }];
    await runCommand(alone, { rawArgs: ["pot"] });
    await expect(runCommand(parent, { rawArgs: ["pot"] })).rejects.toThrow("Unknown command");
    const [was, is] = [await fromCitty(alone), await fromCitty(parent)];
    expect(said(was, is)).toEqual([
      "breaking: extra words are now refused",
      "compatible: the command fire is added",
    ]);
    expect(said(is, was)).toEqual([
      "breaking: the command fire is removed",
      "compatible: extra words are now let through",
    ]);
  });
});

test("parseArgs: an option that kept its last value now collects", () => {
  const version = (multiple) => fromParseArgs({ name: "t", options: { tag: { type: "string", multiple } } });
  expect(said(version(false), version(true))).toEqual([
    "compatible: --tag can now be repeated",
    "compatible: --tag now gives the program a list in place of one value, and what it makes of that is not compared",
  ]);
});

describe("oclif", () => {
  const check = checkerFor({
    create: () => ({}),
    read: async (commands) => fromOclif(await configOf(commands)),
  });
  check(
    "an alias moves out of its topic",
    (t, isNew) => Object.assign(t, { "pot:list": { aliases: [isNew ? "ls" : "pot:ls"] } }),
    ["breaking: pot > ls no longer runs the command list", "compatible: the command ls is added"],
  );
  check(
    "an alias passes to another command",
    (t, isNew) =>
      Object.assign(t, {
        "pot:list": { aliases: isNew ? [] : ["ls"] },
        "shelf:list": { aliases: isNew ? ["ls"] : [] },
      }),
    ["compatible: ls > the setting aliases has changed, and is not compared"],
  );
  check(
    "a group that each of its flags names is reported once",
    (t, isNew) => {
      const withOther = (other) => Flags.boolean(isNew ? { exactlyOne: [other] } : {});
      t.fire = { flags: { gas: withOther("wood"), wood: withOther("gas") } };
    },
    [
      "breaking: fire > one of --gas, --wood is now required",
      "breaking: fire > --gas and --wood can no longer be used together",
    ],
  );
  const flags = { a: Flags.boolean(), b: Flags.boolean(), c: Flags.boolean() };
  const all = () => Constraints.flags("a", "b", "c").are;
  const a = () => Constraints.flag("a").is;
  for (const [title, constraint] of Object.entries({
    "its least": (isNew) => all().requiredAtLeastN(isNew ? 2 : 1),
    "its most": (isNew) => all().requiredAtMostN(isNew ? 1 : 2),
    "what it depends on": (isNew) => a().dependentOn(isNew ? "b" : "c"),
    "what it excludes": (isNew) => a().exclusiveWith(isNew ? "b" : "c"),
    "its test": (isNew) =>
      a()
        .requiredAll()
        .when.thisIsTrue(isNew ? ({ b }) => b : ({ c }) => c),
    "when for unless": (isNew) => a().requiredAll()[isNew ? "when" : "unless"].thisIsTrue(Boolean),
  })) {
    check(
      `a constraint changes ${title}`,
      (t, isNew) => Object.assign(t, { fire: { flags, constraints: [constraint(isNew)] } }),
      ["compatible: fire > the setting constraints has changed, and is not compared"],
    );
  }
});
