import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";
import { page } from "./read-lines.js";

test.each([
  ["Fire pots.  They must be dry.", "Fire pots.", "They must be dry."],
  ["kiln fires pots. kiln needs gas.", "kiln fires pots.", "kiln needs gas."],
  ["Fire mugs, e.g. Toby jugs. Dry them.", undefined, "Fire mugs, e.g. Toby jugs. Dry them."],
  ["will fire pots. Dry them.", undefined, "will fire pots. Dry them."],
])("finds the summary of %j", (text, summary, description) => {
  const help = page("Usage: kiln", "", text);
  expect([help.summary, help.description]).toEqual([summary, description]);
});

test.each([
  ["kiln 2.4.0 (0a1b2c3 2020-01-02)\n\nFire pots", { version: "2.4.0 (0a1b2c3 2020-01-02)" }],
  ["*** Kiln v2.4, by the guild ***\n\nFire pots", { header: ["*** Kiln v2.4, by the guild ***"] }],
  ["kiln 2.4. Fire pots", { version: "2.4" }],
  ["Fire pots.\n   https://kiln.example", { summary: "Fire pots.", description: "https://kiln.example" }],
  ["Fire pots\nCopyright The A. B. Guild", { description: "Copyright The A. B. Guild" }],
])("finds the name and the summary in %j", (top, more) => {
  const help = readHelpText(`${top}\n\nUsage: kiln[EXE] [OPTIONS]`);
  expect(help).toMatchObject({ name: "kiln", summary: "Fire pots", ...more });
});

test("a dash with no name before it is no part of the summary", () => {
  expect(page("NAME:", "    - Show a page", "", "USAGE:", "   kiln help").summary).toBe("Show a page");
});
