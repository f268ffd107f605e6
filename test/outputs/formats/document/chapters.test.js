import { border, chapter, createRenderer, section, table, title, vertical } from "helpwright";
import { html, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { outline, renderDrawn } from "../drawn.js";

const kiln = {
  name: "kiln",
  description: "kiln shelf is handy",
  commands: [
    { name: "fire", summary: "Heat up", description: "Then fire it" },
    { name: "shelf", commands: [{ name: "add" }] },
  ],
};
const fire = ["kiln", "fire"];
const spaced = (...boxes) => vertical(boxes, { gap: 1 });

describe("a chapter that a display drew", () => {
  const first = "chapter[kiln fire](title(kiln fire) text(a))";

  test.each([
    ["is not repeated", spaced(chapter(fire, "a"), chapter(fire, "b")), `${first} text(b)`],
    [
      "is not repeated in a section",
      spaced(chapter(fire, "a"), section("S", chapter(fire, "b"))),
      `${first} section[S](text(b))`,
    ],
    [
      "is not repeated in a list",
      spaced(
        chapter(fire, "a"),
        table([
          ["x", "y"],
          ["z", spaced("y", chapter(fire, "b"))],
        ]),
      ),
      `${first} list(x: text(y); z: text(y) text(b))`,
    ],
    ["is none if it is the page's own", chapter(["kiln"], "a"), "text(a)"],
    ["gets its title inside a section", section("S", chapter(fire, "a")), `section[S](${first})`],
    ["stays as it is for an unknown command", chapter(["other"], "a"), "chapter[other](text(a))"],
  ])("%s", (_, box, expected) => expect(renderDrawn(box, outline, kiln)).toBe(expected));

  test("may be for a sibling of the page", () => {
    expect(renderDrawn(chapter(fire, "a"), outline, kiln, { path: ["shelf", "add"] })).toBe(first);
  });

  test("is made of a subcommand's layout, and not of the page's own", () => {
    const renderer = createRenderer()
      .override("layout", ({ name }) => `About ${name} and much more`)
      .override("page", (page, { show }) => spaced(show("layout", page), show("layout", page.commands[0])));
    expect(renderer.render(kiln, { format: outline })).toBe(
      "text(About kiln and much more) chapter[kiln fire](title(kiln fire) text(About fire and much more))",
    );
  });
});

describe("in the whole tree, a chapter", () => {
  test.each([
    [
      "begins at a line with a full path",
      "a\nkiln fire: Heat up\nb",
      "text(a) chapter[kiln fire](title(kiln fire: Heat up) text(b))",
    ],
    [
      "ends at the next",
      "kiln fire\na\n\nb\nkiln shelf add",
      "chapter[kiln fire](title(kiln fire) text(a) text(b)) chapter[kiln shelf add](title(kiln shelf add))",
    ],
    [
      "keeps a first line that is no title",
      "kiln fire will heat it up",
      "chapter[kiln fire](title(kiln fire) text(kiln fire will heat it up))",
    ],
    [
      "has its line as a title, though another follows",
      spaced("kiln fire", title("Tips")),
      "chapter[kiln fire](title(kiln fire) title(Tips))",
    ],
    ["begins at a title", spaced(title("fire"), "a"), "chapter[kiln fire](title(fire) text(a))"],
    ["begins at a heading", section("fire", "a"), "chapter[kiln fire](title(fire) text(a))"],
    [
      "begins inside a section",
      section("All", section("fire", "a")),
      "section[All](chapter[kiln fire](title(fire) text(a)))",
    ],
    [
      "ends at a chapter that was drawn",
      spaced("kiln fire", chapter(["x"], "a"), "b"),
      "chapter[kiln fire](title(kiln fire)) chapter[x](text(a)) text(b)",
    ],
    ["begins once", "kiln fire\nkiln fire", "chapter[kiln fire](title(kiln fire) text(kiln fire))"],
    ["does not begin at a line with a short name", "fire", "text(fire)"],
    ["does not begin in the author's prose", "kiln shelf is handy", "text(kiln shelf is handy)"],
    [
      "does not begin at a section with an id",
      (_, { show }) => show("section", { id: "options", title: "Fire options", content: "a" }),
      "section#options[Fire options](text(a))",
    ],
  ])("%s", (_, drawing, expected) => {
    expect(renderDrawn(drawing, outline, kiln, { all: true })).toBe(expected);
  });

  test("does not begin at a path of which one name is wrong", () => {
    expect(renderDrawn("kiln oven add", outline, kiln, { path: ["shelf"], all: true })).toBe(
      "text(kiln oven add)",
    );
  });
});

describe("a command's title", () => {
  const help = {
    name: "kiln",
    version: "2.1",
    summary: "Fire pots",
    description: "Meet kiln",
    header: ["Your kiln"],
  };

  test.each([
    ["is a first line with the name and summary", "kiln - Fire pots\na", "# kiln\n\nFire pots\n\na"],
    ["may have the version and two other words", "The great kiln v2.1", "# The great kiln v2.1"],
    ["loses the lines around it", "===\nkiln 2.1\n===\na", "# kiln 2.1\n\na"],
    ["is no line with three other words", "The very great kiln", "# kiln\n\nThe very great kiln"],
    ["is no line without the name", "Oven", "# kiln\n\nOven"],
    ["is not the summary alone", "Fire pots", "# kiln\n\nFire pots"],
    ["is not the description", "Meet kiln", "# kiln\n\nMeet kiln"],
    ["is not the header", "Your kiln", "# kiln\n\nYour kiln"],
    ["is taken out of a border", spaced(border("", title("Oven")), section("S", "a")), "# Oven\n\n## S\n\na"],
    ["may be inside a section", section("S", title("Oven")), "## S\n\n## Oven"],
    ["may follow text", spaced("a", title("Oven", "b")), "a\n\n# Oven\n\nb"],
    [
      "goes before a section",
      spaced("a", section("S", "b"), title("Oven", "c")),
      "# Oven\n\na\n\n## S\n\nb\n\nc",
    ],
  ])("%s", (_, box, expected) => expect(renderDrawn(box, markdown, help)).toBe(expected));

  test.each([
    ["has every word of the name", { name: "big kiln" }, "kiln", "# big kiln\n\nkiln"],
    [
      "is not made of a summary where there is no name",
      { name: "-", summary: "Fire" },
      "Fire",
      "# \\-\n\nFire",
    ],
  ])("%s", (_, named, box, expected) => expect(renderDrawn(box, markdown, named)).toBe(expected));

  test("leaves a border that holds none", () => {
    expect(renderDrawn(border("", "a"), html({ fragment: true }), help)).toContain(
      "<h1>kiln</h1>\n<section>\n<p>a</p>",
    );
  });
});
