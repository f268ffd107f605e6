import { createRenderer, inline, link, renderBox, styled, table, vertical } from "helpwright";
import { describe, expect, test } from "vitest";
import { displayNames, renderViews } from "../../support/displays.js";

const renderer = createRenderer();

describe("a box in a string", () => {
  test.each(displayNames)("is the text that %s draws", (name) => {
    const words = (text) => text.replace(/─/g, "").trim().split(/\s+/);
    const checked = renderer.override(name, (data, { base }) => {
      for (const box of [base(data)].flat())
        expect(words(`${box}`)).toEqual(words(renderBox(box, { width: Infinity })));
      return base(data);
    });
    renderViews(checked);
    expect.hasAssertions();
  });

  test("keeps its columns, even as a copy", () => {
    const box = vertical([
      link("a", "https://a.example"),
      table([
        ["b", "c\nd"],
        ["long", "e"],
      ]),
    ]);
    expect(`${{ ...box }}`).toBe("a (https://a.example)\nb     c\n      d\nlong  e");
  });

  test("and in inline keeps its roles", () => {
    const box = inline`» ${styled("flag", "-a")} ${0}${false}${undefined}`;
    expect(renderBox(box, { color: true, theme: { flag: (text) => `*${text}*` } })).toBe("» *-a* 0");
  });
});
