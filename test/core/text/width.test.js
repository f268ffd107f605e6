import fc from "fast-check";
import stringWidth from "string-width";
import { expect, test } from "vitest";
import { widthOf } from "../../../src/core/text/width.ts";
import { check } from "../../support/arbitraries.js";
import { script } from "../../support/index.js";

const isPrintable = (text) => !/[\p{Cc}\p{Cs}]/u.test(text);

test("each character, alone and beside itself, measures as string-width says", () => {
  const differing = [];
  for (const [first, last] of [
    [0x20, 0xffff],
    [0x1f000, 0x1faff],
  ]) {
    for (let code = first; code <= last; code++) {
      const character = String.fromCodePoint(code);
      const text = `${character}${character}a${character}`;
      if (isPrintable(text) && widthOf(text) !== stringWidth(text)) differing.push(code.toString(16));
    }
  }
  expect(differing).toEqual([]);
});

test("so does any mixture", () => {
  const unit = fc.oneof(
    fc.constantFrom(..."a é’─→日かカ한。✅🚀", "\u0301", "\ufe0f", "\u200d", "🏽", "ﾞ", "\u1161"),
    fc.string({ unit: "grapheme", maxLength: 1 }),
  );
  check(
    fc.property(
      fc.string({ unit, maxLength: 40 }).filter(isPrintable),
      (text) => widthOf(text) === stringWidth(text),
    ),
    3000,
  );
});

test.each([
  ["café ’ ─ 日本語 한국어 🚀", 0],
  ["👩‍👩‍👧", 2],
])("rendering %s in colour makes %i segmenters", (summary, count) => {
  const { stdout } = script(
    `let made = 0;
    Intl.Segmenter = new Proxy(Intl.Segmenter, { construct: (target, args) => (made++, new target(...args)) });
    (await import("helpwright")).renderHelp({ name: "x", summary: process.argv[1] }, { color: true });
    process.stdout.write(String(made));`,
    [summary],
  );
  expect(stdout).toBe(String(count));
});

test.each([
  ["a cluster that the end of the first 256 code units cuts", `${"a".repeat(254)}👩‍👩‍👧b`, 257],
  ["one cluster that is longer than that", `a${"\u0301".repeat(600)}b`, 2],
])("%s is measured whole", (_, text, width) => {
  expect(widthOf(text)).toBe(width);
});
