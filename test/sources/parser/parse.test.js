import { spawnSync } from "node:child_process";
import { parseArgs } from "node:util";
import fc from "fast-check";
import {
  argument,
  boolean,
  command,
  existingDirectory,
  existingFile,
  existingPath,
  fail,
  flag,
  int,
  listOf,
  number,
  oneOf,
  option,
  pick,
  program,
  string,
  tupleOf,
  validPath,
} from "helpwright/parser";
import { describe, expect, test } from "vitest";
import { check } from "../../support/arbitraries.js";
import { hasSh } from "../../support/system.js";

const words = (line) =>
  line
    .split(" ")
    .filter(Boolean)
    .map((word) => (word === "''" ? "" : word));

/** The value of a program with these declarations, or its error. */
function outcome(declarations, line) {
  const app = program({ name: "x" }, function* () {
    const values = [];
    for (const declaration of [declarations].flat()) values.push(yield* declaration);
    return Array.isArray(declarations) ? values : values[0];
  });
  const result = app.parse(words(line));
  if (result.kind !== "ok")
    return `${result.kind}: ${result.message}${result.error?.suggestions?.length ? ` (${result.error.suggestions})` : ""}`;
  expect(app.parse(result.args()).value).toEqual(result.value);
  return result.value;
}

const formats = [
  { flags: ["--json"], value: "json" },
  { flags: ["-y", "--yaml"], value: "yaml" },
];
const out = option(["-o", "--out"]);
const typed = (value) => option(["--v"], { value });

