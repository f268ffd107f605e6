import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { createRenderer, renderHelp } from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { panels, themes } from "helpwright/styles";
import { describe, expect, test } from "vitest";
import { cli, ferry, node, notes, root, scratch, writeFiles } from "../../support/index.js";

const FERRY = "fixtures/ferry.json";
const printed = (text) => ({ status: 0, stdout: `${text}\n`, stderr: "" });
const failed = (message, status = 1) => ({ status, stdout: "", stderr: `helpwright: ${message}\n` });

describe("render", () => {
  test.each([
    [["machine", "ls"], { path: ["machine", "list"] }],
    [["--all", "--long", "--width", "50"], { all: true, long: true, width: 50 }],
    [["--color"], { color: true }],
    [["--format", "man", "--date", "2026-01-02"], { format: man({ date: "2026-01-02" }) }],
    [["-f", "markdown"], { format: markdown }],
    [["--format=html"], { format: html }],
  ])("%j", (args, options) => {
    expect(cli(["render", FERRY, ...args])).toMatchObject(printed(renderHelp(ferry, options)));
  });

  test("a style, a theme and a renderer", () => {
    const styled = createRenderer().use(panels).set("theme", themes.ocean);
    expect(cli(["render", FERRY, "--style", "panels", "--theme", "ocean", "--color=always"])).toMatchObject(
      printed(styled.render(ferry, { color: true })),
    );
    expect(cli(["render", FERRY, "--renderer", "docs/examples/braces.js"]).stdout).toContain(
      "--fleet {NAME}",
    );
  });

  test("JSON, from standard input", () => {
    expect(
      JSON.parse(cli(["render", "-", "a", "-f", "json"], { input: JSON.stringify(notes) }).stdout),
    ).toEqual({ ...notes.commands[0], inherited: [notes.options[0]] });
  });

  test("JSON renders as its source does, and holds nothing hidden", () => {
    const { stdout } = cli(["render", FERRY, "-f", "json"]);
    expect(stdout).not.toMatch(/selftest|trace-wire/);
    expect(cli(["render", "-", "--all", "--long"], { input: stdout })).toMatchObject(
      printed(renderHelp(ferry, { all: true, long: true })),
    );
  });

  test("JSON keeps a default whatever its fields are called", () => {
    const help = { options: [{ flags: ["-a"], default: { conflicts: ["x"] } }] };
    expect(JSON.parse(cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) }).stdout)).toEqual(
      help,
    );
  });

  test("a closed pipe is silent", () => {
    const folder = scratch({ "big.json": JSON.stringify({ description: "word ".repeat(200_000) }) });
    const line = `{ "$0" ${root}dist/esm/cli.js render big.json --all; echo "exit $?" >&2; } | head -c 4`;
    expect(spawnSync("sh", ["-c", line, process.execPath], { cwd: folder, encoding: "utf8" })).toMatchObject({
      stdout: "word",
      stderr: "exit 0\n",
    });
  });

  test.each([
    ["a Help value", 'export const help = { name: "pantry", options: [{ flags: ["--store"] }] };'],
    [
      "commander",
      'import * as commander from "commander"; export default (await import("PROGRAMS/commander.js")).define(commander);',
    ],
    [
      "yargs",
      'import yargs from "yargs"; export default (await import("PROGRAMS/yargs.js")).define(yargs([]), () => {});',
    ],
    [
      "cac",
      'import { cac } from "cac"; export const cli = (await import("PROGRAMS/cac.js")).define(cac("pantry"));',
    ],
    ["citty", 'export default { meta: { name: "pantry" }, args: { store: { type: "string" } } };'],
    ["parseArgs", 'export default { name: "pantry", options: { store: { type: "string" } } };'],
    [
      "the parser",
      'import { option, program } from "helpwright/parser"; export default program({ name: "pantry" }, function* () { yield* option(["--store"]); });',
    ],
    ["oclif", 'import { Config } from "@oclif/core"; export default await Config.load(import.meta.dirname);'],
  ])("a module that exports %s", (name, code) => {
    const oclif = { commands: { strategy: "explicit", target: "./commands.js" } };
    const files = name === "oclif" && {
      "package.json": JSON.stringify({ name: "pantry", version: "1.0.0", type: "module", oclif }),
      "commands.js": `export { default } from "${root}fixtures/programs/oclif/commands.js";`,
    };
    const cwd = scratch({ ...files, "main.js": code.replace("PROGRAMS", `${root}fixtures/programs`) });
    expect(cli(["render", "main.js", "--all"], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^pantry.*--(store|shelf)/s),
      stderr: "",
    });
  });
});

