// Where a table puts its columns, with a case on each side of every limit.
import { adjust, indent, styled, table, verbatim, vertical } from "helpwright";
import { describe, expect, test } from "vitest";
import { lines } from "./lines.js";

const name = (width) => "n".repeat(width);
const TEXT = "Words that go on for long enough to wrap in any of the narrow tables here";

/** For each description, the column at which it starts beside its name, or "under". */
function starts(box, width) {
  return lines(box, width)
    .filter((line) => line.includes("Words"))
    .map((line) => (line.trimStart().startsWith("Words") ? "under" : line.indexOf("Words")));
}
const described = (widths, parameters) =>
  table(
    widths.map((width) => [name(width), TEXT]),
    parameters,
  );

describe("the column of descriptions", () => {
  test.each([
    ["follows a name of 26 columns", [2, 2, 26], 120, [28, 28, 28]],
    ["ignores a longer name among short ones", [2, 2, 27], 120, [4, 4, "under"]],
    ["follows a name that is 8 past the typical one", [20, 20, 28], 120, [30, 30, 30]],
    ["keeps 24 columns", [14], 40, [16]],
    ["is given up for less", [15], 40, ["under"]],
    ["keeps half the room", [38], 80, [40]],
    ["is given up for less than half", [39], 80, ["under"]],
    ["stays if a third of the names are too long for it", [2, 2, 15], 40, [4, 4, "under"]],
    ["is given up if more are", [2, 15, 15], 40, ["under", "under", "under"]],
  ])("%s", (_, widths, width, expected) => {
    expect(starts(described(widths), width)).toEqual(expected);
  });

  test("may be narrow if every description fits on one line", () => {
    const rows = (text) =>
      table([
        [name(20), text],
        [name(20), "Words"],
      ]);
    expect(starts(rows("Words go"), 30)).toEqual([22, 22]);
    expect(starts(rows("Words fit"), 30)).toEqual(["under", "under"]);
    expect(starts(rows("Words\ngo"), 30)).toEqual(["under", "under"]);
  });

  test("is moved by a name with no description only while it keeps its share", () => {
    const rows = (width) => table([["a", TEXT], [name(width)]]);
    expect(starts(rows(14), 40)).toEqual([16]);
    expect(starts(rows(15), 40)).toEqual([3]);
  });

  test("starts at the edge if no row has a name", () => {
    expect(lines(table([["", "Words"]]), 40)).toEqual(["Words"]);
  });

  test.each([80, Infinity])(
    "is counted from the start of the line when it is asked for, at width %d",
    (width) => {
      expect(starts(described([2], { column: 20 }), width)).toEqual([20]);
      expect(starts(indent(described([2], { column: 20, fixed: true }), 4), width)).toEqual([20]);
    },
  );

  test("that is asked for allows for indentation, and leaves half a line", () => {
    expect(starts(indent(described([2], { column: 20 }), 4), 80)).toEqual([20]);
    expect(starts(described([2], { column: 60 }), 80)).toEqual([40]);
  });

  test("that is fixed needs ten columns, and room for a name", () => {
    expect(starts(described([2], { column: 30, fixed: true }), 40)).toEqual([30]);
    expect(starts(described([2], { column: 31, fixed: true }), 40)).toEqual([16]);
    expect(starts(described([5], { column: 2, fixed: true }), 40)).toEqual([7]);
  });

  test("of a list stays beside its markers in little room", () => {
    expect(starts(table([["10.", TEXT]], { meaning: "list" }), 15)).toEqual([5]);
    expect(starts(table([["10.", TEXT]]), 15)).toEqual(["under"]);
  });
});

