import { expect, test } from "vitest";
import { fire, flags, out, parsed, printed, said } from "./changes.js";

const POT = { options: [{ metavar: "POT" }] };
const ab = (program) => flags({ "-a": {}, "-b": {} }, program);
const CONFLICT = ab({ exclusive: [["-a", "-b"]] });
const HIDDEN = { options: [{ flags: ["-x"], hidden: true }] };

test.each([
  ["a conflict", ab(), CONFLICT, "breaking: -a and -b can no longer be used together"],
  ["a requirement", out(), out({ required: true }), "breaking: --out is now required"],
  ["a description", out(), out({ description: "Where" }), "wording: --out has new wording: description"],
  ["an alias", fire(), fire({ aliases: ["f"] }), "compatible: f now also runs the command fire"],
  ["an argument", {}, POT, "compatible: <POT> is added"],
  [
    "a condition",
    out(),
    { branches: [{ when: { subject: "-x" }, ...out() }] },
    "breaking: --out now depends on -x",
  ],
  [
    "another name",
    { name: "./kiln.js" },
    { name: "kiln" },
    "breaking: the program ./kiln.js is now called kiln",
  ],
])(
  "%s that only a definition has is a change, unless the other version is printed",
  (_, plain, full, expected) => {
    expect(said(plain, full)).toEqual([expected]);
    expect(said(printed(plain), full)).toEqual([]);
    expect(said(full, printed(plain))).toEqual([]);
  },
);

test.each([
  ["a command's row says nothing of its options", printed(fire()), fire(out())],
  ["a page lists the topic of a command", printed(fire()), { commands: [{ name: "fire:up" }] }],
  [
    "a page gives a negation a row of its own",
    flags({ "--color": { negatable: true } }),
    printed(flags({ "--color": {}, "--no-color": {} })),
    "compatible: --no-color is added",
  ],
  [
    "a page describes a default in its own way",
    printed(out({ default: "a b" })),
    out({ default: ["a", "b"] }),
  ],
  [
    "a page's default is still compared",
    printed(out({ default: "8" })),
    out({ default: 9 }),
    "breaking: the default of --out changed from 8 to 9",
  ],
  [
    "only a page lists a flag in place of its opposite",
    flags({ "--color": {} }),
    flags({ "--no-color": {} }),
    "breaking: --color is removed",
    "compatible: --no-color is added",
  ],
])("%s", (_, before, after, ...expected) => {
  expect(said(before, after)).toEqual(expected);
});

test.each([
  ["a parser's rule", out(), out({}, { parsing: ["needs-word"] }), "breaking: an argument is now required"],
  [
    "a further variable",
    out({ env: "A" }),
    out({ env: "A", actual: { env: ["A", "B"] } }),
    "compatible: --out now also reads B",
  ],
  [
    "an untyped value",
    flags({ "-v": {} }),
    flags({ "-v": { type: "any" } }),
    "breaking: -v now takes a value",
  ],
  [
    "a list of words",
    out({ repeatable: true }),
    out({ repeatable: true, attached: false }),
    "compatible: --out now takes every word that follows",
  ],
  [
    "an unlisted alias",
    fire(),
    fire({ unlistedAliases: ["f"] }),
    "compatible: f now also runs the command fire",
  ],
  [
    "running alone",
    fire(),
    fire({}, { commandOptional: true }),
    "compatible: a command is no longer required",
  ],
  [
    "a further hidden option",
    HIDDEN,
    { options: [...HIDDEN.options, { flags: ["-y"], hidden: true }] },
    "compatible: -y is added",
  ],
  [
    "a default that JSON stores as null",
    out({ default: null }),
    out({ default: Infinity }),
    "breaking: the default of --out changed from none to Infinity",
  ],
])("%s is a change only if the old version has rules", (_, before, after, expected) => {
  expect(said(parsed(before), { parsing: [], ...after })).toEqual([expected]);
  expect(said(before, { parsing: [], ...after })).toEqual([]);
});

test("a variable that a row no longer shows is not lost while the parser reads it", () => {
  expect(said(out({ env: "A" }), parsed(out({ actual: { env: ["A"] } })))).toEqual([]);
  expect(said(out({ env: "A" }), parsed(out()))).toEqual(["breaking: --out no longer reads A"]);
});
