import { Command } from "commander";
import { createRenderer, renderHelp } from "helpwright";
import { fromCommander, withHelp } from "helpwright/commander";
import { expect, test } from "vitest";
import { isCustom } from "../../../../src/sources/adapters/commander/internals.ts";

const titled = (title) => ({ renderer: createRenderer().override("title", () => title) });
const titleOf = (command) => command.helpInformation().split("\n")[0];

test("a second withHelp changes the options, also for later commands, and wraps nothing again", () => {
  const program = withHelp(new Command("kiln"), titled("First"));
  const { createHelp } = program;
  const early = program.command("fire");
  withHelp(program, titled("Second"));
  expect([program, early, program.command("cool")].map(titleOf)).toEqual(["Second", "Second", "Second"]);
  expect(program.createHelp).toBe(createHelp);
});

test("a command with a withHelp of its own keeps it when it is added to a program", () => {
  const fire = withHelp(new Command("fire"), titled("Own"));
  withHelp(new Command("kiln"), titled("Program")).addCommand(fire);
  expect(titleOf(fire)).toBe("Own");
});

test("a page lists a subcommand by its summary or else its whole description, and commander's help command", () => {
  const program = withHelp(new Command("kiln").description("Runs\nthe kiln"));
  program.command("fire").description("Heat\nslowly");
  program.command("cool").summary("Wait").description("Do not open");
  expect(program.helpInformation()).toMatch(/^kiln\n.*fire +Heat\n +slowly\n +cool +Wait\n +help /s);
});

test("a page does not read the commands beside it, unless there are amendments to check", () => {
  const namesRead = (options) => {
    const names = new Set();
    const commandDescription = (command) => {
      names.add(command.name());
      return "";
    };
    const program = new Command("kiln").helpCommand(false).configureHelp({ commandDescription });
    program.command("cool");
    const pot = program.command("pot");
    pot.command("list");
    withHelp(program, options);
    pot.helpInformation();
    return [...names].sort();
  };
  expect(namesRead({})).toEqual(["kiln", "list", "pot"]);
  expect(namesRead({ amend: { cool: {} } })).toEqual(["cool", "kiln", "list", "pot"]);
});

test.each([
  ["helpWidth", (command) => command.configureHelp({ helpWidth: 30 }), {}],
  ["getOutHelpWidth", (command) => command.configureOutput({ getOutHelpWidth: () => 30 }), {}],
  ["getErrHelpWidth", (command) => command.configureOutput({ getErrHelpWidth: () => 30 }), { error: true }],
])("the width comes from %s", (_, configure, context) => {
  const program = configure(new Command("kiln").option("--all", "word ".repeat(20)));
  expect(withHelp(program).helpInformation(context)).toBe(
    `${renderHelp(fromCommander(program), { width: 30 })}\n`,
  );
});

test("the hook's own formatHelp does not count as the author's, and does not hide the author's", () => {
  const customMethods = (settings) => {
    const helper = withHelp(new Command("kiln").configureHelp(settings)).createHelp();
    return ["formatHelp", "optionDescription"].filter((method) => isCustom(helper, method));
  };
  expect(customMethods({})).toEqual([]);
  expect(customMethods({ formatHelp: () => "Mine" })).toEqual(["formatHelp"]);
});
