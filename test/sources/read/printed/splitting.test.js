import { readHelpText } from "helpwright/read";
import { describe, expect, test } from "vitest";
import { optionsIn, page } from "./read-lines.js";

const belowUsage = (...lines) => page("Usage: kiln", "", ...lines);
const DIP_ROW = "  --dip  Dip it";
const dip = { flags: ["--dip"], description: "Dip it" };

describe("usage lines", () => {
  test.each([
    ["a caption is no part of a form", "Usage: kiln POT\nGlazing: kiln -g POT", ["kiln POT", "kiln -g POT"]],
    ["words after a colon are no part of a form", "Usage: kiln -l : list the pots", ["kiln -l"]],
    ["two words with a capital explain a form", "Usage: kiln POT   Fire it", ["kiln POT"]],
    ["five plain words are a form", "Usage:\n  kiln shelf add glazed pot", ["kiln shelf add glazed pot"]],
    [
      "six plain words with two values are a form",
      "Usage:\n  kiln shelf move glazed pots to SHELF ROW",
      ["kiln shelf move glazed pots to SHELF ROW"],
    ],
    [
      "a short form may end in a colon",
      "Usage: kiln POT\n       kiln send POT STUDIO:",
      ["kiln POT", "kiln send POT STUDIO:"],
    ],
    [
      "a bracket below a bracket goes on with the form",
      "Usage: kiln [ --cone N ]\n            [ --dip ]",
      ["kiln [ --cone N ] [ --dip ]"],
    ],
    ["words at the margin are no form", "Usage:\n  kiln POT\nfires a pot", ["kiln POT"]],
    ["words below a form that is not indented are no form", "Usage:\nkiln POT\nfires a pot", ["kiln POT"]],
    ["a note in capitals is no more syntax", "Usage: kiln POT\nNOTE the door must be shut", ["kiln POT"]],
    [
      "a line with brackets is no form if a label follows",
      "Pottery tools\nkiln [beta]\n\n  Usage: kiln POT",
      ["kiln POT"],
    ],
    [
      "the first line is a form even if a label follows",
      "kiln [options]\n\nUsage: kiln fire POT",
      ["kiln [options]", "kiln fire POT"],
    ],
    [
      "the only label may be indented below the options",
      `Options:\n${DIP_ROW}\n\n  Usage: kiln POT`,
      ["kiln POT"],
    ],
    [
      "a second label at the margin adds a form",
      `Usage: kiln POT\n\nOptions:\n${DIP_ROW}\n\nUsage: kiln --list`,
      ["kiln POT", "kiln --list"],
    ],
  ])("%s", (_, text, usage) => {
    expect(page(text).usage).toEqual(usage);
  });

  test.each(["shelf list", "glaze add color NAME HUE SHADE"])("`%s` after a gap is still syntax", (rest) => {
    const [form] = page(`Usage: kiln   ${rest}`).usage;
    expect(form.replace(/ +/g, " ")).toBe(`kiln ${rest}`);
  });

  test("a command's bare call on the first line is its usage", () => {
    const help = readHelpText(`kiln fire\n\nOptions:\n${DIP_ROW}`, { name: "kiln fire" });
    expect(help.usage).toEqual(["kiln fire"]);
  });
});

