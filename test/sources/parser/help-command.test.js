import { command, program } from "helpwright/parser";
import { describe, expect, test } from "vitest";
import { app } from "./app.js";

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
