import fc from "fast-check";
import { adjust, createRenderer, indent, renderBox, table, vertical } from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { check } from "../../support/arbitraries.js";
import { page } from "../../support/index.js";
import { lines } from "./lines.js";

const LETTERS = "abcde";

// Each column is written in a letter of its own, and a cell starts with its capital.
const cell = (letter, mostWords) =>
  fc.array(fc.integer({ min: 1, max: 6 }), { maxLength: mostWords }).map((lengths) =>
    lengths
      .map((length) => letter.repeat(length))
      .join(" ")
      .replace(/^./, letter.toUpperCase()),
  );

const tables = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(4)).chain(([count, long]) => {
  const cells = fc.tuple(
    ...Array.from(LETTERS.slice(0, count), (letter, index) =>
      cell(letter, index === long ? 25 : index === 0 ? 6 : 3),
    ),
  );
  return fc.record({
    rows: fc.array(fc.record({ cells, inset: fc.constantFrom(0, 0, 4) }), { minLength: 1, maxLength: 6 }),
    parameters: fc.record(
      {
        gap: fc.integer({ min: 1, max: 4 }),
        column: fc.integer({ min: 1, max: 50 }),
        fixed: fc.boolean(),
        stacked: fc.constantFrom(false, false, true),
      },
      { requiredKeys: [] },
    ),
    width: fc.oneof(fc.integer({ min: 1, max: 140 }), fc.constant(Infinity)),
  });
});

test("a table of 1 to 5 columns fits, loses nothing, and gives each column one left edge", () => {
  check(
    fc.property(tables, ({ rows, parameters, width }) => {
      const lines = renderBox(indent(table(rows, parameters)), { width }).split("\n");
      expect(lines.filter((line) => line.length > width || line.endsWith(" "))).toEqual([]);
      for (const [column, letter] of [...LETTERS].entries()) {
        const own = (text) => text.replace(new RegExp(`[^${letter}]`, "gi"), "");
        expect(own(lines.join(""))).toBe(own(rows.map(({ cells }) => cells[column] ?? "").join("")));
        // Only names have insets, and hang when they wrap.
        const pattern = column === 0 ? /A/ : new RegExp(letter, "i");
        const edges = lines.map((line) => line.search(pattern)).filter((edge) => edge >= 0);
        if (column > 0) expect(new Set(edges).size).toBeLessThanOrEqual(1);
        else for (const edge of edges) expect(edge).toBeLessThanOrEqual(6);
      }
    }),
    1500,
  );
});

const LONG = "Keep what was fetched, so that the next run can start at once and needs no network";
const help = {
  name: "t",
  options: [
    { flags: ["-v", "--verbose"], description: "Say more", default: "sometimes" },
    { flags: ["--cache"], description: LONG, default: "on" },
  ],
};
const withCells = (cells) =>
  createRenderer().override("option", (option, { show }) => cells(show("option-flag", option), option));
const rowsOf = (text) => text.slice(text.indexOf("Options:") + 9);

test("a column before the description is straight", () => {
  expect(rowsOf(withCells((flag, { description }) => [flag, "boolean", description]).render(help))).toBe(page`
      -v, --verbose   boolean   Say more
          --cache     boolean   Keep what was fetched, so that the next run can
                                start at once and needs no network
  `);
});

test("a column after it leaves the description wrapping, and moves under it when room runs out", () => {
  const renderer = withCells((flag, option) => [flag, option.description, option.default]);
  expect(rowsOf(renderer.render(help))).toBe(page`
      -v, --verbose   Say more                                          sometimes
          --cache     Keep what was fetched, so that the next run can   on
                      start at once and needs no network
  `);
  expect(rowsOf(renderer.render(help, { width: 44 }))).toMatch(
    /^ {2}-v, --verbose {3}Say more\n {18}sometimes\n/,
  );
});

test("in documents the term is the flags alone, even if the added cell is the wordier", () => {
  const renderer = withCells((flag, { description }) => [flag, description, "one two three four five"]);
  const short = { options: [help.options[0]] };
  expect(renderer.render(short, { format: markdown })).toContain("- `-v, --verbose`: Say more one two");
  expect(renderer.render(short, { format: man })).toContain("verbose\\fR\nSay more one two");
  expect(renderer.render(short, { format: html })).toContain("</dt>\n<dd><p>Say more one two");
});

const mixed = {
  name: "t",
  options: [
    { metavar: "IN", description: "Input" },
    { flags: ["-q"], description: "Quiet" },
    { flags: ["-o", "--output"], metavar: "OUTPUT_FILE", description: "Output" },
  ],
  commands: [{ name: "run", summary: "Run" }],
};
const columnsOf = (text) =>
  text
    .split("\n")
    .map((line) => line.search(/(?:Input|Quiet|Output|Run)$/))
    .filter((column) => column >= 0);

test.each([50, 80, Infinity])("a fixed column is kept exactly, at width %d", (width) => {
  const text = createRenderer().set("table", { column: 24, fixed: true }).render(mixed, { width });
  expect(columnsOf(text)).toEqual([24, 24, 24, 24]);
  expect(text).toContain("<OUTPUT_FILE>\n");
});

test.each([80, Infinity])("a shared column serves every section, at width %d", (width) => {
  expect(columnsOf(createRenderer().render(mixed, { width }))).toEqual([7, 9, 31, 31]);
  expect(columnsOf(createRenderer().set("table", { shared: true }).render(mixed, { width }))).toEqual([
    31, 31, 31, 31,
  ]);
});

describe("tables", () => {
  const text = "A description that needs some room to be read";

  test("descriptions go under their names when narrow", () => {
    expect(lines(table([["--first-option", text]]), 30)).toEqual([
      "--first-option",
      "    A description that needs",
      "    some room to be read",
    ]);
  });

  test("short descriptions stay beside their names", () => {
    expect(lines(table([["--first-option", "Short"]]), 30)).toEqual(["--first-option  Short"]);
  });

  test("one very long name does not push the column", () => {
    const long = `--${"x".repeat(40)}`;
    expect(
      lines(
        table([
          ["-a", "A"],
          [long, "B"],
        ]),
        120,
      ),
    ).toEqual(["-a  A", long, "    B"]);
  });

  test("alignment, gaps and more columns", () => {
    expect(
      lines(
        table(
          [
            ["a", "1", "x"],
            ["bbb", "22", "y"],
          ],
          { align: "right", gap: 1, rowGap: 1 },
        ),
        80,
      ),
    ).toEqual(["  a  1 x", "", "bbb 22 y"]);
    expect(lines(table([["a", "1\n2\n3"]], { verticalAlign: "center" }), 80)).toEqual([
      "   1",
      "a  2",
      "   3",
    ]);
  });
});

test("shared tables are all stacked if one is", () => {
  const rows = vertical([
    table([["-a", "Short"]]),
    table([["--a-very-long-name", "Words that need more room"]]),
  ]);
  expect(renderBox(adjust(rows, { shared: true }), { width: 36 })).toMatch(
    /^-a\n {4}Short\n--a-very-long-name\n/,
  );
});
