import { renderHelp } from "helpwright";
import { expect, test } from "vitest";
import { ferry, notes, page } from "../../support/index.js";

test("the default look", () => {
  expect(renderHelp(notes)).toBe(page`
    notes 2.1.0 - Keep notes from the terminal

    Usage: notes [options] [command]

    Commands:
      add, a  Write a new note
      list    Show recent notes (default)

    Options:
      -d, --dir <PATH>   Where notes are kept [default: ~/notes] [env: NOTES_DIR]
          --sort <KEY>   Order of the list, applied after any filter and before the
                         limit [choices: date, title]
          --[no-]color   Colour the output
  `);
});

test.each([
  ["top", {}],
  ["ship", { path: ["ship"], long: true }],
  ["ship-narrow", { path: ["ship"], width: 40 }],
])("a page with every feature: %s", async (name, options) => {
  await expect(`${renderHelp(ferry, options)}\n`).toMatchFileSnapshot(`../../snapshots/ferry-${name}.txt`);
});