describe("--out", () => {
  const write = (cwd, ...args) =>
    cli(["render", "help.json", "-f", "markdown", "--out", "out", ...args], { cwd });

  test("writes a file for each command, which --check then holds to", () => {
    const cwd = scratch({ "help.json": JSON.stringify(notes) });
    expect(write(cwd, "--check").stderr).toContain("notes.md: missing");
    expect(write(cwd)).toMatchObject({ status: 0, stdout: "", stderr: "" });
    expect(readdirSync(join(cwd, "out")).sort()).toEqual(["notes-add.md", "notes-list.md", "notes.md"]);
    expect(write(cwd, "--check").status).toBe(0);
    writeFiles(cwd, { "help.json": JSON.stringify({ ...notes, commands: [notes.commands[0]] }) });
    expect(write(cwd, "--check")).toMatchObject(
      failed(
        "the files are not up to date:\n  out/notes.md: out of date\n  out/notes-list.md: left over; no command has this page",
      ),
    );
  });

  test("stays inside its folder, whatever the names and links", () => {
    const cwd = scratch({
      "help.json": JSON.stringify({ name: "..", commands: [{ name: "/../../x" }] }),
      outside: "kept",
    });
    mkdirSync(join(cwd, "out"));
    symlinkSync("../outside", join(cwd, "out/help.md"));
    expect(write(cwd).status).toBe(0);
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual([
      "help.json",
      "out",
      "out/help.md",
      "out/x.md",
      "outside",
    ]);
    expect(readFileSync(join(cwd, "outside"), "utf8")).toBe("kept");
  });

  test("a failed run leaves the earlier files whole", () => {
    const cwd = scratch({
      "help.json": JSON.stringify(notes),
      "out/notes.md": "earlier",
      "out/notes-list.md/file": "",
    });
    expect(write(cwd)).toMatchObject(failed("out/notes-list.md: it is a folder, not a file"));
    expect(readdirSync(join(cwd, "out")).sort()).toEqual(["notes-list.md", "notes.md"]);
    expect(readFileSync(join(cwd, "out/notes.md"), "utf8")).toBe("earlier");
  });
});

