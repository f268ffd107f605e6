import { HelpError, renderHelp } from "helpwright";
import { describe, expect, test } from "vitest";
import { ferry, notes, page } from "../../support/index.js";

const row = (option) =>
  renderHelp({ options: [option] }, { width: Infinity })
    .split("\n")
    .at(-1)
    .trim();

test("the default look", () => {
  expect(renderHelp(notes)).toBe(page`
    notes 2.1.0 - Keep notes from the terminal

    Usage: notes [options] [command]

    Commands:
      add, a  Write a new note
      list    Show recent notes (default)

    Options:
      -d, --dir <PATH>   Where notes are kept [default: ~/notes] [env: NOTES_DIR]
          --sort <KEY>   Order of the list, applied after any filter and before the
                         limit [choices: date, title]
          --[no-]color   Colour the output
  `);
});

test.each([
  ["top", {}],
  ["ship", { path: ["ship"], long: true }],
  ["ship-narrow", { path: ["ship"], width: 40 }],
])("a page with every feature: %s", async (name, options) => {
  await expect(`${renderHelp(ferry, options)}\n`).toMatchFileSnapshot(`../../snapshots/ferry-${name}.txt`);
});

describe("choosing a page", () => {
  test("an alias leads to the same page", () => {
    expect(renderHelp(ferry, { path: ["machine", "ls"] })).toMatch(
      /^ferry machine list - Show every machine\n/,
    );
  });

  test("an unknown name suggests near ones, but no hidden one", () => {
    expect(() => renderHelp(ferry, { path: ["machine", "lst"] })).toThrow(
      'ferry machine has no command "lst". Did you mean "list" or "ls"?',
    );
    expect(() => renderHelp(ferry, { path: ["selftes"] })).toThrow(/"selftes"\.$/);
  });

  test("a hidden command has a page of its own and no other trace", () => {
    expect(renderHelp(ferry, { path: ["selftest"] })).toContain("Exercise the wire protocol");
    expect(renderHelp(ferry, { all: true, long: true })).not.toMatch(/selftest|trace-wire|packet/);
  });

  test("a hidden option is gone from groups, branches and other options' notes", () => {
    const options = [
      { flags: ["--secret"], hidden: true, group: "Secrets" },
      { flags: ["--open"], requires: ["--secret"], implies: ["--secret=1"] },
    ];
    const branches = [{ when: { subject: "--secret" }, options: [{ flags: ["--secret-key"] }] }];
    expect(renderHelp({ options, branches, exclusive: [["--open", "--secret"]] })).toBe(
      "Usage: [options]\n\nOptions:\n  --open",
    );
  });

  test("global options are inherited at any depth, less the flags that are taken", () => {
    const leaf = { name: "c", options: [{ flags: ["-v"], description: "Own" }] };
    const options = [
      { flags: ["-v", "--verbose"], description: "Above", global: true },
      { flags: ["--local"] },
    ];
    expect(
      renderHelp({ name: "a", options, commands: [{ name: "b", commands: [leaf] }] }, { path: ["b", "c"] }),
    ).toBe(page`
      a b c

      Usage: a b c [options]

      Options:
        -v   Own

      Global options:
        --verbose   Above
    `);
  });

  test("details show only in long help", () => {
    expect(renderHelp(ferry, { path: ["ship"] })).not.toContain("The wait starts");
    expect(renderHelp(ferry, { path: ["ship"], long: true })).toContain("The wait starts");
  });

  test("the whole tree has every command, and each global option once", () => {
    const text = renderHelp(ferry, { all: true });
    expect(text.match(/^ferry( \w+)*(?= - |$)/gm)).toEqual(
      ["ship", "rollback", "machine", "machine add", "machine list", "push"].map((name) => `ferry ${name}`),
    );
    expect(text.match(/The fleet to work on/g)).toHaveLength(1);
  });

  test("one page reads nothing of the other pages' contents", () => {
    const unreadable = Object.defineProperty([], 0, { get: () => expect.unreachable() });
    const help = {
      name: "a",
      commands: [{ name: "b", options: unreadable, commands: unreadable }, { name: "c" }],
    };
    expect(renderHelp(help)).toContain("  b\n  c");
    expect(renderHelp(help, { path: ["c"] })).toBe("a c\n\nUsage: a c");
  });
});

