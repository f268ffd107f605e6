import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import yargs from "yargs";

const create = () => yargs([]).scriptName("kiln").locale("en").help(false).version(false);
const withFire = (builder) => create().command("fire", "Fire", builder);
const flagsOf = (options = []) => options.map(({ flags }) => flags?.join());
const act = () => {};

test("subcommands have their aliases and marks, and hidden ones come last", async () => {
  const parser = create()
    .command(["audit", "a"], false)
    .command(["fire", "f", "$0"], "Fire")
    .command("bake", "Bake", {}, act, [], "use fire");
  const { commands, deprecated } = await fromYargs(parser);
  expect(commands.map(({ parsing, options, inherited, ...listing }) => listing)).toEqual([
    { name: "fire", aliases: ["f"], summary: "Fire", isDefault: true },
    { name: "bake", summary: "Bake", deprecated: "use fire" },
    { name: "audit", unlistedAliases: ["a"], hidden: true },
  ]);
  expect(deprecated).toBeUndefined();
});

test("a hidden command can be the default, or deprecated, and a deprecated default does not deprecate the program", async () => {
  const help = await fromYargs(create().command(["fire", "$0"], false, {}, act, [], true));
  expect(help.commands).toMatchObject([{ name: "fire", hidden: true, isDefault: true, deprecated: true }]);
  expect(help.deprecated).toBeUndefined();
});

test.each([
  [{}, ["fire", "cool", "vent"]],
  [{ "sort-commands": true }, ["cool", "fire", "vent"]],
])("with %j, the commands are %j", async (settings, expected) => {
  const parser = withFire().command("cool", "Cool").command("vent", "Vent").parserConfiguration(settings);
  expect((await fromYargs(parser)).commands.map(({ name }) => name)).toEqual(expected);
});

test.each([
  ["no commands", create, undefined],
  ["commands", withFire, true],
  ["a demanded command", () => withFire().demandCommand(1), undefined],
  ["a demanded command and a default one", () => withFire().demandCommand(1).command("$0", "Run"), true],
])("commandOptional, with %s", async (_, define, expected) => {
  expect((await fromYargs(define())).commandOptional).toBe(expected);
});

test("a subcommand that demands a command of its own does not run alone", async () => {
  const { commands } = await fromYargs(withFire((own) => own.command("slow", "Slow").demandCommand(1)));
  expect(commands[0].commandOptional).toBeUndefined();
});

test.each([
  ["no commands", create, {}, { required: true }],
  ["commands", withFire, {}, { global: true, required: true }],
  ["a demanded command", () => withFire().demandCommand(1), {}, { global: true, required: true }],
  ["commands", withFire, { global: false }, { required: true }],
  ["a demanded command", () => withFire().demandCommand(1), { global: false }, {}],
])("a demanded option of a program with %s, and %j, is %j", async (_, define, settings, expected) => {
  const parser = define().option("db", { alias: "d", demandOption: true, ...settings });
  const [{ global, required }] = (await fromYargs(parser)).options;
  expect({ global, required }).toEqual(expected);
});

test("what a default command's builder adds is on the program's page, and no other command inherits it", async () => {
  const parser = withFire()
    .option("all", { alias: "a" })
    .command("$0 [pot]", "Run", (own) => own.option("fast", {}).command("slow", "Slow"));
  const { options, commands } = await fromYargs(parser);
  expect(options.map(({ flags, global }) => [flags?.join(), global])).toEqual([
    [undefined, undefined],
    ["-a,--all", true],
    ["--fast", undefined],
  ]);
  expect(commands.map(({ name, inherited }) => [name, flagsOf(inherited)])).toEqual([
    ["fire", []],
    ["slow", ["-a,--all", "--fast"]],
  ]);
});

test("an inherited option that has a group is listed with the command's own", async () => {
  const parser = withFire({ fast: {} }).option("json", { group: "Output:" }).option("all", {});
  expect(flagsOf((await fromYargs(parser)).commands[0].options)).toEqual(["--json", "--fast"]);
});

test.each([
  ["help", "--help", (parser) => parser.help()],
  ["help", "--aid", (parser) => parser.help("aid")],
  ["help", "--help", (parser) => parser.help("help", "Reworded")],
  ["version", "--version", (parser) => parser.version("1.0")],
])("a builder can turn off the program's %s, which is typed %s", async (method, flag, turnOn) => {
  const parser = withFire((own) => own[method](false)).option("all", {});
  const { options, commands } = await fromYargs(turnOn(parser));
  expect([flagsOf(options), flagsOf(commands[0].inherited)]).toEqual([["--all", flag], ["--all"]]);
});

test("a builder's changes to an inherited option reach neither the program nor the next command", async () => {
  const parser = withFire((own) =>
    own.alias("all", "e").choices("all", ["b"]).default("all", "b").hide("all"),
  )
    .command("cool", "Cool")
    .option("all", { alias: "a", choices: ["a"] });
  const before = JSON.stringify(parser.getOptions());
  const { commands } = await fromYargs(parser);
  expect(JSON.stringify(parser.getOptions())).toBe(before);
  expect(commands[1].inherited).toBeUndefined();
});

test("a builder that parses runs no handler", async () => {
  const parser = withFire((own) => own.command("$0", "Slow", {}, expect.unreachable).parse([]));
  expect((await fromYargs(parser)).commands[0].description).toBe("Slow");
});

test("commands may be nested 64 deep, and no deeper", async () => {
  const nested = (depth) => (own) => (depth > 0 ? own.command("in", "In", nested(depth - 1)) : own);
  await expect(fromYargs(nested(64)(create()))).resolves.toHaveProperty("name", "kiln");
  await expect(fromYargs(nested(65)(create()))).rejects.toThrow("nested over 64 deep, or in a cycle");
});
