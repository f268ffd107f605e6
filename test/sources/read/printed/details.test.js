import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";

const page = (...lines) => readHelpText(lines.join("\n"));
const optionsIn = (...rows) => page("Usage: kiln", "", "Options:", ...rows).options;

test("quoted words in a usage line name a value", () => {
  const { options } = page(
    "Usage:",
    '  kiln --log="path/to/log"',
    '  kiln --shelf="the name that is on the shelf"',
    "  kiln --fast",
  );
  expect(options).toEqual([
    { flags: ["--log"], metavar: "path/to/log", attached: true },
    { flags: ["--shelf"], metavar: "the name that is on the shelf", attached: true },
    { flags: ["--fast"] },
  ]);
});

test.each([
  [["--dip", "--dip=NAME"], { metavar: "NAME", optionalValue: true }],
  [["POT", "--dip=ash POT", "--dip=salt POT", "--dip POT"], { metavar: "value", optionalValue: true }],
  [["--dip NAME", "--dip=NAME"], { metavar: "NAME" }],
])("joins the uses of a flag in %j", (forms, expected) => {
  const { options } = page("Usage:", ...forms.map((form) => `  kiln ${form}`));
  expect(options).toEqual([{ flags: ["--dip"], attached: true, ...expected }]);
});

test.each([
  ["[--slow\u2010", "ly]", "[--slowly]"],
  ["[--no-", "vent]", "[--no-vent]"],
])("joins a usage line that was broken at %j", (end, start, whole) => {
  expect(page("SYNOPSIS", `    kiln [-v] ${end}`, `    ${start} [pot]`).usage).toEqual([
    `kiln [-v] ${whole} [pot]`,
  ]);
});

test("a name may be stacked below one that has a dash before its description", () => {
  const options = optionsIn(
    "  -v, --vent        - Open the vent.",
    "  -b, --batch <pot> - Fire the pots together.",
    "      --load <pot>    e.g. a mug and a jug",
  );
  expect(options.map(({ flags }) => flags)).toEqual([
    ["-v", "--vent"],
    ["-b", "--batch", "--load"],
  ]);
});

test("rows may be aligned at their dashes", () => {
  const { sections } = page("Usage: kiln", "", "Glazes:", "  celadon - pale green", "      ash - runs a lot");
  expect(sections[0].blocks).toEqual([
    { label: "celadon", text: "pale green" },
    { label: "ash", text: "runs a lot" },
  ]);
});

test.each([
  [["a - dip the whole pot in the ash glaze", "s - throw some salt in the fire box", "t - dip it twice"]],
  [["import { Kiln } from 'kiln';", "const oven = new Kiln({ cone: 6, vent: true });", "oven.fire('mug');"]],
  [["The whole manual is at <https://kiln.example/m>", "or ask at the guild"]],
])("keeps the lines %j apart", (lines) => {
  const [{ description }] = optionsIn("  --dip", ...lines.map((line) => `        ${line}`));
  expect(description).toBe(lines.join("\n"));
});

test("a remark that reaches left of the description does not indent it", () => {
  const [{ description }] = optionsIn(
    "  --dip   What to dip in.",
    "          Ash runs a lot.",
    "         [string] [default: whichever glaze was mixed last]",
  );
  expect(description).toBe("What to dip in.\nAsh runs a lot.");
});

test.each([
  ["kiln [POT]", undefined],
  ["kiln <POT>", true],
  ["kiln <POT> [POT]\n       kiln --list", true],
])("%j decides whether <POT> is required", (usage, required) => {
  expect(page(`Usage: ${usage}`, "", "Arguments:", "  <POT>  What to fire").options[0].required).toBe(
    required,
  );
});

test.each([
  ["[plan] ...", [undefined, true]],
  ["[steps] [plan] ...", [true, undefined]],
])("finds the argument that the dots of %j belong to", (usage, expected) => {
  const { options } = page(`usage: kiln ${usage}`, "", "arguments:", "  plan   A file", "  steps  Its input");
  expect(options.map(({ repeatable }) => repeatable)).toEqual(expected);
});

test("etc. is no flag", () => {
  expect(optionsIn("  --no-vent, --no-etc...  Turn it off")).toEqual([
    { flags: ["--no-vent"], description: "(also --no-etc...) Turn it off" },
  ]);
});

test.each([
  ["[OPTIONS] COMMAND [ARGS]...", "", true],
  ["[OPTIONS] COMMAND [ARGS]...", "* needs gas", undefined],
  ["COMMAND", "", undefined],
])("a star marks the default command only as click prints it: %j %j", (usage, note, isDefault) => {
  const { commands } = page(
    `Usage: kiln ${usage}`,
    "",
    "Commands:",
    "  fire*  Heat",
    "  cool   Wait",
    "",
    note,
  );
  expect(commands.map((command) => command.isDefault)).toEqual([isDefault, undefined]);
});

test.each([
  ["Where (default: the top shelf).", { description: "Where.", defaultText: "the top shelf" }],
  ["Where (default TOP).", { description: "Where.", default: "TOP" }],
  [
    "Where, one of (top|low) (default top)",
    { description: "Where", default: "top", choices: ["top", "low"] },
  ],
  ["Where (default behaviour)", {}],
  ["Where, as a full path (required).", {}],
  ["Where. It may end in a side (default: left).", {}],
])("reads the end of %j", (description, expected) => {
  expect(optionsIn(`  --at X  ${description}`)).toEqual([
    { flags: ["--at"], metavar: "X", description, ...expected },
  ]);
});

test("a switch has no default in a bare word", () => {
  expect(optionsIn("  --hot  Heat (default today)")[0].description).toBe("Heat (default today)");
});

test.each([
  ["Fire pots.  They must be dry.", "Fire pots.", "They must be dry."],
  ["kiln fires pots. kiln needs gas.", "kiln fires pots.", "kiln needs gas."],
  ["Fire mugs, e.g. Toby jugs. Dry them.", undefined, "Fire mugs, e.g. Toby jugs. Dry them."],
  ["will fire pots. Dry them.", undefined, "will fire pots. Dry them."],
])("finds the summary of %j", (text, summary, description) => {
  const help = page("Usage: kiln", "", text);
  expect([help.summary, help.description]).toEqual([summary, description]);
});
