import * as commander from "commander";
import fc from "fast-check";
import { renderHelp } from "helpwright";
import { fromCommander } from "helpwright/commander";
import { diffHelp } from "helpwright/testing";
import { describe, expect, test } from "vitest";
import { help as anyHelp, check } from "../../support/arbitraries.js";
import { cli } from "../../support/cli.js";
import { ferry, notes, page, scratch } from "../../support/index.js";
import { defineCommander, programs } from "../../support/random-programs.js";
import { readPage, typeLine } from "../../support/typist.js";
import { said } from "./changes.js";

const one = (option) => ({ options: [{ flags: ["-o", "--out"], metavar: "F", ...option }] });
const args = (...names) => ({ options: names.map((metavar) => ({ metavar })) });
const pair = (more) => ({
  options: [
    { flags: ["-a"], ...more },
    { flags: ["-b"], ...more },
  ],
});
const below = (command, more) => ({ commands: [{ name: "c", ...command }], ...more });

test.each([
  [one(), {}, "breaking: --out is removed"],
  [one({ hidden: true }), {}, "breaking: --out is removed"],
  [one(), one({ flags: ["--out"] }), "breaking: -o is removed; --out remains"],
  [one({ negatable: true }), one(), "breaking: --no-out is removed; --out remains"],
  [one(), one({ required: true }), "breaking: --out is now required"],
  [one({ required: true }), one({ default: 1 }), "compatible: --out is no longer required"],
  [one({ metavar: undefined }), one(), "breaking: --out now takes a value"],
  [one({ optionalValue: true }), one(), "breaking: --out now needs its value"],
  [one({ choices: [1, 2] }), one({ choices: [1] }), "breaking: --out no longer accepts 2"],
  [one(), one({ choices: [1] }), "breaking: --out now accepts only 1"],
  [one({ choices: [1] }), one({ choices: [1, 2] }), "compatible: --out now also accepts 2"],
  [one({ default: 1 }), one({ default: 2 }), "breaking: the default of --out changed from 1 to 2"],
  [one({ env: "OUT" }), one(), "breaking: --out no longer reads OUT"],
  [one(), one({ requires: ["-x"] }), "breaking: --out now requires -x"],
  [
    one(),
    one({ metavar: "G", description: "New", group: "G" }),
    "wording: --out has new wording: description, placeholder, group",
  ],
  [one(), one({ hidden: true }), "wording: --out is now hidden"],
  [one(), one({ deprecated: "use -p" }), "wording: --out is deprecated: use -p"],
  [one(), { branches: [{ when: { subject: "-x" }, ...one() }] }, "breaking: --out now depends on -x"],
  [pair(), { ...pair(), exclusive: [["-a", "-b"]] }, "breaking: -a and -b can no longer be used together"],
  [pair(), { options: pair().options.toReversed() }, "wording: the options are in a new order"],
  [
    { options: [{ flags: ["-a"], required: true }] },
    { ...pair({ required: true }), exclusive: [["-a", "-b"]] },
    "compatible: -b is added",
    "compatible: -a is no longer required",
  ],
  [args("A", "B"), args("B", "A"), "breaking: <A> has moved", "breaking: <B> has moved"],
  [args("A", "B"), args("B"), "breaking: <A> is removed", "breaking: <B> has moved"],
  [args("A"), args("Z", "B"), "compatible: <B> is added", "wording: <A> has new wording: placeholder"],
  [below({ aliases: ["d"] }), below(), "breaking: d no longer runs the command c"],
  [below(), below({ name: "new", aliases: ["c"] }), "compatible: the command c is now called new"],
  [below({ hidden: true }, { commandOptional: true }), {}, "breaking: the command c is removed"],
  [below({}, { commandOptional: true }), below(), "breaking: a command is now required"],
  [
    below(one()),
    below({}, one({ global: true })),
    "compatible: --out is added",
    "compatible: c > --out is now a global option",
  ],
  [below({}, one({ global: true })), below({}, one()), "breaking: c > --out is removed"],
  [below({}, one({ global: true })), below(), "breaking: --out is removed"],
  [
    { version: "1.0", footer: ["This is 1.0"] },
    { version: "2.0", footer: ["This is 2.0"] },
  ],
])("%j to %j", (before, after, ...expected) => {
  expect(said(before, after)).toEqual(expected);
});