test.each([
  [{ flags: ["-n"], metavar: "N", default: 0 }, "-n <N>   [default: 0]"],
  [{ flags: ["-s"], metavar: "S", default: "" }, '-s <S>   [default: ""]'],
  [{ flags: ["-s"], metavar: "S", default: "\n" }, '-s <S>   [default: "\\n"]'],
  [{ flags: ["-b"], metavar: "B", default: false }, "-b <B>   [default: false]"],
  [{ flags: ["-q"], default: false }, "-q"],
  [{ flags: ["-o"], metavar: "O", default: { a: 1n } }, '-o <O>   [default: {"a":"1"}]'],
  [{ flags: ["-j"], metavar: "N", default: 8, defaultText: "all cores" }, "-j <N>   [default: all cores]"],
  [{ flags: ["-p"], env: "PATH" }, "-p   [env: PATH]"],
  [{ flags: ["-m"], metavar: "M", choices: ["a b", 1] }, '-m <M>   [choices: "a b", 1]'],
  [{ flags: ["if"], metavar: "FILE" }, "if=<FILE>"],
  [{ flags: ["--key="], metavar: "K" }, "--key=<K>"],
  [{ flags: ["-c"], metavar: "C", optionalValue: true, preset: 1 }, "-c [<C>]   [preset: 1]"],
  [{ flags: ["+x", "-###"], metavar: "<already>" }, "+x, -### <already>"],
  [{ flags: ["-m"], description: "$(b,not markup)" }, "-m   $(b,not markup)"],
  [
    { flags: ["-m"], metavar: "a)b", description: { markup: "$(i,$(argName) (so)) \\$(b,x) $(what)" } },
    "-m <a)b>   a)b (so) $(b,x) $(what)",
  ],
])("the row of %o", (option, expected) => {
  expect(row(option)).toBe(expected);
});

test("a group of which one is required, and a global argument, in the usage line", () => {
  const options = [
    { metavar: "DB", required: true, global: true },
    { flags: ["-a"], required: true },
    { flags: ["-b"], metavar: "B", required: true },
  ];
  const help = { name: "x", options, exclusive: [["-a", "-b"]], commands: [{ name: "get" }] };
  expect(renderHelp(help)).toContain("Usage: x (-a | -b <B>) <DB> <command>\n\n");
  expect(renderHelp(help, { path: ["get"] })).toContain("Usage: x <DB> get");
});

test("exclusive groups stay whole in the usage line, and overlapping ones are left to the notes", () => {
  const options = ["--one", "--two", "--three"].map((flag) => ({ flags: [flag] }));
  const usage = (exclusive) => renderHelp({ name: "x", options, exclusive }, { width: 32 }).split("\n\n")[1];
  expect(usage([["--one", "--two"]])).toBe("Usage: x [options]\n         [--one | --two]");
  expect(
    usage([
      ["--one", "--two"],
      ["--one", "--three"],
    ]),
  ).toBe("Usage: x [options]");
});

test("an exclusive group of global options holds on the pages below", () => {
  const options = ["-x", "-y"].map((flag) => ({ flags: [flag], required: true, global: true }));
  const exclusive = [["-x", "-y"]];
  const help = {
    name: "x",
    options,
    exclusive,
    commands: [{ name: "a", exclusive, commands: [{ name: "b" }] }],
  };
  expect(renderHelp(help, { path: ["a"] })).toContain("Usage: x a (-x | -y) <command>\n");
  expect(renderHelp(help, { path: ["a", "b"] })).toContain("Usage: x a b (-x | -y)\n");
});

describe("bad input", () => {
  const nested = (depth) => ({ name: "n", commands: depth > 0 ? [nested(depth - 1)] : [] });

  test.each([
    [null, {}, "help: expected an object, got null"],
    [
      { commands: [{}, {}, { name: "c", options: [{ flags: "-x" }] }] },
      { path: ["c"] },
      'commands[2].options[0].flags: expected a list, got "-x"',
    ],
    [{ options: [null] }, {}, "options[0]: expected an object, got null"],
    [{ commands: [null] }, { path: ["x"] }, "commands[0]: expected an object, got null"],
    [{ summary: 3 }, {}, "summary: expected a string or { markup }, got 3"],
    [{ branches: [{}] }, {}, 'branches[0]: expected a "when" field, got an object'],
    [
      { sections: [{ title: "T", blocks: [{ verbatim: 1 }] }] },
      {},
      "sections[0].blocks[0].verbatim: expected a string, got 1",
    ],
    [{}, { path: "add" }, 'path: expected a list, got "add"'],
    [{}, { format: "man" }, 'format: expected a format from "helpwright/formats", got "man"'],
  ])("%j", (help, options, message) => {
    expect(() => renderHelp(help, options)).toThrow(new HelpError(message));
  });

  test.each([0, -1, 1.5, Number.NaN, "80"])("a width of %o", (width) => {
    expect(() => renderHelp(notes, { width })).toThrow("width: expected a whole number from 1 up");
  });

  test("depth and cycles", () => {
    expect(renderHelp(nested(64), { all: true, width: Infinity })).toContain(`Usage:${" n".repeat(65)}`);
    expect(() => renderHelp(nested(65), { all: true })).toThrow("nested over 64 deep");
    const loop = { name: "loop", commands: [] };
    loop.commands.push(loop);
    expect(() => renderHelp(loop)).toThrow("commands[0]: a command contains itself");
    const branch = { when: { subject: "x" }, branches: [] };
    branch.branches.push(branch, branch);
    expect(() => renderHelp({ branches: [branch] })).toThrow("in a cycle");
  });
});
