import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";
import { page } from "./read-lines.js";

test("quoted words in a usage line name a value", () => {
  const { options } = page(
    "Usage:",
    '  kiln --log="path/to/log"',
    '  kiln --shelf="the name that is on the shelf"',
    "  kiln --fast",
  );
  expect(options).toEqual([
    { flags: ["--log"], metavar: "path/to/log", attached: true },
    { flags: ["--shelf"], metavar: "the name that is on the shelf", attached: true },
    { flags: ["--fast"] },
  ]);
});

test.each([
  [["--dip", "--dip=NAME"], { metavar: "NAME", optionalValue: true }],
  [["POT", "--dip=ash POT", "--dip=salt POT", "--dip POT"], { metavar: "value", optionalValue: true }],
  [["--dip NAME", "--dip=NAME"], { metavar: "NAME" }],
])("joins the uses of a flag in %j", (forms, expected) => {
  const { options } = page("Usage:", ...forms.map((form) => `  kiln ${form}`));
  expect(options).toEqual([{ flags: ["--dip"], attached: true, ...expected }]);
});

test.each([
  ["[--slow\u2010", "ly]", "[--slowly]"],
  ["[--no-", "vent]", "[--no-vent]"],
])("joins a usage line that was broken at %j", (end, start, whole) => {
  expect(page("SYNOPSIS", `    kiln [-v] ${end}`, `    ${start} [pot]`).usage).toEqual([
    `kiln [-v] ${whole} [pot]`,
  ]);
});

test.each([
  ["kiln [POT]", undefined],
  ["kiln <POT>", true],
  ["kiln <POT> [POT]\n       kiln --list", true],
])("%j decides whether <POT> is required", (usage, required) => {
  expect(page(`Usage: ${usage}`, "", "Arguments:", "  <POT>  What to fire").options[0].required).toBe(
    required,
  );
});

test.each([
  ["[plan] ...", [undefined, true]],
  ["[steps] [plan] ...", [true, undefined]],
])("finds the argument that the dots of %j belong to", (usage, expected) => {
  const { options } = page(`usage: kiln ${usage}`, "", "arguments:", "  plan   A file", "  steps  Its input");
  expect(options.map(({ repeatable }) => repeatable)).toEqual(expected);
});

test("arguments in nested brackets are each optional", () => {
  const { options } = readHelpText("Usage: kiln [POT [LID [SHELF]]]");
  expect(options).toEqual(["POT", "LID", "SHELF"].map((metavar) => ({ metavar, hidden: true })));
});

test.each(["<pot> [<pot> ...]", "pot [...pot]", "<pot …>", "<pot> …", "<pot> […]"])(
  "%s is one argument",
  (words) => {
    expect(readHelpText(`Usage: kiln ${words}`).options).toEqual([
      { metavar: "pot", required: true, repeatable: true, hidden: true },
    ]);
  },
);

test.each([
  ["pot add <pot> [lid]", "pot"],
  ["<pot> --like <pot>...", "<pot>"],
])("the argument of %j does not repeat", (usage, term) => {
  expect(page(`Usage: kiln ${usage}`, "", "Arguments:", `  ${term}  Which`).options[0]).toEqual({
    metavar: "pot",
    required: true,
    description: "Which",
  });
});

test("joins choices that click cut at the margin", () => {
  expect(page("Usage: kiln POT [[ash|sa", "            lt|tin]]").usage).toEqual([
    "kiln POT [[ash|salt|tin]]",
  ]);
});

test.each([
  [[], { header: ["kiln <pot>\n    Fire one pot"] }],
  [["", "Bake clay"], { summary: "Bake clay", description: "kiln <pot>\n    Fire one pot" }],
])("the words beside a usage line follow %j, and are never the summary", (more, words) => {
  const { usage, summary, description, header } = page("Usage: kiln <pot>   Fire one pot", ...more);
  expect({ usage, summary, description, header }).toEqual({ usage: ["kiln <pot>"], ...words });
});

test.each([
  ["", ["kiln <pot>", "kiln --list"]],
  ["Options:\n  -a  All\n", ["kiln <pot>"]],
  ["Glazes:\n", ["kiln <pot>"]],
])("an indented usage label below %j", (list, usage) => {
  expect(readHelpText(`Usage: kiln <pot>\n\n${list}\n  Usage: kiln --list`).usage).toEqual(usage);
});

test("a usage line with no label may be padded", () => {
  expect(readHelpText("kiln fix   [pots...]\n\nMend them").usage).toEqual(["kiln fix   [pots...]"]);
});
