import { expect, test } from "vitest";
import { flags, out, parsed, printed, said } from "./changes.js";

const REQUIRED = { required: true };
const ab = (a, b, program) => flags({ "-a": a, "-b": b }, program);
const EXCLUSIVE = { exclusive: [["-a", "-b"]] };
const underA = (values) => ({ branches: [{ when: { subject: "-a", values }, ...out(REQUIRED) }] });

test.each([
  ["a conflict is lifted", ab({}, {}, EXCLUSIVE), ab(), "compatible: -a and -b can now be used together"],
  ["a requirement is lifted", ab({ requires: ["-b"] }), ab(), "compatible: -a no longer requires -b"],
  ["an option requires one that was required already", ab({}, REQUIRED), ab({ requires: ["-b"] }, REQUIRED)],
  ["an option implies an old one", ab(), ab({ implies: ["-b"] }), "breaking: -a now implies -b"],
  [
    "an option implies a new one",
    flags({ "-a": {} }),
    ab({ implies: ["-b"] }),
    "compatible: -a now implies -b",
    "compatible: -b is added",
  ],
  ["an option no longer implies another", ab({ implies: ["-b"] }), ab(), "breaking: -a no longer implies -b"],
  [
    "an option requires another by its new flag",
    ab({ requires: ["-b"] }),
    flags({ "-a": { requires: ["--big"] }, "-b --big": {} }),
    "compatible: -b can also be typed as --big",
  ],
  [
    "one of two alternatives is now required",
    ab(REQUIRED, REQUIRED, EXCLUSIVE),
    ab(REQUIRED, {}, EXCLUSIVE),
    "breaking: -a is now required",
  ],
  [
    "what a default requires is required",
    parsed(ab({ default: true }), "defaults-given"),
    parsed(ab({ default: true, requires: ["-b"] }), "defaults-given"),
    "breaking: -a now requires -b",
    "breaking: -b is now required",
  ],
  [
    "a new default conflicts with an old option",
    parsed(flags({ "-a": {} }), "defaults-given", "defaults-conflict"),
    parsed(ab({}, { default: true }, EXCLUSIVE), "defaults-given", "defaults-conflict"),
    "breaking: -a can no longer be used, since it conflicts with -b, which has a default",
    "compatible: -b is added",
  ],
  [
    "an old option gains a default, though only `false`, and so blocks another",
    parsed(ab({}, {}, EXCLUSIVE), "defaults-given", "defaults-conflict"),
    parsed(ab({}, { default: false }, EXCLUSIVE), "defaults-given", "defaults-conflict"),
    "breaking: -a can no longer be used, since it conflicts with -b, which has a default",
  ],
  [
    "an old file without rules may lack the hidden option that blocks another",
    flags({ "-a": {} }),
    parsed(ab({}, { default: true, hidden: true }, EXCLUSIVE), "defaults-given", "defaults-conflict"),
  ],
  [
    "the default that met a requirement is gone",
    parsed(ab({ requires: ["-b"] }, { default: false }), "defaults-given"),
    parsed(ab({ requires: ["-b"] }), "defaults-given"),
    "breaking: -a now requires -b",
  ],
  [
    "a printed page does not show the default that meets a requirement",
    parsed(ab({ requires: ["-b"] }, { default: false }), "defaults-given"),
    printed(ab({ requires: ["-b"] })),
  ],
  [
    "a required option gains a required rival",
    parsed(ab(REQUIRED, {}, EXCLUSIVE)),
    parsed(ab(REQUIRED, REQUIRED, EXCLUSIVE)),
    "compatible: -a and -b are required and exclude each other, and whether one of them is enough is not compared",
  ],
  [
    "in our parser, a required rival is an alternative",
    parsed(ab(REQUIRED, {}, EXCLUSIVE), "prefixes"),
    parsed(ab(REQUIRED, REQUIRED, EXCLUSIVE), "prefixes"),
    "compatible: -a is no longer required",
  ],
  [
    "an option is required only with a new one",
    {},
    flags({ "-a": {} }, underA()),
    "compatible: -a is added",
    "compatible: --out is added",
  ],
  [
    "an option is required without a new one",
    {},
    flags({ "-a": {} }, underA([false])),
    "breaking: --out is now required",
    "compatible: -a is added",
    "compatible: --out is added",
  ],
  [
    "a required option loses its condition",
    underA(),
    out(REQUIRED),
    "breaking: --out is now required",
    "compatible: --out now applies in more cases",
  ],
])("%s", (_, before, after, ...expected) => {
  expect(said(before, after)).toEqual(expected);
});
