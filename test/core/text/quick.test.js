import fc from "fast-check";
import { flow, horizontal, link, styled, table, title } from "helpwright";
import { expect, test } from "vitest";
import { quickLines } from "../../../src/core/text/quick.ts";
import { lines } from "./lines.js";

test("plain ASCII, which has a quick way of its own, breaks where it does under a theme", () => {
  const word = fc.constantFrom(
    "a",
    "word",
    "-",
    "1.",
    " ",
    "  ",
    "one|two",
    "(https://a.example/b)",
    "x".repeat(25),
  );
  const text = fc.array(word, { maxLength: 14 }).map((words) => words.join(" "));
  const box = fc.oneof(
    text,
    fc.tuple(text, text, fc.nat(2)).map(([a, b, gap]) => horizontal([styled("flag", a), b], { gap })),
    fc.tuple(text, text).chain((two) => fc.constantFrom(table([two]), flow(two), title(...two))),
  );
  fc.assert(
    fc.property(box, fc.integer({ min: 1, max: 60 }), (each, width) => {
      expect(lines(each, width)).toEqual(lines(each, width, { color: true, theme: {} }));
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each([
  ["a string that fits", "one two", 7, ["one two"]],
  ["boxes that fit exactly", horizontal([styled("flag", "-a"), "b"], { gap: 1 }), 4, ["-a b"]],
  ["a string that breaks at spaces", "one two  three", 7, ["one two", "three"]],
  ["a last line that fits exactly", "one two six ten", 7, ["one two", "six ten"]],
  ["other scripts", "é", 7, undefined],
  ["a link inside text", horizontal(["a", link("b", "https://a.example")]), 80, undefined],
  ["a word that is too long", "abcdefgh", 7, undefined],
])("the quick way, given %s", (_, box, room, expected) => {
  expect(quickLines(box, room, 0)?.map(({ text }) => text)).toEqual(expected);
});
