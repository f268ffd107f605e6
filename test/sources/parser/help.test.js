import { createRenderer, renderHelp } from "helpwright";
import { argument, command, fail, flag, int, listOf, oneOf, option, pick, program } from "helpwright/parser";
import { describe, expect, test } from "vitest";
import { define, sync } from "../../../fixtures/programs/parser.js";
import { collector, page, script } from "../../support/index.js";

const app = define();
const helpOf = (body) => program({ name: "x" }, body).help();

/** A help's shape in one line: flags, then branches and commands with theirs in braces. */
function shape({ options = [], branches = [], commands = [] }) {
  return [
    ...options.map(({ flags, metavar, repeatable }) => flags?.[0] ?? metavar + (repeatable ? "..." : "")),
    ...branches.map((branch) => `${branch.when.subject}=${branch.when.values}{${shape(branch)}}`),
    ...commands.map((each) => `${each.name}{${shape(each)}}`),
  ].join(" ");
}

test.each([
  [
    "an option behind a flag",
    "-a -z -a=true{-b}",
    function* () {
      if (yield* flag(["-a"])) yield* option(["-b"]);
      yield* flag(["-z"]);
    },
  ],
  [
    "an option behind a flag's absence",
    "-a -a=false{-b}",
    function* () {
      if (!(yield* flag(["-a"]))) yield* option(["-b"]);
    },
  ],
  [
    "an option behind another",
    "-a -a=true{-b}",
    function* () {
      if (yield* option(["-a"])) yield* flag(["-b"]);
    },
  ],
  [
    "nested flags",
    "-a -a=true{-b -b=true{-c}}",
    function* () {
      if ((yield* flag(["-a"])) && (yield* flag(["-b"]))) yield* flag(["-c"]);
    },
  ],
  [
    "two flags at once",
    "-a -z -b -a=true{-b=true{-c}}",
    function* () {
      const [a, , b] = [yield* flag(["-a"]), yield* flag(["-z"]), yield* flag(["-b"])];
      if (a && b) yield* flag(["-c"]);
    },
  ],
  [
    "choices that lead to the same",
    "-m -m=a,b{-x} -m=c{-y}",
    function* () {
      yield* flag([
        (yield* option(["-m"], { value: oneOf(["a", "b", "c"]), default: "a" })) === "c" ? "-y" : "-x",
      ]);
    },
  ],
  [
    "explicit values to try",
    "-n -n=9{-x}",
    function* () {
      if ((yield* option(["-n"], { value: int, default: 1, tries: [1, 9] })) > 5) yield* flag(["-x"]);
    },
  ],
  [
    "one value, which locks",
    "-a -b",
    function* () {
      if (yield* flag(["-a"], { tries: [true] })) yield* flag(["-b"]);
    },
  ],
  [
    "a locked command",
    "b{}",
    function* () {
      yield* command(["a", "b"], { tries: ["b"] });
    },
  ],
  [
    "what every command shares",
    "-v -s a{-x} b{}",
    function* () {
      yield* flag(["-v"]);
      if ((yield* command(["a", "b"])) === "a") yield* flag(["-x"]);
      yield* flag(["-s"]);
    },
  ],
  [
    "a main flag that matters to one command",
    "-v a{-v=true{-x}} b{}",
    function* () {
      const v = yield* flag(["-v"]);
      if ((yield* command(["a", "b"])) === "a" && v) yield* flag(["-x"]);
    },
  ],
  [
    "an early return before the commands",
    "-l a{-x} b{}",
    function* () {
      if (yield* flag(["-l"])) return;
      if ((yield* command(["a", "b"])) === "a") yield* flag(["-x"]);
    },
  ],
  [
    "positionals in the order they are typed",
    "FROM... TO",
    function* () {
      yield* argument("TO", { at: -1 });
      yield* argument("FROM", { before: -1 });
    },
  ],
  [
    "a loop over arguments",
    "A...",
    function* () {
      while (yield* argument("A", { required: false }));
    },
  ],
  [
    "a loop over a flag",
    "-m -m=true{-x}",
    function* () {
      while (yield* flag(["-m"])) yield* option(["-x"]);
    },
  ],
  [
    "a loop over commands",
    "a{} b{}",
    function* () {
      for (;;) yield* command(["a", "b"]);
    },
  ],
  [
    "a throw on one answer",
    "-a -b",
    function* () {
      if (yield* flag(["-a"])) throw new Error("no");
      yield* flag(["-b"]);
    },
  ],
  [
    "a failure on the first answer",
    "-a -a=true{-b}",
    function* () {
      if (!(yield* flag(["-a"]))) yield* fail("no");
      yield* flag(["-b"]);
    },
  ],
])("discovering %s", (_, expected, body) => {
  expect(shape(helpOf(body))).toBe(expected);
});

test("a pick that every command shares moves up with its exclusive group", () => {
  const help = helpOf(function* () {
    yield* command(["a", "b"]);
    yield* pick(
      [
        { flags: ["-x"], value: 1 },
        { flags: ["-y"], value: 2 },
      ],
      { required: true },
    );
  });
  expect(renderHelp(help)).toContain("Usage: x (-x | -y) <command>");
  expect(renderHelp(help, { path: ["a"] })).toMatch(/Usage: x a \(-x \| -y\)\n.*-x +\[conflicts with: -y\]/s);
});

