import {
  border,
  brackets,
  clip,
  commaed,
  flow,
  horizontal,
  indent,
  isEmpty,
  link,
  paragraph,
  parens,
  piped,
  renderBox,
  rule,
  section,
  separate,
  styled,
  table,
  together,
  verbatim,
  vertical,
} from "helpwright";
import { describe, expect, test } from "vitest";
import { lines } from "./lines.js";

describe("boxes", () => {
  test("joining drops what is empty", () => {
    const joined = [
      piped(["a", "", "b"]),
      commaed(["", "c", undefined, "d"]),
      separate(" + ", [brackets("e"), parens(""), parens("f")]),
    ];
    expect(renderBox(vertical([...joined, false], { gap: 1 }))).toBe("a|b\n\nc,d\n\n[e] + (f)");
    expect(
      [section("Heading", table([["", ""]])), styled("flag", indent(flow([]))), " "].map(isEmpty),
    ).toEqual([true, true, false]);
  });

  test("blocks stand side by side, and stacks align", () => {
    expect(lines(horizontal([paragraph("one two", 3), "x"], { gap: 2, align: "bottom" }), 80)).toEqual([
      "one",
      "two  x",
    ]);
    expect(lines(vertical(["a", "bbbbb"], { align: "center" }), 80)).toEqual(["  a", "bbbbb"]);
  });

  test("clip and border", () => {
    expect(lines(clip("one two three four"), 12)).toEqual(["one two..."]);
    expect(lines(border("Hi", "日本"), 20, { ascii: true })).toEqual([
      "+- Hi -------------+",
      "| 日本             |",
      "+------------------+",
    ]);
  });
});

test.each([0, -1, 1.5, Number.NaN])("a width of %d is refused", (width) => {
  expect(() => renderBox("a", { width })).toThrow(
    `width: expected a whole number from 1 up, or Infinity, got ${width}`,
  );
});

test("a section with no heading has no gap above it", () => {
  expect(lines(section("", "body", { gap: 2 }), 80)).toEqual(["  body"]);
});

test("a stack aligns to the right", () => {
  expect(lines(vertical(["a", "bbb"], { align: "right" }), 80)).toEqual(["  a", "bbb"]);
});

test("verbatim lines are indented alike, even if one then passes the edge", () => {
  expect(lines(indent(verbatim(`short\n${"x".repeat(19)}`), 4), 20)).toEqual([
    "    short",
    `    ${"x".repeat(19)}`,
  ]);
});

test("an address that cannot fit any line keeps its indentation, and one that just fits loses it", () => {
  const address = "https://a.example/12";
  expect(lines(indent(address, 4), 20)).toEqual([address]);
  expect(lines(indent(address, 4), 19)).toEqual([`    ${address}`]);
});

describe("a section that runs in", () => {
  const usage = (heading, content) => section(heading, content, { runIn: true });

  test.each([
    [
      "starts beside its heading, and goes on under itself",
      usage("Use:", "one\ntwo"),
      25,
      ["Use: one", "     two"],
    ],
    ["needs more than 20 columns there", usage("Use:", "one"), 24, ["Use:", "  one"]],
    ["needs a heading", usage("", "one"), 80, ["  one"]],
    ["needs a heading of one line", usage("A\nB", "one"), 80, ["A", "B", "  one"]],
    ["may fill the line", usage("Use:", "x".repeat(25)), 30, [`Use: ${"x".repeat(25)}`]],
    [
      "goes underneath if a word would not fit",
      usage("Use:", "x".repeat(26)),
      30,
      ["Use:", `  ${"x".repeat(26)}`],
    ],
    ["is not the default", section("Use:", "one"), 80, ["Use:", "  one"]],
  ])("%s", (_, box, width, expected) => {
    expect(lines(box, width)).toEqual(expected);
  });
});

test.each([
  ["one two", 7, "one two"],
  ["a b c d", 5, "a..."],
  ["a b c d", 4, "a b"],
])("%j clipped to %d columns is %j", (text, width, expected) => {
  expect(lines(clip(text), width)).toEqual([expected]);
});

describe("a border", () => {
  const ascii = (box, width) => lines(box, width, { ascii: true });

  test("is left out under 20 columns", () => {
    expect(ascii(border("Hi", "there"), 19)).toEqual(["Hi", "there"]);
  });

  test("takes a heading into its edge while a dash is left on each side", () => {
    expect(ascii(border("fourteen chars", "x"), 20)[0]).toBe("+- fourteen chars -+");
    expect(ascii(border("fifteen letters", "x"), 20).slice(0, 2)).toEqual([
      "+------------------+",
      "| fifteen letters  |",
    ]);
    expect(ascii(border("a\nb", "x"), 20).slice(1, 3)).toEqual([
      "| a                |",
      "| b                |",
    ]);
  });

  test("closes around a full line, and opens for one that cannot be split", () => {
    expect(ascii(border("", verbatim(`${"x".repeat(16)}\n${"x".repeat(17)}`)), 20).slice(1, 3)).toEqual([
      `| ${"x".repeat(16)} |`,
      `| ${"x".repeat(17)}`,
    ]);
  });

  test("is as wide as its content when the line has no end", () => {
    expect(lines(border("Hi", "there"), Infinity)).toEqual(["╭─ Hi ──╮", "│ there │", "╰───────╯"]);
  });
});

test("a rule repeats its character across the line, or across 80 columns", () => {
  expect(lines(rule("日"), 5)).toEqual(["日日"]);
  expect(lines(rule(), 3, { ascii: true })).toEqual(["---"]);
  expect(lines(rule(), Infinity)).toEqual(["─".repeat(80)]);
});

test("text that is kept together moves to the next line whole, unless it is wider than its column", () => {
  const box = horizontal(["one", together("two three")], { gap: 1 });
  expect(lines(box, 9)).toEqual(["one", "two three"]);
  expect(lines(box, 8)).toEqual(["one two", "three"]);
  expect(lines(indent(together("aaaaa bbbbb"), 2), 12)).toEqual(["  aaaaa", "  bbbbb"]);
});

test("a block stays a block inside a link, a role or `together`", () => {
  const rows = table([
    ["a", "1"],
    ["bbb", "2"],
  ]);
  for (const box of [link(rows, "https://a.example"), styled("note", rows), together(rows)])
    expect(lines(box, 80)).toEqual(["a    1", "bbb  2"]);
});

test("a block where only text can stand gives a line for each part", () => {
  const rows = table([
    ["a", "", "1"],
    ["bbb", "2"],
  ]);
  expect(lines(verbatim(section("Head", vertical([rows, "end"], { gap: 1 }))), 80)).toEqual([
    "Head",
    "a  1",
    "bbb  2",
    "",
    "end",
  ]);
});

test("what is no box is refused", () => {
  expect(() => renderBox({ kind: "circle" })).toThrow('Expected a string or a box, got {"kind":"circle"}');
});

test("a blank line is not indented", () => {
  expect(lines(indent("a\n\nb"), 80)).toEqual(["  a", "", "  b"]);
});

test("a child that an override has emptied leaves no gap", () => {
  const stack = vertical(["a", "b", "c"], { gap: 1 });
  expect(lines({ ...stack, children: ["a", "", "c"] }, 80)).toEqual(["a", "", "c"]);
});
