import { createRenderer } from "helpwright";
import { describe, expect, test } from "vitest";
import { displayNames } from "../../support/displays.js";
import { notes } from "../../support/index.js";
import { formats, looks, styles } from "../../support/looks.js";

const isAccepted = (name) => {
  try {
    return Boolean(createRenderer().define(name, () => ""));
  } catch {
    return false;
  }
};
const shadowable = [...displayNames, "order", "value-separator"].filter(isAccepted);

// A new built-in display joins `shadowable` by itself. No name may ever leave it.
test("define accepts each name that a program may have used before it was built in", () => {
  expect(shadowable).toEqual(
    expect.arrayContaining([
      "placeholder",
      "prose",
      "order",
      "value-separator",
      "usage-line",
      "usage-options",
      "usage-command",
      "command-help",
      "note-list",
    ]),
  );
  expect(displayNames.length + 2 - shadowable.length).toBe(37);
});

describe.each(shadowable)("a display of one's own called %s", (taken) => {
  const define = (renderer, name) => renderer.define(name, (count) => `own${count}`);
  const consume = (renderer, name) =>
    renderer
      .override(name, (count, { base }) => base(count + 1))
      .override("footer", (_, { show }) => show(name, 1));
  const orders = [
    (style, name) => consume(define(createRenderer().use(style), name), name),
    (style, name) => consume(define(createRenderer(), name).use(style), name),
    (style, name) =>
      consume(
        createRenderer().use((each) => define(each, name)),
        name,
      ).use(style),
  ];

  test("works as under any other name, in every style and format", () => {
    for (const [style, format] of looks) {
      for (const make of orders) {
        const [named, other] = [taken, "other"].map((name) =>
          make(styles[style], name).render(notes, { format: formats[format] }),
        );
        expect(named).toContain("own2");
        expect(named).toBe(other);
      }
    }
  });

  test("cannot be defined twice", () => {
    expect(() => define(define(createRenderer(), taken), taken)).toThrow(`"${taken}" exists`);
  });
});