test("forty flags, each with an option behind it, take few runs", () => {
  let runs = 0;
  const help = helpOf(function* () {
    runs++;
    for (let index = 0; index < 40; index++) if (yield* flag([`--f${index}`])) yield* option([`--o${index}`]);
  });
  expect(help.branches.map(shape)).toEqual(Array.from({ length: 40 }, (_, index) => `--o${index}`));
  expect(runs).toBeLessThan(200);
});

test("a program that branches without end is cut short", () => {
  const help = helpOf(function* () {
    for (let state = 1; ; ) state = (state * 2 + Number(yield* flag([`--f${state}`]))) % 1_000_003;
  });
  expect(help.options[0].flags).toEqual(["--f1"]);
});

test("a default is shown by its type's printer", () => {
  expect(
    helpOf(function* () {
      yield* option(["-n"], { value: listOf(int, ":"), default: [1, 2] });
    }).options[0].default,
  ).toBe("1:2");
});

test("the page of a command", () => {
  expect(renderHelp(app.help(), { path: ["push"] })).toBe(page`
    sync push - Send changes

    Usage: sync push [options] <TARGET>

    Options:
      --retry   Try again

    When --retry is given:
      --times <INT>   How often [required]
  `);
});

test("after a mistake, what was parsed is locked", () => {
  const { help, path } = app.parse(["push", "there", "--retry"]);
  expect([shape(help), path]).toEqual(["-h --version push{TARGET --retry --times}", ["push"]]);
});

test("help wins over mistakes, and finds its page past them", () => {
  const strict = program({ name: "x" }, function* () {
    yield* option(["--key"], { required: true });
    yield* command(["a"]);
  });
  expect(strict.parse(["--nope", "a", "--help"])).toMatchObject({ kind: "help", path: ["a"] });
});

test("a hand-made help replaces the discovered one", () => {
  const made = program({ name: "sync", help: { name: "made" } }, sync);
  expect(made.help()).toEqual({ name: "made" });
  expect(made.parse(["push", "-h"])).toMatchObject({ help: { name: "made" }, path: [] });
  expect(
    program({ name: "sync", help: (found) => ({ ...found, summary: "Edited" }) }, sync).help(),
  ).toMatchObject({ summary: "Edited", commands: [{}, {}] });
});

describe("run", () => {
  const run = (...args) =>
    script(
      `import { define } from "./fixtures/programs/parser.js"; const app = define();
      const value = await app.run({ args: process.argv.slice(1) });
      if (value) console.log(value, Object.keys(process.getBuiltinModule("node:module")._cache).some((path) => path.endsWith("cjs/engine.js")));`,
      args,
    );

  test("gives the value without loading the renderer", () => {
    expect(run("push", "there")).toMatchObject({ status: 0, stdout: "pushed false\n", stderr: "" });
  });

  test.each([
    [["--version"], /^1\.0\.0\n$/],
    [["-h"], /Sharing:\n {2}push {2}Send changes.*--version/s],
    [["push", "--help"], /At least once/],
    [["--help=plain"], /^sync 1\.0\.0\n/],
    [["--help=pager"], /^sync 1\.0\.0\n/],
    [["push", "--help=groff"], /^\.TH "SYNC\\-PUSH"/],
  ])("%j prints to standard output", (args, stdout) => {
    expect(run(...args)).toMatchObject({ status: 0, stdout: expect.stringMatching(stdout), stderr: "" });
  });

  test.each([
    [
      ["push", "a", "--retry", "--times", "x"],
      /^error: invalid value "x" for --times: expected an integer\n\n {2}--times.*Usage: sync push \[options\] --times <INT> <TARGET>\nRun 'sync push --help'/s,
    ],
    [["pull"], /^error: cannot pull\n$/],
    [["pull", "--show=usage"], /^error: cannot pull\n\nUsage: /],
    [["pull", "--show=help"], /^error: cannot pull\n\nsync pull\n.*Options:/s],
  ])("%j prints to standard error and sets the exit code", (args, stderr) => {
    expect(run(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(stderr) });
  });

  test("errors and built-in rows follow the renderer", async () => {
    const renderer = createRenderer().set("labels", {
      error: "Fehler",
      unknownCommand: "{value} ist unbekannt",
      showHelp: "Hilfe",
    });
    const [stdout, stderr] = [collector(), collector()];
    await app.run({ args: ["x"], renderer, stderr, env: {} });
    process.exitCode = 0;
    await app.run({ args: ["-h"], renderer, stdout, env: {} });
    expect(stderr.text).toMatch(/^Fehler: "x" ist unbekannt\n/);
    expect(stdout.text).toContain("Hilfe");
  });
});

test("-h says that --help shows more, on the pages where it does", () => {
  const hints = (...args) => {
    const { help, path, long } = app.parse(args);
    return /Show this help\n +Run --help for more information\./.test(renderHelp(help, { path, long }));
  };
  expect([hints("push", "-h"), hints("push", "--help"), hints("pull", "-h"), hints("-h")]).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
