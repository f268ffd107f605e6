// What `lint` says of a parser's help settings, and of an override that the parser never reaches.

import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { scratch } from "../../support/index.js";

const LOOK = `import { createRenderer } from "helpwright";
  const renderer = createRenderer().override("error", () => "Oops");`;

const PROGRAMS = {
  commander: (
    options,
    more = "",
  ) => `import { Command } from "commander"; import { withHelp } from "helpwright/commander";
    withHelp(new Command("kiln").description("Fires")${more}, ${options}).parse();`,
  yargs: (options, more = "") => `import yargs from "yargs"; import { withHelp } from "helpwright/yargs";
    withHelp(yargs([]), ${options}).scriptName("kiln")${more}.command("$0", "Fires").parse();`,
  cac: (options, callback = "") => `import { cac } from "cac"; import { withHelp } from "helpwright/cac";
    const cli = withHelp(cac("kiln"), ${options}).help(${callback}); cli.command("", "Fires"); cli.parse();`,
  citty: (
    options,
    own,
  ) => `import { runMain, showUsage } from "citty"; import { createShowUsage } from "helpwright/citty";
    runMain({ meta: { name: "kiln", description: "Fires" } }, { showUsage: ${own ?? `createShowUsage(${options})`} });`,
};

async function warningsOf(program) {
  const { stdout, status } = await cli(["lint", "cli.js"], {
    cwd: scratch({ "cli.js": `${LOOK}\n${program}` }),
  });
  expect(status).toBe(0);
  return stdout.replaceAll("cli.js: warning: ", "").split("\n").slice(0, -2);
}

const UNUSED = 'the override of "error" is never used: ';
const NOT_HOOKED = `${UNUSED}the parser draws its own errors, unless withHelp is given errors: true`;

test.each([
  ["commander", "{ renderer }", [NOT_HOOKED]],
  ["commander", "{ renderer, errors: true }", []],
  ["yargs", "{ renderer }", [NOT_HOOKED]],
  ["yargs", "{ renderer, errors: true }", []],
  ["cac", "{ renderer }", [`${UNUSED}this parser draws its own errors`]],
  ["citty", "{ renderer }", [`${UNUSED}this parser draws its own errors`]],
])("an override of error, in %s with %s", async (parser, options, expected) => {
  expect(await warningsOf(PROGRAMS[parser](options))).toEqual(expected);
});

const NO_EFFECT = "has no effect on helpwright's pages:";

test.each([
  [
    "commander",
    ".configureHelp({ subcommandTerm: String })",
    [`subcommandTerm ${NO_EFFECT} override "command-summary"`],
  ],
  [
    "commander",
    ".configureHelp({ styleOptionText: String })",
    [`styleOptionText ${NO_EFFECT} set "theme" on the renderer`],
  ],
  [
    "yargs",
    '.command("fire", "Heat", (inner) => inner.usage(null))',
    [`usage(null) ${NO_EFFECT} override "usage"`],
  ],
  [
    "yargs",
    '.locale("en").updateStrings({ boolean: "on or off" })',
    [`updateStrings, for the name of a type, ${NO_EFFECT} override "placeholder"`],
  ],
  ["cac", "() => {}", [expect.stringContaining("the callback of cli.help() has no effect on snapshots")]],
  ["citty", "() => {}", [`showUsage ${NO_EFFECT} override "page"`]],
  ["citty", "showUsage", []],
])("%s with %s", async (parser, setting, expected) => {
  expect(await warningsOf(PROGRAMS[parser]("{}", setting))).toEqual(expected);
});
