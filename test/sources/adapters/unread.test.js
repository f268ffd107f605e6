import { expect, test } from "vitest";
import { unreadOf } from "../../../src/sources/adapters/unread.ts";

const recordOf = (value) => unreadOf({ setting: value })?.setting;

test.each([[undefined], [null], [false], [[]]])("%j is a setting that is not in use", (value) => {
  expect(unreadOf({ setting: value })).toBeUndefined();
});

test("a function is known by its source, whatever its spacing and line ends", () => {
  const [plain, spaced, other] = ["return a+1", "\r\n\treturn a + 1\r\n", "return a+2"].map((body) =>
    recordOf(new Function("a", body)),
  );
  expect(spaced).toBe(plain);
  expect(other).not.toBe(plain);
});

test.each([
  ['a.split(" ")', 'a.split("")'],
  ["a.split(', ')", "a.split(',')"],
  ["a.split(`\\n`)", "a.split(`\\t`)"],
  ["a.split(/, /)", "a.split(/,/)"],
  ['a.split("\\" ")', 'a.split("\\"")'],
])("white space counts in a function's literals: %s is not %s", (...bodies) => {
  const [was, is] = bodies.map((body) => recordOf([new Function("a", body)]));
  expect(is).not.toBe(was);
});

test("white space counts in a value", () => {
  const records = ["a b", "ab", "a\tb", "a\nb"].map((separator) => recordOf({ separator }));
  expect(new Set(records).size).toBe(4);
  expect(recordOf(new String("a b"))).not.toBe(recordOf(new String("ab")));
});

// Users store these, so a new way to work them out would make the diff speak of every one.
test("a value has the same short record in every release", () => {
  expect([true, "secret", ["secret"]].map(recordOf)).toEqual(["on", "fda0", "987e"]);
});
