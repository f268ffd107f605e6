// How the pages of a program become one value. `walk.test.js` runs real programs; these tests run none.

import { describe, expect, test } from "vitest";
import { readOutput } from "../../../../src/sources/read/printed/read-output.ts";
import { readPage } from "../../../../src/sources/read/printed/read-page.ts";
import { complaintIn } from "../../../../src/sources/read/printed/walk/complaint.ts";
import { settle } from "../../../../src/sources/read/printed/walk/settle.ts";
import { toHelp } from "../../../../src/sources/read/printed/walk/tree.ts";

const node = (name, page, children = [], row = {}) => ({ row: { name, ...row }, page, children });
const fire = (row, page) => toHelp(node("fire", page, [], row));
const [quiet, cone, vent] = ["--quiet", "--cone", "--vent"].map((flag) => ({ flags: [flag] }));

describe("a command's row and its page", () => {
  test.each([
    ["the row has no summary", undefined, { summary: "Fire it" }, ["Fire it", undefined]],
    ["they differ in marks alone", "fire it.", { summary: "Fire it" }, ["Fire it", undefined]],
    ["the row is cut short", "Fire the...", { summary: "Fire the pots" }, ["Fire the pots", undefined]],
    ["a row that is cut short says otherwise", "Heat the...", { summary: "Fire" }, ["Heat the...", "Fire"]],
    ["the page says more", "Fire", { summary: "Fire the pots" }, ["Fire", "Fire the pots"]],
    [
      "the row has the page's first two sentences",
      "Fire it. Go slowly.",
      { summary: "Fire it.", description: "Go slowly.\n\nStand back." },
      ["Fire it. Go slowly.", "Stand back."],
    ],
    [
      "the row has only the page's first sentence, and another",
      "Fire it. Wait.",
      { summary: "Fire it.", description: "Go slowly." },
      ["Fire it. Wait.", "Go slowly."],
    ],
  ])("say each sentence once where %s", (_, summary, page, expected) => {
    const help = fire({ summary }, page);
    expect([help.summary, help.description]).toEqual(expected);
  });

  test.each([
    [["kiln fire <pot>"], ["kiln fire"], ["kiln fire", "kiln fire <pot>"]],
    [
      ["kiln fire", "kiln fire <command>"],
      ["kiln fire -q"],
      ["kiln fire -q", "kiln fire", "kiln fire <command>"],
    ],
    [["kiln fire <pot>"], ["kiln fire <jar>"], ["kiln fire <jar>"]],
    [["kiln fire"], ["kiln fire [options]"], ["kiln fire [options]"]],
    [["kiln fire <pot>"], undefined, ["kiln fire <pot>"]],
  ])("with the usage lines %j and %j give %j", (listed, own, expected) => {
    expect(fire({ usage: listed }, { usage: own }).usage).toEqual(expected);
  });

  test("give each alias once, and not the name", () => {
    expect(fire({ aliases: ["f"] }, { aliases: ["fire", "f", "burn"] }).aliases).toEqual(["f", "burn"]);
  });

  test("use the row's options only if the page has no flags", () => {
    const pot = { metavar: "pot" };
    expect(fire({ options: [cone] }, { options: [pot] }).options).toEqual([pot, cone]);
    expect(fire({ options: [cone] }, { options: [pot, vent] }).options).toEqual([pot, vent]);
  });
});

test("a command keeps its version only if the program has another", () => {
  const children = [node("fire", { version: "1.0" }), node("cool", { version: "2.0" })];
  const help = toHelp(node("kiln", { version: "1.0" }, children));
  expect([help, ...help.commands].map(({ version }) => version)).toEqual(["1.0", undefined, "2.0"]);
});

