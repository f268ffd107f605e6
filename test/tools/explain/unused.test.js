import { createRenderer } from "helpwright";
import { explain } from "helpwright/explain";
import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { notes } from "../../support/index.js";
import { styles } from "../../support/looks.js";

const renderer = createRenderer();

test("explain names the labels that a style does not use", async () => {
  expect(explain(notes, { renderer: renderer.use(styles.grouped) })).toContain("labels.options");
  expect((await cli(["explain", "fixtures/notes.json", "--format", "man"])).stdout).toMatch(
    /no effect: labels\.usage/,
  );
});
