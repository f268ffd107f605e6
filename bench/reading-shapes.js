const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
export const HEAD = "Usage: tool [options] <command>\n\n";
const OPTIONS = `${HEAD}Options:\n`;

/** Pages that grow by about 50 bytes for each `count`: what programs print, and then what a careless pattern would choke on. */
export const SHAPES = {
  options: (count) =>
    OPTIONS +
    repeat(
      count,
      (n) => `  -o, --option-${n} <FILE>   Where to write the\n${" ".repeat(30)}result [default: out]\n`,
    ),
  commands: (count) =>
    `${HEAD}Commands:\n${repeat(count, (n) => `  command-${n} <file>   Does one thing, and does it well\n`)}`,
  prose: (count) => HEAD + repeat(count, () => "words that go on in one paragraph and never come to\n"),
  headings: (count) =>
    HEAD +
    repeat(
      count,
      (n) => `Part ${n}:\n  name-${n}   What it does, in a few more words than most lists would take\n`,
    ),
  examples: (count) =>
    `${HEAD}Examples:\n${repeat(count, (n) => `  tool --option ${n}   Does one thing, and does it well\n`)}`,
  "usage lines": (count) =>
    `Usage:\n${repeat(count, (n) => `  tool command-${n} [--flag-${n} <x>] [--more <y>] <file>\n`)}`,
  "short lines": (count) => OPTIONS + repeat(count * 10, () => "  -a\n"),
  "one line of words": (count) => `${OPTIONS}  --all   ${"some more words, ".repeat(count * 3)}`,
  "one line of flags": (count) => `${OPTIONS}  ${repeat(count * 3, (n) => `--flag-${n}, `)}--last`,
  "one line of remarks": (count) =>
    `${OPTIONS}  --all   (${"choices: a, default: b, ".repeat(count * 2)}required)`,
  "one line of usage": (count) => `Usage: tool ${repeat(count * 3, (n) => `[--flag-${n} <x>] `)}`,
  "one line of nested usage": (count) => `Usage: tool ${repeat(count * 3, (n) => `[--o${n} [a|(b)]] `)}`,
  "one line of brackets": (count) => `${OPTIONS}  --all ${"[(<".repeat(count * 15)}`,
  "one line of spaces": (count) => `${OPTIONS}  --all${" ".repeat(count * 50)}x`,
};
