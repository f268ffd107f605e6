import { homedir } from "node:os";
import { runInNewContext } from "node:vm";
import { Command } from "commander";
import { createRenderer, renderHelp } from "helpwright";
import { man } from "helpwright/formats";
import { diffHelp, snapshot, snapshotFiles } from "helpwright/testing";
import { expect, test } from "vitest";
import yargs from "yargs";
import { ferry, notes, page, scratch, script } from "../../support/index.js";
import { homeAt } from "../../support/system.js";

test("a page, a tree, a format and a renderer", () => {
  const renderer = createRenderer().override("metavar", () => "_");
  expect(snapshot(ferry, { all: true, renderer })).toBe(renderer.render(ferry, { all: true }));
  expect(snapshot(notes, { format: man, path: ["add"] })).toBe(
    renderHelp(notes, { format: man, path: ["add"] }),
  );
  expect([...snapshotFiles(notes).keys(), ...snapshotFiles(notes, { format: man }).keys()]).toEqual([
    "notes.txt",
    "notes-add.txt",
    "notes-list.txt",
    "notes.1",
    "notes-add.1",
    "notes-list.1",
  ]);
  expect(snapshotFiles(notes).get("notes-add.txt")).toBe(`${renderHelp(notes, { path: ["add"] })}\n`);
});

test("several widths, with tags that take no room", () => {
  expect(
    snapshot(
      { options: [{ flags: ["--out"], description: "Write \x1b[31mthere\x1b[0m now" }] },
      { width: [80, 18], tags: true },
    ),
  ).toBe(page`
    --- 80 columns ---
    <heading>Usage:</heading> [options]

    <heading>Options:</heading>
      <flag>--out</flag>   Write <sgr 31>there</sgr> now

    --- 18 columns ---
    <heading>Usage:</heading>
      [options]

    <heading>Options:</heading>
      <flag>--out</flag>
          Write <sgr 31>there</sgr>
          now
  `);
});

test("masks replace whole values only", () => {
  const description = `v1.2 not 1.2.3 or 11.2; ${homedir()}/.rc ${process.cwd()}\\out\\a ${process.cwd()}x run-7`;
  expect(
    snapshot(
      { name: "x", version: "1.2", description },
      { mask: true, replace: { "run-7": "<id>" }, width: Infinity },
    ),
  ).toBe(
    `x <version>\n\nUsage: x\n\nv<version> not 1.2.3 or 11.2; <home>/.rc <cwd>/out/a ${process.cwd().replace(homedir(), "<home>")}x <id>`,
  );
});

test("it is the same whatever the terminal, locale, home and working directory", () => {
  const code = `import { snapshot } from "helpwright/testing";
    const options = [{ flags: ["-i"], metavar: "DIR", description: "Where to look for it all", default: process.env.HOME + "/in" }, { flags: ["-o"], default: process.cwd() }];
    console.log(snapshot({ name: "x", options }, { mask: true, width: 50 }))`;
  const plain = script(code, [], { env: homeAt("/h/a") }).stdout;
  expect(plain).toContain("[default: <home>/in]");
  expect(
    script(code, [], {
      cwd: scratch(),
      env: { ...homeAt("/a/much/longer/home"), FORCE_COLOR: "1", COLUMNS: "20", LC_ALL: "tr_TR.UTF-8" },
    }).stdout,
  ).toBe(plain);
});

test("a value from another realm, as under jest, is masked and shown like any other", () => {
  const help = {
    name: "x",
    version: "1.2",
    options: [{ flags: ["-o"], metavar: "O", default: { in: process.cwd() } }],
  };
  const foreign = runInNewContext(`(${JSON.stringify(help)})`);
  expect(snapshot(foreign, { mask: true })).toBe(snapshot(help, { mask: true }));
  expect(snapshot(foreign, { mask: true })).toContain('[default: {"in":"<cwd>"}]');
});

test.each([
  ["1.0", "TLS 1.0 or later, HTTP/1.0, TLS v1.0, TLS version 1.0, 1.0", undefined],
  [
    "1.0",
    "jar 1.0, jar/1.0, jar v1.0 (version 1.0)",
    "jar <version>, jar/<version>, jar v<version> (version <version>)",
  ],
  ["2.1.0", "Needs git 2.1.0 or later, or >=2.1.0", undefined],
  ["2.1.0", "This is 2.1.0, as t/2.1.0", "This is <version>, as t/<version>"],
])("with the version %s, the mask of: %s", (version, description, masked = description) => {
  expect(snapshot({ name: "jar", version, description }, { mask: true, width: Infinity })).toBe(
    `jar <version>\n\nUsage: jar\n\n${masked}`,
  );
});

test.each([
  [Promise.resolve(notes), "got a promise. Put await before it."],
  ["cli.js", 'got the text "cli.js". For an entry file, pass await readProgram(path).'],
  [{ name: "jar", bin: "cli.js" }, "got a package.json. Pass await readProgram(folder)."],
  [undefined, "got undefined."],
  [() => notes, "got a function."],
  [[notes], "got a list."],
  [new Map(), "got an object of another kind."],
  [new Error("no"), "got an object of another kind."],
  [{ default: notes }, "got an object with default and no field of Help."],
  [new Command().command("seal"), 'got the subcommand "seal". Pass its program, and the option path.'],
  [yargs([]), 'Pass await fromYargs(program), from "helpwright/yargs".'],
  [{ meta: { name: "jar" }, run() {} }, "Pass await fromCitty(program)"],
])("what is not help is refused: %#", (value, message) => {
  for (const use of [
    snapshot,
    snapshotFiles,
    (given) => diffHelp(given, notes),
    (given) => diffHelp(notes, given),
  ])
    expect(() => use(value)).toThrow(message);
});

test.each([
  [createRenderer(), "Expected options, got a look. Pass it as { renderer }"],
  [{ render: createRenderer() }, 'There is no option "render". Did you mean "renderer"?'],
  [{ widht: 40 }, 'There is no option "widht". Did you mean "width"?'],
  [{ renderer: (same) => same }, "got a function. For a style, pass createRenderer().use(style)."],
  [
    { renderer: Promise.resolve(), format: man },
    "renderer: expected one from createRenderer(), got a promise.",
  ],
])("a mistake in the options is refused: %#", (options, message) => {
  for (const use of [snapshot, snapshotFiles]) expect(() => use(notes, options)).toThrow(message);
});
