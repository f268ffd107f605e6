import { describe, expect, test } from "vitest";
import { namesOf, optionsIn, page } from "./read-lines.js";

const indented = (rows) => rows.map((row) => row && `  ${row}`);
const listed = (usage, title, rows) => page(`Usage: ${usage}`, "", `${title}:`, ...indented(rows));
const shownArguments = ({ options = [] }) =>
  options.filter(({ flags, hidden }) => !flags && !hidden).map(({ metavar }) => metavar);

describe("arguments", () => {
  test.each([
    ["a word with a full stop", "None."],
    ["a sentence", "Each POT is fired once"],
    ["a number", "1200  The highest heat"],
  ])("%s under Arguments is no argument", (_, row) => {
    expect(shownArguments(listed("kiln", "Arguments", [row]))).toEqual([]);
  });

  test.each([
    ["half of whose rows are in the usage line", ["pot    What to fire", "shelf  Where it stands"], ["pot"]],
    [
      "few of whose rows are in the usage line",
      ["pot    Its name", "shelf  Its place", "cone   Its heat"],
      [],
    ],
    [
      "with a flag in it",
      ["pot     What to fire", "shelf   Where it stands", "--slow  Take all night"],
      ["pot"],
    ],
  ])("a table %s has the arguments that it describes", (_, rows, expected) => {
    expect(shownArguments(listed("kiln <pot>", "Details", rows))).toEqual(expected);
  });

  test.each([
    [
      "an argument that the usage line names twice repeats",
      "kiln <pot> <pot>",
      { required: true, repeatable: true },
    ],
    ["an argument after a switch is still required", "kiln --slow <pot>", { required: true }],
  ])("%s", (_, usage, expected) => {
    expect(listed(usage, "Arguments", ["pot  What to fire"]).options).toContainEqual({
      metavar: "pot",
      description: "What to fire",
      ...expected,
    });
  });
});

describe("commands", () => {
  test.each([
    [
      "rows may repeat the last word of the page's name",
      ["pot add   Add one", "pot drop  Drop one"],
      ["add", "drop"],
    ],
    [
      "rows that do not repeat the page's name keep their first word",
      ["add <name>   Add one", "drop <name>  Drop one"],
      ["add", "drop"],
    ],
    ["a command may have the name of its parent", ["pot      Show one", "pot add  Add one"], ["pot"]],
    [
      "a row with no description does not hide that the others repeat the page's name",
      ["kiln pot add   Add one", "kiln pot drop  Drop one", "..."],
      ["add", "drop"],
    ],
    ["a question mark alone is no command", ["add  Add one", "?    Show help"], ["add"]],
    [
      "names with only commas between them are commands",
      ["add, drop, weigh,", "stack"],
      ["add", "drop", "weigh", "stack"],
    ],
  ])("%s", (_, rows, names) => {
    expect(namesOf(listed("kiln pot <command>", "Commands", rows))).toEqual(names);
  });

  test("names with commas between them are no commands under another title", () => {
    expect(namesOf(listed("kiln", "Glaze types", ["ash, salt, celadon"]))).toEqual([]);
  });

  test("an alias that hangs to the left of the names is no name", () => {
    const { commands } = listed("kiln <command>", "Commands", ["f, fire  Heat up", "   cool  Cool down"]);
    expect(commands).toMatchObject([{ name: "fire", aliases: ["f"] }, { name: "cool" }]);
  });

  test("placeholders in capitals are no subcommands", () => {
    const { commands } = listed("kiln <command>", "Commands", [
      "fire POT    Fire one pot",
      "fire SHELF  Fire a whole shelf",
    ]);
    expect(commands.map(({ name, commands }) => [name, commands])).toEqual([["fire", undefined]]);
  });

  test("an option in line with the commands belongs to the program", () => {
    const help = listed("kiln <command>", "Commands", ["fire    Heat up", "--slow  Take all night"]);
    expect(help.options).toMatchObject([{ flags: ["--slow"], description: "Take all night" }]);
    expect(help.commands[0].options).toBeUndefined();
  });

  test.each([
    ["Commands", ["fire", "cool"]],
    ["Firing commands", ["fire", "cool"]],
    ["available commands", ["fire", "cool"]],
    ["These are the commands for a firing", ["fire  Heat up", "cool"]],
  ])("a name with no description is a command under %j", (title, rows) => {
    expect(namesOf(listed("kiln <command>", title, rows))).toEqual(["fire", "cool"]);
  });

  test("a star with no description leaves no trace", () => {
    expect(listed("kiln <command>", "Commands", ["fire  Heat up", "*"])).toEqual(
      listed("kiln <command>", "Commands", ["fire  Heat up"]),
    );
  });
});

