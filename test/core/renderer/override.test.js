import { createRenderer, horizontal, notesOf, renderBox, renderHelp, table, vertical } from "helpwright";
import { snapshot } from "helpwright/testing";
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
  [() => renderer.set("labels", null), 'The setting "labels" takes an object, got null'],
  [() => renderer.set("paragraph-width", Number.NaN), "takes a number, got NaN"],
  [() => renderer.set("order", "usage"), 'The setting "order" takes a list of section ids, got "usage"'],
  [() => renderer.set("order", ["usage", "usage"]), 'order[1]: "usage" is listed twice'],
  [() => renderer.set("order", ["usgae"]), 'order[0]: there is no section "usgae". Did you mean "usage"?'],
  [() => renderer.set("order", ["Files"]), 'no section "Files". One of your own is "section:" and its title'],
  [() => renderer.set("order", [3]), "order[0]: there is no section 3."],
  [() => renderer.define("table", () => ""), '"table" is a setting'],
  [() => renderer.define("badge", 3), 'The display "badge" must be a function, got 3'],
  [
    () => renderer.render(notes, { format: "man" }),
    'format: expected a format from "helpwright/formats", got "man"',
  ],
  [() => renderer.render(notes, { format: { style: "loud", write: () => "" } }), "A style is a function"],
  [
    () => renderer.override("title", (_, { show }) => show("labels")).render(notes),
    '"labels" is a setting: read it with setting("labels")',
  ],
  [
    () => renderer.override("option", () => ["row", 3]).render(notes),
    'The display "option" must return a list of cells',
  ],
  [
    () => snapshot(notes, { renderer: (each) => each }),
    "got a function. For a style, pass createRenderer().use(style).",
  ],
  [
    () => snapshot(notes, { renderer: Promise.resolve() }),
    /expected one from createRenderer\(\), got a promise\.$/,
  ],
  [() => notesOf({ default: 1 }), 'notesOf: expected the labels after the option: pass setting("labels")'],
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

test("a display may call itself with other data, 600 calls deep", () => {
  const countdown = (from) =>
    renderer
      .define("count", (left, { show }) => (left === 0 ? "Go" : show("count", left - 1)))
      .override("page", (_, { show }) => show("count", from))
      .render(pot);
  expect(countdown(299)).toBe("Go");
  expect(() => countdown(300)).toThrow("cycle: count -> count.");
});

test("a display that calls itself with the same data is stopped at the first repeat", () => {
  let calls = 0;
  const endless = renderer.override("title", (page, { show }) => ++calls && show("title", page));
  expect(() => endless.render(pot)).toThrow("cycle");
  expect(calls).toBe(1);
});

test("a format's style applies on top, even if the renderer has used the same style", () => {
  const shout = (each) => each.override("title", (page, { base }) => `${base(page)}!`);
  const format = { style: shout, write: ({ box }) => String(box) };
  const [unheld, held] = [renderer.use(shout), renderer.use(shout)];
  expect(held.container).toBeDefined();
  for (const each of [unheld, held]) expect(each.render({ name: "t" }, { format })).toMatch(/^t!!\n/);
});
