import { createRenderer, renderHelp } from "helpwright";
import { fromYargs, withHelp } from "helpwright/yargs";
import { describe, expect, test, vi } from "vitest";
import yargs from "yargs";
import yargs170 from "yargs170";
import { page } from "../../../support/index.js";

const create = (library = yargs) => library([]).scriptName("kiln").locale("en").version(false).wrap(80);
const outputOf = (parser, words) =>
  new Promise((resolve) => parser.parse(words, (_, __, text) => resolve(text)));

describe("the live page is the reader's page", () => {
  const pot = (own) =>
    own
      .option("shelf", { describe: "Which shelf" })
      .command("add <name>", "Add one")
      .command("$0 [filter]", "List them", { wide: { describe: "Be wide" } });
  const define = () =>
    create()
      .option("all", { describe: "All" })
      .command(["pot", "p"], "Pots", pot)
      .command(["fire <cone>", "f"], "Fire", (own) => own.example("$0 fire 6").epilog("Keep clear"))
      .command("$0", "Run the kiln", { fast: { describe: "Be quick", demandOption: true } });

  test.each([
    ["--help", []],
    ["", []],
    ["f --help", ["fire"]],
    ["fire", ["fire"]],
    ["pot --help", ["pot"]],
    ["p add --help", ["pot", "add"]],
  ])("after %j", async (words, path) => {
    const [live] = (await outputOf(withHelp(define()), words)).split(/\n\n(?:Missing|Not enough)/);
    expect(live).toBe(renderHelp(await fromYargs(define()), { path, width: 80 }));
  });
});

test("a handler that shows help gets its own command's page, with its examples and epilogues", () => {
  const shown = [];
  const parser = withHelp(create().help(false));
  const builder = (own) => own.example("$0 fire 6").epilog("Keep clear");
  parser.command("fire", "Fire", builder, () => parser.showHelp((text) => shown.push(text))).parse(["fire"]);
  expect(shown).toEqual(["kiln fire - Fire\n\nUsage: kiln fire\n\nExamples:\n  kiln fire 6\n\nKeep clear"]);
});

test("a list of commands has their arguments, for displays that show them", async () => {
  const renderer = createRenderer().override("title", ({ commands }) => JSON.stringify(commands[0].options));
  const text = await withHelp(create().wrap(null), { renderer })
    .command("fire <pot|p> [cones..]", "Fire")
    .getHelp();
  expect(JSON.parse(text.split("\n")[0])).toEqual([
    { metavar: "pot|p", required: true },
    { metavar: "cones", repeatable: true },
  ]);
});

test.each([
  [["--help"], false],
  [["--help", "--show-hidden"], true],
])("after %j, a hidden option is shown: %s", async (words, isShown) => {
  const parser = withHelp(create()).showHidden().option("secret", { hidden: true });
  expect((await outputOf(parser, words)).includes("--secret")).toBe(isShown);
});

test.each([
  ["18", 30, yargs],
  ["18", null, yargs],
  ["17.0", 30, yargs170],
  ["17.0", null, yargs170],
])("yargs %s with wrap(%j) sets the width", async (_, width, library) => {
  const define = () => create(library).wrap(width).describe("all", "word ".repeat(40));
  expect(await withHelp(define()).getHelp()).toBe(
    renderHelp(await fromYargs(define()), { width: width ?? Infinity }),
  );
});

test.each([
  [undefined, "error", true],
  ["error", "error", true],
  ["log", "log", false],
])(
  "when only standard error is a terminal, showHelp(%j) goes to console.%s, with colour: %s",
  (level, method, hasColor) => {
    const were = [process.stdout.isTTY, process.stderr.isTTY];
    const write = vi.spyOn(console, method).mockImplementation(() => {});
    for (const name of ["FORCE_COLOR", "NO_COLOR", "NODE_DISABLE_COLORS", "CLICOLOR", "TERM"])
      vi.stubEnv(name, undefined);
    [process.stdout.isTTY, process.stderr.isTTY] = [false, true];
    try {
      withHelp(create()).showHelp(level);
      expect(write.mock.calls.map(([text]) => text.includes("\x1b["))).toEqual([hasColor]);
    } finally {
      [process.stdout.isTTY, process.stderr.isTTY] = were;
      vi.unstubAllEnvs();
      write.mockRestore();
    }
  },
);

test("a listed command's later lines lose the indentation that they share", async () => {
  const text = await withHelp(create()).command("fire", "Heat\n        slowly").getHelp();
  expect(text).toContain("  fire  Heat\n        slowly\n");
});

test("an instance that parses again starts from the program", async () => {
  const parser = withHelp(create()).command("fire <cone>", "Fire").command("$0 <pot>", "Run");
  expect(await outputOf(parser, "fire")).toMatch(/^kiln fire - Fire\n/);
  expect(await outputOf(parser, "")).toMatch(/^kiln - Run\n/);
});

test("a key for the program's option amends that option on a subcommand's page, and not the subcommand's own", async () => {
  const amend = { "--json": { description: "Amended" }, "--fast": { description: "Wrong" } };
  const parser = withHelp(create(), { amend }).option("json", { group: "Output:" });
  const text = await outputOf(parser.command("fire", "Fire", { fast: {} }), "fire --help");
  expect(text).toMatch(/--json.*Amended/);
  expect(text).not.toContain("Wrong");
});

describe("yargs' locale", () => {
  const helpIn = (locale, labels) => {
    const renderer = labels && createRenderer().set("labels", labels);
    const parser = withHelp(create().locale(locale), { renderer });
    return outputOf(
      parser.command("fire", "Fire", { fast: { type: "boolean", demandOption: true } }),
      "fire --help",
    );
  };

  test("gives the labels, and the global options join the others", async () => {
    expect(await helpIn("de")).toBe(page`
      kiln fire - Fire

        kiln fire [Optionen] --fast

      Optionen:
        --fast   [erforderlich]
        --help   Hilfe anzeigen
    `);
  });

  test("leaves a label that the author set", async () => {
    expect(await helpIn("de", { options: "Schalter" })).toMatch(/Schalter:.*erforderlich/s);
  });

  test("leaves a renderer that is already translated", async () => {
    expect(await helpIn("de", { usage: "Aufruf" })).toMatch(/Aufruf:.*Options:.*required.*Global options:/s);
  });

  test.each(["en", "xx"])("changes nothing if it is %s, which has English words", async (locale) => {
    expect(await helpIn(locale)).toMatch(/Usage:.*Options:.*Global options:/s);
  });
});
