import { link, renderBox } from "helpwright";
import { describe, expect, test } from "vitest";
import { lines } from "./lines.js";

describe("escapes", () => {
  test("an author's colour is closed and reopened at each line, or removed", () => {
    expect(lines("\x1b[31mred words\x1b[39m", 5, { color: true })).toEqual([
      "\x1b[31mred\x1b[0m",
      "\x1b[31mwords\x1b[0m",
    ]);
    expect(lines("\x1b[31mred words\x1b[39m", 5)).toEqual(["red", "words"]);
  });

  test("so is an author's hyperlink", () => {
    const text = "\x1b]8;;https://example.com\x07two words\x1b]8;;\x07 end";
    for (const line of lines(text, 5, { color: true }).slice(0, 2)) {
      expect(
        line.startsWith("\x1b]8;;https://example.com\x07") && line.endsWith("\x1b]8;;\x1b\\"),
        line,
      ).toBe(true);
    }
    expect(renderBox(text)).toBe("two words end");
  });

  test("every other control is dropped", () => {
    expect(
      renderBox("a\x1b[2Jb\x1b]0;title\x07c\x07\x08\0d\x9b1Ae\u202ef\x1bPq\x1b\\g\x1b", { color: true }),
    ).toBe("abcdefg");
  });

  test("links are clickable on request, and always show where they lead", () => {
    const box = link("docs", "https://example.com");
    expect(renderBox(box)).toBe("docs (https://example.com)");
    expect(renderBox("See https://example.com.", { color: true, hyperlinks: true })).toBe(
      "See \x1b]8;;https://example.com\x1b\\https://example.com\x1b]8;;\x1b\\.",
    );
    expect(renderBox(box, { color: true })).not.toContain("\x1b]8");
    expect(renderBox(link("x", "javascript:alert(1)"), { color: true, hyperlinks: true })).not.toContain(
      "\x1b]8",
    );
  });
});
