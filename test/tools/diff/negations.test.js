// In commander and cac, `--color` and `--no-color` share one value, so declaring one can change the other's default.

import { cac } from "cac";
import { Command } from "commander";
import { Command as Command15 } from "commander15";
import { fromCac } from "helpwright/cac";
import { fromCommander } from "helpwright/commander";
import { expect, test } from "vitest";
import { said } from "./changes.js";

const POSITIVE = [
  ["--color"],
  ["--color", true],
  ["--color", false],
  ["--color <c>"],
  ["--color <c>", "red"],
];
const NEGATIVE = [["--no-color"], ["--no-color", false]];

/** A program gains the other flag, before or after the one that it has, or its two flags change places. */
const EDITS = POSITIVE.flatMap((on) =>
  NEGATIVE.flatMap((off) =>
    [[on], [off], [on, off], [off, on]].flatMap((before) => [
      [before, [on, off]],
      [before, [off, on]],
    ]),
  ),
);

const commander = (Class) => ({
  create: (options) =>
    options.reduce((program, [flags, value]) => program.option(flags, "", value), new Class("t")),
  read: fromCommander,
  run: (program) => program.parse([], { from: "user" }).opts().color,
});

test.each([
  ["commander 14", commander(Command)],
  ["commander 15", commander(Command15)],
  [
    "cac",
    {
      create: (options) =>
        options.reduce((program, [flags, value]) => program.option(flags, "", { default: value }), cac("t")),
      read: fromCac,
      run: (program) => program.parse(["node", "t"]).options.color,
    },
  ],
])("%s: a changed default is reported, and two switches that keep theirs break nothing", (_, parser) => {
  const { create, read, run } = parser;
  for (const edit of EDITS) {
    const [was, is] = edit.map((options) => run(create(options)) || false);
    const changes = said(...edit.map((options) => read(create(options)))).join("\n");
    if (was !== is) expect(changes, JSON.stringify(edit)).toMatch(/breaking: the default|not compared/);
    else if (!String(edit).includes("<c>")) expect(changes, JSON.stringify(edit)).not.toContain("breaking");
  }
});

test("the message names the flag whose value it is", () => {
  const { create, read } = commander(Command);
  expect(said(read(create([["--color"]])), read(create([["--no-color"], ["--color"]])))).toEqual([
    "breaking: the default of --color changed from none to true",
    "compatible: --no-color is added",
  ]);
});

test("a command's negation sets the program's flag in cac, and a value of its own in commander", () => {
  const withCac = (isNew) => {
    const program = cac("t").option("--color", "");
    const fire = program.command("fire").action(() => {});
    if (isNew) fire.option("--no-color", "");
    return fromCac(program);
  };
  const withCommander = (isNew) => {
    const program = new Command("t").option("--color");
    const fire = program.command("fire");
    if (isNew) fire.option("--no-color");
    return fromCommander(program);
  };
  expect(said(withCac(false), withCac(true))).toContain(
    "breaking: fire > the default of --color changed from none to true",
  );
  expect(said(withCommander(false), withCommander(true))).toEqual(["compatible: fire > --no-color is added"]);
});
