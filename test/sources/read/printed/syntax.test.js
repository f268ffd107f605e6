// The small readers that several steps share, each on the words that it is given.

import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";
import { spellingsIn } from "../../../../src/sources/read/printed/syntax/flag-words.ts";
import { callerIn, takesCommand, termsIn } from "../../../../src/sources/read/printed/syntax/synopsis.ts";
import { flagsOf } from "../../../../src/sources/read/printed/syntax/term.ts";
import { isTitle } from "../../../../src/sources/read/printed/syntax/titles.ts";
import { mayBeLiteral } from "../../../../src/sources/read/printed/syntax/value-words.ts";
import { optionsIn, page } from "./read-lines.js";

test.each([
  [["kiln shelf add <pot>", "kiln shelf clear"], "kiln shelf"],
  [["kiln fire <pot>", "wheel spin"], "kiln fire"],
])("the usage lines %j are called by %j", (usage, expected) => {
  expect(callerIn(usage)).toBe(expected);
});

test("one usage line with a place for a command is enough", () => {
  expect([["kiln -h", "kiln <command>"], ["kiln -h"], []].map(takesCommand)).toEqual([true, false, false]);
});

test.each([
  ["kiln [-a|--all]", [["-a", "--all"]]],
  ["kiln [--all|--none]", [["--all"], ["--none"]]],
  ["kiln [-a|--all|--none]", [["-a"], ["--all"], ["--none"]]],
  ["kiln [--at=top|low]", [["--at"]]],
])("%j spells out the options %j", (usage, expected) => {
  expect(termsIn(usage).map(flagsOf)).toEqual(expected);
});

test.each([
  ["-a,-all", ["-a", "-all"]],
  ["--cpu=a,-b2", ["--cpu=a,-b2"]],
  ["--cpu=a,b,-c2", ["--cpu=a,b,-c2"]],
  ["--cpu=a,-c,-cpu", ["--cpu=a", "-c", "-cpu"]],
  ["--into=shelf/", ["--into=shelf/"]],
])("%j has the spellings %j", (word, expected) => {
  expect(spellingsIn(word)).toEqual(expected);
});

test("a title has at most five words", () => {
  expect(["Glaze Mixing Ratio Chart Notes", "Old Glaze Mixing Ratio Chart Notes"].map(isTitle)).toEqual([
    true,
    false,
  ]);
});

test("a word may be a value itself unless it is known to stand for one", () => {
  expect(["slow", "file", "mode", "SLOW"].filter(mayBeLiteral)).toEqual(["slow"]);
});

test.each(["file", "option", "glaze"])("%j in a flag's second row is a name for its value", (word) => {
  const options = optionsIn("  --glaze=<kind>  Dip it", `  --glaze ${word}  Pour it`);
  expect(options.map(({ flags, metavar }) => [flags, metavar])).toEqual([
    [["--glaze"], "kind"],
    [["--glaze"], word],
  ]);
});

test("a first line that has only a complaint's words, or only --help, is kept", () => {
  for (const line of ["Finds unknown pots.", "See kiln --help for more."])
    expect(JSON.stringify(page(line, "", "Usage: kiln"))).toContain(line);
});

test("a name that is no string is refused", () => {
  expect(() => readHelpText("Usage: kiln", { name: 3 })).toThrow("name: expected a string, got 3");
});
