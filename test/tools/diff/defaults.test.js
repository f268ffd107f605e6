import { expect, test } from "vitest";
import { flags, out, said } from "./changes.js";

const color = (preset) => out({ optionalValue: true, preset });

test.each([
  ["a switch that is off has no default", flags({ "-v": {} }), flags({ "-v": { default: false } })],
  [
    "a count of 0 is no default",
    flags({ "-v": { repeatable: true } }),
    flags({ "-v": { repeatable: true, default: 0 } }),
  ],
  ["an empty list is no default", out(), out({ default: [] })],
  [
    "a value of 0 is a default",
    out(),
    out({ default: 0 }),
    "breaking: the default of --out changed from none to 0",
  ],
  [
    "one item of a list changes",
    out({ default: ["a", "b"] }),
    out({ default: ["a", "c"] }),
    "breaking: the default of --out changed from a, b to a, c",
  ],
  [
    "a default follows the version",
    out({ default: "kiln/1.2" }, { version: "1.2" }),
    out({ default: "kiln/1.3" }, { version: "1.3" }),
  ],
  [
    "a preset changes",
    color("auto"),
    color("always"),
    "breaking: the preset of --out changed from auto to always",
  ],
  ["a preset is not used where the value is required", out({ preset: "a" }), out({ preset: "b" })],
])("%s", (_, before, after, ...expected) => {
  expect(said(before, after)).toEqual(expected);
});
