import { parseArgs } from "citty";
import { createRenderer } from "helpwright";
import { createShowUsage, fromCitty } from "helpwright/citty";
import { expect, test } from "vitest";
import { asProgram } from "../../../../src/sources/adapters/citty/read.ts";

const flagsOf = ({ options }) => options.map(({ flags }) => flags.join());
const run = () => {};
const OUT = { flags: ["--out"] };
const VALUE = { ...OUT, metavar: "out", type: "string" };
const POSITIONAL = { metavar: "OUT", type: "string" };

test.each([
  [{ type: "string", alias: ["to", "o"] }, [{ ...VALUE, flags: ["-o", "--to", "--out"] }]],
  [{ type: "string", valueHint: "file" }, [{ ...VALUE, metavar: "file" }]],
  [{ type: "enum", options: ["a"] }, [{ ...VALUE, choices: ["a"] }]],
  [{}, [{ ...OUT, type: "any" }]],
  [{ type: "boolean" }, [OUT]],
  [{ type: "boolean", valueHint: "yes" }, [{ ...OUT, metavar: "yes", actual: { metavar: "" } }]],
  [{ type: "boolean", default: true }, [{ ...OUT, default: true, negatable: true }]],
  [
    { type: "boolean", alias: "o", default: true, negativeDescription: "Keep" },
    [
      { flags: ["-o", "--out"], default: true },
      { flags: ["--no-o", "--no-out"], description: "Keep" },
    ],
  ],
  [{ type: "positional", required: false, valueHint: "file" }, [{ ...POSITIONAL, metavar: "OUT=file" }]],
])("the argument %j", async (out, expected) => {
  expect((await fromCitty({ args: { out } })).options.slice(0, -1)).toEqual(expected);
});

test.each(["no-fan", "noFan"])("%s is not negated again", async (name) => {
  const { options } = await fromCitty({ args: { [name]: { type: "boolean", default: true } } });
  expect(options[0]).toEqual({ flags: [`--${name}`], default: true });
  const described = await fromCitty({ args: { [name]: { type: "boolean", negativeDescription: "Run it" } } });
  expect(flagsOf(described)).toEqual([`--${name}`, "-h,--help"]);
});

test.each([
  [{ type: "positional" }, true],
  [{ type: "positional", required: false }, undefined],
  [{ type: "positional", default: "a" }, undefined],
  [{ type: "string" }, undefined],
  [{ type: "string", required: true }, true],
  [{ type: "string", required: true, default: "a" }, undefined],
])("%j is required if citty needs it", async (out, expected) => {
  expect((await fromCitty({ args: { out } })).options[0].required).toBe(expected);
  if (expected) expect(() => parseArgs([], { out })).toThrow("Missing required");
  else expect(parseArgs([], { out })._).toEqual([]);
});

test.each([
  [{}, ["-h,--help", "-v,--version"]],
  [{ host: { alias: "h" }, verbose: { alias: "v" } }, ["-h,--host", "-v,--verbose", "--help", "--version"]],
  [{ help: {}, version: {} }, ["--help", "--version"]],
])("beside the arguments %j, the flags are %j", async (args, expected) => {
  expect(flagsOf(await fromCitty({ meta: { version: "1.0" }, args }))).toEqual(expected);
});

test("-v is not listed for citty 0.1, or for a citty that cannot be found", async () => {
  const labels = { showHelp: "Help", showVersion: "Version" };
  for (const runMain of [(await import("citty01")).runMain, undefined])
    expect(flagsOf(asProgram({ version: "1.0" }, labels, runMain))).toEqual(["-h,--help", "--version"]);
});

test.each([
  ["an action", { run }, false],
  ["subcommands", { subCommands: { fire: {} } }, false],
  ["both", { run, subCommands: { fire: {} } }, true],
])("whether a command with %s runs alone beside its commands", async (_, command, expected) => {
  const { parsing, commandOptional = false } = await fromCitty(command);
  expect([parsing.includes("runs-alone"), commandOptional]).toEqual([expected, expected]);
});

test("a subcommand is named by its key, and may be lazy, hidden or the default", async () => {
  const fire = async () => ({ meta: () => ({ name: "other", alias: "f", description: "Heat" }) });
  const { commands } = await fromCitty({
    default: "fire",
    subCommands: { fire, audit: { meta: { hidden: true } } },
  });
  expect(commands.map(({ parsing, ...command }) => command)).toEqual([
    { name: "fire", aliases: ["f"], summary: "Heat", isDefault: true },
    { name: "audit", hidden: true },
  ]);
});

test("a program with a renderer has that renderer's labels, and its version on every command", async () => {
  const root = { meta: { version: "1.0" }, subCommands: { fire: {} } };
  expect((await fromCitty(root)).commands[0].version).toBeUndefined();
  createShowUsage({ root, renderer: createRenderer().set("labels", { showHelp: "Hilfe" }) });
  const { options, commands } = await fromCitty(root);
  expect([options[0].description, commands[0].version]).toEqual(["Hilfe", "1.0"]);
});

test("commands may be nested 64 deep, and no deeper", async () => {
  const nested = (depth) => (depth > 0 ? { subCommands: { in: nested(depth - 1) } } : {});
  await expect(fromCitty(nested(64))).resolves.toHaveProperty("commands");
  await expect(fromCitty(nested(65))).rejects.toThrow("nested over 64 deep");
});
