import { homedir } from "node:os";
import { runInNewContext } from "node:vm";
import { createRenderer, renderHelp } from "helpwright";
import { man } from "helpwright/formats";
import { snapshot, snapshotFiles } from "helpwright/testing";
import { expect, test } from "vitest";
import { ferry, notes, page, scratch, script } from "../support/index.js";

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
  const plain = script(code, [], { env: { HOME: "/h/a" } }).stdout;
  expect(plain).toContain("[default: <home>/in]");
  expect(
    script(code, [], {
      cwd: scratch(),
      env: { HOME: "/a/much/longer/home", FORCE_COLOR: "1", COLUMNS: "20", LC_ALL: "tr_TR.UTF-8" },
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
