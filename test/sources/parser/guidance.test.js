import { renderHelp } from "helpwright";
import { argument, command, flag, int, option, program } from "helpwright/parser";
import { describe, expect, test } from "vitest";
import { script } from "../../support/index.js";

const app = program({ name: "t" }, function* () {
  const verbose = yield* flag(["-v", "--verbose"], { env: "T_VERBOSE" });
  const action = yield* command([{ name: "add", aliases: ["a"] }, "run", "remote", "serve"]);
  if (action === "add") return yield* option(["-t", "--tag"]);
  if (action === "run") return yield* argument("WORDS", { many: true });
  if (action === "remote") return (yield* command(["show", "drop"])) === "drop" && (yield* flag(["--force"]));
  return { verbose, port: yield* option(["--port"], { value: int, required: true, env: "T_PORT" }) };
});

describe("the help command", () => {
  test.each([
    ["help", []],
    ["help a", ["add"]],
    ["help remote show", ["remote", "show"]],
    ["remote help drop", ["remote", "drop"]],
  ])("%s", (line, path) => {
    expect(app.parse(line.split(" "))).toMatchObject({ kind: "help", path, long: true });
  });

  test("refuses an unknown command", () => {
    expect(app.parse(["help", "serv"])).toMatchObject({
      message: 'unknown command "serv"',
      error: { suggestions: ["serve"] },
    });
  });

  test("gives way to the program's own, and to an argument", () => {
    const own = program({ name: "t" }, function* () {
      return yield* command(["help", "add"]);
    });
    expect([
      own.parse(["help"]).value,
      own.parse(["help", "add"]).kind,
      app.parse(["run", "help"]).value,
    ]).toEqual(["help", "error", ["help"]]);
  });
});

describe("env", () => {
  const env = { T_PORT: "8123", T_VERBOSE: "yes" };

  test("gives a value that the command line does not, and parse reads only what it is given", () => {
    expect(app.parse(["serve"], { env }).value).toEqual({ verbose: true, port: 8123 });
    expect(
      app.parse(["serve", "--port=1", "--no-verbose"], { env: { ...env, T_PORT: "bad" } }).value,
    ).toEqual({ verbose: false, port: 1 });
    expect(app.parse(["serve"], { env: { T_PORT: "" } }).message).toBe("missing required option --port");
    const code = `import { option, program } from "helpwright/parser";
      const app = program({ name: "t" }, function* () { return yield* option(["--who"], { env: "WHO" }); });
      console.log(app.parse([]).value, await app.run({ args: [] }));`;
    expect(script(code, [], { env: { WHO: "me" } }).stdout).toBe("undefined me\n");
  });

  test("a bad value names the variable, and no value is ever shown", () => {
    const result = app.parse(["serve"], { env: { T_PORT: "SECRET" } });
    expect(result.message).toBe("invalid value in T_PORT for --port: expected an integer");
    expect(JSON.stringify(result)).not.toContain("SECRET");
    expect(app.parse(["serve", "--no-verbose"], { env }).commandLine()).toBe("t serve --no-verbose");
    expect(renderHelp(app.help(), { path: ["serve"] })).toContain("[env: T_PORT]");
  });
});

test.each([
  ["add -verbose", "unknown option -verbose", ["--verbose"]],
  ["add --tag -x", "unknown option -x", ["--tag=-x"]],
  ["add -t -x", "unknown option -x", ["-t-x"]],
  ["run ls -la", "unknown option -l: to pass it as an argument, put -- before it"],
  ["run ls --verbos3", "unknown option --verbos3", ["--verbose"]],
  ["add --force", '--force does not apply here: it belongs to "remote drop"'],
])("%s names the cure", (line, message, suggestions) => {
  const result = app.parse(line.split(" "));
  expect([result.message, result.error.suggestions]).toEqual([message, suggestions]);
});

test("a trailing argument takes what follows --, and gives it back", () => {
  const exec = program({ name: "t" }, function* () {
    return [yield* argument("HOST", { required: false }), yield* argument("ARGS", { trailing: true })];
  });
  expect(exec.parse(["--", "ls", "-l"]).value).toEqual([undefined, ["ls", "-l"]]);
  expect(exec.parse(["a", "--", "-l"]).args()).toEqual(["a", "--", "-l"]);
  expect(renderHelp(exec.help())).toContain("Usage: t [HOST] [-- <ARGS>...]");
});
