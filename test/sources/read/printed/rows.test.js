import { readHelpText } from "helpwright/read";
import { expect, test } from "vitest";

const read = (heading, lines) => readHelpText(`Usage: kiln\n\n${heading}:\n${lines}\n`);

test.each([
  ["-o FILE, --out FILE  Where", { flags: ["-o", "--out"], metavar: "FILE" }],
  ["-o file, --out file  Where", { flags: ["-o", "--out"], metavar: "file" }],
  ["-o, --out=FILE  Where", { flags: ["-o", "--out"], metavar: "FILE" }],
  ["--out=FILE  Where", { flags: ["--out"], metavar: "FILE", attached: true }],
  ["-o,  --out string   Where", { flags: ["-o", "--out"], metavar: "string", type: "string" }],
  ["-o|--out <a file>  Where", { flags: ["-o", "--out"], metavar: "a file" }],
  ["-o --out ...... Where", { flags: ["-o", "--out"] }],
  ["-o dir : Where", { flags: ["-o"], metavar: "dir" }],
  ["--out <dir> Where", { flags: ["--out"], metavar: "dir" }],
  ["-out string\n    \tWhere", { flags: ["-out"], metavar: "string", type: "string" }],
  ["--out,\n  --output  Where", { flags: ["--out", "--output"] }],
  ["--out path::String  Where", { flags: ["--out"], metavar: "path::String" }],
  ["--out [String]  Where", { flags: ["--out"], metavar: "[String]" }],
  ["--out[=DIR]  Where", { flags: ["--out"], metavar: "DIR", optionalValue: true, attached: true }],
  ["--out [dir]  Where", { flags: ["--out"], metavar: "dir", optionalValue: true, attached: false }],
  ["--at X Y  Where", { flags: ["--at"], metavar: ["X", "Y"] }],
  ["--at X [X ...]  Where", { flags: ["--at"], metavar: "X..." }],
  ["--at INTEGER RANGE  Where", { flags: ["--at"], metavar: "INTEGER RANGE", type: "integer" }],
  ["--at <number>  Where", { flags: ["--at"], metavar: "number" }],
  ["--at <date|dur>  Where", { flags: ["--at"], metavar: "date|dur" }],
  ["--at='KEY=VALUE'  Where", { flags: ["--at"], metavar: "KEY=VALUE", attached: true }],
  ["--at {top,low}  Where", { flags: ["--at"], metavar: "value", choices: ["top", "low"] }],
  ["--at [top|low]  Where", { flags: ["--at"], metavar: "value", choices: ["top", "low"] }],
  [
    "--at=top, --at=low  Where",
    { flags: ["--at"], metavar: "value", choices: ["top", "low"], attached: true },
  ],
  ["--at X [Y ...]  Where", { flags: ["--at"], metavar: ["X", "[Y ...]"] }],
  ["--at <file|url>  Where", { flags: ["--at"], metavar: "file|url" }],
  ["--at='top':\n\tWhere", { flags: ["--at"], metavar: "value", default: "top" }],
  ["--up=false:\n\tWhere", { flags: ["--up"], default: false, defaultText: "false" }],
  ["--up / --no-up  Where", { flags: ["--up"], negatable: true }],
  ["-u / --up  Where", { flags: ["-u", "--up"] }],
  ["-1 to -3  Where", { flags: ["-1", "-2", "-3"] }],
  ["--up  - - - Where", { flags: ["--up"] }],
  ["--colo[u]r  Where", { flags: ["--color", "--colour"] }],
  ["-1 ... -3  Where", { flags: ["-1", "-2", "-3"] }],
  ["-u, --up...  Where", { flags: ["-u", "--up"], repeatable: true }],
  ["--up  Where   [boolean]", { flags: ["--up"] }],
  [
    "--at  Where   [number] [required]",
    { flags: ["--at"], metavar: "number", type: "number", required: true },
  ],
  ['--at N  Where (default "top")', { flags: ["--at"], metavar: "N", default: "top" }],
  [String.raw`--at N  Where (default: "C:\\a b")`, { flags: ["--at"], metavar: "N", default: "C:\\a b" }],
  [
    String.raw`--at N  Where (default: "\t")`,
    { flags: ["--at"], metavar: "N", default: "\t", defaultText: '"\\t"' },
  ],
  ["--at Int  Where - default: -1", { flags: ["--at"], metavar: "Int", type: "integer", default: -1 }],
  ["--at N  Where [default: 1.10]", { flags: ["--at"], metavar: "N", default: "1.10" }],
  ["--at N  Where [default: None]", { flags: ["--at"], metavar: "N", defaultText: "None" }],
  ["--at N  (required) [default: 2] Where", { flags: ["--at"], metavar: "N", required: true, default: 2 }],
  ["--at N  Where  [env var: AT; default: 2]", { flags: ["--at"], metavar: "N", env: "AT", default: 2 }],
  [
    "--at <N>\n      Where\n\n      Possible values:\n      - top: Hot\n      - low\n\n      [default: low]",
    { flags: ["--at"], metavar: "N", default: "low", choices: [{ value: "top", description: "Hot" }, "low"] },
  ],
])("reads the option %j", (row, expected) => {
  expect(read("Options", `  ${row}`).options).toEqual([{ ...expected, description: "Where" }]);
});

