import { stripVTControlCharacters } from "node:util";
import { createRenderer } from "helpwright";
import { expect, test } from "vitest";
import { notes } from "../../support/index.js";
import { styles } from "../../support/looks.js";

const renderer = createRenderer();

test("capitals leave an override's escape codes whole", () => {
  const text = renderer
    .use(styles.classic)
    .override("heading", (words) => `\x1b[35m${words}\x1b[39m`)
    .render(notes, { color: true });
  expect(text).toContain("\x1b[35mOPTIONS");
  expect(stripVTControlCharacters(text)).toContain("\nOPTIONS\n");
});
