import { firstSentence } from "helpwright";
import { expect, test } from "vitest";

test.each([
  ["Use v1.5, e.g. today. Then stop.", "Use v1.5, e.g. today."],
  ["Wrapped\nline\n\nSecond paragraph", "Wrapped line"],
  ["Starts with fixup! or not", "Starts with fixup! or not"],
  ["最初の文。次の文。", "最初の文。"],
])("the first sentence of %j", (text, expected) => {
  expect(firstSentence(text)).toBe(expected);
});
