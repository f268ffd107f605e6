import { cac } from "cac";
import { withHelp } from "helpwright/cac";
import { describe, expect, test, vi } from "vitest";
import { page } from "../../../support/index.js";

function helpAfter(cli, ...words) {
  const info = vi.spyOn(console, "info").mockImplementation(() => {});
  try {
    withHelp(cli).parse(["node", "kiln", ...words, "--help"]);
    return info.mock.calls.join("\n");
  } finally {
    info.mockRestore();
  }
}

function define(callback) {
  const cli = cac("kiln")
    .option("--zone <name>", "Where", { default: "top" })
    .example("kiln fire")
    .help(callback);
  cli.command("fire", "Heat").option("--fast", "Be quick");
  cli.command("cool", "Wait");
  return cli;
}

/** A callback that replaces text in the section with this title. */
const replacing = (title, from, to) => (sections) =>
  sections.map((section) =>
    section.title === title ? { title, body: section.body.replace(from, to) } : section,
  );

test("a default command's page is the program's, unless the command is named", () => {
  const withDefault = () => {
    const cli = define();
    cli.commands[0].alias("!");
    return cli;
  };
  expect(helpAfter(withDefault())).toMatch(/^kiln - Heat\n.*cool +Wait.*--fast/s);
  expect(helpAfter(withDefault(), "fire")).toMatch(/^kiln fire - Heat\n/);
});

test("a command with a usage line of its own gets its page", () => {
  const cli = define();
  cli.commands[0].usage("fire <now>");
  expect(helpAfter(cli, "fire")).toMatch(/^kiln fire - Heat\n\nUsage: kiln fire <now>\n/);
});

describe("the author's help callback", () => {
  const UNCHANGED = page`
    kiln

    Usage: kiln [options] <command>

    Commands:
      fire  Heat
      cool  Wait

    Options:
          --zone <name>   Where [default: top]
      -h, --help          Display this message

    Examples:
      kiln fire
  `;

  test.each([
    ["does nothing", () => {}, "", ""],
    [
      "rewords an option",
      replacing("Options", "Where (default: top)", "Zone"),
      "Where [default: top]",
      "Zone",
    ],
    ["rewords a command", replacing("Commands", "Wait", "Rest"), "Wait", "Rest"],
    ["removes a command", replacing("Commands", /\n.*cool.*/, ""), "\n  cool  Wait", ""],
    ["adds a command", replacing("Commands", /$/, "\n  vent  Open"), "Wait", "Wait\n  vent  Open"],
    ["rewrites the usage", replacing("Usage", "<command> [options]", "go"), "[options] <command>", "go"],
    ["rewrites an example", replacing("Examples", "fire", "cool"), /fire$/, "cool"],
    ["adds prose to the options", replacing("Options", /$/, "\n  Note  Hot"), /$/, "\n\nNote  Hot"],
    ["adds text at the top", (sections) => [{ body: "Top" }, ...sections], "Usage:", "Top\n\nUsage:"],
    ["adds text at the end", (sections) => [...sections, { body: "End" }], /$/, "\n\nEnd"],
    [
      "adds a section",
      (sections) => [...sections, { title: "Safety", body: "  Wear gloves" }],
      /$/,
      "\n\nSafety:\n  Wear gloves",
    ],
  ])("%s", (_, callback, from, to) => {
    expect(helpAfter(define(callback))).toBe(UNCHANGED.replace(from, to));
  });

  test("edits a command's page, and the global options on it", () => {
    const text = helpAfter(define(replacing("Options", /Be quick|Where/g, "Mine")), "fire");
    expect(text).toMatch(/--fast +Mine\n.*Global options:\n +--zone <name> +Mine/s);
  });
});

describe("a callback that changes whole sections", () => {
  const headingsOf = (callback) => helpAfter(define(callback)).match(/^\w+(?=:)|^kiln$/gm);
  const without = (unwanted) => (sections) => sections.filter(({ title }) => title !== unwanted);
  const renaming = (from, title) => (sections) =>
    sections.map((section) => (section.title === from ? { ...section, title } : section));

  test.each([
    ["changes none", (sections) => sections, "kiln Usage Commands Options Examples"],
    ["renames the options", renaming("Options", "Knobs"), "kiln Usage Commands Knobs Examples"],
    ["renames the usage", renaming("Usage", "Call"), "kiln Call Commands Options Examples"],
    ["removes the usage", without("Usage"), "kiln Commands Options Examples"],
    ["removes the commands", without("Commands"), "kiln Usage Options Examples"],
    ["removes the name", (sections) => sections.slice(1), "Usage Commands Options Examples"],
    [
      "replaces the name",
      (sections) => sections.with(0, { body: "Hello!" }),
      "kiln Usage Commands Options Examples",
    ],
    [
      "moves the examples up",
      (sections) => sections.slice(0, -1).toSpliced(2, 0, sections.at(-1)),
      "kiln Usage Examples Commands Options",
    ],
  ])("%s", (_, callback, expected) => {
    expect(headingsOf(callback).join(" ")).toBe(expected);
  });
});
