import {
  brackets,
  createRenderer,
  horizontal,
  only,
  renderBox,
  section,
  separate,
  table,
  upperCase,
  vertical,
} from "helpwright";
import { html, man, markdown, svg } from "helpwright/formats";
import { describe, expect, test } from "vitest";

const renderer = createRenderer();

test("only leaves no gap, heading or row behind in the other medium", () => {
  const box = vertical(
    [
      horizontal(["a", only("document", "b"), "c"], { gap: 1 }),
      section("H", only("document", "d")),
      table([[only("document", "e")]]),
      only("terminal", "f"),
    ],
    { gap: 1 },
  );
  expect(renderBox(box)).toBe("a c\n\nf");
  expect(renderer.override("page", () => box).render({}, { format: markdown })).toBe(
    "a b c\n\n## H\n\nd\n\n- e",
  );
  expect(() => only("web", "x")).toThrow('expected "terminal" or "document"');
});

describe("only", () => {
  const choice = (condition) => renderer.override("page", () => only(condition, "yes", "no"));
  test.each([
    ["color", { color: true }, "yes"],
    ["color", {}, "no"],
    ["color", { format: svg }, "yes"],
    ["color", { color: true, format: markdown }, "no"],
    [{ minWidth: 60 }, { width: 60 }, "yes"],
    [{ minWidth: 60 }, { width: 59 }, "no"],
    [{ maxWidth: 60 }, { width: 60 }, "yes"],
    [{ maxWidth: 60 }, {}, "no"],
    [{ minWidth: 20, maxWidth: 60 }, { width: 19 }, "no"],
    [{ minWidth: 600 }, { width: 40, format: html }, "yes"],
    [{ maxWidth: 600 }, { width: 40, format: man }, "no"],
    ["document", {}, "no"],
  ])("%j, case %#", (condition, options, expected) => {
    expect(
      choice(condition)
        .render({}, options)
        .match(/\b(yes|no)\b/g),
    ).toEqual([expected]);
  });

  test("takes its punctuation with it, and both its sides can be changed", () => {
    const wide = (text) => only({ minWidth: 60 }, text);
    const box = horizontal([separate(", ", [wide("a"), "b", wide("c"), "d"]), brackets(wide("e"))], {
      gap: 1,
    });
    expect([40, 80].map((width) => renderBox(box, { width }))).toEqual(["b, d", "a, b, c, d [e]"]);
    expect(renderBox(upperCase(only("color", "", "plain")))).toBe("PLAIN");
  });

  test.each(["colour", {}, { minwidth: 3 }, { minWidth: "3" }, { maxWidth: Number.NaN }, 60, null])(
    "%j is refused",
    (condition) => {
      expect(() => only(condition, "x")).toThrow('"color", { minWidth } or { maxWidth }, got');
    },
  );
});