describe("an option of the program", () => {
  const kiln = (options, ...pages) =>
    toHelp(
      node(
        "kiln",
        { options },
        pages.map((page, index) => node(`step${index}`, page)),
      ),
    );
  const globalsIn = ({ options }) => options.filter(({ global }) => global).flatMap(({ flags }) => flags);

  test("is global if every page below repeats it", () => {
    const help = kiln([quiet, cone], { options: [quiet, cone] }, { options: [quiet] });
    expect(globalsIn(help)).toEqual(["--quiet"]);
    expect(help.commands.map(({ options }) => options)).toEqual([[cone], undefined]);
    expect(help.commands.map(({ inherited }) => inherited)).toEqual([undefined, undefined]);
  });

  test("is not global if there is no page below", () => {
    expect(globalsIn(kiln([quiet]))).toEqual([]);
  });

  test("is global if each command says so, though a page further down leaves it out", () => {
    const shelf = node("shelf", { inherited: [quiet] }, [node("add", {})]);
    expect(globalsIn(toHelp(node("kiln", { options: [quiet] }, [shelf])))).toEqual(["--quiet"]);
  });

  test("is not global if it is an argument, or carries its group's description", () => {
    const options = [{ metavar: "pot" }, { ...cone, group: { title: "Heat", description: "Take care." } }];
    const help = kiln(options, { options });
    expect([globalsIn(help), help.commands[0].options]).toEqual([[], options]);
  });

  test("leaves a command's own list of global options alone where that has others", () => {
    expect(kiln([quiet], { inherited: [quiet, vent] }).commands[0].inherited).toEqual([quiet, vent]);
    const shelf = node("shelf", { inherited: [quiet, cone] }, [node("add", { inherited: [quiet, vent] })]);
    const help = toHelp(node("kiln", { options: [quiet, cone] }, [shelf]));
    expect(help.commands[0].commands[0].inherited).toEqual([quiet, vent]);
  });
});

describe("a command's page", () => {
  const top =
    "Usage: kiln <command>\n\nOptions:\n  -q  Say less\n\nCommands:\n  fire  Fire it\n  cool  Cool it";

  function isKept(text) {
    const root = { names: [], row: { name: "kiln" }, children: [] };
    const seen = new Set();
    const [first] = settle(root, readPage(top, "kiln"), seen);
    settle(first, readPage(text, "kiln fire"), seen);
    return first.page !== undefined;
  }

  test.each([
    ["only the program's usage line", "Usage: kiln <command>", false],
    ["only a usage line of its own", "Usage: kiln fire <pot>", true],
    [
      "the program's usage line, and rows of its own",
      "Usage: kiln <command>\n\n  --cone  How hot\n  --vent",
      true,
    ],
    [
      "the program's usage line, and commands of its own",
      "Usage: kiln <command>\n\nCommands:\n  slow  Slowly",
      true,
    ],
  ])("is kept only if it adds something: %s", (_, text, expected) => {
    expect(isKept(text)).toBe(expected);
  });

  test("adds a command that it lists twice once", () => {
    const root = { names: [], row: { name: "kiln" }, children: [] };
    const read = { help: { commands: [{ name: "fire" }, { name: "fire" }] }, text: "", doubtfulLists: [] };
    expect(settle(root, read, new Set()).map(({ names }) => names)).toEqual([["fire"]]);
  });
});

describe("a complaint above a command's page", () => {
  const error = "error: no pot was given";
  const options = [{ ...cone, description: "How hot" }, vent];

  test.each([
    ["is passed over for its own page", { usage: ["kiln -v", "kiln fire <pot>"], options }, undefined],
    ["is passed over for rows with no usage line", { options }, undefined],
    [
      "is passed over for its own commands",
      { usage: ["kiln fire"], commands: [{ name: "slow" }] },
      undefined,
    ],
    ["counts above another command's page", { usage: ["kiln cool"], options }, error],
    ["counts above a mere reminder of the usage", { usage: ["kiln fire <pot>"], options: [vent] }, error],
  ])("%s", (_, page, expected) => {
    expect(complaintIn({ stdout: "", stderr: error }, page, ["fire"])).toBe(expected);
  });
});

describe("with help on both streams", () => {
  const [short, long] = ["Usage: kiln -h", "Usage: kiln <pot>\n\n  -q  Say less"];

  test.each([
    ["the fuller page is read, from stdout", long, short, ["kiln <pot>"]],
    ["the fuller page is read, from stderr", short, long, ["kiln <pot>"]],
    ["stdout is read if neither is fuller", "Usage: kiln <pot>", "Usage: kiln <jar>", ["kiln <pot>"]],
  ])("%s", (_, stdout, stderr, usage) => {
    expect(readOutput({ stdout, stderr }, "kiln").help.usage).toEqual(usage);
  });

  test("a usage line on one is joined to the rows on the other", () => {
    const { help } = readOutput({ stdout: "  -q  Say less", stderr: "Usage: kiln" }, "kiln");
    expect([help.usage, help.options]).toEqual([["kiln"], [{ flags: ["-q"], description: "Say less" }]]);
  });
});