describe("headings", () => {
  const longTitle =
    "Options that only matter while the glaze is still wet and the pot has not been fired again";

  test.each([
    ["in small letters below a short line", "Fires pots\nglaze options:", "glaze options"],
    ["indented and above a blank line", " Glaze options\n", "Glaze options"],
    ["directly below another heading", "OPTIONS\nGLAZE OPTIONS\n", "GLAZE OPTIONS"],
    ["with no colon, directly above its rows", "Glazing", "Glazing"],
    ["with no colon, above a blank line", "Glaze options\n", "Glaze options"],
    ["ninety characters long", `Fires pots.\n\n${longTitle}:`, longTitle],
  ])("a title of options may be %s", (_, above, group) => {
    expect(belowUsage(above, DIP_ROW).options).toEqual([{ ...dip, group }]);
  });

  test.each([
    ["another group", "Firing:\n  --fast  Skip drying\n\n  Glazing\n"],
    ["the examples", "Examples:\n  kiln fire\n\n  Glazing"],
  ])("an indented title after %s opens a group", (_, above) => {
    expect(belowUsage(above, `  ${DIP_ROW}`).options.at(-1)).toEqual({ ...dip, group: "Glazing" });
  });

  test("a bare title directly below the usage line opens a group", () => {
    expect(page("Usage: kiln", "Glazing", DIP_ROW).options).toEqual([{ ...dip, group: "Glazing" }]);
  });

  test("a command called version is no heading", () => {
    const { commands } = belowUsage("Commands:", "fire  Heat it", "version", "cool  Let it rest");
    expect(commands.map(({ name }) => name)).toEqual(["fire", "version", "cool"]);
  });

  test("a sentence about options is no title if no option follows it", () => {
    expect(belowUsage("Options may come in any order.", "Pots must be dry.", "", DIP_ROW).options).toEqual([
      dip,
    ]);
  });

  test("a sentence that mentions a command may lead into the options", () => {
    const help = page("Usage: kiln", "Runs one firing command on each pot in the studio:", DIP_ROW);
    expect(help.options.map(({ flags }) => flags)).toEqual([["--dip"]]);
    expect(JSON.stringify(help)).not.toContain("Commands");
  });

  test("a few words of a sentence above an indented line are no title", () => {
    const { description } = belowUsage("Fires pots.", "", "Logs go to", "  the studio folder");
    expect(description.replace(/\s+/g, " ")).toBe("Logs go to the studio folder");
  });

  test("a title and a call after an example are one more example", () => {
    const { examples } = belowUsage("Examples:", "  kiln fire", "", "Slow firing:", "  kiln fire --slow");
    expect(examples.map(({ command }) => command)).toEqual(["kiln fire", "kiln fire --slow"]);
  });

  test("flags on the next line of an example define no option", () => {
    expect(belowUsage("Examples:", "  kiln fire", "    --cone 6").options).toBeUndefined();
  });

  test.each([
    ["a table after the examples", "Examples:\n  kiln fire\n\nCones:\n  low   For earthenware", "Cones"],
    ["deeper text after the examples", "Examples:\n  kiln fire\n\nNotes:\n    keep the door shut", "Notes"],
    ["an indented table after the options", `Options:\n${DIP_ROW}\n\n  Clays\n    red  For bricks`, "Clays"],
  ])("%s is a section of its own", (_, text, title) => {
    expect(belowUsage(text).sections).toMatchObject([{ title }]);
  });
});

