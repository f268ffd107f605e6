import { stripVTControlCharacters } from "node:util";
import { renderBox, renderHelp } from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { findPreformatted } from "../../../src/core/text/preformatted.ts";
import { page } from "../../support/index.js";

describe("an author's layout", () => {
  const drawn = [
    "+------------+-----------------------+",
    "| jar        | what it is good for   |",
    "+------------+---------+",
  ];
  const listed = (summary, options) =>
    renderHelp({ commands: [{ name: "fill-every-jar", summary }] }, options).split(/Commands.*\n/)[1];
  const table = `Fill it\n${drawn.map((line) => `    ${line}`).join("\n")}`;
  const pick = "Pick one:\n  fast     skips every check that can be done later\n  careful  does not";

  test("a drawn table moves left as one, and wraps only if no line is wide enough", () => {
    expect(listed(table, { width: 50 }).split("\n").slice(1)).toEqual(
      drawn.map((line) => " ".repeat(12) + line),
    );
    expect(listed(table, { width: 38 }).split("\n").slice(-3)).toEqual(drawn);
    expect(
      listed(table, { width: 30 })
        .split("\n")
        .filter((line) => line.length > 30),
    ).toEqual([]);
    expect(stripVTControlCharacters(listed(table, { width: 50, color: true }))).toBe(
      listed(table, { width: 50 }),
    );
  });

  test("two columns wrap under the second", () => {
    expect(renderBox(pick, { width: 36 })).toBe(page`
      Pick one:
        fast     skips every check that
                 can be done later
        careful  does not
    `);
  });

  test("an indented command moves left, and indented prose wraps", () => {
    expect(renderBox("Try:\n        jar fill --with plums --to the-brim", { width: 37 })).toBe(
      "Try:\n  jar fill --with plums --to the-brim",
    );
    expect(renderBox("Mind:\n    the lid is tight, and needs a cloth", { width: 37 })).toBe(
      "Mind:\n    the lid is tight, and needs a\n    cloth",
    );
    expect(renderBox("One.  Then a long sentence\nTwo.  Another", { width: 22 })).toBe(
      "One.  Then a long\nsentence\nTwo.  Another",
    );
  });

  test("documents keep it too", () => {
    const help = { description: `${table}\nor:\n  $ jar fill\n${pick}` };
    expect(renderHelp(help, { format: markdown })).toContain(
      `\`\`\`text\n${drawn.join("\n")}\n\`\`\`\n\nor:\n\n\`\`\`text\n$ jar fill\n\`\`\`\n\nPick one:\n\n- fast: skips`,
    );
    expect(renderHelp(help, { format: man })).toMatch(/\.nf\n\$ jar fill\n\.fi.*\.TP\nfast\nskips/s);
    expect(renderHelp(help, { format: html })).toMatch(
      /<code>\$ jar fill<\/code><\/pre>.*<dt>careful<\/dt>/s,
    );
  });
});

/** A letter for each line: B in a block, T among terms, and a dot for prose. */
function kindsOf(text) {
  const lines = text.split("\n");
  const kinds = lines.map(() => ".");
  for (const { kind, first, end } of findPreformatted(lines)) kinds.fill(kind[0].toUpperCase(), first, end);
  return kinds.join("");
}

