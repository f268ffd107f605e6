import fc from "fast-check";
import {
  alternative,
  argumentHelp,
  clearFooter,
  clearHeader,
  clearOptions,
  combine,
  emptyHelp,
  flagHelp,
  footerHelp,
  headerHelp,
  parameterHelp,
  sortOptions,
} from "helpwright";
import { expect, test } from "vitest";
import { check, help } from "../../support/arbitraries.js";

test.each([
  ["combine", combine],
  ["alternative", alternative],
])("%s is associative", (_, join) => {
  check(
    fc.property(help, help, help, (a, b, c) => void expect(join(join(a, b), c)).toEqual(join(a, join(b, c)))),
  );
});

test("the empty value changes nothing", () => {
  check(
    fc.property(
      help,
      (value) => void expect([combine(emptyHelp, value), combine(value, emptyHelp)]).toEqual([value, value]),
    ),
  );
});

test("clearing distributes over combining, and sorting twice is sorting once", () => {
  check(
    fc.property(help, help, fc.constantFrom(clearHeader, clearFooter, clearOptions), (a, b, clear) => {
      expect(clear(combine(a, b))).toEqual(combine(clear(a), clear(b)));
      expect(sortOptions(sortOptions(a))).toEqual(sortOptions(a));
    }),
  );
});

const parts = combine(
  headerHelp("Top"),
  flagHelp(["-z"], "Z"),
  parameterHelp(["-a", "--at"], ["X", "Y"], "A"),
  footerHelp("End"),
  argumentHelp("FILE", "F"),
);

test("the parts join in order, and the last name wins", () => {
  expect(combine({ name: "a", usage: "one" }, clearOptions(parts), { name: "b", usage: "two" })).toEqual({
    name: "b",
    usage: ["one", "two"],
    header: ["Top"],
    footer: ["End"],
  });
  expect(Object.keys(clearHeader(clearFooter(parts)))).toEqual(["options"]);
});

test("sorting puts arguments first", () => {
  expect(sortOptions(parts).options.map(({ description }) => description)).toEqual(["F", "A", "Z"]);
});

test("named alternatives are siblings, and unnamed ones merge", () => {
  expect(alternative({ name: "a" }, flagHelp(["-v"], "V"), { name: "b" })).toEqual({
    commands: [{ name: "a" }, { name: "b" }],
    options: [{ flags: ["-v"], description: "V" }],
  });
});
