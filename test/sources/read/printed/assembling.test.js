import { describe, expect, test } from "vitest";
import { readPage } from "../../../../src/sources/read/printed/read-page.ts";
import { namesOf, page } from "./read-lines.js";

const USAGE = "Usage: kiln <command>";
const doubtsIn = (...lines) => readPage(lines.join("\n"), "kiln").doubtfulLists;

describe("lists of commands", () => {
  test.each([
    ["a row begins with a capital", ["  Raku    Fast and smoky", "  Bisque  The first firing"]],
    ["the rows are not indented", ["raku    Fast and smoky", "bisque  The first firing"]],
  ])("a list under an author's title holds no commands when %s", (_, rows) => {
    expect(namesOf(page(USAGE, "", "Firings:", ...rows))).toEqual([]);
  });

  test("lists under the author's titles are commands when there is no plain list", () => {
    const help = page(USAGE, "", "Firing:", "  fire  Heat it", "Glazing:", "  dip   Coat it");
    expect(namesOf(help)).toEqual(["fire", "dip"]);
  });

  test("a second list of commands is read, but in doubt, when the usage line has no place for one", () => {
    expect(
      doubtsIn("Usage: kiln", "", "Commands:", "  fire  Heat it", "Shell commands:", "  dip   Coat it"),
    ).toEqual([{ title: "Shell commands", names: ["dip"] }]);
  });

  test("a plain title with no rows does not turn the lists after it into text", () => {
    const help = page(USAGE, "", "Commands:", "", "Firing:", "  fire  Heat it");
    expect(namesOf(help)).toEqual(["fire"]);
  });

  test("a title of commands with only a sentence below it raises no doubt", () => {
    expect(doubtsIn("Usage: kiln", "", "Shell commands:", "  None are installed yet.")).toEqual([]);
  });

  test("a group at the end of the commands is in doubt, unless options follow it", () => {
    const lines = [USAGE, "Commands:", "  fire  Heat it", "", "  Glazing:", "    dip  Coat it", ""];
    expect(doubtsIn(...lines)).toMatchObject([{ title: "Glazing" }]);
    expect(doubtsIn(...lines, "Options:", "  --fast  Skip the soak")).toEqual([]);
  });

  test("a command keeps its own row beside those of its subcommands", () => {
    const { commands } = page(USAGE, "", "Commands:", "  shelf      Manage shelves", "  shelf add  Add one");
    expect(commands).toMatchObject([
      { name: "shelf", summary: "Manage shelves", commands: [{ name: "add", summary: "Add one" }] },
    ]);
  });

  test("a row for the program itself gives the page its summary", () => {
    const help = page(USAGE, "", "Commands:", "  kiln [pot]  Fire one pot", "  kiln cool   Let it rest");
    expect(help.summary).toBe("Fire one pot");
  });

  test("a row for the program itself does not repeat the summary", () => {
    const help = page(
      USAGE,
      "",
      "Fire one pot",
      "",
      "Commands:",
      "  kiln       Fire one pot",
      "  kiln cool  Let it rest",
    );
    expect(help.summary).toBe("Fire one pot");
    expect(help.description).toBeUndefined();
  });
});

describe("sections", () => {
  test("aliases that are explained in words stay text", () => {
    const help = page("Usage: kiln fire", "", "Aliases:", "  burn, or any prefix of it");
    expect(help.aliases).toBeUndefined();
    expect(help.sections).toEqual([{ title: "Aliases", blocks: ["burn, or any prefix of it"] }]);
  });

  test("a title that says more than Examples is kept", () => {
    const help = page("Usage: kiln", "", "Common examples:", "  kiln --fast");
    expect(help.examples).toBeUndefined();
    expect(help.sections).toMatchObject([{ title: "Common examples" }]);
  });

  test("an empty list of commands is a section only after other commands", () => {
    const empty = ["", "Plugin commands:", "", "Options:", "  --fast  Skip the soak"];
    expect(page(USAGE, "Commands:", "  fire  Heat it", ...empty).sections).toEqual([
      { title: "Plugin commands" },
    ]);
    expect(page(USAGE, ...empty).sections).toBeUndefined();
  });

  test("a plain title with nothing below it is dropped", () => {
    const help = page("Usage: kiln", "", "Arguments:", "", "Options:", "  --fast  Skip the soak");
    expect(help).toEqual(page("Usage: kiln", "", "Options:", "  --fast  Skip the soak"));
  });

  test("text between two options describes a new group", () => {
    const { options } = page(
      "Usage: kiln",
      "Options:",
      "  --fast  Skip the soak",
      "",
      "  These need a gas burner.",
      "",
      "  --flame  Show the flame",
    );
    expect(options[0].group).toBeUndefined();
    expect(options[1].group).toMatchObject({ description: "These need a gas burner." });
  });

  test("a label may be forty characters long", () => {
    const label = "KILN_SECONDS_BETWEEN_THERMOCOUPLE_CHECKS";
    const { sections } = page("Usage: kiln", "", "Environment:", `  ${label}  How often to look`);
    expect(sections[0].blocks).toEqual([{ label, text: "How often to look" }]);
  });
});

describe("the opening", () => {
  test("a summary may be 160 characters long, and no longer", () => {
    const text =
      "Fire pots, bowls, jugs, tiles and beads in an electric or gas kiln, on a schedule that suits both the clay and the glaze, and keep a log of each firing for good";
    expect(text).toHaveLength(160);
    expect(page(text, "", "Usage: kiln").summary).toBe(text);
    expect(page(`${text}.`, "", "Usage: kiln").summary).toBeUndefined();
  });

  test.each([
    ["Fire pots (v2.1)", "2.1", "Fire pots"],
    ["GNU kiln, version 2.1(3)-beta", "2.1(3)-beta", undefined],
    ["Fire pots (kiln v2.1)", "2.1", "Fire pots"],
    ["Fire pots (firmware v2.1)", undefined, "Fire pots (firmware v2.1)"],
    ["Reads firing logs 2.1", undefined, "Reads firing logs 2.1"],
    ["Reads 2.1 firing logs", undefined, "Reads 2.1 firing logs"],
  ])("the first line %j gives the version %s", (line, version, summary) => {
    const help = page(line, "", "Usage: kiln");
    expect([help.version, help.summary]).toEqual([version, summary]);
  });

  test("a banner may use the printed name of a program that was called by another", () => {
    expect(readPage("The studio kiln 2.1\n\nUsage: kiln", "oven").help.version).toBe("2.1");
  });
});

describe("values that only the usage lines show", () => {
  const coneAfter = (usage, row = "--cone") => page(...usage, "", "Options:", `  ${row}  How hot`).options[0];

  test("a row takes the value from the usage line", () => {
    expect(coneAfter(["Usage: kiln [--cone N]"]).metavar).toBe("N");
  });

  test("a row takes no value if one use has none", () => {
    expect(coneAfter(["Usage: kiln [--cone]", "       kiln [--cone N]"]).metavar).toBeUndefined();
  });

  test("a row that shows its value takes nothing from the usage line", () => {
    expect(coneAfter(["Usage: kiln [--cone[=N]]"], "--cone HEAT")).toEqual({
      flags: ["--cone"],
      metavar: "HEAT",
      description: "How hot",
    });
  });

  test("a switch that the usage line sets to true takes no value", () => {
    expect(coneAfter(["Usage: kiln [--cone=true]"]).metavar).toBeUndefined();
  });
});
