import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import yargs from "yargs";

const create = () => yargs([]).scriptName("kiln").version("kiln@1.0");
const textOf = ({ summary, description, header, usage }) => ({ summary, description, header, usage });

test.each([
  ["$0 fire", { usage: ["kiln fire"] }],
  ["Usage: fire", { usage: ["fire"] }],
  ["kiln <pot>", { usage: ["kiln <pot>"] }],
  ["$ kiln [pot]", { usage: ["$ kiln [pot]"] }],
  [
    "Usage:\n  $0 fire\n  cool\nkiln vent\nUsage: load",
    { usage: ["kiln fire", "cool", "kiln vent", "load"] },
  ],
  ["kiln fires pots", { header: ["kiln fires pots"] }],
  ["Fires [some] pots", { header: ["Fires [some] pots"] }],
  [
    "\nAbove $0\n$0 <pot>\nBelow $0",
    { header: ["Above kiln"], usage: ["kiln <pot>"], description: "Below kiln" },
  ],
  ["kiln@1.0 - Fire pots\nMore", { summary: "Fire pots", header: ["More"] }],
  ["kiln@1.0", {}],
  ["kiln@1.0.1 - Fire pots", { header: ["kiln@1.0.1 - Fire pots"] }],
])("usage(%j) gives %j", async (text, expected) => {
  expect(textOf(await fromYargs(create().usage(text)))).toEqual(expected);
});

test("a banner with the version stays a header where the page has a description, or is a subcommand's", async () => {
  const banner = "kiln@1.0 - Fire pots";
  const described = await fromYargs(create().usage(banner).command("$0", "Run"));
  expect(textOf(described)).toEqual({ summary: "Run", header: [banner] });
  const { commands } = await fromYargs(create().command("fire", false, (own) => own.usage(banner)));
  expect(textOf(commands[0])).toEqual({ header: [banner] });
});

test("a program with a named default command is not described by that command", async () => {
  expect(textOf(await fromYargs(create().command(["fire", "$0"], "Fire")))).toEqual({});
});

test("a command's nameless default command adds to its description", async () => {
  const { commands } = await fromYargs(
    create().command("pot", "Pots", (own) => own.command("$0", "List them")),
  );
  expect(textOf(commands[0])).toEqual({ summary: "Pots", description: "List them" });
});

test.each([
  ["$0 fire <pot>", undefined],
  ["$0 fire now <pot>", undefined],
  ["$0 fire it now <pot>", ["kiln fire it now <pot>"]],
  ["$0 fire <pot> [cone]", ["kiln fire <pot> [cone]"]],
  ["kiln fire <pot>", ["kiln fire <pot>"]],
])("usage(%j) is kept only if it differs from the line that yargs generates", async (line, expected) => {
  const { commands } = await fromYargs(create().command("fire <pot>", false, (own) => own.usage(line)));
  expect(commands[0].usage).toEqual(expected);
});

test("examples and epilogues have the program's name", async () => {
  const help = await fromYargs(create().example("$0 fire", "Fire").example("$0 cool").epilog("See $0.txt"));
  expect(help.examples).toStrictEqual([
    { command: "kiln fire", description: "Fire" },
    { command: "kiln cool" },
  ]);
  expect(help.footer).toEqual(["See kiln.txt"]);
});

test.each([
  ["1.0", "1.0"],
  ["unknown", undefined],
])("the version %j is read as %j", async (version, expected) => {
  expect((await fromYargs(create().version(version))).version).toBe(expected);
});
