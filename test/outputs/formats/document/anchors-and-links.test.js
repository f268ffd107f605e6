import {
  chapter,
  horizontal,
  indent,
  inline,
  link,
  section,
  styled,
  table,
  verbatim,
  vertical,
} from "helpwright";
import { html, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { override } from "../../../support/kiln.js";
import { outline, renderDrawn } from "../drawn.js";

const kiln = {
  name: "kiln",
  description: "Try --vent first.\n\nfire  last",
  options: [
    { flags: ["-t", "--top"] },
    { flags: ["--vent"], negatable: true },
    { flags: ["/q:"] },
    { metavar: "POT" },
  ],
  commands: [
    { name: "fire", options: [{ flags: ["--slow"] }, { flags: ["--top"] }, { metavar: "CONE" }] },
    { name: "shelf", options: [{ flags: ["--low"] }], commands: [{ name: "add" }] },
  ],
};
const row = (term, description = "x") => table([[term, description]]);
const grid = (...rows) => table(rows, { meaning: "grid" });
const expectOutline = (_, drawing, expected) => expect(renderDrawn(drawing, outline, kiln)).toBe(expected);

describe("an option that is drawn as plain text", () => {
  test.each([
    ["is anchored by any of its flags", row("-t C"), "list(-t C #--top: text(x))"],
    ["is anchored with [no-] in its flag", row("--[no-]vent"), "list(--[no-]vent #--vent: text(x))"],
    ["is anchored with signs in its flag", row("/q:N"), "list(/q:N #/q:: text(x))"],
    ["is anchored by an argument's name", row("<pot>"), "list(<pot> #POT: text(x))"],
    ["is not a longer flag, nor a name further on", row("--topmost pot"), "list(--topmost pot: text(x))"],
    [
      "is anchored once",
      table([
        ["-t", "x"],
        ["--top", "y"],
      ]),
      "list(-t #--top: text(x); --top: text(y))",
    ],
    [
      "is anchored in a sublist",
      table([
        ["a", "x"],
        ["  -t", "y"],
      ]),
      "list(a: text(x) list(-t #--top: text(y)))",
    ],
    ["is anchored in a section", section("S", row("-t")), "section[S](list(-t #--top: text(x)))"],
    ["is anchored in a grid", grid(["Flag", "Use"], ["-t", "x"]), "grid(Flag, Use; -t #--top, x)"],
    ["is not a command's row", row(inline`${styled("command", "run")} -t`), "list(run -t: text(x))"],
    [
      "is not a row that links to a command",
      row(inline`${link("fire", ["fire"])} -t`),
      "list(fire -t → fire: text(x))",
    ],
    [
      "is anchored before a line, with others",
      "-t or --vent",
      "anchor(--top) anchor(--vent) text(-t or --vent)",
    ],
    ["is anchored before code", verbatim("-t"), "anchor(--top) code(-t)"],
    [
      "is anchored before bullets",
      table([["-", "-t"]], { meaning: "list" }),
      "anchor(--top) bullets(-: text(-t))",
    ],
    [
      "is anchored before a heading",
      section("-t", "--vent x"),
      "anchor(--top) section[-t](anchor(--vent) text(--vent x))",
    ],
    [
      "is anchored at its row, not at earlier text",
      vertical(["-t x", row("-t")]),
      "text(-t x) list(-t #--top: text(x))",
    ],
    ["is not in a note", inline`x ${styled("note", "[needs: -t]")}`, "text(x [needs: -t])"],
    ["is not in the author's prose", "Try --vent first.", "text(Try --vent first.)"],
    ["is not in the author's columns", row("--vent", "first."), "list(--vent: text(first.))"],
  ])("%s", expectOutline);

  test.each([
    ["usage", "-t x", "section#usage[-t](text(-t x))"],
    ["environment", row("-t"), "section#environment[-t](list(-t: text(x)))"],
    ["options", "-t x", "section#options[-t](anchor(--top) text(-t x))"],
  ])("in the section with the id %s", (id, content, expected) => {
    expectOutline(id, (_, { show }) => show("section", { id, title: "-t", content }), expected);
  });

  test.each([
    ["a block", "Use -t now"],
    ["markup", { markup: "Use $(b,-t) now" }],
    ["a labelled block", { label: "Use", text: "-t now" }],
    ["a verbatim block", { verbatim: "Use -t now" }],
  ])("is not in %s of the author's section", (_, block) => {
    const help = { ...kiln, sections: [{ title: "S", blocks: [block] }] };
    expect(renderDrawn("Use -t now", outline, help)).toBe("text(Use -t now)");
  });
});

describe("an option that has its anchor", () => {
  const anchored = { cells: ["heat", "x"], anchor: "--top" };
  const cellOf = (page, show) => show("option", page.options[0])[0];

  test.each([
    [
      "in a list gets no other",
      vertical([row("-t"), table([anchored])]),
      "list(-t: text(x)) list(heat #--top: text(x))",
    ],
    [
      "in a grid gets no other",
      vertical([row("-t"), grid(anchored)]),
      "list(-t: text(x)) grid(heat #--top, x)",
    ],
    [
      "keeps the rows inside it from getting any",
      table([{ cells: ["a", row("-t")], anchor: "a" }]),
      "list(a #a: list(-t: text(x)))",
    ],
    [
      "from a cell deep in its row gets no other",
      (page, { show }) =>
        table([
          [horizontal(["» ", styled("strong", cellOf(page, show))]), "x"],
          ["-t", "y"],
        ]),
      "list(» -t, --top #--top: text(x); -t: text(y))",
    ],
    [
      "from its cell keeps it, though the row links to a command",
      (page, { show }) => row(link(horizontal(["» ", cellOf(page, show)]), ["fire"])),
      "list(» -t, --top #--top → fire: text(x))",
    ],
  ])("%s", expectOutline);

  test("keeps cells that are strings as strings, for the display that shows them", () => {
    const renderer = override("option", () => ["a", "b"]).override("page", (page, { show }) =>
      show("option", page.options[0])
        .map((cell) => typeof cell)
        .join(),
    );
    expect(renderer.render(kiln, { format: outline })).toBe("text(string,string)");
  });
});

describe("a subcommand's option on the page above", () => {
  const rowOf = ({ commands: [fire] }, show, index) => row(show("option", fire.options[index])[0]);
  const fire = ["kiln", "fire"];

  test.each([
    [
      "is anchored under the subcommand's name",
      (page, { show }) => rowOf(page, show, 0),
      "list(--slow #fire--slow: text(x))",
    ],
    [
      "has a dash before an argument's name",
      (page, { show }) => rowOf(page, show, 2),
      "list([CONE] #fire-CONE: text(x))",
    ],
    [
      "belongs to the subcommand that has it",
      ({ commands }, { show }) => row(show("option", commands[1].options[0])[0]),
      "list(--low #shelf--low: text(x))",
    ],
    [
      "is recognised in a row with nothing else",
      row(link("fire", fire), row("--slow")),
      "list(fire → kiln fire: list(--slow #fire--slow: text(x)))",
    ],
    [
      "has no anchor if the subcommand has a chapter",
      (page, { show }) => vertical([rowOf(page, show, 1), chapter(fire, "y")]),
      "list(--top: text(x)) chapter[kiln fire](title(kiln fire) text(y))",
    ],
    [
      "is recognised in the subcommand's row",
      table([
        [
          link("fire", fire),
          vertical([
            "y",
            table([
              ["--top", "x"],
              ["other", "x"],
            ]),
          ]),
        ],
      ]),
      "list(fire → kiln fire: text(y) list(--top #fire--top: text(x); other: text(x)))",
    ],
    [
      "is not in a row that links to the page itself",
      table([[link("kiln", ["kiln"]), row("--top")]]),
      "list(kiln → kiln: list(--top #--top: text(x)))",
    ],
  ])("%s", expectOutline);

  test("is the page's own if both commands have it", () => {
    const shared = { flags: ["--help"] };
    const help = { name: "t", options: [shared], commands: [{ name: "a", options: [shared] }] };
    const drawing = (page, { show }) => row(show("option", page.options[0])[0]);
    expect(renderDrawn(drawing, outline, help)).toBe("list(--help #--help: text(x))");
  });
});

describe("a row that is drawn as plain text", () => {
  test.each([
    ["links to the command that it names", row("fire, f"), "list(fire, f → kiln fire: text(x))"],
    ["may give the full path", row("kiln shelf add"), "list(kiln shelf add → kiln shelf add: text(x))"],
    [
      "may be nested in its parent's row",
      table([
        ["shelf", "x"],
        [indent("add"), "y"],
      ]),
      "list(shelf → kiln shelf: text(x) list(add → kiln shelf add: text(y)))",
    ],
    ["may be in a section", section("S", row("fire")), "section[S](list(fire → kiln fire: text(x)))"],
    [
      "may be in a grid, under its headings",
      grid(["Fire", "Use"], ["shelf", "x"]),
      "grid(Fire, Use; shelf → kiln shelf, x)",
    ],
    [
      "is no option of a grid",
      grid(["A", "B"], { cells: ["shelf", "x"], anchor: "a" }),
      "grid(A, B; shelf #a, x)",
    ],
    ["is no flag", row("--fire"), "list(--fire: text(x))"],
    ["is no web link", row(inline`fire ${link("docs", "https://a.example")}`), "list(fire docs: text(x))"],
    ["is not the author's prose", row("fire", "last"), "list(fire: text(last))"],
    [
      "is not linked if another row is",
      ({ commands }) =>
        table([
          ["fire", "x"],
          [link("f", commands[0].path), "y"],
        ]),
      "list(fire: text(x); f → kiln fire: text(y))",
    ],
  ])("%s", expectOutline);

  test("never names a command whose name is only signs", () => {
    expect(renderDrawn(row("other"), outline, { name: "t", commands: [{ name: "." }] })).toBe(
      "list(other: text(x))",
    );
  });
});

describe("ids", () => {
  const idsOf = (box) =>
    renderDrawn(box, html({ fragment: true }), kiln)
      .match(/(?<= id=")[^"]*/g)
      .slice(1);

  test.each([
    ["begin with the command's name", section("Hot Tips", row("POT")), ["kiln-hot-tips", "kiln-POT"]],
    ["are not given to a section with no heading", section("", row("-t")), ["kiln--top"]],
    ["are numbered if they repeat", vertical([section("A", "x"), section("a", "x")]), ["kiln-a", "kiln-a-2"]],
    [
      "leave a chapter its own",
      vertical([section("Fire", "x"), chapter(["kiln", "fire"], row("--slow"))]),
      ["kiln-fire-2", "kiln-fire", "kiln-fire--slow"],
    ],
    [
      "are given to rows of grids and to text",
      vertical([grid(["A", "B"], ["-t", "x"]), "--vent x"]),
      ["kiln--top", "kiln--vent"],
    ],
  ])("%s", (_, box, expected) => expect(idsOf(box)).toEqual(expected));
});

test("a link finds its command by a copy of the path, and the first of two with the same name", () => {
  const help = { name: "t", commands: [{ name: "a" }, { name: "a" }] };
  const drawing = ({ commands }) =>
    vertical([
      horizontal([link("copy", ["t", "a"]), link("second", commands[1].path), link("none", ["b"])], {
        gap: 1,
      }),
      ...commands.map(({ path }) => chapter(path, "x")),
    ]);
  expect(renderDrawn(drawing, markdown, help)).toContain("[copy](#t-a) [second](#t-a-2) none");
});
