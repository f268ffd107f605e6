import { expect, test } from "vitest";
import { said } from "./changes.js";

const defined = {
  name: "kiln",
  parsing: ["parent-first"],
  commandOptional: true,
  options: [
    { metavar: "piece", required: true },
    {
      flags: ["-c", "--cone"],
      metavar: "n",
      type: "integer",
      max: 12,
      default: 6,
      env: "CONE",
      global: true,
    },
    { flags: ["--glaze"], metavar: "name...", attached: false, choices: ["ash", "salt"], required: true },
    { flags: ["--vent"], negatable: true, requires: ["--cone"] },
    { flags: ["--json"] },
    { flags: ["--secret"], hidden: true },
  ],
  exclusive: [["--vent", "--json"]],
  commands: [
    { name: "load", aliases: ["l", "fill"], options: [{ flags: ["--shelf"], metavar: "n", required: true }] },
    { name: "cool", isDefault: true, options: [{ flags: ["--fast"] }] },
    { name: "audit", hidden: true },
  ],
};

const printed = {
  name: "kiln.js",
  printed: true,
  options: [
    { flags: ["-c", "--cone"], metavar: "<n>", default: "6" },
    { flags: ["--glaze"], repeatable: true },
    { flags: ["--vent"] },
    { flags: ["--json"] },
    { flags: ["-h", "--help"] },
  ],
  commands: [
    { name: "load", aliases: ["l"], summary: "Fill it" },
    { name: "cool", printed: true, options: [{ flags: ["--fast"] }] },
    { name: "help" },
  ],
};

const withOption = (index, change) => ({
  ...printed,
  options: printed.options.with(index, { ...printed.options[index], ...change }),
});

test("a printed page does not differ from its program, either way round", () => {
  expect(said(printed, defined)).toEqual([]);
  expect(said(defined, printed)).toEqual([]);
});

test("what only one of two pages says is no change", () => {
  const more = {
    ...withOption(2, { metavar: "N", default: 1, choices: [1], env: "V", required: true }),
    exclusive: [["--vent", "--json"]],
  };
  expect(said(printed, more)).toEqual([]);
  expect(said(more, printed)).toEqual([]);
});

test("what both say is compared", () => {
  expect(said(printed, withOption(0, { default: 7 }))).toEqual([
    "breaking: the default of --cone changed from 6 to 7",
  ]);
  expect(said(defined, withOption(1, { choices: ["ash"] }))).toEqual([
    "breaking: --glaze no longer accepts salt",
  ]);
  expect(
    said(
      withOption(0, { default: undefined, defaultText: "six" }),
      withOption(0, { default: undefined, defaultText: "cone six" }),
    ),
  ).toEqual(["wording: the default of --cone is now shown as cone six, in place of six"]);
});

test("a flag or command that is no longer listed is reported", () => {
  const less = { ...printed, options: printed.options.toSpliced(3, 1), commands: printed.commands.slice(1) };
  for (const before of [printed, defined])
    expect(said(before, less)).toEqual([
      "breaking: --json is removed",
      "breaking: the command load is removed",
    ]);
  expect(said(less, printed)).toEqual([
    "compatible: --json is added",
    "compatible: the command load is added",
  ]);
});

test("a list that was printed as a default changes in the page's words, and is reported once", () => {
  const empty = withOption(0, { default: [], defaultText: "[]" });
  const filled = withOption(0, { default: ["ash"], defaultText: '["ash"]' });
  expect(said(empty, filled)).toEqual(["breaking: the default of --cone changed from [] to ash"]);
});