test.each([
  ["a text of one line", "  make --all", "."],
  ["two drawn lines", "a\n| x |\n| y |\nb", ".BB."],
  ["one drawn line", "a\n| x |\nb", "..."],
  ["a prompt, up to a line that is less indented", "a\n  $ Run it.\n  out\n   more\n b", ".BBB."],
  ["a block, up to a blank line", "a\n  $ run\n  \n  Out", ".B.."],
  ["a command with a flag", "See\n  make --all", ".B"],
  ["a command that is indented by one", "See\n make --all", ".."],
  ["a command that is no deeper than the line above", "  See\n  make --all", ".."],
  ["a command after a line of spaces", "See\n    \n  make all", "..B"],
  ["a command under a bullet", "- See\n  make --all", ".."],
  ["a bullet", "See:\n  - make  all", ".."],
  ["a sentence that names a flag", "See:\n  use --all for this.", ".."],
  ["a capital letter", "See:\n  Make --all", ".."],
  ["plain words after a colon", "See:\n  make all", ".B"],
  ["plain words after no colon", "See\n  make all", ".."],
  ["a sentence after a colon", "See:\n  make the rest", ".."],
  ["a command with a comment", "See:\n  make all  # first", ".B"],
  ["an indented term", "See:\n  fast  skips", ".T"],
  ["terms whose texts do not line up", "See:\n  fast  skips\n  careful  does not", ".TT"],
  ["a term's further line", "See:\n  fast  skips\n        checks\n       End", ".TT."],
  ["a line without a gap after terms", "See:\n  fast  skips\n  The end", ".T."],
  ["a bullet with two spaces after terms", "See:\n  fast  skips\n  -  x", ".T."],
  ["a term at another depth", "See:\n  fast  skips\nslow  no", ".T."],
  ["a term of 40 columns", `See:\n  ${"X".repeat(38)}  y`, ".T"],
  ["a term of 41 columns", `See:\n  ${"X".repeat(39)}  y`, ".."],
  ["a gap at the margin", "fast  skips\nThe end", ".."],
  ["two gaps at the margin that line up", "fast  skips\n      more\nslow  waits", "TTT"],
  ["two gaps at the margin that do not", "fast  skips\ncareful  waits", ".."],
  ["a third column in some row", "See:\n  a  b  c\n  d  e\n  f  g  h", ".BBB"],
  ["third columns that do not line up", "See:\n  a  b  c\n  d  ee  f", ".TT"],
  ["a rule under headings", "See:\n  Name  Use\n  ---------\n  a     b", ".BBB"],
])("%s", (_, text, kinds) => {
  expect(kindsOf(text)).toBe(kinds);
});

test("a term's text wraps in its own column while that is 16 wide", () => {
  const text = "See:\n  fast  skips a  check or two";
  expect(renderBox(text, { width: 24 })).toBe("See:\n  fast  skips a  check\n        or two");
  expect(renderBox(text, { width: 23 })).toBe("See:\n  fast  skips a  check\n  or two");
});

test("a block that is too wide wraps in its last column, or else under its indentation", () => {
  expect(renderBox("See:\n  a  b  one two three four five\n  c  d  e", { width: 26 })).toContain(
    "four\n        five",
  );
  expect(renderBox("See:\n  $ one two three four five six", { width: 26 })).toContain("four\n  five six");
});

describe("what counts as a block", () => {
  test.each([
    ["settings", ["Such as:", "  warp=linen  weft=wool"], [{ kind: "block", first: 1, end: 2 }]],
    ["three words", ["Such as:", "  ash  salt  tin"], [{ kind: "block", first: 1, end: 2 }]],
    ["a term and one word", ["Such as:", "  ash  runs"], [{ kind: "terms", first: 1, end: 2 }]],
    ["a setting and its meaning", ["Such as:", "  a=1  runs"], [{ kind: "terms", first: 1, end: 2 }]],
    [
      "a term and two columns of words",
      ["Such as:", "  ash  runs  a lot"],
      [{ kind: "terms", first: 1, end: 2 }],
    ],
    ["a fence", ["See", "```json", "{", "", "}", "```", "More"], [{ kind: "block", first: 1, end: 6 }]],
    ["a fence that is never closed", ["```", "a", "~~~", "b"], []],
  ])("%s", (_, lines, found) => {
    expect(findPreformatted(lines)).toEqual(found);
  });

  test("fenced code is code in a document, and keeps its own indentation", () => {
    const description = "Such as:\n  ```\n  a:\n\n    b: 1\n  ```";
    expect(renderHelp({ name: "t", description }, { format: html })).toContain(
      "<code>```\na:\n\n  b: 1\n```",
    );
  });
});
