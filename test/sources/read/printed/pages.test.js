import { readFileSync } from "node:fs";
import { join } from "node:path";
import { HelpError } from "helpwright";
import { fromParseArgs } from "helpwright/parse-args";
import { readHelpText } from "helpwright/read";
import { describe, expect, test } from "vitest";
import { joinPrinted } from "../../../../src/sources/read/printed/join-printed.ts";
import { page, root } from "../../../support/index.js";

const kiln = readFileSync(join(root, "fixtures/printed/kiln.txt"), "utf8");
const flagsOf = ({ options = [] }) => options.flatMap(({ flags = [] }) => flags);

test("reads every part of a page", () => {
  expect(readHelpText(kiln)).toEqual({
    name: "kiln",
    version: "2.4.0",
    summary: "Fire a batch of pots",
    description:
      "The kiln is heated slowly, so that the clay dries before it hardens. A café's worth of cups takes about a day.",
    usage: ["kiln [options] <command>"],
    commands: [
      {
        name: "fire",
        aliases: ["f"],
        summary: "Heat the kiln, hold the heat and let it cool again overnight",
        usage: "kiln fire <batch>",
        printed: true,
      },
      { name: "shelves", summary: "List what stands on each shelf", printed: true },
    ],
    options: [
      { flags: ["-c", "--cone"], metavar: "N", description: "How hot it gets", default: 6 },
      {
        flags: ["--glaze"],
        metavar: "NAME",
        description: "What the pots are dipped in before they go in",
        choices: ["ash", "salt", "none"],
      },
      { flags: ["--vent"], negatable: true, description: "Open the vent", env: "KILN_VENT" },
      { flags: ["-h", "--help"], description: "Show this help" },
    ],
    examples: [{ command: "kiln fire mugs --cone 9", description: "Fire the mugs" }],
    footer: ["Never open a kiln that is still warm."],
    printed: true,
  });
});

test.each([
  [
    "colours and links",
    kiln.replace(/--\w+/g, "\x1b]8;;https://example.com\x07\x1b[1;32m$&\x1b[0m\x1b]8;;\x07"),
  ],
  ["overstriking", kiln.replace(/[A-Z]/g, "$&\b$&").replace(/[a-c]/g, "_\b$&")],
  ["CRLF", kiln.replaceAll("\n", "\r\n")],
  ["CR alone", kiln.replaceAll("\n", "\r")],
  ["tabs", kiln.replaceAll(`\n${" ".repeat(16)}`, "\n\t\t")],
  ["a byte-order mark", `\ufeff${kiln}`],
  ["padded and indented lines", kiln.replace(/^.*$/gm, (line) => `    ${line}`.padEnd(90))],
  ["a spinner", `loading...\r\x1b[K${kiln}`],
  ["a prompt", `me@shed:~/pots$ kiln --help\n${kiln}me@shed:~/pots$ `],
  ["PowerShell's prompt", `PS C:\\My pots> kiln --help\n${kiln}`],
  ["BSD's refusal of --help", `kiln: illegal option -- -\n${kiln}`],
  ["a refusal of each letter", `kiln: invalid option -- '-'\nkiln: invalid option -- 'e'\n${kiln}`],
  ["a refusal in other words", `Option --help not supported.\n${kiln}`],
  ["Node's warning", `(node:41) ExperimentalWarning: it may change\n${kiln}`],
])("reads the same with %s", (_, text) => {
  expect(readHelpText(text)).toEqual(readHelpText(kiln));
});

test("keeps the program's own warning apart from its summary", () => {
  const warning = "Warning: no thermometer found";
  expect(readHelpText(`${warning}\n${kiln}`)).toEqual({ ...readHelpText(kiln), header: [warning] });
});

test.each([
  ["", "not a help page: it is empty"],
  [
    "Dear potter,\n- the mugs came\n- one was broken",
    'no usage line, option or command, and begins "Dear potter,"',
  ],
  ["Usage of the kiln is free on Sundays.", "not a help page"],
  ["Error: unknown option --help\n    at main (cli.js:1:1)", "not a help page"],
  [Buffer.from("Usage: kiln"), "expected the text of a help page, got an object"],
])("refuses %j", (text, message) => {
  expect(() => readHelpText(text)).toThrow(HelpError);
  expect(() => readHelpText(text)).toThrow(message);
});

test.each(
  [
    [
      "more than 20,000 commands",
      `Commands:\n  ${Array.from({ length: 20_001 }, (_, index) => `c${index}`)}`,
    ],
    ["larger than 4 MB", `Usage: kiln ${"x".repeat(4 * 2 ** 20)}`],
    ["more than 250,000 words", `Usage: kiln ${"-a,".repeat(250_000)}`],
    ["more than 250,000 words", `Usage: kiln${"\n".repeat(250_000)}`],
  ].map(([cause, text]) => [cause, () => readHelpText(text)]),
)("refuses a text for its size: %s", (cause, read) => {
  expect(read).toThrow(cause);
});

test("a complaint about another flag is the program's own warning", () => {
  const warning = "kiln: unknown option --cone";
  expect(readHelpText(`${warning}\n${kiln}`).header).toEqual([warning]);
});

test("reads panels, whose every column wraps", () => {
  const { options } = readHelpText(page`
     Usage: kiln [OPTIONS] POT
    ╭─ Arguments ────────────────────────────────────╮
    │ *    pot      TEXT  What to fire [required]    │
    ╰────────────────────────────────────────────────╯
    ╭─ Options ──────────────────────────────────────╮
    │ --glaze  -g      [ash|sa  What the pot is      │
    │                  lt]      dipped in            │
    │ --help                    Show this            │
    ╰────────────────────────────────────────────────╯
  `);
  expect(options).toEqual([
    { metavar: "pot", required: true, description: "What to fire [TEXT]", type: "string" },
    {
      flags: ["--glaze", "-g"],
      metavar: "value",
      choices: ["ash", "salt"],
      description: "What the pot is dipped in",
    },
    { flags: ["--help"], description: "Show this" },
  ]);
});

