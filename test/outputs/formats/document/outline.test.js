import {
  border,
  flow,
  horizontal,
  indent,
  inline,
  link,
  only,
  paragraph,
  rule,
  section,
  styled,
  table,
  title,
  verbatim,
  vertical,
} from "helpwright";
import { markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { override } from "../../../support/kiln.js";
import { outline, renderDrawn } from "../drawn.js";

const expectOutline = (_, box, expected) => expect(renderDrawn(box, outline)).toBe(expected);

describe("stacked boxes", () => {
  test.each([
    ["lines with no gap are one paragraph", vertical(["a", "b"]), "text(a / b)"],
    ["a gap separates paragraphs", vertical(["a", "b"], { gap: 1 }), "text(a) text(b)"],
    [
      "only the first paragraph of a box joins the text above",
      vertical(["a", "b\n\nc"]),
      "text(a / b) text(c)",
    ],
    ["text does not join code", vertical(["a", verbatim("b"), verbatim("c")]), "text(a) code(b / c)"],
    ["usage lines join", vertical([flow(["a", "b"]), flow(["c"])]), "usage(a·b / c)"],
    [
      "lists stay apart",
      vertical([table([["a", "b"]]), table([["c", "d"]])]),
      "list(a: text(b)) list(c: text(d))",
    ],
    ["a rule is left out", vertical(["a", rule(), "b"], { gap: 1 }), "text(a) text(b)"],
    ["a box for the terminal is left out", vertical(["a", only("terminal", "b")]), "text(a)"],
  ])("%s", expectOutline);
});

describe("boxes side by side", () => {
  test.each([
    ["text is one line", horizontal(["a", styled("flag", "b")], { gap: 1 }), "text(a b)"],
    ["text goes around code", inline`$ ${verbatim("a\nb")} !`, "code($ a / b !)"],
    ["text goes around a paragraph", inline`» ${paragraph("a\nb", 40)} «`, "text(» a / b «)"],
    [
      "a prompt goes before every usage line",
      inline`$ ${vertical([flow(["a", "b"]), flow(["c"])])}`,
      "usage($ a·b / $ c)",
    ],
    ["a badge follows the summary", inline`${title("kiln", "Fire")} (beta)`, "title(kiln: Fire (beta))"],
    ["with no summary, a badge follows the name", inline`${title("kiln")} (beta)`, "title(kiln (beta))"],
    ["a summary keeps its blank lines", inline`» ${title("kiln", "a\n\nb")}`, "title(» kiln: a /  / b)"],
    ["a styled block is still a block", inline`$ ${styled("note", verbatim("a"))}`, "code($ a)"],
    [
      "so is a block among text",
      horizontal(["$", horizontal(["a", verbatim("b")], { gap: 1 })], { gap: 2 }),
      "code($  a b)",
    ],
    [
      "text in a row of its own joins a block too",
      horizontal([horizontal(["a", "b"]), verbatim("c")], { gap: 1 }),
      "code(ab c)",
    ],
    ["text and a list follow each other", horizontal(["a", table([["b", "c"]])]), "text(a) list(b: text(c))"],
    [
      "two blocks follow each other",
      horizontal([verbatim("a"), "b", verbatim("c")]),
      "code(a) text(b) code(c)",
    ],
    ["so do text and two paragraphs", horizontal(["a", paragraph("b\n\nc", 40)]), "text(a) text(b) text(c)"],
    [
      "two usage lines are text",
      horizontal([flow(["a", "b"]), flow(["c", "d"])], { gap: 1 }),
      "text(a b c d)",
    ],
  ])("%s", expectOutline);
});

describe("a heading", () => {
  test.each([
    ["loses its colon", section("Glazes:", "a"), "section[Glazes](text(a))"],
    [
      "loses a colon that is styled apart",
      section(inline`${styled("heading", "Glazes")}:`, "a"),
      "section[Glazes](text(a))",
    ],
    ["loses its underline", section("Glazes\n------", "a"), "section[Glazes](text(a))"],
    ["stays if it is only signs", section("***", "a"), "section[***](text(a))"],
    ["is taken from a border", border("Glazes", "a"), "section[Glazes](text(a))"],
    [
      "keeps the author's own lines",
      (_, { show }) => show("section", { title: "A\n---", content: "a" }),
      "section[A ---](text(a))",
    ],
  ])("%s", expectOutline);
});

describe("what the section display draws is a section", () => {
  test.each([
    [
      "its title as a line",
      ({ title, content }) => `== ${title} ==\n${content}`,
      "section#g[== Glazes ==](text(Ash))",
    ],
    [
      "lines around its title",
      ({ title, content }) => `***\n${title}\n---\n${content}`,
      "section#g[Glazes](text(Ash))",
    ],
    [
      "a heading in other words",
      ({ content }) => vertical([inline`» ${styled("heading", "Coats")}`, content]),
      "section#g[» Coats](text(Ash))",
    ],
    [
      "a title apart",
      ({ title, content }) => vertical([title, content], { gap: 1 }),
      "section#g[Glazes](text(Ash))",
    ],
    ["no title", ({ content }) => content, "section#g[Glazes](text(Ash))"],
    [
      "text before a section",
      ({ title, content }) => vertical(["Note", section(title, content)]),
      "text(Note) section#g[Glazes](text(Ash))",
    ],
    ["a box for documents only", ({ content }) => only("document", content), "section#g[Glazes](text(Ash))"],
    ["nothing, which stays nothing", () => "", "text(empty)"],
  ])("when it is %s", (_, display, expected) => {
    const renderer = override("section", display).override(
      "page",
      (_, { show }) => show("section", { id: "g", title: "Glazes", content: "Ash" }) || "empty",
    );
    expect(renderer.render({}, { format: outline })).toBe(expected);
  });

  test.each([
    ["a string", "kiln [x]", "text(kiln [x])"],
    ["a usage line", flow(["kiln", "[x]"]), "usage(kiln·[x])"],
    ["a section", section("Call", "kiln"), "section#usage[Call](text(kiln))"],
  ])("the usage display gets no heading of ours, when it draws %s", (_, box, expected) => {
    const renderer = override("usage", () => box).override("page", (page, { show }) => show("usage", page));
    expect(renderer.render({}, { format: outline })).toBe(expected);
  });

  test("usage that is drawn as a string stays a string for the display that shows it", () => {
    const renderer = override("usage", () => "kiln").override(
      "page",
      (page, { show }) => typeof show("usage", page),
    );
    expect(renderer.render({}, { format: outline })).toBe("text(string)");
  });
});

describe("a table", () => {
  const [a, z] = [
    ["a", "x"],
    ["z", "x"],
  ];
  const nested = "list(a: text(x) list(b: text(y)); z: text(x))";
  const stacked = (lines, options) => table([["a", vertical(lines, options)]]);

  test.each([
    ["nests a row behind spaces", table([a, ["  b", "y"], z]), nested],
    ["nests an indented row", table([a, [indent("b"), "y"], z]), nested],
    [
      "nests a row that begins with a blank box",
      table([a, [horizontal(["  ", styled("flag", "b")]), "y"], z]),
      nested,
    ],
    [
      "nests a link behind spaces",
      table([a, [link("  b", ["b"]), "y"]]),
      "list(a: text(x) list(b → b: text(y)))",
    ],
    [
      "does not nest for spaces in a styled name",
      table([a, [styled("flag", "  b"), "y"]]),
      "list(a: text(x);   b: text(y))",
    ],
    [
      "keeps equally deep rows together",
      table([a, ["  b", "y"], ["  c", "y"]]),
      "list(a: text(x) list(b: text(y); c: text(y)))",
    ],
    [
      "does not nest for a blank first cell",
      table(
        [
          ["*", "a", "x"],
          [" ", "b", "y"],
        ],
        { description: 2 },
      ),
      "list(* a: text(x); b: text(y))",
    ],
    [
      "drops rules and blank rows",
      table([a, [rule(), rule()], [" ", styled("note", " ")], z]),
      "list(a: text(x); z: text(x))",
    ],
    [
      "keeps a row with one blank cell",
      table([a, [" ", styled("note", "y")]]),
      "list(a: text(x); : text(y))",
    ],
    [
      "keeps a blank row that has an anchor",
      table([a, { cells: [" ", " "], anchor: "b" }]),
      "list(a: text(x); #b: )",
    ],
    [
      "keeps a grid's blank row, but not a rule across it",
      table([a, [rule()], [" ", " "], z], { meaning: "grid" }),
      "grid(a, x; , ; z, x)",
    ],
    [
      "joins later cells to the description",
      table([["a", "x", "y"]], { description: 1 }),
      "list(a: text(x y))",
    ],
    [
      "stacks later cells if one is a block",
      table([["a", "x", verbatim("y")]], { description: 1 }),
      "list(a: text(x) code(y))",
    ],
    ["can mean bullets", table([["-", "x"]], { meaning: "list" }), "bullets(-: text(x))"],
    ["finds stacked bullets", stacked(["- x", "- y"]), "list(a: bullets(-: text(x); -: text(y)))"],
    ...[
      indent,
      (box) => styled("note", box),
      (box) => paragraph(box, 40),
      (box) => vertical([box, rule()]),
    ].map((wrap, index) => [
      `finds stacked bullets inside another box (${index})`,
      table([["a", wrap(vertical(["• x", "• y"]))]]),
      "list(a: bullets(•: text(x); •: text(y)))",
    ]),
    [
      "leaves bullets with a gap as text",
      stacked(["- x", "- y"], { gap: 1 }),
      "list(a: text(- x) text(- y))",
    ],
    ["leaves bullets among other lines as text", stacked(["w", "- y"]), "list(a: text(w / - y))"],
    ["leaves bullets in code", stacked([verbatim("- x"), verbatim("- y")]), "list(a: code(- x / - y))"],
  ])("%s", expectOutline);
});

describe("an author's text", () => {
  test.each([
    [
      "has code, without its indentation",
      "Run:\n\n    $ kiln\n      --top",
      "text(Run:) code($ kiln /   --top)",
    ],
    [
      "has two columns",
      "Keys:\n\n  ash    Grey\n  salt   Clear\n\nEnd",
      "text(Keys:) list(ash: text(Grey); salt: text(Clear)) text(End)",
    ],
    [
      "has a description that goes on",
      "  ash    Grey\n         or  green\n  salt   Clear",
      "list(ash: text(Grey / or  green); salt: text(Clear))",
    ],
  ])("%s", expectOutline);
});

describe("a web address", () => {
  const address = "https://a.example";

  test.each([
    ["in text is a link", `See ${address}`, `See [${address}](${address})`],
    ["in code is none", styled("code", address), `\`${address}\``],
    [
      "in a link leads where the link does",
      link(address, "https://b.example"),
      `[${address}](https://b.example)`,
    ],
    [
      "that is split over boxes of one role is one link",
      horizontal([styled("note", "https://a."), styled("note", "example")]),
      `[${address}](${address})`,
    ],
  ])("%s", (_, box, expected) => expect(renderDrawn(box, markdown)).toBe(expected));
});