describe("examples", () => {
  test.each([
    [
      "a lead-in that names the program is no command",
      ["the kiln heats up slowly:", "  kiln fire"],
      [["kiln fire", "the kiln heats up slowly:"]],
    ],
    [
      "a sentence that names the program is no command",
      ["Start kiln at dawn", "  kiln fire"],
      [["kiln fire", "Start kiln at dawn"]],
    ],
    [
      "a comment that names the program is no command",
      ["# kiln heats up slowly", "kiln fire"],
      [["kiln fire", "kiln heats up slowly"]],
    ],
    [
      "the program's name as a third word is no call",
      ["heat the kiln slowly", "  kiln fire"],
      [["kiln fire", "heat the kiln slowly"]],
    ],
    [
      "a description may begin with a digit if it lines up with the one above",
      ["kiln fire  Heat up", "kiln cool  12 hours of cooling"],
      [
        ["kiln fire", "Heat up"],
        ["kiln cool", "12 hours of cooling"],
      ],
    ],
    [
      "an address that ends in the program's name is no command",
      ["kiln fire", "", "https://example.org/kiln"],
      [["kiln fire"]],
    ],
    ["a gap before a flag is part of the command", ["kiln fire  --slow"], [["kiln fire  --slow"]]],
    [
      "a gap inside quotes is part of the command",
      ['kiln label "blue  bowl"'],
      [['kiln label "blue  bowl"']],
    ],
    [
      "a command and its description may both go on in their columns",
      ["kiln fire --shelf         Fire the pots on", "top                       the top shelf"],
      [["kiln fire --shelf top", "Fire the pots on the top shelf"]],
    ],
    [
      "a word that did not fit beside the command is its rest",
      ["kiln fire --shelf    Fire one shelf", "top"],
      [["kiln fire --shelf top", "Fire one shelf"]],
    ],
    [
      "words that would have fitted beside the command go on with the description",
      ["kiln fire             Fire the pots on", "the top shelf"],
      [["kiln fire", "Fire the pots on the top shelf"]],
    ],
    [
      "words above the first command show that descriptions come first",
      ["Heat up:", "kiln fire", "kiln log", "cone reached at noon"],
      [["kiln fire", "Heat up:"], ["kiln log\ncone reached at noon"]],
    ],
    [
      "words above a command and words beside it are two paragraphs",
      ["Heat up", "  kiln fire  # slowly"],
      [["kiln fire", "Heat up\n\nslowly"]],
    ],
    [
      "words to the left of an example in two columns describe the next one",
      ["  kiln fire  Heat up", "Cool down", "  kiln cool"],
      [
        ["kiln fire", "Heat up"],
        ["kiln cool", "Cool down"],
      ],
    ],
    [
      "two paragraphs above a command stay apart",
      ["Load the shelves first.", "", "Then heat up:", "  kiln fire"],
      [["kiln fire", "Load the shelves first.\n\nThen heat up:"]],
    ],
  ])("%s", (_, rows, expected) => {
    expect(listed("kiln", "Examples", rows).examples).toEqual(
      expected.map(([command, description]) => ({ command, description })),
    );
  });
});

