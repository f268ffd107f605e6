import { inline, only, prose, renderBox, replaceText, styled } from "helpwright";
import { describe, expect, test } from "vitest";

describe("replaceText", () => {
  const tagged = (box, width) =>
    renderBox(box, { width, color: true, theme: { strong: (text) => `<${text}>` } });
  const bold = prose({ markup: "$(b,keep) it $(b,dry)" });

  test.each([
    [/^./, (letter) => letter.toUpperCase(), "<Keep> it <dry>"],
    [/\.?$/, " (X)$&", "<keep> it <dry> (X)"],
    [/^/, "Do ", "Do <keep> it <dry>"],
    ["keep it", "stay", "stay <dry>"],
    [/(i)(t)/, "$2$1$$", "<keep> ti$ <dry>"],
    ["it", styled("strong", "all"), "<keep> <all> <dry>"],
    ["(", "x", "<keep> it <dry>"],
  ])("%s keeps the roles", (pattern, replacement, expected) => {
    expect(tagged(replaceText(bold, pattern, replacement))).toBe(expected);
  });

  test("gives the text that a string's replace gives, wherever the roles begin and end", () => {
    const text = "ab, ba. a";
    for (const pattern of [/a/g, /b*/g, /, b/, /\b/g, /.+/, /$/, /\.? a$/])
      for (let from = 0; from < text.length; from++)
        for (let to = from + 1; to <= text.length; to++) {
          const box = inline`${text.slice(0, from)}${styled("code", text.slice(from, to))}${text.slice(to)}`;
          expect(String(replaceText(box, pattern, "($&)"))).toBe(text.replace(pattern, "($&)"));
        }
  });

  test("finds the end of the text in each kind of output", () => {
    const box = replaceText(inline`a${only({ minWidth: 60 }, " wide")}`, /$/, ".");
    expect([tagged(box, 80), tagged(box, 40)]).toEqual(["a wide.", "a."]);
  });

  test("leaves an author's colour codes whole", () => {
    expect(replaceText("\x1b[31m1 m\x1b[0m", /[1m]/g, "x")).toBe("\x1b[31mx x\x1b[0m");
  });

  test("refuses markup that is not yet a box", () => {
    expect(() => replaceText({ markup: "a" }, "a", "b")).toThrow('show("prose", text)');
  });
});