describe("input", () => {
  const text = JSON.stringify({ ...notes, summary: "Café 日本" }, null, 2);
  const utf16 = (source) => Buffer.from(source, "utf16le");
  const renderFile = (content, name = "h.json") =>
    cli(["render", name], { cwd: scratch({ [name]: content }) });

  test.each([
    ["a byte-order mark", `\uFEFF${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["UTF-16 LE", utf16(`\uFEFF${text}`)],
    ["UTF-16 BE", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 without a mark", utf16(text)],
    ["$schema", text.replace("{", '{ "$schema": "help.schema.json",')],
  ])("%s gives the same page", (_, content) => {
    expect(renderFile(content)).toMatchObject(printed(renderHelp(JSON.parse(text))));
  });

  test.each([
    [Buffer.from('{\n"name": "caf\xe9"}', "latin1"), "h.json:2: not valid UTF-8. Save the file as UTF-8."],
    [Buffer.from("\xff\xfe\0\0{\0\0\0", "latin1"), "h.json: not UTF-8 or UTF-16 text. Save it as UTF-8."],
    ["", "h.json: it is empty"],
    ['{\n  "name": "a"\n  "summary": "b" }', 'h.json:3:3: not valid JSON: comma expected at "summary"'],
    ['{ "name": "a", }', 'h.json:1:16: not valid JSON: a comma before "}" is not allowed'],
    ["// note\n{}", "h.json:1:1: not valid JSON: comments are not allowed"],
    ['{ "name": ', "h.json:1:11: not valid JSON: it ends too soon"],
    ['{ "name": "a", "name": "b" }', 'h.json:1:16: the field "name" is given twice'],
    ["[]", "h.json:1:1: expected an object, got a list"],
    ["null", "h.json:1:1: expected an object, got null"],
    [
      '{ "commands": [{ "options": [{ "flags": "-x" }] }] }',
      'h.json:1:32: commands[0].options[0].flags: expected a list, got "-x"',
    ],
    ['{ "summary": 1 }', "h.json:1:3: summary: expected a string or an object, got 1"],
    ['{ "summary": { "markup": 1 } }', "h.json:1:16: summary.markup: expected a string, got 1"],
    [
      '{ "options": [{ "descripton": "" }] }',
      'h.json:1:17: options[0].descripton: unknown field. Did you mean "description"?',
    ],
    [
      '{ "examples": [{ "comand": "" }] }',
      'h.json:1:18: examples[0].comand: unknown field. Did you mean "command"?',
    ],
    [
      '{ "sections": [{ "title": "", "blocks": [{ "lable": "" }] }] }',
      'h.json:1:44: sections[0].blocks[0].lable: unknown field. Did you mean "label"?',
    ],
    ['{ "examples": [{}] }', "h.json:1:16: examples[0].command: this field is missing"],
    [
      `${'{"commands":['.repeat(66)}${"]}".repeat(66)}`,
      "h.json:1:14: commands[0]: nested over 64 deep, or in a cycle",
    ],
    ["[".repeat(100_000), "h.json:1:257: nested over 64 deep"],
  ])("unreadable %#", (content, message) => {
    expect(renderFile(content)).toMatchObject(failed(message));
  });

  test("a file that is missing, a folder, or too large", () => {
    const cwd = scratch({ "big.json": "" });
    truncateSync(join(cwd, "big.json"), 65 * 2 ** 20);
    expect(cli(["render", "big.json"], { cwd })).toMatchObject(failed("big.json: larger than 64 MB"));
    expect(cli(["render", "none.js"])).toMatchObject(failed("none.js: no such file or folder"));
    expect(cli(["lint", "src"])).toMatchObject(
      failed("src: it is a folder with no package.json. Give the program's entry file."),
    );
  });

  test.each([
    ['throw new Error("broken")', "h.js: it threw before it started to parse: broken"],
    [
      "export default 3",
      "h.js: it ended without calling a parser that helpwright can reach, printed no help, and exports neither a Help value nor the program of a supported parser.",
    ],
    [
      'const loop = { name: "a", commands: [] }; loop.commands.push(loop, loop); export default loop;',
      "h.js: commands[0]: nested over 64 deep, or in a cycle",
    ],
  ])("the module %j", (code, message) => {
    expect(renderFile(code, "h.js")).toMatchObject(failed(message));
  });

  test("an unknown command, and a mistake on the command line", () => {
    expect(cli(["render", FERRY, "shp"])).toMatchObject(
      failed('ferry has no command "shp". Did you mean "ship"?'),
    );
    expect(cli(["render", FERRY, "--width", "0"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('invalid value "0" for --width'),
    });
  });

  test("the JSON Schema describes the same fields", () => {
    const schema = JSON.parse(readFileSync(join(root, "dist/help.schema.json"), "utf8"));
    expect(schema).toMatchObject({
      additionalProperties: false,
      properties: { commands: { items: { $ref: "#/$defs/command" } } },
    });
    expect(Object.keys(schema.properties)).toEqual(expect.arrayContaining(Object.keys(ferry)));
  });
});

test("a SOURCE_DATE_EPOCH that is no number is an error", () => {
  expect(cli(["render", FERRY, "-f", "man"], { env: { SOURCE_DATE_EPOCH: "abc" } })).toMatchObject(
    failed('SOURCE_DATE_EPOCH: expected a whole number of seconds since 1970, got "abc"'),
  );
});

test("explain and displays", () => {
  expect(cli(["explain", FERRY, "ship", "-r", "docs/examples/braces.js"]).stdout).toMatch(
    /--pause \{SECONDS\}.*placeholder\*/s,
  );
  expect(cli(["displays", "--style", "compact"]).stdout).toMatch(
    /^page\n├─ layout \[order\]\n.*placeholder\*/s,
  );
});

test("search puts names before descriptions, and needs every word", () => {
  const found = (...args) =>
    cli(["search", FERRY, ...args], { env: { COLUMNS: "120" } }).stdout.match(/^ferry.*?(?= {2}|$)/gm);
  expect(found("--limit", "2", "--", "--strategy")).toEqual(["ferry ship --strategy"]);
  expect(found("machine").slice(0, 3)).toEqual(["ferry machine", "ferry ship MACHINE", "ferry machine add"]);
  expect(found("ship", "often")).toEqual(["ferry ship --times"]);
  expect(found("stratgy")).toEqual(["ferry ship --strategy"]);
  expect(cli(["search", FERRY, "packet"])).toMatchObject(failed('nothing matches "packet"'));
});

test("lint", () => {
  expect(cli(["lint", FERRY])).toMatchObject(printed("0 errors, 0 warnings"));
  const options = [
    { flags: ["-a"], description: "A" },
    { flags: ["-a", "--mode"], metavar: "M", choices: ["x"], default: "y" },
  ];
  const examples = [{ command: "t --mode -q 'a --b' -- --c | grep -v x" }, { command: "sudo t -a --mod=x" }];
  const input = JSON.stringify({ name: "t", summary: "T", options, exclusive: [["-a", "--gone"]], examples });
  expect(cli(["lint", "-"], { input })).toMatchObject({
    status: 1,
    stdout: [
      "-: options[1]: warning: t: --mode has no description",
      "-: options[1]: error: t: -a is declared twice",
      '-: options[1]: error: t: the default of --mode, "y", is not among its choices',
      '-: exclusive[0]: error: t: the exclusive group names --gone, which is unknown. Did you mean "--mode"?',
      '-: examples[1]: error: t: the example uses --mod, which is unknown. Did you mean "--mode"?',
      "4 errors, 1 warning\n",
    ].join("\n"),
  });
});

test("lint warns of groups that differ only in spelling, and exits 0", () => {
  const commands = ["Files", "files "].map((group, index) => ({ name: `c${index}`, summary: "C", group }));
  expect(cli(["lint", "-"], { input: JSON.stringify({ name: "t", summary: "T", commands }) })).toMatchObject(
    printed('-: warning: t: the groups "Files" and "files " may be meant as one\n0 errors, 1 warning'),
  );
});

test("it has its own help and man page", () => {
  expect(cli(["render", "--help"]).stdout).toContain(
    "Usage: helpwright render [options] <SOURCE> [COMMAND]...",
  );
  expect(cli(["--help=groff"]).stdout).toMatch(/^\.TH "HELPWRIGHT"/);
});

test("npm start shows a page twice, or the file that it is given", () => {
  expect(node(["docs/examples/start.js"]).stdout).toMatch(/--pause <SECONDS>.*--pause \{SECONDS\}/s);
  expect(node(["docs/examples/start.js", "fixtures/notes.json"])).toMatchObject(printed(renderHelp(notes)));
});
