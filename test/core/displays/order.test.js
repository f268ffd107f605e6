import { createRenderer } from "helpwright";
import { man } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { ferry } from "../../support/index.js";
import { styles } from "../../support/looks.js";

const renderer = createRenderer();

describe("order", () => {
  const headings = (ordered, options) =>
    ordered
      .render(ferry, options)
      .match(/^[A-Z]\w+(?: \w+)?(?=:$)|(?<=^\.SH ").*(?=")/gm)
      .join(", ");

  test("moves what it names, leaves the rest, and stacks", () => {
    const moved = renderer.set("order", ["examples", "options"]);
    expect(headings(moved)).toBe("Releasing, Commands, Examples, Options, Output, Files, Exit status");
    expect(headings(moved.set("order", ["section:Exit status", "commands"]), { format: man })).toBe(
      "NAME, SYNOPSIS, DESCRIPTION, EXIT STATUS, RELEASING, COMMANDS, EXAMPLES, OPTIONS, OUTPUT, ENVIRONMENT, FILES, NOTES, SEE ALSO",
    );
  });

  test("keeps NAME first in a man page", () => {
    expect(renderer.use(styles.manual).set("order", ["examples", "title"]).render(ferry)).toMatch(
      /^NAME\n.*\n\nEXAMPLES/,
    );
  });

  test.each([
    [["exampels"], 'order[0]: there is no section "exampels". Did you mean "examples"?'],
    [["Files"], 'One of your own is "section:" and its title.'],
    [["usage", "usage"], 'order[1]: "usage" is listed twice.'],
    ["usage", 'takes a list of section ids, got "usage"'],
  ])("%j is refused", (order, message) => {
    expect(() => renderer.set("order", order)).toThrow(message);
  });
});
