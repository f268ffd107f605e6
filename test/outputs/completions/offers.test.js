// What Tab offers for each feature of a program. In each table, a line ends where the cursor is.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { writeFiles } from "../../support/index.js";
import { isInstalled } from "../../support/installed.js";
import { bashOffers, fishDescriptions } from "./ask-shell.js";

const PATHS = ["notes.txt", "shelf/"];
let folder;

beforeAll(() => {
  folder = writeFiles(mkdtempSync(join(tmpdir(), "helpwright-offers-")), {
    "notes.txt": "",
    "shelf/pot": "",
  });
});
afterAll(() => rmSync(folder, { recursive: true }));

const inBash = describe.skipIf(!isInstalled("bash"));
const offers = (help, line) => bashOffers({ name: "tool", ...help }, line, folder);

/** Tests a program against rows of a line and the words that are offered at its end. */
function describeOffers(title, help, rows) {
  inBash(title, () => {
    test.each(rows)("%j offers %j", (line, words) => expect(offers(help, line)).toEqual(words));
  });
}

inBash("a metavar", () => {
  const METAVARS = [
    ["file...", true],
    ["<file...>", true],
    ["[file...]", true],
    ["[file]...", true],
    ["<a,b,...>", false],
    ["file", false],
  ];

  test.each(METAVARS)("%s of an argument takes a second word: %s", (metavar, isList) => {
    const help = {
      options: [
        { metavar, choices: ["ash"] },
        { metavar: "NEXT", choices: ["next"] },
      ],
    };
    expect(offers(help, "tool ash ")).toEqual([isList ? "ash" : "next"]);
  });

  test.each(METAVARS)("%s of a flag takes a second word, and the flag again: %s", (metavar, isList) => {
    const help = {
      options: [{ flags: ["--glaze"], metavar, choices: ["ash"] }],
      commands: [{ name: "next" }],
    };
    expect(offers(help, "tool --glaze ash ")).toEqual([isList ? "ash" : "next"]);
    expect(offers(help, "tool --glaze ash --")).toEqual(isList ? ["--glaze"] : []);
  });
});

inBash("a flag", () => {
  test.each([
    [{}, ["fire"]],
    [{ metavar: "X" }, PATHS],
    [{ choices: ["ash"] }, ["ash"]],
    [{ optionalValue: true, attached: false }, PATHS],
    [{ type: "any" }, PATHS],
    [{ type: "file" }, PATHS],
    [{ type: "directory" }, ["shelf/"]],
    [{ metavar: "X", type: "integer" }, []],
    [{ metavar: "X", type: "number" }, []],
    [{ metavar: "X", type: "string" }, []],
    [{ metavar: "FILE", type: "string" }, PATHS],
    [{ metavar: "PROFILE", type: "string" }, []],
    [{ metavar: "X", optionalValue: true, choices: ["ash"] }, ["fire"]],
  ])("with %j is followed by %j", (fields, words) => {
    const help = { options: [{ flags: ["--with"], ...fields }], commands: [{ name: "fire" }] };
    expect(offers(help, "tool --with ")).toEqual(words);
  });

  test.each([
    ["--with", { metavar: "X" }, "--with"],
    ["--with", { metavar: "X", attached: true }, "--with="],
    ["--with", { metavar: "X", attached: true, optionalValue: true }, "--with"],
    ["--with", { type: "any", attached: true }, "--with"],
    ["-w", { metavar: "X", attached: true }, "-w"],
  ])("%s with %j is offered as %s", (flag, fields, word) => {
    expect(offers({ options: [{ flags: [flag], ...fields }] }, "tool ")).toEqual([word]);
  });

  test.each([
    [{}, "-w", false],
    [{ repeatable: true }, "-w", true],
    [{ actual: { default: 0 } }, "-w", true],
    [{ actual: { default: false } }, "-w", false],
    [{ metavar: "X" }, "-w 1", false],
    [{ metavar: "X", default: [] }, "-w 1", true],
    [{ metavar: "X", actual: { default: 0 } }, "-w 1", false],
  ])("with %j is offered again after %j: %s", (fields, typed, isOffered) => {
    const help = { options: [{ flags: ["-w"], ...fields }] };
    expect(offers(help, `tool ${typed} -`)).toEqual(isOffered ? ["-w"] : []);
  });

  test("is not offered if it is `--` or has a control character", () => {
    expect(offers({ options: [{ flags: ["--", "--a\u0007", "--b"] }] }, "tool -")).toEqual(["--b"]);
  });
});

