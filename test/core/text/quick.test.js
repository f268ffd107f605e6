import fc from "fast-check";
import { flow, horizontal, styled, table, title } from "helpwright";
import { expect, test } from "vitest";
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
