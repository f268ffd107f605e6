import { createRenderer } from "helpwright";
import { expect, test } from "vitest";
import { views } from "../../support/displays.js";
import { ferry } from "../../support/index.js";

const renderer = createRenderer();

test("a usage error", () => {
  expect(renderer.render(ferry, views[3]).split("\n")).toEqual([
    "error: the pause is not a number",
    "Did you mean 5?",
    "",
    "  --pause <SECONDS>  Wait between machines [default: 0]",
    "",
    "Usage: ferry ship [options] --label <TEXT> <FOLDER> [MACHINE]...",
    "Run 'ferry ship --help' for more information.",
  ]);
});
