import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";
import yargs from "yargs";
import { optionsIn } from "./read-lines.js";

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
const WRAPPED = [
  "  --cone <N>  How hot the kiln gets when the firing is at its very peak, as a",
  "              number that is printed on the side of each of the cones that you",
  "              put in",
];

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
  const [, vent] = optionsIn(...WRAPPED, `  --vent      ${first}`, `              ${second}`);
  expect(vent.description.split("\n").map((line) => line.trim())).toEqual([first, second.trim()]);
});

test("joins a name that did not fit", () => {
  const first = "Open the vent before firing, in the way of every old and modern";
  const [, vent] = optionsIn(...WRAPPED, `  --vent      ${first}`, "              Japanese kiln");
  expect(vent.description).toBe(`${first} Japanese kiln`);
});

test("keeps settings apart", () => {
  const rows = [
    "  cone (int):   How hot the kiln gets when the firing is at its very peak",
    "  glaze_name (string):",
  ];
  const text = `Usage: kiln\n\nFire pots.\n\nThese can be set in the file:\n\n${rows.join("\n")}\n                The dip`;
  expect(readHelpText(text).description).toContain(rows.join("\n"));
});

test("joins no line of fenced code", () => {
  const code = [
    "```yaml",
    "about: how hot the kiln gets when the firing is at its peak, as a",
    "number: 6",
    "```",
  ];
  const [{ description }] = optionsIn(...WRAPPED, ...code.map((line) => `              ${line}`));
  expect(description.split("\n").slice(1)).toEqual(code);
});

test.each([40, 60, 80])("reads back a list that yargs cuts at column %i", async (width) => {
  const dyes = Array.from({ length: 12 }, (_, index) => `indigoLeaf${index}`);
  const text = await yargs([])
    .scriptName("kiln")
    .locale("en")
    .wrap(width)
    .option("dyes", { array: true, default: dyes })
    .getHelp();
  expect(readHelpText(text).options.at(-1).default).toEqual(dyes);
});

test.each([50, 56, 62, 68])("reads back an address that yargs cuts at column %i", async (width) => {
  const describe = `What to dip the pots in, as listed at https://kiln.example/${"glazes/".repeat(8)}index.html today`;
  const text = await yargs([])
    .scriptName("kiln")
    .locale("en")
    .wrap(width)
    .option("dip", { describe })
    .getHelp();
  expect(readHelpText(text).options.at(-1).description).toBe(describe);
});