describe("the rows of options", () => {
  test.each([
    ["two flags of one dash on a line are two options", ["-empty -glazed"], [["-empty"], ["-glazed"]]],
    [
      "two flags of one dash above a description are one option",
      ["-glazed -dipped", "      Only pots with a glaze"],
      [["-glazed", "-dipped"]],
    ],
    [
      "a long flag that is set in below another is an option of its own",
      ["--slow  Take all night", "  --quiet"],
      [["--slow"], ["--quiet"]],
    ],
    [
      "two switches with descriptions of their own are two options",
      ["-s       Take all night", "--quiet  print nothing"],
      [["-s"], ["--quiet"]],
    ],
    [
      "a sentence that breaks off beside a short flag goes on beside the long one",
      ["-s      Fire all of the", "--slow  pots overnight"],
      [["-s", "--slow"]],
    ],
    [
      "descriptions in small letters are not one sentence",
      ["-c N      set the cone", "--hold N  wait at the peak"],
      [["-c"], ["--hold"]],
    ],
    [
      "descriptions that each begin with a capital are not one sentence",
      ["-c N      Set the cone", "--hold N  Wait at the peak"],
      [["-c"], ["--hold"]],
    ],
    [
      "an example in the description of a switch does not join it to the one above",
      ["--slow   Take all night", "--quiet  e.g. for scripts"],
      [["--slow"], ["--quiet"]],
    ],
    [
      "different flags with values are not one option",
      ["--glaze=ash", "--clay=red", "      Choose the body"],
      [["--glaze"], ["--clay"]],
    ],
    [
      "one negated name among several does not make them all negatable",
      ["--vent, --no-vent, --air  Open the vent"],
      [["--vent", "--no-vent", "--air"]],
    ],
  ])("%s", (_, rows, flags) => {
    expect(optionsIn(...indented(rows)).map((option) => option.flags)).toEqual(flags);
  });

  test("a row for one value keeps its remark", () => {
    const options = optionsIn("  --speed=slow  Take all night", "  --speed=fast  Take an hour [deprecated]");
    expect(options.at(-1)).toMatchObject({ description: "Take an hour", deprecated: true });
  });

  test("a row with no words does not share those beside the next value", () => {
    expect(optionsIn("  --speed=slow", "  --speed=fast  Take an hour")).toMatchObject([
      { flags: ["--speed"], choices: [{ value: "slow" }, { value: "fast", description: "Take an hour" }] },
    ]);
  });

  test("a short flag is not lost where values stand one below the other", () => {
    const options = optionsIn("  --speed=slow, -s", "  --speed=fast", "        How to fire");
    expect(options.flatMap(({ flags }) => flags)).toContain("-s");
  });
});

describe("values and remarks", () => {
  test.each([
    [
      "a switch has no choices",
      "--log  Print the cone, one of (low|high)",
      { description: "Print the cone, one of (low|high)" },
    ],
    [
      "choices in the term win over those in the words",
      "--cone {04,6}  Heat, one of (low|high)",
      { metavar: "value", choices: ["04", "6"], description: "Heat, one of (low|high)" },
    ],
    [
      "a default of null is only shown",
      "--cone N  Heat (default: null)",
      { metavar: "N", description: "Heat", defaultText: "null" },
    ],
    [
      "a default in words is only shown",
      "--cone N  Heat (default: the last one)",
      { metavar: "N", description: "Heat", defaultText: "the last one" },
    ],
    [
      "an empty list is no list of choices",
      "--cone N  Heat (choices: ,)",
      { metavar: "N", description: "Heat (choices: ,)" },
    ],
    [
      "a word after a default is a remark of its own",
      "--cone N  Heat (default: 6, deprecated)",
      { metavar: "N", description: "Heat", default: 6, deprecated: true },
    ],
    [
      "a word after choices and a semicolon is a remark of its own",
      "--cone N  Heat (choices: low, high; required)",
      { metavar: "N", description: "Heat", choices: ["low", "high"], required: true },
    ],
    [
      "of two defaults, the first stays in the text",
      "--cone N  Heat (default: as last time) [default: 6]",
      { metavar: "N", description: "Heat (default: as last time)", default: 6 },
    ],
    [
      "of two variables, the first stays in the text",
      "--cone N  Heat [env: CONE] [env: KILN_CONE]",
      { metavar: "N", description: "Heat [env: CONE]", env: "KILN_CONE" },
    ],
    [
      "a bracket stays whole if one of its remarks cannot be taken",
      "--cone {04,6}  Heat (choices: low, high; required)",
      { metavar: "value", choices: ["04", "6"], description: "Heat (choices: low, high; required)" },
    ],
    [
      "a bracket that touches a word is no remark",
      "--log  Call check(required)",
      { description: "Call check(required)" },
    ],
    ["a range is no choice", "--cone <1-10|auto>  Heat", { metavar: "1-10|auto", description: "Heat" }],
    ["dots are no choice", "--cone {04,6,...}  Heat", { metavar: "{04,6,...}", description: "Heat" }],
  ])("%s", (_, row, expected) => {
    expect(optionsIn(`  ${row}`)).toEqual([{ flags: [row.split(" ")[0]], ...expected }]);
  });
});
