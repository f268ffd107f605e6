import { stripVTControlCharacters } from "node:util";
import {
  amend,
  createRenderer,
  horizontal,
  only,
  renderBox,
  renderHelp,
  section,
  table,
  vertical,
} from "helpwright";
import { explain } from "helpwright/explain";
import { man, markdown } from "helpwright/formats";
import { argument, flag, program } from "helpwright/parser";
import { describe, expect, test } from "vitest";
import { displayNames, renderViews } from "../../support/displays.js";
import { cli, ferry, notes } from "../../support/index.js";
import { formats, looks, styles, unusedIn } from "../../support/looks.js";

const renderer = createRenderer();

describe.each(looks)("under %s, as %s", (style, format) => {
  const styled = renderer.use(styles[style]);
  const options = { format: formats[format], width: 200 };

  test("every display's marker is found, but for the exceptions, which explain names", () => {
    const isLost = (name) => {
      const marker = ["option", "command-summary"].includes(name) ? ["MARKER", "MARKER"] : "MARKER";
      return !renderViews(
        styled.override(name, () => marker),
        options,
      ).includes("MARKER");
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

test("explain names the labels that a style does not use", () => {
  expect(explain(notes, { renderer: renderer.use(styles.grouped) })).toContain("labels.options");
  expect(cli(["explain", "fixtures/notes.json", "--format", "man"]).stdout).toMatch(
    /no effect: labels\.usage/,
  );
});

test("a placeholder keeps its marks outside", () => {
  const options = [
    { metavar: "SRC", required: true, repeatable: true },
    { metavar: "DEST", description: "Where" },
    { flags: ["--color"], metavar: "WHEN", optionalValue: true },
  ];
  expect(renderer.override("placeholder", ({ name }) => `{${name}}`).render({ name: "cp", options })).toMatch(
    /Usage: cp \[options\] \{SRC\}\.\.\. \[\{DEST\}\]\n.*\n {2}\{SRC\}\.\.\.\n {2}\[\{DEST\}\] .*--color\[=\{WHEN\}\]$/s,
  );
});

test("the separator is for long flags with one value, in rows and usage lines, and compact agrees with itself", () => {
  const options = [
    { flags: ["--token"], metavar: "TOKEN", required: true },
    { flags: ["-o"], metavar: "F" },
    { flags: ["--size"], metavar: ["W", "H"] },
    { flags: ["--apart"], metavar: "A", attached: false },
  ];
  expect(renderer.set("value-separator", "=").render({ name: "t", options })).toMatch(
    /\] --token=<TOKEN>\n.*--token=<TOKEN>.*-o <F>.*--size <W> <H>.*--apart <A>/s,
  );
  expect(
    renderer
      .use(styles.compact)
      .render({ name: "t", options })
      .match(/--token\S*/g),
  ).toEqual(["--token=TOKEN", "--token=TOKEN"]);
});

describe("order", () => {
  const headings = (ordered, options) =>
    ordered
      .render(ferry, options)
      .match(/^[A-Z]\w+(?: \w+)?(?=:$)|(?<=^\.SH ").*(?=")/gm)
      .join(", ");

  test("moves what it names, leaves the rest, and stacks", () => {
    const moved = renderer.set("order", ["examples", "options"]);
    expect(headings(moved)).toBe("Releasing, Commands, Examples, Options, Output, Files, Exit status");
    expect(headings(moved.set("order", ["section:Exit status", "commands"]), { format: man })).toBe(
      "NAME, SYNOPSIS, DESCRIPTION, EXIT STATUS, RELEASING, COMMANDS, EXAMPLES, OPTIONS, OUTPUT, ENVIRONMENT, FILES, NOTES, SEE ALSO",
    );
  });

  test("keeps NAME first in a man page", () => {
    expect(renderer.use(styles.manual).set("order", ["examples", "title"]).render(ferry)).toMatch(
      /^NAME\n.*\n\nEXAMPLES/,
    );
  });

  test.each([
    [["exampels"], 'order[0]: there is no section "exampels". Did you mean "examples"?'],
    [["Files"], 'One of your own is "section:" and its title.'],
    [["usage", "usage"], 'order[1]: "usage" is listed twice.'],
    ["usage", 'takes a list of section ids, got "usage"'],
  ])("%j is refused", (order, message) => {
    expect(() => renderer.set("order", order)).toThrow(message);
  });
});

test.each([false, null, undefined])("%s shows nothing, as a result and as a cell", (nothing) => {
  const help = { name: "t", options: [{ flags: ["-a"], description: "A" }, { flags: ["-b"] }] };
  const sparse = renderer
    .override("title", () => nothing)
    .override("option", (option, { base }) => (option.description ? [...base(option), nothing] : nothing));
  expect(sparse.render(help)).toBe("Usage: t [options]\n\nOptions:\n  -a   A");
  expect(renderBox(table([["a", nothing, "b"]]))).toBe("a  b");
});

test("only leaves no gap, heading or row behind in the other medium", () => {
  const box = vertical(
    [
      horizontal(["a", only("document", "b"), "c"], { gap: 1 }),
      section("H", only("document", "d")),
      table([[only("document", "e")]]),
      only("terminal", "f"),
    ],
    { gap: 1 },
  );
  expect(renderBox(box)).toBe("a c\n\nf");
  expect(renderer.override("page", () => box).render({}, { format: markdown })).toBe(
    "a b c\n\n## H\n\nd\n\n- e",
  );
  expect(() => only("web", "x")).toThrow('expected "terminal" or "document"');
});

test("capitals leave an override's escape codes whole", () => {
  const text = renderer
    .use(styles.classic)
    .override("heading", (words) => `\x1b[35m${words}\x1b[39m`)
    .render(notes, { color: true });
  expect(text).toContain("\x1b[35mOPTIONS");
  expect(stripVTControlCharacters(text)).toContain("\nOPTIONS\n");
});

test("only near names are suggested", () => {
  expect(() => renderer.override("zebra", () => "")).toThrow(/^There is no display "zebra"\.$/);
});

describe("meta and amend", () => {
  const metaOf = (help, path) => {
    const seen = [];
    const watch = (data, { base }) => (data.meta === undefined || seen.push(data.meta)) && base(data);
    renderer.override("command-title", watch).override("option", watch).render(help, { path });
    return seen;
  };

  test("meta is passed untouched, from values, files and the parser", () => {
    const meta = { description: { markup: "$(mname)" }, hidden: false, none: [] };
    const help = { name: "t", meta, options: [{ flags: ["-a"], description: { markup: "A" }, meta: 0 }] };
    expect(metaOf(help)[0]).toBe(meta);
    expect(JSON.parse(cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) }).stdout)).toEqual(
      help,
    );
    const app = program({ name: "t", meta: 1 }, function* () {
      return [yield* argument("A", { meta: 2, description: "A" }), yield* flag(["-b"], { meta: 3 })];
    });
    expect(new Set(metaOf(app.help()))).toEqual(new Set([1, 2, 3]));
  });

  test("amend adds to commands, options and arguments, and leaves the original alone", () => {
    const before = structuredClone(notes);
    const amended = amend(amend(notes, { "a --tag": { meta: { a: 1 } } }), {
      "": { footer: ["Bye"] },
      add: { examples: [{ command: "notes add x" }] },
      "add -t": { meta: { b: 2 } },
      "add <TEXT>": { deprecated: true },
    });
    expect(notes).toEqual(before);
    expect(metaOf(amended, ["add"])).toEqual([{ a: 1, b: 2 }]);
    expect(renderHelp(amended, { all: true })).toMatch(
      /Bye.*says \[deprecated\].*Buy milk"\n\n {2}notes add x/s,
    );
  });

  test.each([
    [{ ad: {} }, 'amend["ad"]: the program has no command or option "ad". Did you mean "add"?'],
    [
      { "add --tags": {} },
      'amend["add --tags"]: "add" has no command or option "--tags". Did you mean "--tag"?',
    ],
    [{ add: "text" }, 'amend["add"]: expected an object, got "text"'],
  ])("%j is refused", (changes, message) => {
    expect(() => amend(notes, changes)).toThrow(message);
  });
});