test("a value does not differ from itself", () => {
  check(
    fc.property(anyHelp, (help) => void expect(said(help, structuredClone(help))).toEqual([])),
    500,
  );
});

test("nor from its JSON output, which lacks what is hidden", async () => {
  const options = [
    { metavar: "SECRET", hidden: true },
    { metavar: "FILE" },
    { flags: ["--token"], metavar: "T", hidden: true, required: true },
    { flags: ["--kind"], metavar: "K", choices: ["a", { value: "b", hidden: true }], requires: ["--token"] },
  ];
  const guarded = {
    options,
    branches: [{ when: { subject: "--token" }, options: [{ flags: ["-x"] }] }],
    commands: [{ name: "a" }, { name: "b", hidden: true, isDefault: true }],
  };
  for (const help of [ferry, guarded])
    expect(
      said(
        JSON.parse((await cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) })).stdout),
        help,
      ),
    ).toEqual([]);
});

test("a malformed value is refused with its place", () => {
  expect(() => diffHelp({}, below({ hidden: true, aliases: "a" }))).toThrow(
    "commands[0].aliases: expected a list",
  );
  expect(() => diffHelp(below({ hidden: "yes" }), {})).toThrow("commands[0].hidden: expected true or false");
});

describe("random edits of commander programs", () => {
  const target = (spec, index) => [spec, ...spec.commands.slice(0, 1)].at(index % 2 ? -1 : 0);
  const onOption = (change) => (level, index) =>
    level.options.length > 0 && Object.assign(level.options[index % level.options.length], change);
  const added = (index, more) => ({
    key: `new${index}`,
    kind: "value",
    description: "New",
    required: false,
    ...more,
  });
  const HARMLESS = {
    "add an option": (level, index) => level.options.push(added(index)),
    "add an optional argument": (level, index) =>
      level.args.every(({ kind }) => /^(?:required|optional)$/.test(kind)) &&
      level.args.push({ key: `more${index}`, kind: "optional" }),
    reword: onOption({ description: "Other" }),
    regroup: onOption({ group: "Other" }),
    hide: onOption({ hidden: true }),
    reorder: (level) => level.options.reverse(),
  };
  const EDITS = {
    ...HARMLESS,
    "add a required option": (level, index) =>
      level.options.push(added(index, { required: true, hidden: index % 3 === 0 })),
    "add a required argument": (level, index) =>
      level.args.unshift({ key: `first${index}`, kind: "required" }),
    "remove an option": (level) => level.options.pop(),
    "remove an argument": (level) => level.args.pop(),
    "remove the commands": (level) => level.commands?.splice(0, 1),
    "drop a short flag": (level, index) =>
      level.options[index % 3]?.key.length > 1 && onOption({ short: undefined })(level, index % 3),
    require: onOption({ required: true }),
    "need a command": (level) =>
      level.commands?.length > 0 && Object.assign(level, { mode: "required", args: [] }),
    ...Object.fromEntries(
      ["switch", "value", "optional", "list"].map((kind) => [`make it a ${kind}`, onOption({ kind })]),
    ),
  };
  const editsFrom = (edits) =>
    fc.uniqueArray(fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(11)), {
      minLength: 1,
      maxLength: 3,
      selector: ([, index]) => index,
    });
  function edited(spec, edits) {
    const copy = structuredClone(spec);
    for (const [name, index] of edits) EDITS[name](target(copy, index), index);
    return copy;
  }
  const read = (spec) => fromCommander(defineCommander(commander, spec));
  const breaks = (before, after) =>
    diffHelp(read(before), read(after)).filter(({ level }) => level === "breaking");
  function accepts(spec, words) {
    try {
      return Boolean(defineCommander(commander, spec).parse(words, { from: "user" }));
    } catch {
      return false;
    }
  }

  test("whenever the real new one refuses what the old one accepted, something is breaking", () => {
    let refusals = 0;
    check(
      fc.property(programs, editsFrom(EDITS), fc.gen(), (before, edits, generate) => {
        const after = edited(before, edits);
        // Hidden options are typed too, and short flags in place of long ones.
        const levels = [before, ...before.commands].map((level) => ({
          ...level,
          options: level.options.map((option) => ({ ...option, hidden: false })),
        }));
        const help = read({ ...levels[0], commands: levels.slice(1) });
        const shortFor = new Map(
          levels.flatMap(({ options }) =>
            options.filter(({ short }) => short).map(({ key, short }) => [`--${key}`, `-${short}`]),
          ),
        );
        const lines = [[], ...before.commands.map(({ name }) => [name])].flatMap((path) => {
          const { rows, lines: usage } = readPage(renderHelp(help, { path, width: Infinity }));
          return [...usage, ...usage, ...usage].map(
            (units) => typeLine(units, rows, (count) => generate(fc.nat, count - 1)).words,
          );
        });
        const refused = [
          ...lines,
          ...lines.map((words) => words.map((word) => shortFor.get(word) ?? word)),
        ].find((words) => accepts(before, words) && !accepts(after, words));
        if (!refused) return;
        refusals++;
        expect(breaks(before, after), `t ${refused.join(" ")}`).not.toEqual([]);
      }),
      300,
    );
    expect(refusals).toBeGreaterThan(60);
  });

  test("adding optional things, and changing words, never is", () => {
    check(
      fc.property(
        programs,
        editsFrom(HARMLESS),
        (before, edits) => void expect(breaks(before, edited(before, edits))).toEqual([]),
      ),
      300,
    );
  });
});