test.each([
  ["a remark that it does not know", "Heat (default is high)", "Heat (default is high)"],
  [
    "a flag at the start of a line",
    "Heat it, unless you give\n--cold as well",
    "Heat it, unless you give --cold as well",
  ],
  [
    "a word that was broken at its hyphen",
    "Heat it for a second high-\nfire glaze",
    "Heat it for a second high-fire glaze",
  ],
  [
    "a break that was meant",
    "Heat it.\nCool it before you open the door again.",
    "Heat it.\nCool it before you open the door again.",
  ],
  [
    "a list",
    "One of:\n- ash, which runs when\n  it is hot\n- salt",
    "One of:\n- ash, which runs when it is hot\n- salt",
  ],
])("a description keeps %s", (_, text, description) => {
  const row = `  --heat  ${text.replaceAll("\n", "\n          ")}`;
  expect(read("Options", row).options).toEqual([{ flags: ["--heat"], description }]);
});

test.each([
  ["fire  Heat it", {}],
  ["fire:  Heat it", {}],
  ["fire - Heat it", {}],
  ["fire Heat it", {}],
  ["fire\n      Heat it", {}],
  ["fire|f  Heat it", { aliases: ["f"] }],
  ["fire (f, bake)  Heat it", { aliases: ["f", "bake"] }],
  ["fire [options] <pot>  Heat it", { usage: "kiln fire [options] <pot>" }],
  [
    "kiln fire <pot>  Heat it   [default] [aliases: f]",
    { usage: "kiln fire <pot>", isDefault: true, aliases: ["f"] },
  ],
  [
    "kiln fire <pot>  Heat it and\n  [cone]           wait",
    { usage: "kiln fire <pot> [cone]", summary: "Heat it and wait" },
  ],
  ["fire  Heat it\n    --fast  Hurry", { options: [{ flags: ["--fast"], description: "Hurry" }] }],
])("reads the command %j", (row, more) => {
  expect(read("Commands", `  ${row}`).commands).toEqual([
    { name: "fire", summary: "Heat it", printed: true, ...more },
  ]);
});

test("a command may have the program's name", () => {
  const { commands } = read("Commands", "  kiln [pot]  Heat it\n  cool        Wait");
  expect(commands.map(({ name }) => name)).toEqual(["kiln", "cool"]);
});

test("rows that share their first word are its subcommands", () => {
  const [shelf] = read("Commands", "  shelf add   Add one\n  shelf drop  Drop one").commands;
  expect([shelf.name, shelf.commands.map(({ name }) => name)]).toEqual(["shelf", ["add", "drop"]]);
});

test("a line of bare flags is several options", () => {
  expect(read("Options", "  -empty -name TEXT -hot").options).toEqual([
    { flags: ["-empty"] },
    { flags: ["-name"], metavar: "TEXT", type: "string" },
    { flags: ["-hot"] },
  ]);
});

test.each([
  ["kiln fire  Heat it"],
  ["kiln fire  # Heat it"],
  ["# Heat it\n  kiln fire"],
  ["Heat it\n\n    $ kiln fire"],
  ["kiln fire\n      Heat it"],
])("reads the example %j", (lines) => {
  expect(read("Examples", `  ${lines}`).examples).toEqual([{ command: "kiln fire", description: "Heat it" }]);
});

test("a note that begins with its own option's flag is part of the description", () => {
  const rows = "  --dip <x>      Dip it\n    --dip must come first\n    --dry warms it";
  expect(read("Options", rows).options.map(({ flags, description }) => [flags[0], description])).toEqual([
    ["--dip", "Dip it\n--dip must come first"],
    ["--dry", "warms it"],
  ]);
});

test.each([
  ["(in a list)      Where", "(in a list) Where"],
  ["Where, in a list", "Where, in a list"],
])("no padding stays in the description %j", (text, description) => {
  expect(read("Options", `  --at <x> ${text}`).options[0].description).toBe(description);
});

test("a choice may be called default, and come first", () => {
  expect(read("Options", "  --at [default|top]  Where").options[0].choices).toEqual(["default", "top"]);
});

test("commander's catch-all is neither a command nor a usage line", () => {
  const { usage, commands } = read("Commands", "  fire  Heat it\n  *\n  cool  Wait");
  expect([usage, commands.map(({ name, group }) => [name, group])]).toEqual([
    ["kiln"],
    [
      ["fire", undefined],
      ["cool", undefined],
    ],
  ]);
});

test.each([
  ["kiln fix   [pots...]  Mend them", { usage: "kiln fix [pots...]" }],
  ["kiln fix (?)  Mend them", { aliases: ["?"] }],
])("reads the row %j", (row, more) => {
  expect(read("Commands", `  ${row}`).commands).toEqual([
    { name: "fix", summary: "Mend them", printed: true, ...more },
  ]);
});

test("an address is no command", () => {
  expect(read("Commands", "  fire  Heat it\n  https://kiln.example").commands).toHaveLength(1);
});
