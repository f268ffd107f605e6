import { Config } from "@oclif/core";
import { renderHelp } from "helpwright";
import { fromOclif } from "helpwright/oclif";
import { describe, expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { expectSameRun } from "../../support/differential.js";
import { node, page, scratch } from "../../support/index.js";
import { project as userProject } from "../../support/project.js";
import { urlOf } from "../../support/root.js";

function project(topicSeparator, isOurs) {
  const oclif = {
    bin: "pantry",
    topicSeparator,
    topics: { shelf: { description: "Arrange the shelves" } },
    commands: { strategy: "explicit", target: "./commands.js" },
    helpClass: isOurs ? "./help.js" : undefined,
  };
  return scratch({
    "package.json": JSON.stringify({
      name: "pantry",
      version: "1.2.0",
      description: "Track what is on the shelves",
      type: "module",
      oclif,
    }),
    "commands.js": `export { default } from "${urlOf("fixtures/programs/oclif/commands.js")}";`,
    "help.js": `export { default } from "${urlOf("dist/esm/oclif.js")}";`,
    "run.js": `import { run } from "@oclif/core"; import { handle } from "${isOurs ? urlOf("dist/esm/oclif.js") : "@oclif/core"}";
      await run(process.argv.slice(2), import.meta.dirname).catch(handle);`,
  });
}

describe.each([" ", ":"])("with %j between topics", (separator) => {
  const run = (isOurs, args) =>
    node(["run.js", ...args], { cwd: project(separator, isOurs), env: { OCLIF_COLUMNS: "200" } });

  test.each([["--help"], ["add", "--help"], ["shelf"], ["add", "rice", "--nope"]].map((args) => [args]))(
    "%j loses nothing, on the same stream, with the same exit code",
    (args) => {
      const [theirs, ours] = [run(false, args), run(true, args)];
      expectSameRun(theirs, ours);
      expect(ours.stdout + ours.stderr).toContain("Usage: pantry");
    },
  );

  test("a command under a topic is named as it is typed, live and when read", async () => {
    const words = ["shelf", "list"].join(separator);
    const expected = `pantry ${words} - Show each shelf\n\nThis command is in beta.\n\nUsage: pantry ${words} [--wide]\n\nEmpty ones come last.`;
    expect(run(true, [...words.split(" "), "--help"]).stdout).toBe(`${expected}\n`);
    expect(
      renderHelp(await fromOclif(await Config.load(project(separator, true))), { path: words.split(" ") }),
    ).toBe(expected);
  });
});

test("a command's page", () => {
  expect(node(["run.js", "add", "--help"], { cwd: project(" ", true) }).stdout).toBe(
    `${page`
    pantry add - Put something on a shelf

    Usage: pantry add [options] (--tins <value> | --bags <value>) <ITEM>

    Adds to the count if pantry already has the item.

    [aliases: a]

    Arguments:
      <ITEM>   What to add

    Options:
      -t, --tins <value>   How many tins

                           Dented ones count too.
                           [conflicts with: --bags]
          --bags <value>   How many bags [conflicts with: --tins]
          --[no-]label     Print a label [deprecated: use --shelf]
                           [requires: --shelf]

    Place:
      --shelf <value>   Where it goes [choices: top, low] [default: low]
                        [env: PANTRY_SHELF]

    Examples:
      Two of rice
        pantry add rice --tins 2
  `}\n`,
  );
});

test.each(["oclif40", "oclif5"])(
  "%s: secrets and unlisted aliases stay out, live and when read",
  async (installed) => {
    const oclif = {
      bin: "t",
      topicSeparator: " ",
      helpClass: "./help.js",
      helpOptions: { hideAliasesFromRoot: true },
      commands: { strategy: "explicit", target: "./commands.js" },
    };
    const files = {
      "package.json": JSON.stringify({ name: "t", version: "1.0.0", type: "module", bin: "run.js", oclif }),
      "run.js": 'import { execute } from "@oclif/core"; await execute({ dir: import.meta.url });',
      "help.js":
        'import { createHelpClass } from "helpwright/oclif"; export default createHelpClass({ amend: { "add --key": { details: "Amended" } } });',
      "commands.js": `import { Args, Command, Flags } from "@oclif/core";
      const secret = { default: async () => "SECRET", noCacheDefault: true, description: "A key" };
      export default {
        add: class extends Command {
          static aliases = ["outdated"]; static deprecateAliases = true; static examples = ["t add\\n  one", "t add\\n  two"];
          static flags = { key: Flags.string(secret), tag: Flags.string({ multiple: true }) }; static args = { other: Args.string(secret) };
          run() {}
        },
        list: class extends Command { static aliases = ["unlisted", "deep:unlisted"]; run() {} },
      };`,
    };
    const cwd = userProject(files, { "@oclif/core": installed }, { helpwright: true });
    for (const show of [
      (...path) => node(["run.js", ...path, "--help"], { cwd }),
      (...path) => cli(["render", ".", "-l", ...path], { cwd }),
    ]) {
      expect((await show()).stdout).toMatch(/Commands:\n {2}add\n {2}list\n$/);
      expect((await show("add")).stdout).toMatch(/t add \[OTHER\] \[options\].*Amended.*one\n\n {2}t add/s);
      expect((await show("add")).stdout).not.toMatch(/SECRET|outdated/);
    }
  },
);
