import { horizontal, link, renderBox, styled } from "helpwright";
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

const clickable = (text, href) => `\x1b]8;;${href}\x1b\\${text}\x1b]8;;\x1b\\`;
const painted = (box, width = 80) =>
  lines(box, width, {
    color: true,
    hyperlinks: true,
    theme: { flag: (text) => `<${text}>`, note: (text) => `(${text})` },
  });

describe("painting", () => {
  test("each role is closed at the end of a line, and neighbours with one role are painted once", () => {
    const box = horizontal([
      styled("flag", horizontal(["a", "b cd"])),
      " e ",
      styled("note", "f"),
      styled("flag", "g"),
    ]);
    expect(painted(box)).toEqual(["<ab cd> e (f)<g>"]);
    expect(painted(box, 4)).toEqual(["<ab>", "<cd> e", "(f)<g>"]);
  });

  test("an inner role is painted first", () => {
    expect(painted(styled("note", horizontal(["a", styled("flag", "b")])))).toEqual(["(a)(<b>)"]);
  });

  test("an author's colour lasts through a later code, and not past its end", () => {
    expect(painted("a\x1b[1mb\x1b[31mc\x1b[0md")).toEqual(["a\x1b[1mb\x1b[0m\x1b[1m\x1b[31mc\x1b[0md"]);
  });

  test("an author's link is closed even if it is coloured too", () => {
    expect(painted("\x1b[1m\x1b]8;;https://a.example\x07a")[0].endsWith("a\x1b[0m\x1b]8;;\x1b\\")).toBe(true);
  });

  test("a link is clickable through the roles inside it", () => {
    expect(painted(link(styled("flag", "docs"), "https://a.example"))[0]).toContain(
      `<${clickable("docs", "https://a.example")}>`,
    );
  });

  test("a link whose text is its address does not repeat it", () => {
    expect(renderBox(link("https://a.example", "https://a.example"))).toBe("https://a.example");
  });

  test("an address that an author coloured is left as they wrote it", () => {
    expect(painted("\x1b[4mhttps://a.example")).toEqual(["\x1b[4mhttps://a.example\x1b[0m"]);
  });

  test.each([
    ["(https://a.example/x_(y)).", "https://a.example/x_(y)", "https://a.example/x_(y)"],
    ["(see https://a.example/x)", "https://a.example/x", "https://a.example/x"],
    ["www.a.example, too", "www.a.example", "https://www.a.example"],
    ["https://a.example/é!", "https://a.example/é", "https://a.example/%c3%a9"],
  ])("in %s, %s leads to %s", (text, address, href) => {
    expect(painted(text)).toEqual([text.replace(address, clickable(address, href))]);
  });

  test.each(["file:///etc/passwd", "https://...", "ssh://a.example"])("%s is not made clickable", (text) => {
    expect(painted(text)).toEqual([text]);
  });

  test("a relative link is clickable", () => {
    expect(painted(link("a", "docs/a.md"))[0]).toContain(clickable("a", "docs/a.md"));
  });
});

test("a tab reaches the next stop of its own line, whatever codes come before it", () => {
  expect(lines("abc\n日\x1b[1m\x07\tx", 80)).toEqual(["abc", "日      x"]);
});

test("a colour code reaches past a dropped control", () => {
  expect(painted("\x1b[1m\x07\x1b[2Ka")).toEqual(["\x1b[1ma\x1b[0m"]);
});
