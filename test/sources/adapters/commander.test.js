import { createRenderer, renderHelp } from "helpwright";
import { fromCommander, withHelp } from "helpwright/commander";
import { tree } from "helpwright/styles";
import { describe, expect, test } from "vitest";
import { define } from "../../../fixtures/programs/commander.js";
import { expectSameRun } from "../../support/differential.js";
import { page, script } from "../../support/index.js";

describe.each(["commander", "commander15"])("%s", async (name) => {
  const commander = await import(name);
  const run = (isOurs, args, env) =>
    script(
      `import { withHelp } from "helpwright/commander";
      import { define } from "./fixtures/programs/commander.js";
      const program = define(await import("${name}"));
      for (const command of program.commands) command.showHelpAfterError();
      (${isOurs} ? withHelp(program) : program).parse(process.argv.slice(1), { from: "user" });`,
      args,
      { env },
    );

  test.each(
    [["--help"], ["add", "-h"], ["help", "shelf"], ["shelf", "list", "--help"], ["add", "rice"], []].map(
      (args) => [args],
    ),
  )("%j loses nothing, on the same stream, with the same exit code", (args) => {
    const [theirs, ours] = [run(false, args), run(true, args)];
    expectSameRun(theirs, ours);
  });

  test("parsing is unchanged, and colour follows commander", () => {
    expect(run(true, ["a", "rice", "-n", "1"]).stdout).toBe("added rice\n");
    expect(run(true, ["--help"], { FORCE_COLOR: "1" }).stdout).toContain("\x1b[36m--store");
  });

  test("a subcommand's page", () => {
    expect(withHelp(define(commander)).commands[0].helpInformation()).toBe(
      `${page`
      pantry add - Put something on a shelf

      Usage: pantry add --count <number> <item> [tags]... [options]

      Adds to the count if the item is already there.

      [aliases: a]

      Arguments:
        <item>      What to add
        [tags]...   Labels for it

      Options:
        -n, --count <number>   How many [required]
            --unit [<name>]    What they are counted in [choices: tin, bag]
                               [preset: tin]
        -h, --help             display help for command

      Global options:
        -V, --version        output the version number
        -s, --store <file>   Where the list is kept [default: pantry.db]
                             [env: PANTRY_STORE]
            --json           Print JSON [conflicts with: --csv, --plain]
            --csv            Print CSV [conflicts with: --json, --plain]
            --plain          Print bare lines [implies: --no-color]
                             [conflicts with: --json, --csv]
            --no-color       Print without colour
    `}\n`,
    );
  });

  test("commands and configuration that come later are covered", () => {
    const renderer = createRenderer().override("title", ({ path }) => `[${path}]`);
    const program = withHelp(new commander.Command("a"), { renderer });
    const added = new commander.Command("b");
    const early = added.command("c");
    program.addCommand(added);
    const late = early.command("d").description("word ".repeat(30)).configureHelp({ helpWidth: 30 });
    expect(early.helpInformation()).toMatch(/^\[a,b,c\]/);
    expect(late.helpInformation()).toMatch(/^\[a,b,c,d\]/);
    early.configureOutput({ getOutHelpWidth: () => 33 });
    expect(
      Math.max(
        ...early
          .helpInformation()
          .split("\n")
          .map((line) => line.length),
      ),
    ).toBeLessThanOrEqual(33);
  });

  test("reading takes in the added text, runs nothing and changes nothing", () => {
    const program = define(commander, expect.unreachable);
    const state = () => [program, ...program.commands].map((command) => Object.entries(command));
    const before = state();
    const help = fromCommander(program);
    expect(state()).toEqual(before);
    expect(JSON.parse(JSON.stringify(help))).toEqual(help);
    expect(renderHelp(help)).toMatch(
      /The kitchen tools.*\[--json \| --csv \| --plain\].*Furniture:.*Output:.*Restock on Mondays/s,
    );
    expect(renderHelp(help, { path: ["shelf", "list"] })).toContain(
      "The kitchen tools\n\nUsage: pantry shelf list [--wide] -- [filter]",
    );
  });
});