describeOffers(
  "the values of a flag",
  {
    options: [
      { flags: ["--size"], metavar: ["W", "H"], choices: ["big", { value: "huge", hidden: true }] },
      { flags: ["--watch"], optionalValue: true, attached: false, choices: ["poll"] },
      { flags: ["-O"], attached: true, choices: ["fast"] },
      { flags: ["--cone"], metavar: "N", type: "number" },
    ],
    commands: [{ name: "fire" }],
  },
  [
    ["tool --size ", ["big"]],
    ["tool --size big ", ["big"]],
    ["tool --size big big ", ["fire"]],
    ["tool --size --c", []],
    ["tool --watch --c", ["--cone"]],
    ["tool -O", ["-Ofast"]],
    ["tool -O ", ["fire"]],
    ["tool --cone ./", []],
  ],
);

describeOffers(
  "arguments",
  {
    commands: [
      { name: "pair", options: [{ metavar: ["A", "B"], choices: ["ash"] }, { choices: ["last"] }] },
      { name: "list", options: [{ metavar: ["A", "B"], repeatable: true, choices: ["ash"] }] },
      { name: "secret", options: [{ metavar: "A", hidden: true, choices: ["ash"] }] },
      { name: "pass", options: [{ trailing: true, choices: ["after"] }, { choices: ["ash"] }] },
      {
        name: "either",
        exclusive: [["--all", "A"]],
        options: [{ flags: ["--all"] }, { metavar: ["A", "B"], choices: ["ash"] }],
      },
      { name: "free", usage: "tool free <file>", options: [{ flags: ["--all"] }] },
      { name: "declared", usage: "tool declared <a>", options: [{ flags: ["--all"] }, { choices: ["ash"] }] },
      { name: "plain", options: [{ flags: ["--all"] }] },
    ],
  },
  [
    ["tool pair ash ", ["ash"]],
    ["tool pair ash ash ", ["last"]],
    ["tool pair ash ash last ", []],
    ["tool list ash ash ash ", ["ash"]],
    ["tool secret ", []],
    ["tool pass ", ["ash"]],
    ["tool pass -- ", ["after"]],
    ["tool either ash -", []],
    ["tool either --all ", []],
    ["tool free ", PATHS],
    ["tool declared ash ", ["--all"]],
    ["tool plain ", ["--all"]],
    ["tool plain shelf/", ["shelf/pot"]],
    ["tool no", []],
    ["tool plug-in no", ["notes.txt"]],
  ],
);

const host = { metavar: "HOST", choices: ["alpha"] };
const reboot = { name: "reboot", options: [{ flags: ["--now"] }] };

inBash("an argument of a command that has subcommands", () => {
  test.each([
    [{ global: true, required: true }, ["alpha"], ["reboot"]],
    [{ global: true, required: true, repeatable: true }, ["alpha"], ["reboot"]],
    [{ global: true }, ["reboot", "alpha"], ["reboot"]],
    [{ required: true }, ["reboot", "alpha"], []],
  ])("with %j offers %j and then %j", (fields, first, second) => {
    const help = { options: [{ ...host, ...fields }], commands: [reboot] };
    expect([offers(help, "tool "), offers(help, "tool alpha ")]).toEqual([first, second]);
  });

  test.each([
    [{ global: true, required: true }, ["alpha"], ["reboot"]],
    [{ global: true }, ["reboot", "alpha"], ["reboot"]],
    [{}, ["reboot"], []],
  ])("and a default one, with %j, offers %j and then %j", (fields, first, second) => {
    const help = { options: [{ ...host, ...fields }], commands: [{ name: "reboot", isDefault: true }] };
    expect([offers(help, "tool "), offers(help, "tool alpha ")]).toEqual([first, second]);
  });
});

