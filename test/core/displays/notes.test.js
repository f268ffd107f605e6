import {
  adjust,
  clip,
  createRenderer,
  editRows,
  flow,
  inline,
  notesOf,
  only,
  prose,
  renderBox,
  replaceText,
  rule,
  styled,
  table,
  vertical,
} from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { describe, expect, test } from "vitest";

const help = { flags: ["-h", "--help"], description: "Help" };
const kiln = {
  name: "kiln",
  options: [
    { flags: ["-t", "--top"], metavar: "C", description: "Heat", default: 900, env: "TOP" },
    { flags: ["--vent"], description: "Open the vent" },
    help,
  ],
  commands: [
    {
      name: "fire",
      aliases: ["f"],
      summary: "Fire all that stands on the shelves",
      deprecated: true,
      options: [help, { flags: ["--slow"], description: "Slowly" }],
    },
  ],
};
const override = (name, display) => createRenderer().override(name, display);
const flags = (show, options) => options.map((each) => show("option-usage", each));

describe("the usage line", () => {
  test("breaks between the options that are spelt out", () => {
    const renderer = override("usage-options", (options, { show }) => flow(flags(show, options)));
    expect(renderer.render(kiln, { width: 36 })).toContain(
      "Usage: kiln [--top <C>] [--vent]\n            [--help] <command>",
    );
  });

  test("folds the options of branches, as optional ones", () => {
    const branches = [{ when: { subject: "--x" }, options: [{ flags: ["--y"], required: true }] }];
    const renderer = override("usage-options", (options, { show }) => flow(flags(show, options)));
    expect(renderer.render({ name: "a", branches })).toContain("Usage: a [--y]\n");
  });

  test("says what each piece is", () => {
    const options = [{ flags: ["-a"] }, { flags: ["-b"], required: true }, { metavar: "F", global: true }];
    const renderer = override("usage-line", (pieces) => pieces.map(({ id }) => id).join(" "));
    expect(renderer.render({ ...kiln, options })).toContain("Usage: name options option argument command\n");
  });
});

describe("notes", () => {
  test("that are a block go under the description", () => {
    const renderer = override("note-list", (notes, { show }) =>
      vertical(notes.map((note) => show("note", note))),
    );
    expect(renderer.render(kiln)).toContain(
      "Heat\n                  [default: 900]\n                  [env: TOP]\n",
    );
  });

  test("before a block stay on the description's line", () => {
    const renderer = override("note", (note, { base }) =>
      note.id === "env" ? vertical(["- a", "- b"]) : base(note),
    );
    expect(renderer.render(kiln)).toMatch(/Heat \[default: 900\]\n {18}- a\n {18}- b\n/);
    expect(renderer.render(kiln, { format: markdown })).toContain("\n  * a\n  * b\n");
  });

  test("of line breaks alone are none", () => {
    const program = { ...kiln, options: [...kiln.options, { metavar: "POT" }] };
    expect(
      override("option-notes", (option, { base }) => inline`${base(option)}\n${""}`).render(program),
    ).toBe(createRenderer().render(program));
  });

  test("outlast a clipped summary", () => {
    const renderer = override("command-help", (page, { base }) => clip(base(page)));
    expect(renderer.render(kiln, { width: 40 })).toMatch(/\.\.\.\n +\[deprecated\]/);
    expect(renderer.render(kiln, { format: html })).toBe(createRenderer().render(kiln, { format: html }));
  });

  test("can be listed, with their option", () => {
    const renderer = override("option-help", (option, { setting }) =>
      notesOf(option, setting("labels"))
        .map((note) => `${note.option.flags[0]}=${note.value}`)
        .join(),
    );
    expect(renderer.render(kiln)).toContain("-t=900,-t=TOP");
  });
});

