import { createRenderer, table, vertical } from "helpwright";
import { html } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { kiln, override } from "../../support/kiln.js";

describe("a command's options on its parent's page", () => {
  const idsOf = (renderer, all) => renderer.render(kiln, { format: html, all }).match(/(?<=<dt id=")[^"]+/g);
  const inRow = (draw) =>
    override("command-summary", (page, { base, show }) =>
      base(page).with(1, vertical([base(page)[1], draw(page, show)])),
    );
  const own = ["kiln--top", "kiln--vent", "kiln--help"];

  test.each([
    (page, show) => show("command-options", page.options),
    (page, show) => table(page.options.map((each) => [show("option-flag", each), show("option-help", each)])),
  ])("are anchored under that command's name, %#", (draw) => {
    expect(idsOf(inRow(draw))).toEqual(["kiln-fire--help", "kiln-fire--slow", ...own]);
    expect(idsOf(inRow(draw), true)).toEqual(idsOf(createRenderer(), true));
  });

  test("also outside its row", () => {
    const renderer = override("commands", (page, { show }) =>
      show("command-options", page.commands[0].options.slice(1)),
    );
    expect(idsOf(renderer)).toEqual(["kiln-fire--slow", ...own]);
  });
});
