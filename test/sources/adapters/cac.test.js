import { cac } from "cac";
import { renderHelp } from "helpwright";
import { fromCac, withHelp } from "helpwright/cac";
import { describe, expect, test, vi } from "vitest";
import { define } from "../../../fixtures/programs/cac.js";
import { expectNothingLost } from "../../support/differential.js";
import { page, script } from "../../support/index.js";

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

describe.each(["cac6", "cac"])("%s", async (name) => {
  const library = await import(name);
  const create = (options) =>
    withHelp(library.cac("t"), options).option("--secret", "Secret").option("--all", "All");
  function printed(run) {
    const lines = [];
    const spies = ["log", "info"].map((method) =>
      vi.spyOn(console, method).mockImplementation((text) => lines.push(text)),
    );
    run();
    for (const spy of spies) spy.mockRestore();
    return lines.join("\n");
  }

  test("a nameless command's alias, and a command's own outputHelp, show that command", () => {
    const cli = create({ amend: { add: { examples: [{ command: "t add now" }] } } }).help();
    cli.command("[dir]").alias("open").option("--wide", "Wide");
    const add = cli.command("add").option("--lid", "Lid");
    expect(printed(() => add.outputHelp())).toMatch(/^t add\n.*--lid.*t add now$/s);
    expect(printed(() => cli.parse(["node", "t", "open", "--help"]))).toMatch(
      /t \[options\] \[dir\].*--wide/s,
    );
  });

  test("a callback can remove, reword and add rows", () => {
    const cli = create().help((sections) => {
      const options = sections.find(({ title }) => title === "Options");
      options.body = `${options.body.replace(/.*--secret.*\n/, "").replace("All", "Every one")}\n  --more  More`;
    });
    expect(printed(() => cli.outputHelp()).split("Options:")).toEqual([
      expect.any(String),
      expect.stringMatching(/^\n +--all +Every one\n.*--help.*\n +--more +More$/),
    ]);
  });
});
