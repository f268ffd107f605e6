import { cac } from "cac";
import { cac as cac6 } from "cac6";
import { fromCac } from "helpwright/cac";
import { expect, test } from "vitest";

test.each([
  ["--fan", {}, { flags: ["--fan"] }],
  ["--fan", { default: true }, { flags: ["--fan"], default: true }],
  ["--no-fan", {}, { flags: ["--no-fan"], actual: { flags: ["--no-fan", "--fan"], default: true } }],
  [
    "--no-fan",
    { default: false },
    { flags: ["--no-fan"], default: false, actual: { flags: ["--no-fan", "--fan"] } },
  ],
  ["-o, --out <file>", {}, { flags: ["-o", "--out"], metavar: "file", type: "string" }],
])("the option %s with %j", (notation, config, expected) => {
  const cli = cac("kiln");
  cli.command("fire").option(notation, "Text", config);
  expect(fromCac(cli).commands[0].options).toEqual([{ ...expected, description: "Text" }]);
});

test("the program's options are global, apart from --version, and --help is there once", () => {
  const { options } = fromCac(cac("kiln").version("1.0").help().help());
  expect(options.map(({ flags, global }) => [flags.at(-1), global])).toEqual([
    ["--version", undefined],
    ["--help", true],
  ]);
});

test("a command has its arguments, aliases, examples and whole description", () => {
  const cli = cac("kiln");
  cli
    .command("fire <cone> [...pots]", "Heat\nslowly")
    .alias("f")
    .alias("!")
    .example("kiln fire 6")
    .example((name) => `${name} f 10`)
    .action(() => {});
  const [{ parsing, ...fire }] = fromCac(cli).commands;
  expect(fire).toEqual({
    name: "fire",
    aliases: ["f"],
    summary: "Heat\nslowly",
    options: [
      { metavar: "cone", type: "string", required: true },
      { metavar: "pots", type: "string", repeatable: true },
    ],
    examples: [{ command: "kiln fire 6" }, { command: "kiln f 10" }],
    isDefault: true,
  });
});

test("a usage line is kept unless it is the one that cac gives a program", () => {
  const cli = cac("kiln");
  cli.command("pot").usage("<command> [options]");
  expect(fromCac(cli).usage).toBeUndefined();
  expect(fromCac(cli).commands[0].usage).toEqual(["kiln <command> [options]"]);
  expect(fromCac(cli.usage("<pot>")).usage).toEqual(["kiln <pot>"]);
});

test.each([
  [["fire"], undefined],
  [["[pot]"], undefined],
  [["fire", "[pot]"], true],
])("with the commands %j, commandOptional is %s", (notations, expected) => {
  const cli = cac("kiln");
  for (const notation of notations) cli.command(notation);
  expect(fromCac(cli).commandOptional).toBe(expected);
});

test.each([
  ["7", "no command", cac, undefined, ["unknown-flags", "extra-words"]],
  ["7", "a command", cac, {}, []],
  ["7", "allowUnknownOptions", cac, { allowUnknownOptions: true }, ["unknown-flags"]],
  ["6", "a command", cac6, {}, ["extra-words"]],
])("cac %s with %s lets through what the rules say", (_, __, library, config, rules) => {
  const define = () => {
    const cli = library("kiln");
    if (config) cli.command("", "Run", config).action(() => {});
    return cli;
  };
  const words = { "unknown-flags": "--nope", "extra-words": "mug" };
  const isAccepted = (rule) => {
    try {
      return Boolean(define().parse(["node", "kiln", words[rule]]));
    } catch {
      return false;
    }
  };
  expect(fromCac(define()).parsing).toEqual([...rules, "flags-anywhere", "camel-case", "negation", "dotted"]);
  expect(Object.keys(words).filter(isAccepted)).toEqual(rules);
});
