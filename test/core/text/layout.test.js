import {
  border,
  brackets,
  clip,
  commaed,
  flow,
  horizontal,
  indent,
  isEmpty,
  paragraph,
  parens,
  piped,
  renderBox,
  section,
  separate,
  styled,
  table,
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
