import { Command } from "commander";
import { amend, createRenderer } from "helpwright";
import { fromCommander, withHelp } from "helpwright/commander";
import { snapshot } from "helpwright/testing";
import { expect, test } from "vitest";

function restyledProgram() {
  const program = new Command("kiln").option("--hot");
  program.command("fire");
  withHelp(program, { renderer: createRenderer().override("title", () => "OWN LOOK") });
  return fromCommander(program);
}

test.each([
  ["as it was read", (help) => help],
  ["amended", (help) => amend(help, { "--hot": { description: "Hot" } })],
  ["copied with only its options", ({ name, options }) => ({ name, options })],
  ["copied with only its commands", ({ name, commands }) => ({ name, commands })],
])("a program's look stays with its help, %s", (_, change) => {
  expect(snapshot(change(restyledProgram()))).toMatch(/^OWN LOOK\n/);
});

test("a renderer that is named wins over the program's own", () => {
  expect(snapshot(restyledProgram(), { renderer: createRenderer() })).toMatch(/^kiln\n/);
});

test.each([
  ["--hto", 'amend["--hto"]: the program has no command or option "--hto". Did you mean "--hot"?'],
  ["fire x", 'amend["fire x"]: "fire" has no command or option "x".'],
])("amending %s, which does not exist, says where", (key, message) => {
  expect(() => amend(restyledProgram(), { [key]: {} })).toThrow(message);
});