test.each([
  ["a flag", flag(["-v"]), "-v", true],
  ["an absent flag", flag(["-v"]), "", false],
  ["--no-x", flag(["--color"], { default: true }), "--color --no-color", false],
  ["a spelt-out --no-x", [flag(["--no-a"]), flag(["--a"])], "--no-a", [true, false]],
  ["a counted flag", flag(["-v", "--verbose"], { count: true }), "-vv --verbose", 3],
  ["a flag with a value", flag(["--v"]), "--v=1", 'error: --v takes no value, but got "1"'],
  ["a pick", pick(formats), "-y", "yaml"],
  ["a pick's default", pick(formats, { default: "json" }), "", "json"],
  ["a pick of many", pick(formats, { many: true }), "-y --json -y", ["yaml", "json", "yaml"]],
  ["a pick where the last wins", pick(formats, { once: false }), "-y --json", "json"],
  ["a pick of two", pick(formats), "-y --json", "error: --json cannot be used with --yaml"],
  ["a required pick", pick(formats, { required: true }), "", "error: missing required option --json|--yaml"],
  ["a cluster", [flag(["-a"]), flag(["-b"]), out], "-abofile", [true, true, "file"]],
  ["--out=file", out, "--out=a=b", "a=b"],
  ["an empty value", option(["-o"]), "-o ''", ""],
  ["a single-dash word", option(["-name"]), "-name a", "a"],
  ["the last one winning", out, "-o a --out b", "b"],
  ["once", option(["-o"], { once: true }), "-oa -ob", "error: -o cannot be repeated"],
  ["a default", option(["-n"], { value: int, default: 0 }), "", 0],
  ["an optional value", [option(["--c"], { preset: "on" }), argument("A")], "--c a", ["on", "a"]],
  ["an optional value that is given", option(["--c"], { preset: "on" }), "--c=off", "off"],
  ["a repeated option", option(["-n"], { value: int, many: true }), "-n1 -n 2", [1, 2]],
  [
    "a non-empty option",
    option(["-n"], { many: true, required: true }),
    "",
    "error: missing required option -n",
  ],
  ["a missing value", [out, flag(["-v"])], "--out -v", "error: --out needs a value: expected a string"],
  [
    "negative numbers",
    [option(["-n"], { value: number }), argument("A", { value: int })],
    "-n -1.5 -2",
    [-1.5, -2],
  ],
  ["a digit that is a flag", flag(["-1"]), "-1", true],
  ["-- and -", [flag(["-v"]), argument("A", { many: true })], "- -- -v --", [false, ["-", "-v", "--"]]],
  ["a prefix", [flag(["--verbose"]), flag(["--verify"])], "--verb", [true, false]],
  ["a prefix of two flags of one option", flag(["--color", "--colour"]), "--col", true],
  [
    "an ambiguous prefix",
    [flag(["--verbose"]), flag(["--verify"])],
    "--ver",
    "error: --ver is ambiguous (--verbose,--verify)",
  ],
  [
    "a prefix of --help and of a later flag",
    flag(["--height"]),
    "--he",
    "error: --he is ambiguous (--help,--height)",
  ],
  ["a flag that takes over -h", option(["-h"]), "-h host", "host"],
  [
    "an unknown option",
    [argument("A"), flag(["--force"])],
    "--froce",
    "error: unknown option --froce (--force)",
  ],
  ["a hidden option", flag(["--secret"], { hidden: true }), "--secre", "error: unknown option --secre"],
  [
    "an option before the positional that is declared first",
    [argument("A"), out],
    "-o file a",
    ["a", "file"],
  ],
  ["an optional positional", argument("A", { required: false }), "", undefined],
  ["a missing positional", argument("A"), "", "error: missing required argument A"],
  ["an extra positional", argument("A"), "a b", 'error: unexpected argument "b"'],
  ["the rest", [argument("A"), argument("B", { many: true })], "a b c", ["a", ["b", "c"]]],
  [
    "non-empty positionals",
    argument("A", { many: true, required: true }),
    "",
    "error: missing required argument A",
  ],
  [
    "indexes",
    [argument("A", { at: 1 }), argument("B", { at: -1 }), argument("C", { at: 0 })],
    "a b c",
    ["b", "c", "a"],
  ],
  [
    "left of the last",
    [argument("TO", { at: -1 }), argument("FROM", { before: -1 })],
    "a b c",
    ["c", ["a", "b"]],
  ],
  [
    "left and right of an index",
    [argument("A", { before: 1 }), argument("B", { at: 1 }), argument("C", { after: 1 })],
    "a b c d",
    [["a"], "b", ["c", "d"]],
  ],
  [
    "right of an index from the end",
    [argument("A", { after: -3 }), argument("B")],
    "a b c",
    [["b", "c"], "a"],
  ],
  ["indexes after a command", [command(["go"]), argument("A", { at: 0 })], "go a", ["go", "a"]],
  [
    "nested commands and an alias",
    [out, command(["a", "b"]), command([{ name: "list", aliases: ["ls"] }])],
    "-o b a ls",
    ["b", "a", "list"],
  ],
  ["a default command", [command(["a", "b"], { default: "b" }), argument("A")], "word", ["b", "word"]],
  [
    "a typo beside a default command",
    command(["push", "pull"], { default: "pull" }),
    "psuh",
    'error: unknown command "psuh" (push)',
  ],
  [
    "a missing command",
    command(["a", { name: "b", hidden: true }]),
    "",
    "error: missing command: expected one of a",
  ],
  ["an integer", typed(int), "--v 1.5", 'error: invalid value "1.5" for --v: expected an integer'],
  [
    "an integer too large to hold",
    typed(int),
    "--v 9007199254740993",
    expect.stringContaining("expected an integer"),
  ],
  ["a number", typed(number), "--v ''", expect.stringContaining("expected a number")],
  ["a boolean", typed(boolean), "--v no", false],
  ["an enum's prefix", typed(oneOf(["auto", "always"])), "--v al", "always"],
  [
    "an enum's ambiguous prefix",
    typed(oneOf(["auto", "always"])),
    "--v a",
    'error: invalid value "a" for --v: expected one of auto, always',
  ],
  ["a list", typed(listOf(int, ":")), "--v 1:2", [1, 2]],
  [
    "a bad list",
    typed(listOf(int)),
    "--v 1,x",
    expect.stringContaining('a list separated by ",", each item an integer'),
  ],
  ["a tuple", typed(tupleOf([int, string], "x")), "--v 1xa", [1, "a"]],
  ["a short tuple", typed(tupleOf([int, int])), "--v 1", expect.stringContaining("2 values separated by")],
  [
    "paths that exist",
    [
      argument("A", { value: existingFile }),
      argument("B", { value: existingDirectory }),
      argument("C", { value: existingPath }),
    ],
    "package.json src src",
    ["package.json", "src", "src"],
  ],
  [
    "a folder for a file",
    typed(existingFile),
    "--v src",
    expect.stringContaining("expected an existing file"),
  ],
  [
    "a file for a folder",
    typed(existingDirectory),
    "--v package.json",
    expect.stringContaining("expected an existing directory"),
  ],
  [
    "a path that does not exist",
    typed(existingPath),
    "--v no/such",
    expect.stringContaining("expected an existing file or directory"),
  ],
  ["an invalid path", typed(validPath), "--v a\0b", expect.stringContaining("expected a valid path")],
  [
    "a type of one's own that throws",
    typed({ name: "URL", expected: "an address", parse: (word) => new URL(word).href }),
    "--v nope",
    'error: invalid value "nope" for --v: expected an address',
  ],
  ["failing", fail("no good"), "", "error: no good"],
])("%s", (_, declarations, line, expected) => {
  expect(outcome(declarations, line)).toEqual(expected);
});