describeOffers(
  "names of commands",
  {
    commands: [
      {
        name: "pot",
        commands: [{ name: "list", aliases: ["ls", "pot ls", "show all", "pots", "add"] }, { name: "add" }],
      },
      { name: "secret", hidden: true, options: [{ flags: ["--reveal"] }] },
    ],
  },
  [
    ["tool ", ["pot"]],
    ["tool secret -", ["--reveal"]],
    ["tool pot ", ["list", "ls", "show\\ all", "pots", "add"]],
  ],
);

inBash("commands that each have an alias", () => {
  test("can nest 40 deep, though there are 2 ** 40 ways to call the last", () => {
    const nested = (depth) =>
      depth === 0 ? [{ name: "last" }] : [{ name: "a", aliases: ["b"], commands: nested(depth - 1) }];
    expect(offers({ commands: nested(40) }, `tool ${"a b ".repeat(20)}`)).toEqual(["last"]);
  });
});

inBash("a command's argument offers the commands beside it", () => {
  test.each([
    ["help", { metavar: "[command]" }, "", ["fire"]],
    ["help", { metavar: "command", choices: ["own"] }, "", ["own"]],
    ["help", { metavar: "topic" }, "", PATHS],
    ["help", { flags: ["--for"], metavar: "command" }, "--for ", PATHS],
    ["run", { metavar: "command" }, "", PATHS],
  ])("only in `help [command]`: %s with %j", (name, option, typed, words) => {
    const commands = [{ name: "fire" }, { name: "secret", hidden: true }, {}, { name, options: [option] }];
    expect(offers({ commands }, `tool ${name} ${typed}`)).toEqual(words);
  });
});

describeOffers(
  "a default command",
  {
    options: [{ flags: ["--own"] }],
    commands: [
      { name: "add", options: [{ flags: ["--fetch"] }, { flags: ["--force"] }] },
      {
        name: "list",
        isDefault: true,
        options: [{ flags: ["--long"] }, { flags: ["--own"] }, { choices: ["origin"] }],
      },
    ],
  },
  [
    ["tool ", ["add", "list", "origin"]],
    ["tool -", ["--own", "--long"]],
    ["tool --own ", ["add", "list", "origin"]],
    ["tool --long ", ["origin"]],
    ["tool --long list -", ["--own"]],
    ["tool --long add -", ["--fetch", "--force"]],
    ["tool add ", ["--fetch", "--force"]],
    ["tool --own origin -", ["--long", "--own"]],
  ],
);

describeOffers(
  "inherited flags",
  {
    options: [
      { flags: ["-q", "--quiet"], global: true },
      { flags: ["--chdir"], metavar: "DIR", global: true, required: true },
      { flags: ["--local"] },
    ],
    commands: [
      { name: "plain", commands: [{ name: "deep" }] },
      { name: "none", inherited: [], commands: [{ name: "deep" }] },
      { name: "shadow", options: [{ flags: ["-q"], choices: ["own"] }] },
      {
        name: "listed",
        inherited: [
          { flags: ["--chdir", "-C"], metavar: "DIR" },
          { flags: ["--local"] },
          { flags: ["--new"] },
          host,
        ],
        commands: [{ name: "deep" }],
      },
      {
        name: "both",
        inherited: [{ flags: ["--quiet"] }, { flags: ["--new"] }],
        options: [{ flags: ["--own"] }],
      },
    ],
  },
  [
    ["tool plain deep -", ["-q", "--quiet", "--chdir"]],
    ["tool -q plain -", ["--chdir"]],
    ["tool none -", []],
    ["tool none --chdir deep ", ["deep"]],
    ["tool shadow -q ", ["own"]],
    ["tool shadow -q own -", ["--quiet", "--chdir"]],
    ["tool listed -", ["--chdir", "-C", "--local", "--new"]],
    ["tool listed deep -", ["--chdir", "-C", "--local", "--new"]],
    ["tool --chdir . --local listed -", ["--new"]],
    ["tool both --new -", ["--own", "--quiet"]],
    ["tool both --chdir --own -", ["--own", "--quiet", "--new"]],
  ],
);

