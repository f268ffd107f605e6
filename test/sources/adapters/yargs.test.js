import { renderHelp } from "helpwright";
import { fromYargs, withHelp } from "helpwright/yargs";
import { describe, expect, test } from "vitest";
import yargs from "yargs";
import { define } from "../../../fixtures/programs/yargs.js";
import { cli } from "../../support/cli.js";
import { expectSameRun } from "../../support/differential.js";
import { node, page, script } from "../../support/index.js";
import { project } from "../../support/project.js";

describe.each([
  ["yargs", `(await import("yargs")).default`],
  ["yargs17", `(await import("yargs17")).default`],
  ["yargs170", `(await import("yargs170")).default`],
  ["yargs17", `(await import("node:module")).createRequire(process.cwd() + "/")("yargs17/yargs")`],
])("%s from %s", async (name, load) => {
  const { default: yargs } = await import(name);
  const run = (when, args) =>
    script(
      `import { withHelp } from "helpwright/yargs";
      import { define } from "./fixtures/programs/yargs.js";
      const at = (moment, parser) => (moment === "${when}" ? withHelp(parser) : parser);
      await at("after", define(at("before", (${load})(process.argv.slice(1)).wrap(200)))).parse();`,
      args,
    );

  test.each(
    [["--help"], ["a", "--help"], ["shelf", "ls", "--help"], ["add", "rice"], ["shelf"], ["spill"]].map(
      (args) => [args],
    ),
  )("%j loses nothing, on the same stream, with the same exit code", (args) => {
    const [theirs, ours] = [run("never", args), run("after", args)];
    expectSameRun(theirs, ours);
  });

  test("the call can come before or after the definition, and runs no builder of its own", () => {
    const { stdout } = run("after", ["--help"]);
    expect(stdout).toMatch(
      /^pantry 1.2.0\n\nThe kitchen tools\n\nUsage: pantry <command> \[options\]\n.*See the shelves.*Restock on Mondays.\n$/s,
    );
    expect(run("before", ["--help"]).stdout).toBe(stdout);
    expect(run("after", ["add", "rice", "-n", "1"]).stdout).toBe("added rice\n");
  });

  test("a subcommand's page, from getHelp", async () => {
    expect(await withHelp(define(yargs(["add"]).wrap(80))).getHelp()).toBe(page`
      pantry add - Put something on a shelf

      Usage: pantry add [options] --count <number> [--json | --csv] <item> [tags]...

      [aliases: a]

      Arguments:
        <item>      What to add
        [tags]...

      Output:
        --json   Print JSON [env: PANTRY_JSON] [conflicts with: --csv]
        --csv    Print CSV [env: PANTRY_CSV] [conflicts with: --json]

      Options:
        -n, --count <number>   How many [required] [env: PANTRY_COUNT]
            --unit <string>    What they are counted in [choices: tin, bag]
                               [default: tin] [env: PANTRY_UNIT]
            --old              Count in tins [deprecated: use --unit]
                               [env: PANTRY_OLD] [requires: --unit]

      Global options:
            --help             Show help
            --version          Show version number
        -s, --store <string>   Where the list is kept [default: pantry.db]
                               [env: PANTRY_STORE]

      Examples:
        Two of rice
          pantry add rice -n 2
    `);
  });

  test("a default command is part of its parent's page, also after a mistake", async () => {
    const create = () =>
      yargs([])
        .locale("en")
        .scriptName("x")
        .command("$0 <file>", "Open a file", { fast: { type: "boolean", describe: "Be quick" } })
        .command("other", "Other");
    const output = (args) =>
      new Promise((resolve) => withHelp(create()).parse(args, (_, __, text) => resolve(text)));
    // After a mistake, yargs 17.0 has itself forgotten the default command's options.
    const afterMistake = name === "yargs170" ? [] : [await output([])];
    for (const text of [await output(["--help"]), ...afterMistake, renderHelp(await fromYargs(create()))]) {
      expect(text).toMatch(
        /^x[^\n]* - Open a file\n.*x \[options\] <file>.*other {2}Other.*--fast +Be quick/s,
      );
    }
  });

  test("reading runs builders but no handler, and leaves the program as it was", async () => {
    const logged = [];
    const parser = define(yargs([]), (line) => logged.push(line));
    const help = await fromYargs(parser);
    expect(logged).toEqual(["built shelf"]);
    expect(await parser.getHelp()).toBe(await define(yargs([])).getHelp());
    expect(renderHelp(help, { path: ["shelf", "ls"] })).toMatch(
      /Use the whole width.*Global options:.*--store/s,
    );
    expect(renderHelp(help, { path: ["shelf", "ls"] })).not.toContain("--here");
    expect(renderHelp(help, { all: true })).not.toContain("audit");
  });
});