test("finds commands below a row of braces, with those that have no row", () => {
  const help = readHelpText(page`
    usage: kiln [-h]
                {fire,f,cool} ...

    positional arguments:
      {fire,f,cool}
        fire (f)     heat it
  `);
  expect(help.usage).toEqual(["kiln [-h] {fire,f,cool} ..."]);
  expect(help.commands.map(({ name, aliases }) => [name, aliases])).toEqual([
    ["fire", ["f"]],
    ["cool", undefined],
  ]);
});

test("takes no flag from a description above the usage line, and knows the global ones", () => {
  const help = readHelpText(page`
    Heat it.

    Add these for porcelain:
      --cone 10   very hot

    Usage:
      kiln fire [flags]

    Aliases:
      fire, f

    Flags:
          --cone int   how hot

    Global Flags:
      -q, --quiet   say less
  `);
  expect(help).toMatchObject({
    name: "kiln fire",
    aliases: ["f"],
    inherited: [{ flags: ["-q", "--quiet"] }],
  });
  expect(help.description).toBe("Add these for porcelain:\n  --cone 10   very hot");
  expect(flagsOf(help)).toEqual(["--cone"]);
});

test("leaves text between options where it stood, and takes no other list for commands", () => {
  const help = readHelpText(page`
    Usage: kiln [OPTION]... COMMAND

    Formats:
      plain  one pot on each line
      table  columns

    Options:
      -a  all shelves

    The next one works only while the kiln is cold.
      -o  open the door
  `);
  expect(help.commands).toBeUndefined();
  expect(help.sections[0].blocks[1]).toEqual({ label: "table", text: "columns" });
  expect(help.options[1].group).toEqual({
    title: "Options (continued)",
    description: "The next one works only while the kiln is cold.",
  });
});

test.each([
  "Usage: kiln\n\nTo start over, run these commands:\n  kiln smash\n  kiln sweep up",
  "SYNOPSIS\n    kiln\n\nDESCRIPTION\n    Compare either of the following commands:\n\n        kiln smash   all",
  "Usage: kiln <command>\n\nExamples:\n  kiln smash   Break them all\n  kiln sweep   Tidy up",
])("takes no command, which a walk would run, from the calls in %j", (text) => {
  const help = readHelpText(text);
  expect(help.commands).toBeUndefined();
  expect(JSON.stringify(help)).toContain("kiln smash");
});

test("takes no aside for what the program is", () => {
  const text = "By default, it cools overnight.";
  expect(readHelpText(`Usage: kiln\n\n${text}`)).toEqual({
    name: "kiln",
    usage: ["kiln"],
    header: [text],
    printed: true,
  });
});

test("takes flags and arguments from the usage line of a page with no lists", () => {
  expect(readHelpText("usage: kiln [-v] [-c cone] [-abc] <pot>...").options).toEqual([
    { flags: ["-v"] },
    { flags: ["-c"], metavar: "cone" },
    { metavar: "pot", required: true, repeatable: true, hidden: true },
  ]);
});

test("mends words that were cut at the edge", () => {
  const { options } = readHelpText(page`
    Options:
      --vent  Open the vent    [boolean]
      --slow  Take all day to warm the v
              ent and kiln     [boolean]
  `);
  expect(options[1].description).toBe("Take all day to warm the vent and kiln");
});

describe("joinPrinted", () => {
  const defined = fromParseArgs({
    allowPositionals: true,
    options: {
      secret: { type: "boolean" },
      glaze: { type: "string", multiple: true },
      cone: { type: "string", short: "c" },
    },
  });

  test("takes values from the definition, and words and order from the page", () => {
    const printed = readHelpText(
      "Fire pots\n\nUsage: kiln <pot>\n\nHeat:\n  --cone [n]  How hot\n  --glaze     The dip",
    );
    expect(joinPrinted(defined, printed)).toEqual({
      name: "kiln",
      summary: "Fire pots",
      usage: ["kiln <pot>"],
      parsing: defined.parsing,
      options: [
        { flags: ["-c", "--cone"], metavar: "n", type: "string", description: "How hot", group: "Heat" },
        {
          flags: ["--glaze"],
          metavar: "GLAZE",
          type: "string",
          repeatable: true,
          description: "The dip",
          group: "Heat",
        },
        { metavar: "pot", required: true, hidden: true },
        { flags: ["--secret"] },
      ],
    });
  });

  test("keeps what only the page has, and is then as unsure as the page", () => {
    const joined = joinPrinted(defined, readHelpText(kiln));
    expect(flagsOf(joined)).toEqual(["-c", "--cone", "--glaze", "--vent", "-h", "--help", "--secret"]);
    expect(joined).toMatchObject({ printed: true, commands: [{ name: "fire" }, { name: "shelves" }] });
  });

  test("keeps both rows of a flag and its negation", () => {
    const own = fromParseArgs({ allowNegative: true, options: { vent: { type: "boolean" } } });
    expect(joinPrinted(own, readHelpText("  --vent     Open it\n  --no-vent  Shut it")).options).toEqual([
      { flags: ["--vent"], negatable: true, description: "Open it\n--no-vent: Shut it" },
    ]);
  });
});

test("a stack trace is no page", () => {
  expect(() => readHelpText("Error: cold\n    at Kiln.fire [as run] (kiln.js:1:2)")).toThrow(
    "not a help page",
  );
});