const app = program({ name: "x", version: "1" }, function* () {
  const verbose = yield* flag(["-v", "--verbose"], { count: true });
  const action = yield* command(["push", "pull"], { default: "pull" });
  if (action === "pull")
    return {
      verbose,
      action,
      n: yield* flag(["-n"]),
      from: yield* argument("FROM", { default: "origin" }),
      rest: yield* argument("REST", { many: true }),
    };
  const target = yield* argument("TARGET");
  const retry = yield* flag(["--retry"]);
  const times = retry ? yield* option(["--times", "-n"], { value: int, default: 3 }) : 0;
  return {
    verbose,
    action,
    target,
    times,
    tag: yield* option(["--tag"], { default: "it's" }),
    color: yield* option(["-c"], { preset: "on" }),
    format: yield* pick(formats),
  };
});

test.each([
  ["--times 4 push --retry there", { action: "push", target: "there", times: 4 }],
  ["--tag pull push there", { action: "push", tag: "pull" }],
  ["push -n 5 --retry there", { times: 5 }],
  ["pull -n 5", { n: true, from: "5" }],
])("flags that are declared later, or differently in another branch: %s", (line, value) => {
  expect(app.parse(words(line))).toMatchObject({ kind: "ok", value });
});

test("an option of another branch does not apply", () => {
  expect(app.parse(words("push there --times 2")).message).toBe(
    '--times does not apply here: see "When --retry is given" in the help',
  );
});

test("the command line comes back with its defaults, quoted for a shell", () => {
  expect(app.parse([]).commandLine()).toBe("x pull origin");
  const result = app.parse(["--retry", "push", "--", "-$a b"]);
  expect(result.commandLine()).toBe(`x push --retry --times=3 '--tag=it'\\''s' -- '-$a b'`);
  if (!hasSh()) return;
  expect(
    spawnSync("sh", ["-c", `x() { printf '%s\\n' "$@"; }; ${result.commandLine()}`], { encoding: "utf8" })
      .stdout,
  ).toBe(`${result.args().join("\n")}\n`);
});

test("the similarity floor can be set", () => {
  const suggestions = (similarity) =>
    program({ name: "x", similarity }, () => command(["commit"])[Symbol.iterator]()).parse(["cmmt"]).error
      .suggestions;
  expect([suggestions(undefined), suggestions(0.9)]).toEqual([["commit"], []]);
});