describeOffers(
  "flags that exclude each other",
  {
    exclusive: [["--json", "--no-color"]],
    options: [
      { flags: ["--json"], repeatable: true },
      { flags: ["--color"], negatable: true },
      { flags: ["--all"] },
    ],
  },
  [
    ["tool --json -", ["--json", "--all"]],
    ["tool --no-color -", ["--all"]],
    ["tool --all -", ["--json", "--color", "--no-color"]],
  ],
);

inBash("a flag in a branch", () => {
  const options = [
    { flags: ["-f", "--format"], choices: ["zip", "tar", "raw"] },
    { flags: ["--cache"], negatable: true },
    { flags: ["--all"] },
    { metavar: "MODE", choices: ["fast", "slow"] },
  ];

  test.each([
    ["--format", ["zip"], "", true],
    ["--format", ["zip"], "--format zip", true],
    ["--format", ["zip"], "--format tar", false],
    ["--format", ["zip"], "slow --no-cache", true],
    ["--format", ["zip", "tar"], "--format=tar", true],
    ["--format", ["zip", "tar"], "--format=raw", false],
    ["-f|--format", ["zip"], "-f tar", false],
    ["<MODE>", ["fast"], "slow", false],
    ["--all", [false], "--all", false],
    ["--all", [true], "--all", true],
    ["--cache", [false], "--cache", false],
    ["--cache", [false], "--no-cache", true],
    ["--cache", [true], "--cache", true],
    ["--cache", [true], "--no-cache", false],
    ["--cache", [false, true], "--cache", true],
  ])("for %s being %j, after %j, is offered: %s", (subject, values, typed, isOffered) => {
    const branches = [{ when: { subject, values }, options: [{ flags: ["--lock"] }] }];
    expect(offers({ options, branches }, `tool ${typed} --l`)).toEqual(isOffered ? ["--lock"] : []);
  });

  test("is one flag if two branches declare it", () => {
    const branches = ["zip", "tar"].map((format) => ({
      when: { subject: "--format", values: [format] },
      options: [{ flags: ["--lock"] }],
    }));
    expect(offers({ options, branches }, "tool --lock --l")).toEqual([]);
  });
});

describeOffers(
  "printed help, which may leave things out",
  {
    printed: true,
    options: [{ flags: ["--home"] }, { flags: ["--tag"], metavar: "T" }],
    commands: [{ name: "start", options: [{ flags: ["--now"] }] }],
  },
  [
    ["tool --home somewhere ", ["start"]],
    // bash replaces only what follows the `=`.
    ["tool --home=no", ["notes.txt"]],
    ["tool --home --tag a -", ["--tag"]],
    ["tool start ", PATHS],
  ],
);

describeOffers("a switch that is known to take no value", { options: [{ flags: ["--home"] }] }, [
  ["tool --home=no", []],
]);

describe.skipIf(!isInstalled("fish"))("a description", () => {
  const describedBy = (help, line) => fishDescriptions({ name: "tool", ...help }, line);

  test.each([
    ["is the first sentence", "Heat the kiln. Then wait.", "Heat the kiln."],
    ["has its names filled in", { markup: "Set $(mname)'s $(b,$(argName))" }, "Set tool's N"],
    ["is whole at 120 characters", "a".repeat(120), "a".repeat(120)],
    ["is cut to 120 characters", "a".repeat(121), `${"a".repeat(117)}...`],
    ["may be missing", undefined, ""],
  ])("%s", (_, description, shown) => {
    const options = [{ flags: ["--cone"], metavar: "N", description }];
    expect(describedBy({ options }, "tool --")).toEqual({ "--cone": shown });
  });

  test.each(["tool ", "tool help "])(
    "of a command is its summary, or else its description, after %j",
    (line) => {
      const commands = [
        { name: "fire", summary: "Heat it", description: "Takes a day" },
        { name: "cool", description: "Open it" },
        { name: "help", hidden: true, options: [{ metavar: "command" }] },
      ];
      expect(describedBy({ commands }, line)).toEqual({ fire: "Heat it", cool: "Open it" });
    },
  );

  test("of a choice is its own", () => {
    const options = [{ choices: [{ value: "ash", description: "Grey" }, "salt"] }];
    expect(describedBy({ options }, "tool ")).toEqual({ ash: "Grey", salt: "" });
  });
});
