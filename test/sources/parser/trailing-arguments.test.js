import { renderHelp } from "helpwright";
import { argument, program } from "helpwright/parser";
import { expect, test } from "vitest";

test("a trailing argument takes what follows --, and gives it back", () => {
  const exec = program({ name: "t" }, function* () {
    return [yield* argument("HOST", { required: false }), yield* argument("ARGS", { trailing: true })];
  });
  expect(exec.parse(["--", "ls", "-l"]).value).toEqual([undefined, ["ls", "-l"]]);
  expect(exec.parse(["a", "--", "-l"]).args()).toEqual(["a", "--", "-l"]);
  expect(renderHelp(exec.help())).toContain("Usage: t [HOST] [-- <ARGS>...]");
});
