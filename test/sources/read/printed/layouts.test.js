import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";

const options = (...lines) => readHelpText(`Usage: kiln\n\nOptions:\n${lines.join("\n")}`).options;
const WRAPPED = [
  "  --cone <N>  How hot the kiln gets when the firing is at its very peak, as a",
  "              number that is printed on the side of each of the cones that you",
  "              put in",
];

test("opposites are two options", () => {
  expect(options("  -u, --up / --down  Which way")).toEqual([
    { flags: ["-u", "--up"], description: "Which way" },
    { flags: ["--down"], description: "The opposite of --up." },
  ]);
  expect(options("  -u / --up  Rise", "  --grey / --gray  Dull")[1].flags).toEqual(["--grey", "--gray"]);
});

test("a row for each value describes the choices", () => {
  expect(options("  --glaze=ash   Runs", "  --glaze=salt  Pits")).toEqual([
    {
      flags: ["--glaze"],
      metavar: "value",
      attached: true,
      choices: [
        { value: "ash", description: "Runs" },
        { value: "salt", description: "Pits" },
      ],
    },
  ]);
});

test("a lone word is the value itself only among marked names", () => {
  const marked = ["a", "b", "c", "d"].map((letter) => `  -${letter} FILE  Read it`);
  expect(options("  --fuel=oak  Burn wood", ...marked)[0].choices).toEqual(["oak"]);
  expect(options("  --fuel=oak  Burn wood")[0].metavar).toBe("oak");
  expect(options("  --heat=deg  In degrees", ...marked)[0].metavar).toBe("deg");
});

test("a choice may be called default", () => {
  expect(options("  --at <X>  [possible values: low, default, top]")).toEqual([
    { flags: ["--at"], metavar: "X", choices: ["low", "default", "top"] },
  ]);
});

test("last lines give several choices", () => {
  const rows = ["a", "b", "c"].map(
    (name) => `--${name}\nDip it.\none or more: ash, salt/soda\ndefault: ash\n`,
  );
  expect(options("", ...rows)[0]).toMatchObject({ metavar: "value...", choices: ["ash", "salt", "soda"] });
});

test.each([
  ["INTEGER RANGE  Heat  [default: 6; 1<=x<=9]", { type: "integer", min: 1, max: 9, default: 6 }],
  ["INTEGER RANGE  Heat  [x>0]", { type: "integer", min: 1 }],
  ["FLOAT RANGE  Heat  [0<=x<1]", { type: "number", min: 0 }],
])("reads the range of %j", (row, expected) => {
  const [{ flags: _, metavar: __, description, ...rest }] = options(`  --cone ${row}`);
  expect(rest).toEqual(expected);
  expect(description).toMatch(/^Heat +\[.*x.*\]$/);
});

test("names may stand one below the other", () => {
  expect(options("  -c<n>       How hot the", "  --cone=<n>  kiln gets")).toMatchObject([
    { flags: ["-c", "--cone"], description: "How hot the kiln gets" },
  ]);
});

test("one space may part flags from their words, and the usage line may have the value", () => {
  const text = "Usage: kiln [-a] [-o file]\n\t-a fire them all\n\t-o write a log\n\t--vent open the vent";
  expect(readHelpText(text.replace("\n", "\n\n")).options).toEqual([
    { flags: ["-a"], description: "fire them all" },
    { flags: ["-o"], metavar: "file", description: "write a log" },
    { flags: ["--vent"], description: "open the vent" },
  ]);
});

test.each([
  ["where the next word would have fitted", "Open the vent before firing", "Potters like it"],
  [
    "before a new sentence",
    "Open the vent before firing and leave it open until morning ends",
    "Not for gas",
  ],
  ["before a command below an item", "* Fire the mugs and plates", "    heat --all"],
  ["between addresses", "https://example.com/a/very/long/way/to/the/first/page", "https://example.com/b"],
])("keeps a break %s", (_, first, second) => {
  const [, vent] = options(...WRAPPED, `  --vent      ${first}`, `              ${second}`);
  expect(vent.description.split("\n").map((line) => line.trim())).toEqual([first, second.trim()]);
});

test("joins a name that did not fit", () => {
  const first = "Open the vent before firing, in the way of every old and modern";
  const [, vent] = options(...WRAPPED, `  --vent      ${first}`, "              Japanese kiln");
  expect(vent.description).toBe(`${first} Japanese kiln`);
});

test("keeps settings apart", () => {
  const rows = [
    "  cone (int):   How hot the kiln gets when the firing is at its very peak",
    "  glaze_name (string):",
  ];
  const text = `Usage: kiln\n\nThese can be set in the file:\n\n${rows.join("\n")}\n                The dip`;
  expect(readHelpText(text).description).toContain(rows.join("\n"));
});

test.each([
  ["kiln 2.4.0 (0a1b2c3 2020-01-02)\n\nFire pots", { version: "2.4.0 (0a1b2c3 2020-01-02)" }],
  ["*** Kiln v2.4, by the guild ***\n\nFire pots", { header: ["*** Kiln v2.4, by the guild ***"] }],
  ["Fire pots\nCopyright The A. B. Guild", { description: "Copyright The A. B. Guild" }],
])("finds the name and the summary in %j", (top, more) => {
  const help = readHelpText(`${top}\n\nUsage: kiln[EXE] [OPTIONS]`);
  expect(help).toMatchObject({ name: "kiln", summary: "Fire pots", ...more });
});

test("a stack trace is no page", () => {
  expect(() => readHelpText("Error: cold\n    at Kiln.fire [as run] (kiln.js:1:2)")).toThrow(
    "not a help page",
  );
});

test("arguments in nested brackets are each optional", () => {
  const { options } = readHelpText("Usage: kiln [POT [LID [SHELF]]]");
  expect(options).toEqual(["POT", "LID", "SHELF"].map((metavar) => ({ metavar, hidden: true })));
});

test("rows may be in brackets, and some have no words", () => {
  expect(options("  [--vent]  Open it", "  [--cone N]").map(({ flags }) => flags)).toEqual([
    ["--vent"],
    ["--cone"],
  ]);
});

test("an empty list of commands leaves nothing in the footer", () => {
  const help = readHelpText(
    "Commands:\n  fire  Heat it\n\nCommands added by plugins:\n\nOther Commands:\n  cool  Wait",
  );
  expect([help.footer, help.commands.length]).toEqual([undefined, 2]);
});

test("commands may be set flush right", () => {
  const { commands } = readHelpText("Commands:\n   fire    Heat it\ncool,-c    Wait\n unload    Empty it");
  expect(commands.map(({ name }) => name)).toEqual(["fire", "cool", "unload"]);
});

test.each(["<pot> [<pot> ...]", "pot [...pot]", "<pot …>", "<pot> …", "<pot> […]"])(
  "%s is one argument",
  (words) => {
    expect(readHelpText(`Usage: kiln ${words}`).options).toEqual([
      { metavar: "pot", required: true, repeatable: true, hidden: true },
    ]);
  },
);
