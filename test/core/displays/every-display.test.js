import { createRenderer, isEmpty, renderBox, styled } from "helpwright";
import { describe, expect, test } from "vitest";
import { displayNames, renderViews } from "../../support/displays.js";
import { squeeze } from "../../support/read-back.js";

const renderer = createRenderer();
const mapCells = (result, map) => (Array.isArray(result) ? result.map(map) : map(result));

describe.each(displayNames)("%s", (name) => {
  test("wrapping it with base changes nothing", () => {
    expect(
      renderViews(
        renderer.override(name, (data, { base }) => base(data)),
        { color: true },
      ),
    ).toBe(renderViews(renderer, { color: true }));
  });

  test("replacing it changes its own piece and no other", () => {
    // A theme that erases a role shows what the page is without this display's piece.
    const without = (draw) => {
      const marked = renderer.override(name, (data, { base }) =>
        mapCells(base(data), (box) => (isEmpty(box) ? box : styled("piece", draw(box)))),
      );
      const theme = new Proxy({}, { get: (_, role) => (role === "piece" ? () => " " : undefined) });
      return squeeze(
        renderViews(marked, {
          format: { write: ({ box }) => renderBox(box, { width: Infinity, color: true, theme }) },
        }),
      );
    };
    const replaced = renderer.override(name, (data, { base }) => mapCells(base(data), (box) => box && "@@"));
    expect(renderViews(replaced)).toContain("@@");
    expect(squeeze(renderViews(replaced, { width: Infinity }).replaceAll("@@", ""))).toBe(
      without((box) => box),
    );
  });
});