describe("the command", () => {
  const later = {
    ...notes,
    version: "3.0.0",
    summary: "Take notes",
    options: [...notes.options.slice(1), { flags: ["--new"] }],
  };
  const run = (...given) =>
    cli(["diff", ...given], {
      cwd: scratch({ "old.json": JSON.stringify(notes), "new.json": JSON.stringify(later), "bad.json": "{" }),
    });

  test("draws the changes, and fails on a breaking one", async () => {
    expect(await run("old.json", "new.json")).toMatchObject({
      status: 1,
      stdout: `${page`
        Breaking (1):
          notes  --dir is removed

        Compatible (1):
          notes  --new is added

        Wording (1):
          notes  the program has new wording: summary
      `}\n`,
    });
    expect((await run("old.json", "new.json", "-f", "markdown")).stdout).toMatch(
      /^## Breaking \(1\)\n\n- `notes`: `--dir` is removed\n/,
    );
    expect(JSON.parse((await run("old.json", "new.json", "-f", "json")).stdout)).toEqual(
      diffHelp(notes, later),
    );
  });

  test("has a status of its own for unreadable input", async () => {
    expect(await run("old.json", "old.json")).toMatchObject({ status: 0, stdout: "No changes.\n" });
    for (const file of ["bad.json", "none.json"])
      expect(await run("old.json", file)).toMatchObject({
        status: 3,
        stdout: "",
        stderr: expect.stringContaining(file),
      });
  });
});

test("a parent's exclusive groups hold for its commands", () => {
  const options = pair().options;
  const moved = below(
    {},
    { options: options.map((each) => ({ ...each, global: true })), exclusive: [["-a", "-b"]] },
  );
  expect(said(below({ options }), moved)).toContain("breaking: c > -a and -b can no longer be used together");
  expect(said(below({ options, exclusive: [["-a", "-b"]] }), moved).join()).not.toContain("together");
});
