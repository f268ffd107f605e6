import { renderHelp } from "helpwright";
import { expect, test } from "vitest";
import { hasListMetavar, oppositeOf, spellings, valueSeparator } from "../../../src/core/model/flags.ts";

test.each([
  ["--cache", ["--cache", "--no-cache"], "--[no-]cache", "--no-cache"],
  ["--no-cache", ["--no-cache"], "--no-cache", "--cache"],
  ["--notes", ["--notes", "--no-notes"], "--[no-]notes", "--no-notes"],
  ["-c", ["-c"], "-c", undefined],
  ["--", ["--"], "--", undefined],
])("a negatable %s is typed as %j, shown as %s, and opposite to %s", (flag, typed, shown, opposite) => {
  const option = { flags: [flag], negatable: true };
  expect(spellings(option)).toEqual(typed);
  expect(
    renderHelp({ options: [option] })
      .split("\n  ")
      .at(-1),
  ).toBe(shown);
  expect(oppositeOf(flag)).toBe(opposite);
});

const usageWith = (metavar) =>
  renderHelp({
    name: "t",
    options: [
      { flags: ["--in"], metavar, required: true },
      { metavar: "OUT", required: true },
    ],
  }).split("\n")[2];

test.each([
  "file...",
  "<file...>",
  "<file>...",
  "[file...]",
  "[file]...",
  "[file ...]",
  "<a|b>...",
  "файл...",
])("%s is a list, so its option goes after the arguments that it would take", (metavar) => {
  expect(hasListMetavar({ metavar })).toBe(true);
  expect(usageWith(metavar)).toMatch(/^Usage: t <OUT> --in /);
});

test.each(["file", "a...b", "a,b,...", "<a, b, ...>", "<a|b|...>", "KEY[,KEY...]", "<KEY[,KEY]...>"])(
  "%s is one word",
  (metavar) => {
    expect(hasListMetavar({ metavar })).toBe(false);
    expect(usageWith(metavar)).toMatch(/^Usage: t --in .* <OUT>$/);
  },
);

test.each([
  ["--out", {}, " "],
  ["-o", {}, " "],
  ["--out", { attached: true }, "="],
  ["-out", { attached: true }, "="],
  ["-j", { attached: true }, ""],
  ["--color", { optionalValue: true }, "="],
  ["--color", { optionalValue: true, attached: false }, " "],
  ["-c", { optionalValue: true }, " "],
  ["bs", {}, "="],
  ["if=", {}, ""],
  ["-Wl,", { attached: false }, ""],
])("%s with %j is followed by %j before its value", (flag, fields, separator) => {
  expect(valueSeparator(flag, fields)).toBe(separator);
});
