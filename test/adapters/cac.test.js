import { cac } from "cac";
import { renderHelp } from "helpwright";
import { fromCac } from "helpwright/cac";
import { expect, test } from "vitest";
import { define } from "../../fixtures/programs/cac.js";
import { expectNothingLost } from "../support/differential.js";
import { page, script } from "../support/index.js";

const run = (when, args) =>
  script(
    `import { cac } from "cac"; import { withHelp } from "helpwright/cac"; import { define } from "./fixtures/programs/cac.js";
    const at = (moment, cli) => (moment === "${when}" ? withHelp(cli) : cli);
    at("after", define(at("before", cac("pantry")))).parse(["node", ...process.argv]);`,
    args,
  );

test.each([["--help"], ["a", "-h"]].map((args) => [args]))(
  "%j loses nothing, whenever withHelp is called",
  (args) => {
    const ours = run("after", args);
    expect(ours).toMatchObject({ status: 0, stderr: "", stdout: run("before", args).stdout });
    expectNothingLost(run("never", args).stdout, ours.stdout);
    expect(ours.stdout).toContain("Reminder:\n  Restock on Mondays.");
  },
);

test("parsing is unchanged", () => {
  expect(run("after", ["add", "rice"]).stdout).toBe("added rice\n");
});

test("reading", () => {
  expect(renderHelp(fromCac(define(cac("pantry"), expect.unreachable)), { path: ["add"] })).toBe(page`
    pantry add - Put something on a shelf

    Usage: pantry add <item> [tags]... [options]

    [aliases: a]

    Options:
      --best-before [<date>]   When it goes off

    Global options:
      -s, --store <file>   Where the list is kept [default: pantry.db]
          --no-color       Print without colour
      -h, --help           Display this message

    Examples:
      pantry add rice
  `);
});
