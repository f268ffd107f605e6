import { Command } from "commander";
import { fromCommander } from "helpwright/commander";
import { flag, program } from "helpwright/parser";
import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import yargs from "yargs";
import { cli } from "../../support/cli.js";

/** The examples are all on the program, and each finding is a level and a flag. */
async function findings(help, ...commands) {
  const input = JSON.stringify({ ...help, examples: commands.map((command) => ({ command })) });
  const { stdout, stderr } = await cli(["lint", "-"], { input, env: { COLUMNS: "120" } });
  return Array.from(
    (stdout + stderr).matchAll(/(error|warning).*the example uses (\S+),/g),
    ([, level, name]) => `${level} ${name}`,
  );
}

const kiln = () =>
  yargs([])
    .scriptName("t")
    .option("steamBurst", { type: "boolean" })
    .option("tray", { alias: "y" })
    .command("load [piece]", "Load it", (load) => load.positional("piece", {}).string("shelf"));

test("yargs' further spellings are known, as they are to yargs", async () => {
  const lines = [
    "--no-steam-burst --tray.level=2",
    "--no-tray",
    "--y 1",
    "--shelf top load",
    "load --piece cup",
  ];
  const strict = () => kiln().strict().exitProcess(false).fail(false);
  for (const line of lines) expect(() => strict().parseSync(line)).not.toThrow();
  expect(() => strict().parseSync("--steam")).toThrow();
  expect(
    await findings(await fromYargs(strict()), ...[...lines, "--steam"].map((line) => `t ${line}`)),
  ).toEqual(["error --steam"]);
});

test("a flag that the parser lets through is a warning, and a spelling that is turned off is unknown", async () => {
  const help = await fromYargs(kiln().parserConfiguration({ "camel-case-expansion": false }));
  expect(await findings(help, "t --steam-burst")).toEqual(["warning --steam-burst"]);
});

test("commander: flags that are handed on, a default command's, and a parent's that must come first", async () => {
  const t = new Command("t").enablePositionalOptions().option("--quiet");
  t.command("run").argument("[args...]").allowUnknownOption();
  t.command("exec").argument("[args...]").passThroughOptions();
  t.command("list", { isDefault: true }).option("--wide");
  const lines = [
    "t run --any",
    "t exec ls --all",
    "t exec --early ls",
    "t --wide",
    "t --quiet list",
    "t list --quiet",
    "t --dryRun",
  ];
  expect(await findings(fromCommander(t), ...lines)).toEqual([
    "error --early",
    "error --quiet",
    "error --dryRun",
  ]);
});

test("our parser's abbreviations and negations", async () => {
  const help = program({ name: "t" }, function* () {
    yield* flag(["--retry"]);
    yield* flag(["--resume"]);
  }).help();
  expect(await findings(help, "t --ret --no-resume", "t --re")).toEqual(["error --re"]);
});

test("a printed page may lack a hidden flag", async () => {
  expect(await findings({ name: "t", printed: true }, "t --secret")).toEqual([]);
  expect(await findings({ name: "t" }, "t --secret")).toEqual(["error --secret"]);
});

test("a stand-alone executable's flags are not known, and so not wrong", async () => {
  const help = fromCommander(new Command("t").command("ship", "Send it"));
  expect(await findings(help, "t ship --to sea", "t --to sea")).toEqual(["error --to"]);
});

const TOOL = {
  name: "t",
  options: [
    { flags: ["-a"] },
    { flags: ["-b"] },
    { flags: ["-j"], metavar: "N" },
    { flags: ["--color"], metavar: "WHEN", optionalValue: true },
    { flags: ["--pick"], metavar: "NAME", optionalValue: true, attached: false },
  ],
  commands: [{ name: "go", options: [{ flags: ["--far"] }] }],
};

test.each([
  ["short flags may share a dash", "t -ab", []],
  ["each flag that shares a dash must be known", "t -ax", ["error -ax"]],
  ["the rest of the word is a short flag's value", "t -ajx", []],
  ["the last flag of a word takes the next word", "t -aj -x", []],
  ["a flag with a value in its own word takes no other", "t -j4 -x", ["error -x"]],
  ["an optional value is not taken from the next word", "t --color go --far", []],
  ["a detached optional value is", "t --pick go --far", ["error --far"]],
  ["a flag is never an optional value", "t --pick -x", ["error -x"]],
  ["--help is always known", "t --help", []],
  ["a negative number is no flag", "t -1", []],
  ["a short flag is not a long one", "t --a", ["error --a"]],
  ["another program's flags are skipped", "t -a | grep -x", []],
  ["every call of the program is read", "t -- -y; ./bin/t -x", ["error -x"]],
  ["a comment at the end is skipped", "t -a # -x", []],
  ["a line that is a comment is skipped", "# t -x", []],
])("%s: %s", async (_, line, expected) => {
  expect(await findings(TOOL, line)).toEqual(expected);
});

test.each([
  [["missing-values"], "t --color go --far", ["error --far"]],
  [["negation"], "t --no-color", ["error --no-color"]],
  [["dotted"], "t --no-color", ["error --no-color"]],
  [["negation", "dotted"], "t --no-color", []],
  [["no-clusters"], "t -color", []],
  [["no-clusters"], "t -vv", ["error -vv"]],
])("with the parsing rules %j: %s", async (parsing, line, expected) => {
  expect(await findings({ ...TOOL, parsing }, line)).toEqual(expected);
});
