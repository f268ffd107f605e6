import { runInNewContext } from "node:vm";
import { cac } from "cac";
import { Command, Option } from "commander";
import { amend, createRenderer } from "helpwright";
import { fromCac } from "helpwright/cac";
import { fromCitty } from "helpwright/citty";
import { fromCommander } from "helpwright/commander";
import { fromParseArgs } from "helpwright/parse-args";
import { existingDirectory, int, option, program } from "helpwright/parser";
import { fromYargs } from "helpwright/yargs";
import { expect, test } from "vitest";
import yargs from "yargs";
import { withPlainDefaults } from "../../../src/sources/adapters/plain-defaults.ts";

const ours = (settings) =>
  program({ name: "t" }, function* () {
    yield* option(["--at"], settings);
  }).help();

const READERS = {
  commander: (value) => fromCommander(new Command("t").addOption(new Option("--at <v>").default(value))),
  yargs: (value) => fromYargs(yargs([]).option("at", { default: value })),
  cac: (value) => fromCac(cac("t").option("--at <v>", "", { default: value })),
  citty: (value) => fromCitty({ args: { at: { type: "string", default: value } } }),
  parseArgs: (value) => fromParseArgs({ options: { at: { type: "string", default: value } } }),
  ours: (value) => ours({ default: value }),
  amend: (value) => amend({ options: [{ flags: ["--at"] }] }, { "--at": { default: value } }),
  "our parser's own help": (value) =>
    program({ name: "t", help: { options: [{ flags: ["--at"], default: value }] } }, function* () {}).help(),
};

class Loop {
  self = this;
}

test.each([
  [new Date(0), "1970-01-01T00:00:00.000Z"],
  [Infinity, "Infinity"],
  [10n, "10"],
  [new Map([["top", new Date(0)]]), { top: "1970-01-01T00:00:00.000Z" }],
  [runInNewContext("new Set([1, 2n])"), [1, "2"]],
  [
    { top: Infinity, low: [Number.NaN] },
    { top: "Infinity", low: ["NaN"] },
  ],
  [/a+/, "/a+/"],
  [new URL("https://kiln.example/"), "https://kiln.example/"],
  [new Loop(), "[Loop]"],
])("every reader makes the default %o plain", async (value, plain) => {
  for (const [name, read] of Object.entries(READERS)) {
    const { options } = await read(value);
    expect(options.find(({ flags }) => flags.includes("--at")).default, name).toEqual(plain);
  }
});

test("a type and a range reach displays, and the default page shows neither", () => {
  const help = ours({ value: { ...int, min: 0, max: 12 } });
  const renderer = createRenderer().override(
    "option-notes",
    ({ type, min, max }) => `${type} ${min}..${max}`,
  );
  expect(renderer.render(help)).toContain("integer 0..12");
  expect(createRenderer().render(help)).not.toMatch(/integer|12/);
  expect(ours({ value: existingDirectory }).options[0].type).toBe("directory");
});

test("a default that the author's own text leaves out is not recorded", () => {
  const command = new Command("t")
    .option("--token <t>", "", "s3cret")
    .configureHelp({ optionDescription: () => "Mine" });
  expect(JSON.stringify(fromCommander(command))).not.toContain("s3cret");
});

test("a hand-written tree gets plain defaults at every depth, and is not changed itself", () => {
  const dated = { flags: ["--at"], default: new Date(0), preset: 1n };
  const plain = { flags: ["--at"], default: "1970-01-01T00:00:00.000Z", preset: "1" };
  const treeOf = (option) => ({
    options: [{ flags: ["--all"] }, option],
    commands: [{ inherited: [option], branches: [{ options: [option] }] }],
  });
  const tree = treeOf(dated);
  expect(withPlainDefaults(tree)).toEqual(treeOf(plain));
  expect(tree).toEqual(treeOf(dated));
});

test("a tree that has only plain defaults, is malformed or contains itself is returned as it is", () => {
  const loop = { commands: [] };
  loop.commands.push(loop, loop);
  const malformed = { options: [null, undefined, "text"], commands: "none" };
  for (const tree of [{ options: [{ default: "a" }] }, malformed, loop])
    expect(withPlainDefaults(tree)).toBe(tree);
});

test("defaults are made plain as deep as a tree may be, and a deeper tree is left for rendering to refuse", () => {
  const nested = (depth) => (depth > 0 ? { commands: [nested(depth - 1)] } : { options: [{ default: 1n }] });
  expect(JSON.stringify(withPlainDefaults(nested(63)))).toContain('"default":"1"');
  const tooDeep = nested(200);
  expect(withPlainDefaults(tooDeep)).toBe(tooDeep);
});