test("anything else is refused, naming the versions", async () => {
  expect(() => withHelp({ getUsageInstance() {} })).toThrow("supports yargs 17 and 18");
  await expect(fromYargs({})).rejects.toThrow("supports yargs 17 and 18");
});

describe.each(["yargs170", "yargs"])("%s", async (name) => {
  const { default: yargs } = await import(name);
  const create = (args = []) => yargs(args).scriptName("t").locale("en").wrap(80);

  test("a config option takes a path, and a positional in a conflict is named as one", async () => {
    const parser = create()
      .config("recipe")
      .command("$0 [file]", "", (own) =>
        own.boolean("stdin").describe("stdin", "Read").conflicts("stdin", "file"),
      );
    expect(renderHelp(await fromYargs(parser))).toMatch(
      /\[<file> \| --stdin\].*--recipe <path>.*Read \[conflicts with: <file>\]/s,
    );
  });

  test("a banner that repeats the version becomes the title", async () => {
    expect(await withHelp(create().version("t@1.0").usage("t@1.0 - Keep jars")).getHelp()).toMatch(
      /^t@1\.0 - Keep jars\n\nUsage: t \[options\]\n/,
    );
  });

  test("amend reaches a page and the options that it inherits, live and when read", async () => {
    const define = (args, amend) =>
      withHelp(
        create(args).option("all", { type: "boolean", describe: "All" }).command("a", "A").command("b", "B"),
        { amend },
      );
    const amend = { a: { footer: ["Bye"] }, b: { footer: ["No"] }, "--all": { details: "More" } };
    const text = await define(["a"], amend).getHelp();
    expect(text).toMatch(/All\n\n +More\n\nBye$/);
    expect(renderHelp(await fromYargs(define([], amend)), { path: ["a"], long: true })).toBe(text);
    await expect(async () => define(["a"], { "a --al": {} }).getHelp()).rejects.toThrow(
      '"a" has no command or option "--al"',
    );
  });

  test("frozen intrinsics do not stop a run that shows no help", () => {
    const code = `import yargs from "${name}"; import { withHelp } from "helpwright/yargs";
      withHelp(yargs(process.argv.slice(1))).command("a", "A", (own) => own.example("t a now", ""), () => console.log("ran")).parse();`;
    const run = (...args) =>
      node(["--frozen-intrinsics", "--no-warnings", "--input-type=module", "-e", code, "--", ...args]);
    expect(run("a")).toMatchObject({ stdout: "ran\n", stderr: "" });
  });
});

test("nested command folders are read with the program's own CommonJS yargs", async () => {
  const files = {
    "main.js": 'require("yargs").scriptName("t").commandDir("commands").argv',
    "commands/a.js":
      'module.exports = { command: "a", describe: "A", builder: (own) => own.commandDir("a"), handler() {} }',
    "commands/a/b.js": 'module.exports = { command: "b", describe: "Nested", handler() {} }',
  };
  expect(
    (await cli(["render", "main.js", "a", "b"], { cwd: project(files, { yargs: "yargs17" }) })).stdout,
  ).toMatch(/^t a b - Nested/);
});

test("a description's later lines lose their source's indentation, and a named default command lends no text", async () => {
  const text = "First line\n          second line\n            - item";
  const shelf = (own) => own.command(["list", "$0"], "List the pots");
  const help = await fromYargs(
    yargs([])
      .scriptName("kiln")
      .option("vent", { describe: text })
      .command("fire", text)
      .command("shelf", "Shelves", shelf),
  );
  const shown = "First line\nsecond line\n  - item";
  expect([help.options.at(-1).description, help.commands[0].description]).toEqual([shown, shown]);
  const { summary, description, commands } = help.commands[1];
  expect([summary, description, commands[0].summary]).toEqual(["Shelves", undefined, "List the pots"]);
});

test("a positional in brackets that is demanded all the same is required", async () => {
  const parser = yargs([])
    .scriptName("kiln")
    .command("fire [batch]", "Fire", (own) => own.demandOption("batch"));
  expect(renderHelp(await fromYargs(parser), { path: ["fire"] })).toContain(
    "Usage: kiln fire [options] <batch>",
  );
});

test("a default's description may be a number", async () => {
  expect(renderHelp(await fromYargs(yargs([]).option("dpi", { defaultDescription: 72 })))).toContain(
    "[default: 72]",
  );
});
