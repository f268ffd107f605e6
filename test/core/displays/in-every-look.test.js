import { createRenderer } from "helpwright";
import { explain } from "helpwright/explain";
import { describe, expect, test } from "vitest";
import { displayNames, views } from "../../support/displays.js";
import { ferry, notes } from "../../support/index.js";
import { formats, looks, styles, unusedIn } from "../../support/looks.js";

const renderer = createRenderer();

describe.each(looks)("under %s, as %s", (style, format) => {
  const styled = renderer.use(styles[style]);
  const options = { format: formats[format], width: 200 };

  test("every display's marker is found, but for the exceptions, which explain names", () => {
    const isLost = (name) => {
      const marker = ["option", "command-summary"].includes(name) ? ["MARKER", "MARKER"] : "MARKER";
      const marked = styled.override(name, () => marker);
      return !views.some((view) => marked.render(ferry, { ...view, ...options }).includes("MARKER"));
    };
    const expected = unusedIn(style, format).toSorted();
    expect(displayNames.filter(isLost).sort()).toEqual(expected);
    const [, reported = ""] =
      /no effect:\s(.*?)\n\n/s.exec(explain(notes, { renderer: styled, format: formats[format] })) ?? [];
    expect(
      reported
        .split(/,\s/)
        .filter((name) => name && !name.startsWith("labels."))
        .sort(),
    ).toEqual(expected);
  });

  test("an author's every word goes through prose", () => {
    const word = "Qwerty";
    const described = { description: word };
    const help = {
      name: "t",
      summary: word,
      description: `${word}.`,
      deprecated: word,
      header: [word],
      footer: [word],
      options: [
        {
          flags: ["-a"],
          ...described,
          details: word,
          choices: [{ value: 1, ...described }],
          group: { title: "G", ...described },
        },
      ],
      commands: [{ name: "c", summary: word, group: { title: "H", ...described } }],
      branches: [{ when: { subject: "-a" }, ...described }],
      examples: [{ command: "t", ...described }],
      sections: [{ title: "S", blocks: [word, { label: word, text: word }] }],
    };
    expect(styled.render(help, options)).toContain(word);
    expect(
      styled.override("prose", () => "gone").render(help, { ...options, all: true, long: true }),
    ).not.toContain(word);
  });

  test("a heading is overridden before its case is changed, and sections have ids in any language", () => {
    const ids = new Set();
    const text = styled
      .set("labels", { options: "Optionen", optionalArguments: "Frei", commands: "Befehle" })
      .override("heading", (words, { base }) => base(words === "Examples" ? "Try it" : words))
      .override("section", (titled, { base }) => ids.add(titled.id) && base(titled))
      .render(ferry, options);
    expect(text).toMatch(["classic", "manual"].includes(style) || format === "man" ? "TRY IT" : "Try it");
    expect([...ids]).toEqual(
      expect.arrayContaining([
        "examples",
        "section:Files",
        ...(style === "tree" ? [] : ["options", "commands", "group:Output"]),
      ]),
    );
    expect(ids).not.toContain(undefined);
  });
});
