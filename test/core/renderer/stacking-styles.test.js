import { createRenderer, inline, serviceId, vertical } from "helpwright";
import { explain } from "helpwright/explain";
import { describe, expect, test } from "vitest";
import { ferry, notes } from "../../support/index.js";
import { styles } from "../../support/looks.js";

const mine = (renderer) =>
  renderer
    .define("arrow", () => "»")
    .override("heading", (words, { base, show }) => inline`${show("arrow")} ${base(words)}`)
    .override("placeholder", ({ name, option }, { base }) => base({ name: name.toLowerCase(), option }))
    .override("usage", (page, { base }) => vertical([base(page), "Mind the gap"]))
    .override("section", (titled, { base }) => titled.id !== "examples" && base(titled))
    .override("branch", (branch, { base }) => base({ ...branch, description: "Rarely" }));
const render = (...all) =>
  all.reduce((each, style) => each.use(style), createRenderer()).render(ferry, { path: ["ship"] });

test.each(Object.keys(styles))("a style stacks with %s in either order", (name) => {
  for (const text of [render(mine, styles[name]), render(styles[name], mine)]) {
    expect(text).toMatch(/» (usage|synopsis).*Mind the gap.*seconds.*» when.*Rarely/is);
    expect(text).not.toMatch(/SECONDS|hotfix/);
  }
});

describe("a style that is used again", () => {
  const other = (renderer) => renderer.override("heading", () => "Other");

  test("applies once, alone or from within other styles", () => {
    expect(render(mine, mine)).toBe(render(mine));
    expect(
      render(
        (each) => each.use(mine),
        (each) => each.use(mine),
        mine,
      ),
    ).toBe(render(mine));
  });

  test("goes on top, and keeps the overrides of its own displays", () => {
    expect(render(mine, other, mine)).toBe(render(other, mine));
    expect(render(mine, (each) => each.override("arrow", () => "=>"), mine)).toContain("=> Options:");
  });

  test("still reaches a display of its own that has a built-in name", () => {
    const shadowing = (each) =>
      each.define("prose", () => "own").override("footer", (_, { show }) => show("prose"));
    expect(render(shadowing, shadowing)).toBe(render(shadowing));
    expect(render(shadowing, shadowing)).toMatch(/own$/);
  });

  test("is no excuse for another style that takes the name", () => {
    const renderer = createRenderer().use(mine);
    expect(() => renderer.use((each) => each.define("arrow", () => ""))).toThrow('"arrow" exists');
    expect(() => renderer.define("arrow", () => "")).toThrow('"arrow" exists');
  });
});

describe("explain", () => {
  const notesOn = (renderer) => explain(notes, { renderer }).replace(/\s+/g, " ");
  const own = (renderer) => renderer.override("metavar", () => "_");

  test("names an override that a later style replaces", () => {
    expect(notesOn(createRenderer().use(own).use(styles.classic))).toContain(
      "has to come after it: metavar ",
    );
    for (const style of Object.values(styles))
      expect(notesOn(createRenderer().use(mine).use(style).use(own))).not.toContain("after it");
    expect(notesOn(own(createRenderer().use(own)))).not.toContain("after it");
  });

  test("names a misspelt role", () => {
    const same = (text) => text;
    const text = notesOn(createRenderer().set("theme", { flags: same, badge: same }));
    expect(text.match(/theme\..*?\?/g)).toEqual(['theme.flags: no text has this role. Did you mean "flag"?']);
  });
});

test("a style may return a renderer that it was not given", () => {
  const other = createRenderer().override("title", () => "Other");
  expect(createRenderer().use(() => other)).toBe(other);
});

test("an override made after a style is not taken for the style's own", () => {
  const style = (each) => each.set("long", true);
  expect(render(style, (each) => each.override("title", () => "Kept"), style)).toMatch(/^Kept\n/);
  expect(
    createRenderer()
      .use(style)
      .override("title", () => "Kept")
      .use(style)
      .render(notes),
  ).toMatch(/^Kept\n/);
});

test("a rebind inside a style stays", () => {
  const rebinding = (each) => {
    const next = each.set("long", true);
    next.container.rebind(serviceId("title")).toConstantValue(() => "Rebound");
    return next;
  };
  expect(render(rebinding)).toMatch(/^Rebound\n/);
});
