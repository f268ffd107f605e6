import { expect, test } from "vitest";
import { fire, flags, out, parsed, said } from "./changes.js";

const withArgument = ({ options }) => ({ options: [...options, { metavar: "POT" }] });
const force = (fields) => flags({ "--force": fields });
const optional = { metavar: "HOW", optionalValue: true };
const untyped = { type: "any", optionalValue: true };
const NOW_TAKES = "--force now takes a value";

test.each(["file...", "<file...>", "[file...]", "[file]..."])("the metavar %s is a list", (metavar) => {
  expect(said(out({ metavar }), out())).toEqual(["breaking: --out now takes only one value"]);
  expect(said(out(), out({ metavar }))).toEqual(["compatible: --out now takes every word that follows"]);
});

test.each([
  [
    "dots inside one word make no list",
    out(),
    out({ metavar: "a,b,..." }),
    "wording: --out has new wording: placeholder",
  ],
  [
    "a list takes what was an argument",
    withArgument(out()),
    withArgument(out({ metavar: "F..." })),
    "breaking: --out now takes every word that follows",
  ],
  [
    "a list takes what was a command",
    fire({}, out()),
    fire({}, out({ metavar: "F..." })),
    "breaking: --out now takes every word that follows",
  ],
  [
    "a value must now be attached",
    out(),
    out({ attached: true }),
    "breaking: the value of --out must now touch it",
  ],
  [
    "a value must now be apart",
    out({ attached: true }),
    out({ attached: false }),
    "breaking: the value of --out must now be the next word",
  ],
  ["an optional value was attached already", force(optional), force({ ...optional, attached: true })],
  [
    "a switch gains a required value",
    parsed(force()),
    parsed(force({ metavar: "HOW" })),
    `breaking: ${NOW_TAKES}`,
  ],
  ["a switch gains an optional value", parsed(force()), parsed(force(optional)), `compatible: ${NOW_TAKES}`],
  [
    "an optional value would take the argument",
    parsed(withArgument(force())),
    parsed(withArgument(force(optional))),
    `breaking: ${NOW_TAKES}`,
  ],
  [
    "an attached one would not",
    parsed(withArgument(force())),
    parsed(withArgument(force({ ...optional, attached: true }))),
    `compatible: ${NOW_TAKES}`,
  ],
  [
    "an optional value would take the rest of -fq",
    parsed(flags({ "-f --force": {} })),
    parsed(flags({ "-f --force": optional })),
    `breaking: ${NOW_TAKES}`,
  ],
  [
    "the flag alone now gives a preset",
    parsed(force()),
    parsed(force({ ...optional, preset: "all" })),
    `breaking: ${NOW_TAKES}`,
  ],
  [
    "an untyped flag alone is still true",
    parsed(force(), "missing-values"),
    parsed(force(untyped), "missing-values"),
    `compatible: ${NOW_TAKES}`,
  ],
  [
    "a string flag alone is empty",
    parsed(force(), "missing-values"),
    parsed(force({ metavar: "HOW", type: "string" }), "missing-values"),
    `breaking: ${NOW_TAKES}`,
  ],
  [
    "with no rules, an optional value is not known to be safe",
    force(),
    force(optional),
    `breaking: ${NOW_TAKES}`,
  ],
  [
    "an option can now be repeated",
    out(),
    out({ repeatable: true }),
    "compatible: --out can now be repeated",
  ],
  [
    "a repeat is now refused",
    parsed(out()),
    parsed(out({ actual: { repeatable: false } })),
    "breaking: --out can no longer be repeated",
  ],
])("%s", (_, before, after, ...expected) => {
  expect(said(before, after)).toEqual(expected);
});