describe("shared tables", () => {
  const shared = (width) => described([width], { shared: true });

  test("take the furthest column, and leave other tables alone", () => {
    expect(starts(vertical([shared(2), shared(10), described([4]), described([14])]), 80)).toEqual([
      12, 12, 6, 16,
    ]);
  });

  test("do not follow one whose short descriptions let it start far right", () => {
    expect(starts(vertical([shared(2), table([[name(20), "Words"]], { shared: true })]), 40)).toEqual([
      4,
      "under",
    ]);
  });

  test("are not stacked by a table that does not share, nor stack it", () => {
    expect(starts(vertical([shared(2), shared(4), described([20])]), 40)).toEqual([6, 6, "under"]);
    expect(starts(vertical([shared(2), shared(20), described([4])]), 40)).toEqual(["under", "under", 6]);
  });

  test("ignore one that has only names, or only rows that are stacked by themselves", () => {
    const others = [
      table([["a"]], { shared: true }),
      table([{ cells: ["b", "c"], stacked: true }], { shared: true }),
    ];
    expect(starts(vertical([shared(2), ...others]), 80)).toEqual([4]);
    expect(lines(vertical([shared(2), table([["", "d"]], { shared: true })]), 80).at(-1)).toBe("d");
  });
});

describe("which cell is the description", () => {
  const stacked = (cells, parameters) =>
    lines(table([["name", ...cells]], { stacked: true, ...parameters }), 80);

  test.each([
    ["the wordiest", ["a b", "c"], {}, ["name", "    a b", "    c"]],
    ["the later of two alike", ["a", "c"], {}, ["name  a", "    c"]],
    [
      "one long word, before a short one",
      ["x".repeat(16), "c"],
      {},
      ["name", `    ${"x".repeat(16)}`, "    c"],
    ],
    ["the one that is chosen", ["a b", "c"], { description: 2 }, ["name  a b", "    c"]],
    ["never the first", ["a", "c d"], { description: 0 }, ["name", "    a", "    c d"]],
  ])("%s", (_, cells, parameters, expected) => {
    expect(stacked(cells, parameters)).toEqual(expected);
  });
});

describe("extra columns", () => {
  test("one that is empty in every row takes no room", () => {
    expect(lines(table([["name", "", "Some words"]]), 80)).toEqual(["name  Some words"]);
  });

  test("one that is blank in every row adds no line, even under a name that is too long", () => {
    const rows = table([[verbatim(name(30)), "\n ", "Some words"]], { stacked: true, description: 2 });
    expect(lines(rows, 20)).toEqual([name(30), "    Some words"]);
  });

  test("a stacked table keeps them beside the names while they fit", () => {
    const rows = table([["name", "1234567", "Some words"]], { stacked: true });
    expect(lines(rows, 13)[0]).toBe("name  1234567");
    expect(lines(rows, 12).slice(0, 2)).toEqual(["name", "  1234567"]);
  });

  test("one after the description starts under a word that sticks out", () => {
    const rows = table([["a", `Some ${"x".repeat(36)}`, "z"]], { description: 1 });
    expect(lines(rows, 40)).toEqual(["a  Some", `   ${"x".repeat(36)}`, `${" ".repeat(39)}z`]);
  });

  test("one that is too wide wraps at a quarter of the room", () => {
    const rows = table([["name", "one two three four five six seven eight nine ten", TEXT]], {
      description: 2,
    });
    expect(lines(rows, 60).slice(0, 2)).toEqual([
      "name  one two three  Words that go on for long enough to",
      "      four five six  wrap in any of the narrow tables here",
    ]);
  });
});