describe("replaceText", () => {
  const tagged = (box, width) =>
    renderBox(box, { width, color: true, theme: { strong: (text) => `<${text}>` } });
  const bold = prose({ markup: "$(b,keep) it $(b,dry)" });

  test.each([
    [/^./, (letter) => letter.toUpperCase(), "<Keep> it <dry>"],
    [/\.?$/, " (X)$&", "<keep> it <dry> (X)"],
    [/^/, "Do ", "Do <keep> it <dry>"],
    ["keep it", "stay", "stay <dry>"],
    [/(i)(t)/, "$2$1$$", "<keep> ti$ <dry>"],
    ["it", styled("strong", "all"), "<keep> <all> <dry>"],
    ["(", "x", "<keep> it <dry>"],
  ])("%s keeps the roles", (pattern, replacement, expected) => {
    expect(tagged(replaceText(bold, pattern, replacement))).toBe(expected);
  });

  test("gives the text that a string's replace gives, wherever the roles begin and end", () => {
    const text = "ab, ba. a";
    for (const pattern of [/a/g, /b*/g, /, b/, /\b/g, /.+/, /$/, /\.? a$/])
      for (let from = 0; from < text.length; from++)
        for (let to = from + 1; to <= text.length; to++) {
          const box = inline`${text.slice(0, from)}${styled("code", text.slice(from, to))}${text.slice(to)}`;
          expect(String(replaceText(box, pattern, "($&)"))).toBe(text.replace(pattern, "($&)"));
        }
  });

  test("finds the end of the text in each kind of output", () => {
    const box = replaceText(inline`a${only({ minWidth: 60 }, " wide")}`, /$/, ".");
    expect([tagged(box, 80), tagged(box, 40)]).toEqual(["a wide.", "a."]);
  });

  test("leaves an author's colour codes whole", () => {
    expect(replaceText("\x1b[31m1 m\x1b[0m", /[1m]/g, "x")).toBe("\x1b[31mx x\x1b[0m");
  });

  test("refuses markup that is not yet a box", () => {
    expect(() => replaceText({ markup: "a" }, "a", "b")).toThrow('show("prose", text)');
  });
});

describe("editRows", () => {
  const between = (divider) =>
    override("command-options", (options, { base }) =>
      editRows(base(options), (rows) => rows.toSpliced(1, 0, divider)),
    );

  test("keeps insets and the gap", () => {
    expect(between([""]).render(kiln)).toContain("[env: TOP]\n\n      --vent      Open the vent");
  });

  test.each([[[""]], [[rule()]], [[styled("note", rule("-"))]]])(
    "leaves divider %# out of documents",
    (divider) => {
      for (const format of [man, markdown({ anchors: true }), html])
        expect(between(divider).render(kiln, { format })).toBe(createRenderer().render(kiln, { format }));
    },
  );

  test("refuses a box in place of a row", () => {
    expect(() => between(rule()).render(kiln)).toThrow("[rule()]");
  });
});

describe("a command's options on its parent's page", () => {
  const idsOf = (renderer, all) => renderer.render(kiln, { format: html, all }).match(/(?<=<dt id=")[^"]+/g);
  const inRow = (draw) =>
    override("command-summary", (page, { base, show }) =>
      base(page).with(1, vertical([base(page)[1], draw(page, show)])),
    );
  const own = ["kiln--top", "kiln--vent", "kiln--help"];

  test.each([
    (page, show) => show("command-options", page.options),
    (page, show) => table(page.options.map((each) => [show("option-flag", each), show("option-help", each)])),
  ])("are anchored under that command's name, %#", (draw) => {
    expect(idsOf(inRow(draw))).toEqual(["kiln-fire--help", "kiln-fire--slow", ...own]);
    expect(idsOf(inRow(draw), true)).toEqual(idsOf(createRenderer(), true));
  });

  test("also outside its row", () => {
    const renderer = override("commands", (page, { show }) =>
      show("command-options", page.commands[0].options.slice(1)),
    );
    expect(idsOf(renderer)).toEqual(["kiln-fire--slow", ...own]);
  });
});

test("a choice in a string is its value, and brackets are not doubled", () => {
  const renderer = override(
    "placeholder",
    ({ option, bracketed }) => `[${option.choices.join("|")}|${bracketed}]`,
  );
  const options = [{ metavar: "SH", choices: ["sh", { value: "zsh", description: "Z" }] }];
  expect(renderer.render({ name: "a", options })).toContain("Usage: a [sh|zsh|true]\n");
});

test("a section drawn in the description is a section of the man page", () => {
  const renderer = override("description", (_, { show }) =>
    show("section", { title: "Glazes", content: "Ash" }),
  );
  expect(
    renderer
      .render(kiln, { format: man })
      .match(/^\.S[HS] .*/gm)
      .slice(1, 3)
      .join()
      .replaceAll('"', ""),
  ).toBe(".SH SYNOPSIS,.SH GLAZES");
});

test("shared tables are all stacked if one is", () => {
  const rows = vertical([
    table([["-a", "Short"]]),
    table([["--a-very-long-name", "Words that need more room"]]),
  ]);
  expect(renderBox(adjust(rows, { shared: true }), { width: 36 })).toMatch(
    /^-a\n {4}Short\n--a-very-long-name\n/,
  );
});

test.each(["oven 1.0", "Oven 1.0", "oven@1.0"])("the version %s shows the name once", (version) => {
  for (const format of [undefined, man, markdown, html]) {
    const text = createRenderer().render({ name: "oven", version }, { format });
    expect(text).toContain(version);
    expect(text).not.toMatch(/oven oven/i);
  }
});
