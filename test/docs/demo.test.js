import { renderHelp } from "helpwright";
import { expect, test } from "vitest";
import { node, notes } from "../support/index.js";
import { printed } from "../tools/cli/results.js";

test("npm start shows a page twice, or the file that it is given", () => {
  expect(node(["docs/examples/start.js"]).stdout).toMatch(/--pause <SECONDS>.*--pause \{SECONDS\}/s);
  expect(node(["docs/examples/start.js", "fixtures/notes.json"])).toMatchObject(printed(renderHelp(notes)));
});