describe("a narrow first column holds marks", () => {
  const stacked = (rows, width = 40, parameters) =>
    lines(table(rows, { stacked: true, description: 2, ...parameters }), width);

  test("so descriptions go under the names, and not under the marks", () => {
    expect(
      stacked([
        ["-v,", "--loud", "More"],
        ["", "--all", "All"],
        ["*", "", "Rest"],
      ]),
    ).toEqual(["-v,  --loud", "         More", "     --all", "         All", "*", "         Rest"]);
  });

  test("a name's second line has no mark", () => {
    expect(stacked([["*", "one\ntwo", "More"]])).toEqual(["*  one", "   two", "       More"]);
  });

  test("with no mark in any row, names start at the edge", () => {
    expect(stacked([["", "one", "More"]])).toEqual(["one", "    More"]);
  });

  test.each([
    ["of four columns", [["-vv,", "one", "More"]], 40, {}],
    [
      "of two lines",
      [
        ["*", "two", "More"],
        ["*\n*", "one", "More"],
      ],
      40,
      {},
    ],
    ["aligned right", [["*", "one", "More"]], 40, { align: "right" }],
    ["beside a name that cannot wrap", [["*", verbatim(name(38)), "More"]], 40, {}],
  ])("but not one %s", (_, rows, width, parameters) => {
    expect(stacked(rows, width, parameters).at(-1)).toBe("    More");
  });

  test("while names have ten columns, which they may fill", () => {
    expect(stacked([["*", name(37), "More"]])).toEqual([`*  ${name(37)}`, "       More"]);
    expect(stacked([["*", "one two six", "More"]], 13).slice(0, 2)).toEqual(["*  one two", "   six"]);
    expect(stacked([["*", "one two six", "More"]], 12).slice(0, 2)).toEqual(["*", "  one two"]);
  });
});

describe("rows", () => {
  test("an inset is ignored on request, and when names are not aligned left", () => {
    const rows = [{ cells: ["a", "1"], inset: 4 }, ["bb", "2"]];
    expect(lines(table(rows), 80)).toEqual(["    a  1", "bb     2"]);
    expect(lines(table(rows, { insets: false }), 80)).toEqual(["a   1", "bb  2"]);
    expect(lines(table(rows, { align: "right" }), 80)).toEqual([" a  1", "bb  2"]);
  });

  test("one that is stacked by itself keeps its inset, and does not move the others", () => {
    const rows = [["a", "1"], { cells: ["long", "2"], inset: 2, stacked: true }];
    expect(lines(table(rows), 80)).toEqual(["a  1", "  long", "      2"]);
    expect(lines(table(rows.slice(1)), 80)).toEqual(["long", "    2"]);
  });

  test("one cell can ask for that, also from inside a role", () => {
    const [cell] = adjust(["2"], { stacked: true });
    expect(
      lines(
        table([
          ["a", "1"],
          ["b", styled("note", cell)],
        ]),
        80,
      ),
    ).toEqual(["a  1", "b", "    2"]);
  });

  test("a wrapped name hangs, and a block as a name does not", () => {
    expect(lines(table([["aaaaaaa bbbbbbb"]]), 12)).toEqual(["aaaaaaa", "  bbbbbbb"]);
    expect(lines(table([[vertical(["aaaaaaa bbbbbbb", "c"])]]), 12)).toEqual(["aaaaaaa", "bbbbbbb", "c"]);
  });

  test('a gap of "wrapped" follows only a row of several lines', () => {
    expect(
      lines(
        table(
          [
            ["a", "1"],
            ["b", "2\n3"],
            ["c", "4"],
          ],
          { rowGap: "wrapped" },
        ),
        80,
      ),
    ).toEqual(["a  1", "b  2", "   3", "", "c  4"]);
  });

  test("a description that opens with a line break starts under its name, with no blank line", () => {
    expect(
      lines(
        table([
          ["a", "\n1"],
          [name(30), "\n2"],
          ["c", "3"],
        ]),
        80,
      ),
    ).toEqual(["a", "   1", name(30), "   2", "c  3"]);
  });

  test("a first word that is too wide for its column starts under the name, but a later one does not move the first", () => {
    const word = "x".repeat(38);
    expect(lines(table([["abc", word]]), 40)).toEqual(["abc", `  ${word}`]);
    expect(lines(table([["abc", `Some ${word}`]]), 40)).toEqual(["abc  Some", `  ${word}`]);
    expect(lines(table([["abc", word.slice(3)]]), 40)).toEqual([`abc  ${word.slice(3)}`]);
  });
});
