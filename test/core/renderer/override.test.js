import { createRenderer, horizontal, renderBox, renderHelp, table, vertical } from "helpwright";
import { expect, test } from "vitest";
import { fixture, notes } from "../../support/index.js";

const renderer = createRenderer();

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

test.each([false, null, undefined])("%s shows nothing, as a result and as a cell", (nothing) => {
  const help = { name: "t", options: [{ flags: ["-a"], description: "A" }, { flags: ["-b"] }] };
  const sparse = renderer
    .override("title", () => nothing)
    .override("option", (option, { base }) => (option.description ? [...base(option), nothing] : nothing));
  expect(sparse.render(help)).toBe("Usage: t [options]\n\nOptions:\n  -a   A");
  expect(renderBox(table([["a", nothing, "b"]]))).toBe("a  b");
});

const pot = fixture("pot");

test("one function may serve as two displays, one inside the other", () => {
  const same = (data, { base }) => base(data);
  expect(renderer.override("page", same).override("layout", same).override("layout", same).render(pot)).toBe(
    renderer.render(pot),
  );
});
