import fc from "fast-check";

export const check = (property, numRuns = 200) => fc.assert(property, { seed: 20_240_607, numRuns });

export const textFrom = (parts, maxLength = 12) =>
  fc.array(fc.constantFrom(...parts), { maxLength }).map((chosen) => chosen.join(""));

const WORDS = [
  "a",
  "of",
  "file",
  "configuration",
  "x".repeat(45),
  "a,b|c/d",
  "é",
  "e\u0301",
  "’",
  "日本語の文章。",
  "한국어",
  "👩‍👩‍👧",
  "🚀",
  "🇯🇵",
  "1️⃣",
];
const SPACING = [" ", " ", " ", "  ", "\n", "\n\n", "\r\n", "\t", "\n  - ", "\n10. "];
const COLOURS = ["\x1b[31m", "\x1b[0m", "\x1b[1;4m"];

export const prose = textFrom([...WORDS, ...SPACING, ...COLOURS], 20);
const name = fc.constantFrom("a", "out", "dry-run", "a-rather-long-name-for-an-option", "名前");
const maybe = (fields) => fc.record(fields, { requiredKeys: [] });

export const option = maybe({
  flags: fc.array(
    name.map((word) => (word.length === 1 ? `-${word}` : `--${word}`)),
    { maxLength: 2 },
  ),
  metavar: name,
  description: prose,
  required: fc.boolean(),
  repeatable: fc.boolean(),
  default: fc.constantFrom(0, "", "two words"),
  choices: fc.array(name, { maxLength: 3 }),
  group: fc.constantFrom("One", "Two"),
});

export const help = maybe({
  name,
  summary: prose,
  description: prose,
  header: fc.array(prose, { maxLength: 2 }),
  footer: fc.array(prose, { maxLength: 2 }),
  options: fc.array(option, { maxLength: 6 }),
  commands: fc.array(fc.record({ name, summary: prose }), { maxLength: 3 }),
  branches: fc.array(
    fc.record({ when: fc.record({ subject: name }), options: fc.array(option, { maxLength: 2 }) }),
    { maxLength: 1 },
  ),
});

/** The authors' texts that a page must show. */
export function textsOf({
  summary,
  description,
  header = [],
  footer = [],
  options = [],
  commands = [],
  branches = [],
}) {
  const rows = [...options, ...branches.flatMap((branch) => branch.options ?? [])].filter(
    ({ hidden }) => !hidden,
  );
  const listed = commands.filter(({ hidden }) => !hidden);
  return [
    summary,
    description,
    ...header,
    ...footer,
    ...rows.map((row) => row.description),
    ...listed.map((row) => row.summary),
  ].filter((text) => typeof text === "string");
}
