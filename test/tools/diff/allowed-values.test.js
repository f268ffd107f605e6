import { expect, test } from "vitest";
import { out, parsed, said } from "./changes.js";

const sizes = (fields) => out({ type: "number", choices: [1, 2.5, 5], ...fields });
const number = (fields) => out({ type: "number", ...fields });
const checked = (type, ...checks) => parsed(out({ type, actual: { checks } }));

test.each([
  ["a choice that equals the new maximum still works", sizes(), sizes({ max: 5 })],
  [
    "choices change places",
    sizes(),
    sizes({ choices: [5, 2.5, 1] }),
    "wording: the choices of --out are in a new order",
  ],
  ["a choice that equals the new minimum still works", sizes(), sizes({ min: 1 })],
  [
    "a choice above the new maximum is lost",
    sizes(),
    sizes({ max: 4 }),
    "breaking: --out no longer accepts 5",
  ],
  [
    "a choice below the new minimum is lost",
    sizes(),
    sizes({ min: 2 }),
    "breaking: --out no longer accepts 1",
  ],
  [
    "a fraction is lost to an integer type",
    sizes(),
    sizes({ type: "integer" }),
    "breaking: --out no longer accepts 2.5",
    "compatible: --out now takes an integer",
  ],
  ["the choices are lifted", sizes(), number(), "compatible: --out now accepts any value"],
  [
    "a higher maximum",
    number({ max: 5 }),
    number({ max: 9 }),
    "compatible: --out now accepts numbers up to 9",
  ],
  [
    "a lower minimum",
    number({ min: 5 }),
    number({ min: 1 }),
    "compatible: --out now accepts numbers from 1 up",
  ],
  [
    "a number that becomes a string has no range to tell of",
    number({ max: 5 }),
    out({ type: "string" }),
    "compatible: --out now takes a string",
  ],
  ["with no type and no bound, the old range is unknown", out(), number({ max: 5 })],
  [
    "an existing file is an existing path",
    checked("file", "an existing file"),
    checked("file", "an existing path"),
    "compatible: --out no longer has to be an existing file",
  ],
  [
    "a path must now exist",
    checked("file"),
    checked("file", "an existing path"),
    "breaking: --out must now be an existing path",
  ],
  [
    "a number is a list of one number",
    checked("number"),
    checked("number", "a list split at , (NUMBER)"),
    'compatible: --out can now be a list split at "," (NUMBER)',
  ],
  [
    "a number need not be a list of one integer",
    checked("number"),
    checked("number", "a list split at , (INT)"),
    'breaking: --out must now be a list split at "," (INT)',
  ],
])("%s", (_, before, after, ...expected) => {
  expect(said(before, after)).toEqual(expected);
});
