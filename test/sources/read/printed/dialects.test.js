import { describe, expect, test } from "vitest";
import { namesOf, optionsIn, page } from "./read-lines.js";

describe("argparse", () => {
  test("a bare command below the braces is not their description", () => {
    const help = page(
      "usage: kiln {fire,cool} ...",
      "",
      "subcommands:",
      "  {fire,cool}",
      "    fire",
      "    cool       Let it rest",
    );
    expect(namesOf(help).sort()).toEqual(["cool", "fire"]);
    expect(help.commands.find(({ name }) => name === "fire").summary).toBeUndefined();
  });

  test.each([
    ["positional arguments", "STEP"],
    ["positional arguments", "step"],
    ["Firing steps", "{fire,cool}"],
    ["Firing steps", "<step>"],
  ])("under %j, commands are listed below the %j of the usage line", (title, word) => {
    const rows = [`  ${word}`, "    fire  Heat it", "    cool  Let it rest"];
    const help = page(`usage: kiln [-h] ${word} ...`, "", `${title}:`, ...rows);
    expect([namesOf(help), help.sections, help.footer]).toEqual([["fire", "cool"], undefined, undefined]);
  });

  test("an argument that lines up with the braces is not one of their commands", () => {
    const help = page(
      "usage: kiln {fire,cool} ... shelf",
      "",
      "positional arguments:",
      "  {fire,cool}",
      "    fire       Heat it",
      "  shelf        Where the pots stand",
    );
    expect(namesOf(help)).toEqual(["fire", "cool"]);
    expect(help.options).toMatchObject([{ metavar: "shelf" }]);
  });

  test("braces under a title of commands are commands, with no dots in the usage line", () => {
    expect(namesOf(page("usage: kiln [-h] {fire,cool}", "", "commands:", "  {fire,cool}"))).toEqual([
      "fire",
      "cool",
    ]);
  });

  test("braces among the arguments, with no dots after them, are choices", () => {
    const help = page("usage: kiln {ash,salt}", "", "positional arguments:", "  {ash,salt}  Which glaze");
    expect(help.commands).toBeUndefined();
    expect(help.options).toMatchObject([{ choices: ["ash", "salt"] }]);
  });

  test("dots after the only argument make it repeatable", () => {
    const { options } = page("usage: kiln pot ...", "", "positional arguments:", "  pot  What to fire");
    expect(options).toMatchObject([{ metavar: "pot", repeatable: true }]);
  });

  test("dots after an unlisted word do not make the last argument repeatable", () => {
    const { options } = page(
      "usage: kiln shelf [pot] ...",
      "",
      "positional arguments:",
      "  shelf    Where the pots stand",
      "  label    What to call the firing",
    );
    expect(options.find(({ metavar }) => metavar === "label").repeatable).toBeUndefined();
  });

  test("an argument that the usage line leaves out is not repeatable without dots", () => {
    const { options } = page(
      "usage: kiln shelf [options]",
      "",
      "positional arguments:",
      "  shelf    Where the pots stand",
      "  label    What to call the firing",
    );
    expect(options.find(({ metavar }) => metavar === "label").repeatable).toBeUndefined();
  });
});

test("clap's possible values stay text when one item is a sentence", () => {
  const [option] = optionsIn(
    "  --glaze <GLAZE>",
    "          Possible values:",
    "          - ash: Runs",
    "          - any name from the recipe book",
  );
  expect(option.choices).toBeUndefined();
  expect(option.description).toContain("any name from the recipe book");
});

describe("click", () => {
  test("three flags with slashes between them are one option", () => {
    expect(optionsIn("  --fast / --quick / --rapid  Skip the soak")).toMatchObject([
      { flags: ["--fast", "--quick", "--rapid"] },
    ]);
  });

  test("a long flag and a short word after a slash are one option", () => {
    expect(optionsIn("  -ff / --fast  Skip the soak")).toMatchObject([{ flags: ["-ff", "--fast"] }]);
  });
});

test("rows in the description above cobra's usage line are not options", () => {
  const { options } = page(
    "Fire pots",
    "",
    "  --raku  Was removed",
    "",
    "Usage:",
    "  kiln [flags]",
    "",
    "Flags:",
    "  --fast  Skip the soak",
  );
  expect(options.map(({ flags }) => flags)).toEqual([["--fast"]]);
});

test("options above a closing usage line are read", () => {
  const { options } = page(
    "Fire pots",
    "",
    "Options:",
    "  --fast  Skip the soak",
    "",
    "Usage: kiln [options]",
  );
  expect(options).toMatchObject([{ flags: ["--fast"] }]);
});

