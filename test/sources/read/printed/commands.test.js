import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";
import { page } from "./read-lines.js";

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

test("a sentence level with the names goes on with the description above", () => {
  const { commands } = page("Commands:", "  fire  Heat the pots.", "  They must all be dry.", "  cool  Wait");
  expect(commands.map(({ summary, group }) => [summary, group])).toEqual([
    ["Heat the pots.\nThey must all be dry.", undefined],
    ["Wait", undefined],
  ]);
});
