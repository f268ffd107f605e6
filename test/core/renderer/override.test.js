import { createRenderer, horizontal, isEmpty, renderBox, renderHelp, styled, vertical } from "helpwright";
import { classic, compact, grouped, manual, panels, tree } from "helpwright/styles";
import { describe, expect, test } from "vitest";
import { englishLabels } from "../../../src/core/displays/labels.ts";
import { displayNames, renderViews, views } from "../../support/displays.js";
import { ferry, notes } from "../../support/index.js";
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

test("an override reaches every display that depends on it, and leaves the original alone", () => {
  const braces = renderer.override("metavar", (option) => `{${option.metavar}}`);
  expect(braces.render(notes, { path: ["add"] })).toMatch(/--tag \{NAME\}.*--dir \{PATH\}/s);
  expect(braces.render(notes)).toContain("--[no-]color   Colour");
  expect(renderer.render(notes)).toBe(renderHelp(notes));
});

test("overrides stack, and show sees later ones", () => {
  const stacked = renderer
    .override("title", (page, { base }) => horizontal(["(", base({ ...page, summary: undefined }), ")"]))
    .override("title", (page, { base, show }) => vertical([base(page), show("heading", "x")]))
    .override("heading", (words) => words.toUpperCase());
  expect(stacked.render(notes)).toMatch(/^\(notes 2\.1\.0\)\nX\n/);
});

test("a display of one's own can be shown and overridden", () => {
  const own = renderer
    .define("badge", (words, { setting }) => `${setting("labels").usage}:${words}`)
    .override("title", (page, { show }) => show("badge", page.name));
  expect(own.render(notes)).toMatch(/^Usage:notes\n/);
  expect(own.override("badge", (words, { base }) => `${base(words)}!`).render(notes)).toMatch(
    /^Usage:notes!\n/,
  );
});

test("settings", () => {
  expect(renderer.set("table", { gap: 6 }).set("table", { align: "right" }).render(notes)).toContain(
    "\n    list      Show recent",
  );
  expect(renderer.set("paragraph-width", 12).render(notes)).toContain(
    "add, a  Write a new\n          note\n",
  );
  expect(renderer.set("theme", { flag: (text) => `*${text}*` }).render(notes, { color: true })).toContain(
    "*-d*, *--dir*",
  );
  expect(renderer.set("long", true).render(ferry, { path: ["ship"] })).toContain("The wait starts");
});

test.each(Object.entries({ default: (same) => same, classic, compact, tree, grouped, manual, panels }))(
  "a translation leaves no English in the %s style",
  (_, style) => {
    const labels = Object.fromEntries(
      Object.entries(englishLabels).map(([key, text]) => [
        key,
        `語${text.match(/\{\w+\}/g)?.join("") ?? ""}`,
      ]),
    );
    const keepsLetters = new Set([
      "description",
      "summary",
      "details",
      "title",
      "group",
      "markup",
      "verbatim",
      "text",
      "command",
    ]);
    const help = JSON.parse(JSON.stringify(ferry), (key, value) =>
      typeof value === "string" ? value.replace(/[a-z]/gi, keepsLetters.has(key) ? "я" : "ж") : value,
    );
    const translated = renderer.use(style).set("labels", labels);
    const error = {
      message: { label: "unknownOption", values: { option: "-1" } },
      suggestions: ["1", "2"],
      helpFlag: "-?",
    };
    for (const options of [{ all: true }, { path: ["жжжж"] }, { error }])
      expect(translated.render(help, options)).not.toMatch(/[a-z]/i);
  },
);

test("a usage error", () => {
  expect(renderer.render(ferry, views[3]).split("\n")).toEqual([
    "error: the pause is not a number",
    "Did you mean 5?",
    "",
    "  --pause <SECONDS>  Wait between machines [default: 0]",
    "",
    "Usage: ferry ship [options] --label <TEXT> <FOLDER> [MACHINE]...",
    "Run 'ferry ship --help' for more information.",
  ]);
});

test.each([
  [
    () => renderer.override("option-flags", () => ""),
    'There is no display "option-flags". Did you mean "option-flag"',
  ],
  [() => renderer.override("labels", () => ""), '"labels" is a setting'],
  [() => renderer.override("title", "text"), 'The display "title" must be a function, got "text"'],
  [() => renderer.define("title", () => ""), 'The display "title" exists'],
  [() => renderer.set("lables", {}), 'There is no setting "lables". Did you mean "labels"'],
  [() => renderer.set("paragraph-width", "50"), 'takes a number, got "50"'],
  [() => renderer.set("labels", { usgae: "" }), 'labels.usgae: unknown. Did you mean "usage"?'],
  [() => renderer.set("labels", { usage: undefined }), "labels.usage: expected a string, got undefined"],
  [() => renderer.set("theme", { flag: "red" }), 'theme.flag: expected a function, got "red"'],
  [() => renderer.use(undefined), "A style is a function"],
  [
    () => renderer.override("title", () => 3).render(notes),
    'The display "title" must return a string or a box, but it returned 3',
  ],
  [
    () => renderer.override("option", () => "row").render(notes),
    'The display "option" must return a list of cells',
  ],
  [
    () => renderer.override("title", (page, { show }) => show("usgae", page)).render(notes),
    'There is no display "usgae". Did you mean "usage"',
  ],
  [
    () => renderer.override("title", (page, { show }) => show("title", page)).render(notes),
    "cycle: title -> title.",
  ],
  [
    () => renderer.override("metavar", (option, { show }) => show("option-flag", option)).render(notes),
    "cycle: metavar -> option-flag -> metavar.",
  ],
  [
    () =>
      renderer.override("metavar", (option, { show }) => show("option-flag", { ...option })).render(notes),
    "cycle: metavar -> option-flag -> metavar.",
  ],
])("mistake %#", (mistake, message) => {
  expect(mistake).toThrow(message);
});