describe("a man page", () => {
  test("a page that only ends like one keeps its first line", () => {
    const help = page(
      "Fire pots",
      "",
      "Usage: kiln",
      "  --fast  Skip the soak",
      "",
      "Full manual:   kiln(1)",
    );
    expect(help.summary).toBe("Fire pots");
  });
});

describe("npm", () => {
  test("two names with a comma between them are a command and its alias", () => {
    const { commands } = page("Usage: kiln <command>", "", "Commands:", "  fire, burn");
    expect(commands).toMatchObject([{ name: "fire", aliases: ["burn"] }]);
  });

  test("a synopsis of the options leaves other rows and text as they are", () => {
    const help = page(
      "Usage: kiln",
      "Options:",
      "[-v|--vent] [--cone <N>] [-q|--quiet] [--shelf <name>]",
      "",
      "  --cone  How hot",
      "  --fast  Skip the soak",
      "",
      "Let it cool overnight.",
    );
    expect(help.options).toMatchObject([
      { flags: ["--cone"], metavar: "N" },
      { flags: ["--fast"] },
      { flags: ["-v", "--vent"] },
      { flags: ["-q", "--quiet"] },
      { flags: ["--shelf"] },
    ]);
    expect(help.footer).toEqual(["Let it cool overnight."]);
  });
});

describe("tsc", () => {
  const defaults = [
    "  --cone N  How hot",
    "            default: 6",
    "  --soak N  How long",
    "            default: 20",
  ];

  test("a line with the type is taken off the description", () => {
    const options = optionsIn(
      ...defaults,
      "  --shelf   Where",
      "            type: string",
      "            default: top",
    );
    expect(options[2]).toMatchObject({ description: "Where", type: "string", default: "top" });
  });

  test("an option with no line for its default keeps its last line", () => {
    const options = optionsIn(
      ...defaults,
      "  --ramp N  How fast",
      "            default: 80",
      "  --vent    Open the lid",
    );
    expect(options[3]).toEqual({ flags: ["--vent"], description: "Open the lid" });
  });

  test.each([
    ["only two options have one", []],
    ["another is inside a sentence", ["  --vent N  How wide. Defaults to 2 unless it rains"]],
  ])("a sentence about the default stays in the description when %s", (_, more) => {
    const [cone] = optionsIn(
      "  --cone N  How hot.",
      "            Defaults to that of the clay.",
      ...defaults.slice(2),
      ...more,
    );
    expect(cone.description).toContain("Defaults to that of the clay.");
  });
});

describe("typer", () => {
  const panel = (...rows) =>
    page(
      "Usage: kiln [OPTIONS]",
      `╭─ Options ${"─".repeat(51)}╮`,
      ...rows.map((row) => `│ ${row.padEnd(58)} │`),
      `╰${"─".repeat(60)}╯`,
    ).options;

  test("a wrapped description is joined with a space", () => {
    expect(
      panel("--cone    INTEGER  How hot the kiln gets before it starts", "                   cooling"),
    ).toMatchObject([{ flags: ["--cone"], description: "How hot the kiln gets before it starts cooling" }]);
  });

  test("a description may go on with a flag", () => {
    expect(
      panel("--cone    INTEGER  How hot the kiln gets, unless you give", "                   --raku as well"),
    ).toMatchObject([{ description: "How hot the kiln gets, unless you give --raku as well" }]);
  });

  test("an indented line of a description stays with its option", () => {
    const options = panel(
      "--cone    INTEGER  How hot, for example:",
      "                     6 for stoneware",
      "--vent             Open the lid",
    );
    expect(options.map(({ flags }) => flags)).toEqual([["--cone"], ["--vent"]]);
    expect(options[0].description).toMatch(/^How hot, for example:\s+6 for stoneware$/);
  });

  test("a row with only a short flag is an option of its own", () => {
    expect(panel("--vent  -v    Open the lid", "        -q    Say nothing")).toMatchObject([
      { flags: ["--vent", "-v"], description: "Open the lid" },
      { flags: ["-q"], description: "Say nothing" },
    ]);
  });

  test("choices that are cut before a hyphen are joined", () => {
    expect(
      panel("--glaze    [ash|wood  What the pot is dipped in before it is", "           -ash]      fired"),
    ).toMatchObject([
      { choices: ["ash", "wood-ash"], description: "What the pot is dipped in before it is fired" },
    ]);
  });

  test("cut choices are joined below a flag with nothing beside it", () => {
    expect(panel("--vent", "--glaze    [ash|sa  What to dip in", "           lt]")).toMatchObject([
      { flags: ["--vent"] },
      { choices: ["ash", "salt"], description: "What to dip in" },
    ]);
  });

  test("the name of a value is joined where it was cut", () => {
    expect(
      panel("--vent              Open the lid", "--cone    TEMPERAT  How hot", "          URE")[1],
    ).toMatchObject({ metavar: "TEMPERATURE", description: "How hot" });
  });

  test("cut choices are joined when the option has no description", () => {
    expect(panel("--glaze    [ash|sa", "           lt]")).toMatchObject([{ choices: ["ash", "salt"] }]);
  });

  test("a flag with nothing beside it does not take the next row", () => {
    expect(panel("--vent", "--fast    Skip the soak")).toMatchObject([
      { flags: ["--vent"] },
      { flags: ["--fast"] },
    ]);
  });
});