test("a run that shows no help does not load the core", () => {
  const { stdout } =
    script(`import { withHelp } from "helpwright/commander"; import { Command } from "commander";
    const program = withHelp(new Command()).parse([], { from: "user" });
    const isLoaded = () => Object.keys(process.getBuiltinModule("node:module")._cache).some((path) => /cjs.engine.js$/.test(path));
    console.log(isLoaded(), program.helpInformation() && isLoaded());`);
  expect(stdout).toBe("false true\n");
});

test("anything else is refused, naming the versions", () => {
  expect(() => withHelp({ commands: [] })).toThrow("supports commander 7 to 15");
});

describe("what the author's Help hides or orders", async () => {
  const { Command, Help, Option } = await import("commander");
  const tree = (configure) => {
    const program = new Command("t").addOption(new Option("--zed <z>", "Zed").default("SECRET"));
    const leaf = program.command("a").option("--mid", "Mid").command("b").argument("<file>", "SECRET");
    leaf.addOption(new Option("--yy").helpGroup("B:")).addOption(new Option("--aa").helpGroup("A:"));
    for (const each of [program, leaf.parent, leaf]) configure(each);
    const read = renderHelp(fromCommander(program), { path: ["a", "b"] });
    withHelp(program);
    expect(leaf.helpInformation()).toBe(`${read}\n`);
    return read;
  };

  test("a subclass", () => {
    class Discreet extends Help {
      optionDescription(option) {
        return option.description;
      }
      visibleArguments() {
        return [];
      }
    }
    const text = tree((command) => Object.assign(command, { createHelp: () => new Discreet() }));
    expect(text).toMatch(/<file>\n.*Zed/s);
    expect(text).not.toContain("SECRET");
  });

  test.each([{ showGlobalOptions: false }, { showGlobalOptions: true, visibleGlobalOptions: () => [] }])(
    "%o",
    (settings) => {
      expect(tree((command) => command.configureHelp(settings))).not.toMatch(/--zed|--mid/);
    },
  );

  test("sorting keeps the groups' order, and merges the global options", () => {
    expect(tree((command) => command.configureHelp({ sortOptions: true, showGlobalOptions: true }))).toMatch(
      /B:.*A:.*Global options:\n +--mid.*--zed/s,
    );
  });

  test("a required option that only its own level accepts comes before the command", () => {
    const program = new Command("t").enablePositionalOptions().requiredOption("--db <name>");
    expect(withHelp(program).command("get").helpInformation()).toContain(
      "Usage: t --db <name> get [options]\n",
    );
  });
});

test.each(["commander7", "commander"])(
  "%s: amend reaches the live help and the reader, and a wrong key is refused on any page",
  async (name) => {
    const { Command } = await import(name);
    const define = (amend) =>
      withHelp(new Command("t").option("--all", "All"), { amend }).command("a").parent;
    const program = define({ a: { examples: [{ command: "t a now" }] }, "--all": { deprecated: true } });
    for (const text of [
      program.commands[0].helpInformation(),
      renderHelp(fromCommander(program), { path: ["a"] }),
    ])
      expect(text).toMatch(/All \[deprecated\].*t a now/s);
    expect(() => define({ "--al": {} }).commands[0].helpInformation()).toThrow('Did you mean "--all"?');
  },
);

test("commander 7 writes help after an error to standard error, with that stream's colours", () => {
  const code = `import { withHelp } from "helpwright/commander"; import { Command } from "commander7";
    process.stdout.isTTY = true; const program = withHelp(new Command("t")); program.outputHelp(); program.help({ error: true });`;
  expect(script(code)).toMatchObject({
    stdout: expect.stringContaining("\x1b[1mUsage"),
    stderr: expect.stringMatching(/^t\n\nUsage/),
  });
});

test("a page reads a listed command's options only if its style shows them", async () => {
  const { Command } = await import("commander");
  const readFor = (renderer) => {
    const read = [];
    const program = new Command("t").configureHelp({
      optionDescription: ({ long }) => `Number ${read.push(long)}`,
    });
    program.command("a").description("First").option("--deep").command("b").option("--deeper");
    return [withHelp(program, { renderer }).helpInformation(), read];
  };
  const [listed, readToList] = readFor(createRenderer());
  expect(listed).toMatch(/a +First/);
  expect(readToList).not.toContain("--deep");
  expect(readFor(createRenderer().use(tree))[0]).toMatch(/--deep +Number.*--deeper +Number/s);
});