test("a mistake in the program itself is thrown", () => {
  const run = (body) => () => program({ name: "x" }, body).parse([]);
  expect(
    run(function* () {
      yield* flag(["verbose"]);
    }),
  ).toThrow('flags: expected a list such as ["-o", "--out"], got "verbose"');
  expect(
    run(function* () {
      yield flag(["-v"]);
    }),
  ).toThrow("yield*");
  expect(
    run(function* () {
      for (;;) yield* flag(["-v"]);
    }),
  ).toThrow("endless loop");
});

test("100,000 arguments, also taken one by one", () => {
  const many = Array.from({ length: 100_000 }, (_, index) => (index % 2 ? "-v" : `f${index}`));
  expect(app.parse(many).value.verbose).toBe(50_000);
  expect(app.parse(many).args()).toHaveLength(100_001);
  const loop = program({ name: "x" }, function* () {
    let count = yield* flag(["-v"], { count: true });
    while (yield* argument("A", { required: false })) count++;
    return count;
  });
  expect(loop.parse(many).value).toBe(100_000);
});

describe("properties", () => {
  const known = fc.constantFrom(
    "push",
    "pull",
    "a",
    "",
    "-",
    "--",
    "-1",
    "3",
    "-v",
    "-vn",
    "-n",
    "-n2",
    "--retry",
    "--no-retry",
    "--re",
    "--t",
    "--times",
    "--times=4",
    "--tag",
    "--tag=",
    "--tag=-x",
    "-c",
    "-cx",
    "--json",
    "-y",
  );
  const anything = fc.array(
    fc.oneof(
      { arbitrary: known, weight: 8 },
      fc.string({ unit: "binary" }),
      fc.constantFrom("-h", "--help=x", "--version", "--=", "__proto__"),
    ),
    { maxLength: 7 },
  );

  test("any arguments give a result, and those given back parse to the same value", () => {
    let parsed = 0;
    check(
      fc.property(anything, (args) => {
        const result = app.parse(args);
        expect(["ok", "help", "version", "error"]).toContain(result.kind);
        if (result.kind !== "ok") return;
        parsed++;
        expect(app.parse(result.args()).value).toEqual(result.value);
      }),
      2000,
    );
    expect(parsed).toBeGreaterThan(250);
  });

  test("results agree with parseArgs on the syntax that they share", () => {
    const options = {
      all: { type: "boolean", short: "a" },
      big: { type: "boolean", short: "b" },
      out: { type: "string", short: "o" },
      tag: { type: "string", short: "t", multiple: true },
    };
    const same = program({ name: "x" }, function* () {
      const positionals = yield* argument("A", { many: true });
      return {
        positionals,
        all: yield* flag(["-a", "--all"]),
        big: yield* flag(["-b", "--big"]),
        out: yield* out,
        tag: yield* option(["-t", "--tag"], { many: true }),
      };
    });
    const word = fc.constantFrom(
      "x",
      "y z",
      "",
      "-",
      "--",
      "-a",
      "-ab",
      "-abo",
      "-ox",
      "-o=x",
      "-o",
      "-t",
      "-btx",
      "--all",
      "--no-all",
      "--all=1",
      "--out",
      "--out=",
      "--out=-x",
      "--tag",
      "--tag=a=b",
      "--nope",
      "-z",
    );
    function theirs(args) {
      try {
        const { values, positionals } = parseArgs({
          args,
          options,
          allowPositionals: true,
          allowNegative: true,
        });
        return { positionals, all: false, big: false, tag: [], ...values };
      } catch {
        return undefined;
      }
    }
    check(
      fc.property(
        fc.array(word, { maxLength: 6 }),
        (args) => void expect(same.parse(args).value).toEqual(theirs(args)),
      ),
      3000,
    );
  });
});