describe("yargs", () => {
  test("a bracket that a description leaves open does not take the next row", () => {
    expect(
      optionsIn("  --damper  How far open, in [0, 1)", "  --vent", "  --fast    Skip the soak").map(
        ({ flags }) => flags,
      ),
    ).toEqual([["--damper"], ["--vent"], ["--fast"]]);
  });

  test("a long default may go on with a flag, to the left of its row", () => {
    const options = optionsIn(
      "      --burner  What to run",
      '         [string] [default: "burn --slow',
      '  --quiet"]',
    );
    expect(options).toMatchObject([{ flags: ["--burner"] }]);
  });

  const FAST = "  --fast  Skip the soak        [boolean]";

  test("words are joined where every line is cut at the edge", () => {
    const options = optionsIn(
      FAST,
      "  --vent  Open the lid when all the ston",
      "          eware has cooled enough to be",
      "          lifted out by hand, and then l",
      "          eave it open until morning com",
      "          es",
    );
    expect(options[1].description).toBe(
      "Open the lid when all the stoneware has cooled enough to be lifted out by hand, and then leave it open until morning comes",
    );
  });

  test("a page is cut even if one of the pieces is a word that it uses elsewhere", () => {
    const options = optionsIn(
      FAST,
      "  --vent  Open the lid when all the ston",
      "          eware has cooled enough to be",
      "          lifted out by hand, and then l",
      "          eave it open overnight for the",
      "          rmal shock to pass",
    );
    expect(options[1].description).toMatch(/stoneware .* thermal shock/);
  });

  test("words stay apart where only some lines reach the edge", () => {
    const options = optionsIn(
      FAST,
      "  --vent  Open the lid once all the pots",
      "          have cooled enough for someone",
      "          to lift them out, and then",
      "          leave it open until morning",
      "          comes",
    );
    expect(options[1].description).toBe(
      "Open the lid once all the pots have cooled enough for someone to lift them out, and then leave it open until morning comes",
    );
  });

  test("three lines that happen to reach the edge are not cut", () => {
    const options = optionsIn(
      FAST,
      "  --vent  Open the lid once all the pots",
      "          have cooled enough for someone",
      "          to lift them out with two bare",
      "          hands",
    );
    expect(options[1].description).toBe(
      "Open the lid once all the pots have cooled enough for someone to lift them out with two bare hands",
    );
  });

  test("lines that reach the edge between words known from the page are not cut", () => {
    const options = optionsIn(
      FAST,
      "  --vent  Open the lid when the heat and",
      "          smoke have gone and all of the",
      "          pots are cool, and then let in",
      "          the air so that nothing in the",
      "          kiln cracks",
    );
    expect(options[1].description).toBe(
      "Open the lid when the heat and smoke have gone and all of the pots are cool, and then let in the air so that nothing in the kiln cracks",
    );
  });

  test("one line that kept its space shows that the others were cut", () => {
    const options = optionsIn(
      FAST,
      "  --vent  Open the lid once all the pots",
      "           have cooled",
      "  --soak  Hold the heat for all the ston",
      "          eware",
    );
    expect(options.map(({ description }) => description)).toEqual([
      "Skip the soak",
      "Open the lid once all the pots have cooled",
      "Hold the heat for all the stoneware",
    ]);
  });

  test("a cut is found when only half of the lines end at the edge", () => {
    const options = optionsIn(
      FAST,
      "  --vent  Open the lid after a long hot",
      "          firing",
      "  --soak  Hold the heat late in each fir",
      "          ing",
    );
    expect(options[2].description).toBe("Hold the heat late in each firing");
  });

  test("a row of brackets is not joined to a command that lacks the program's name", () => {
    const { commands } = page(
      "Usage: kiln <command>",
      "",
      "Commands:",
      "  fire      Heat it",
      "  <recipe>  Follow a saved recipe",
    );
    expect(commands[0]).toMatchObject({ name: "fire", summary: "Heat it" });
    expect(commands[0].usage).toBeUndefined();
  });
});