describe("rows", () => {
  const read = (rows) =>
    optionsIn(...rows).map(({ flags = [], metavar, description }) => [
      [...flags, metavar ?? []].flat().join(" "),
      description?.replace(/\s+/g, " "),
    ]);

  test.each([
    [
      "a gap before a default is not the gap after the term",
      ["  --dip        Dip it", "  --cone LEVEL heat  (default=6)"],
      { "--dip": "Dip it", "--cone LEVEL": "heat" },
    ],
    [
      "a long flag may be wrapped six columns in",
      ["  -o,", "        --out FILE  Where"],
      { "-o --out FILE": "Where" },
    ],
    [
      "a flag far to the right of a comma begins the description",
      ["  -o,", "              --out is the old name"],
      { "-o": "--out is the old name" },
    ],
    [
      "a comma before a description does not join the next row",
      ["  -o,         Where", "  -f, --fast  Skip drying"],
      { "-o": "Where", "-f --fast": "Skip drying" },
    ],
    [
      "a comma at the end of a line joins the next flags",
      ["  --out,", "  -l, --log  Where"],
      { "--out -l --log": "Where" },
    ],
    [
      "a value may be wrapped beside a wrapped description",
      ["  --cone  Set the heat", "    <n>   to reach"],
      { "--cone n": "Set the heat to reach" },
    ],
    [
      "a value may be wrapped after an equals sign",
      ["  --cone=", "  <n>   Heat to reach"],
      { "--cone n": "Heat to reach" },
    ],
    [
      "a placeholder directly below a flag is an argument",
      ["  --fast  skip drying", "  <pot>   the pot to fire"],
      { "--fast": "skip drying", pot: "the pot to fire" },
    ],
    [
      "a placeholder with a sentence of its own is an argument",
      ["  -f, --fast  Skip the drying", "      <pot>   The pot to fire"],
      { "-f --fast": "Skip the drying", pot: "The pot to fire" },
    ],
    [
      "a note below a list does not describe its last flag",
      [DIP_ROW, "  --fast", "  Pots must be dry."],
      { "--dip": "Dip it", "--fast": undefined },
    ],
    [
      "a flag in a paragraph of its own stays in the description",
      ["  --dip", "      Same as:", "", "      --soak"],
      { "--dip": "Same as: --soak" },
    ],
    [
      "a flag that begins a paragraph stays in the description",
      ["  --dip", "   Dip it.", "", "   --soak", "   does the same."],
      { "--dip": "Dip it. --soak does the same." },
    ],
    [
      "another flag near the term begins a row even with no gap",
      ["  --dip            Dip it", "    --wet Keep it wet"],
      { "--dip": "Dip it", "--wet": "Keep it wet" },
    ],
    [
      "a wrapped sentence may go on with a flag",
      ["  --dip               Dip it, unless", "           --dry is given"],
      { "--dip": "Dip it, unless --dry is given" },
    ],
    ["a sentence at the margin is no option", [DIP_ROW, "--fast is no longer read."], { "--dip": "Dip it" }],
  ])("%s", (_, rows, expected) => {
    expect(read(rows)).toEqual(Object.entries(expected));
  });

  test("a long flag after a list of values begins a row", () => {
    const options = optionsIn(
      "  -c, --cone N  Heat",
      "    low         Earthenware",
      "      --wet     Keep it wet",
    );
    expect(options.map(({ flags }) => flags)).toEqual([["-c", "--cone"], ["--wet"]]);
  });

  test("a sentence below rows at the margin is not cut at their column", () => {
    const help = belowUsage("Options:", "--dip  Dip it", "Glazes dry in an hour.");
    expect(help).toMatchObject({ options: [dip], footer: ["Glazes dry in an hour."] });
  });

  test("a sentence at the margin below a list with no title is no option", () => {
    expect(belowUsage(DIP_ROW, "--fast is no longer read.").options).toEqual([dip]);
  });

  test("a paragraph that begins with a flag is no option", () => {
    const { options } = belowUsage("--fast is ignored", "Since pots must dry.", "", DIP_ROW);
    expect(options).toEqual([dip]);
  });

  test("an argument's term is not cut where the description below it begins", () => {
    const { options } = belowUsage("Arguments:", "  POT [POT ...]", "      The pots to fire");
    expect(options).toMatchObject([{ description: "The pots to fire" }]);
  });

  test("a summary may begin with a placeholder", () => {
    const { commands } = belowUsage("Commands:", "  fire   [beta] Heat it", "  cool   Let it rest");
    expect(commands[0].summary).toBe("[beta] Heat it");
  });

  test("a sentence two columns inside a set of choices describes them", () => {
    const { options } = belowUsage("positional arguments:", "  {low,high}", "    How hot to fire");
    expect(options).toMatchObject([{ choices: ["low", "high"], description: "How hot to fire" }]);
  });

  test("names with no summary inside a set of choices are commands", () => {
    const { commands } = belowUsage(
      "positional arguments:",
      "  {fire,cool}",
      "    fire",
      "    cool  Let it rest",
    );
    expect(commands).toMatchObject([{ name: "fire" }, { name: "cool", summary: "Let it rest" }]);
  });
});
