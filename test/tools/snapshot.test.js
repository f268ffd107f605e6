import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { createRenderer, renderHelp } from "helpwright";
import { man } from "helpwright/formats";
import { snapshot, snapshotFiles } from "helpwright/testing";
import { expect, test } from "vitest";
import { ferry, node, notes, page, root, scratch, script, writeFiles } from "../support/index.js";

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

test("the matcher, under a real vitest", () => {
  const project = scratch({
    "vitest.config.js": "export default { test: { server: { deps: { external: [/dist/] } } } };",
    "cli.test.js": `import "helpwright/vitest"; import { expect, test } from "vitest"; import help from "./help.json";
      test("the help", () => expect(help).toMatchHelpSnapshots());`,
    "help.json": JSON.stringify(notes),
  });
  const folder = join(project, "__help__/cli.test.js/the-help");
  const vitest = (env, ...args) => {
    const { status, stdout, stderr } = node([join(root, "node_modules/vitest/vitest.mjs"), "run", ...args], {
      cwd: project,
      env: { NO_COLOR: "1", ...env },
    });
    return { status, output: stdout + stderr };
  };
  const failure = (pattern) => ({ status: 1, output: expect.stringMatching(pattern) });
  const ci = { CI: "true" };

  expect(vitest(ci)).toEqual(failure(/notes\.help\.txt is missing/));
  expect(existsSync(folder)).toBe(false);
  expect(vitest({}).status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(["notes-add.help.txt", "notes-list.help.txt", "notes.help.txt"]);

  writeFiles(folder, {
    "notes.help.txt": `\uFEFF${readFileSync(join(folder, "notes.help.txt"), "utf8").replaceAll("\n", "\r\n")}`,
    "README.txt": "Not a snapshot",
  });
  expect(vitest(ci).status).toBe(0);

  writeFiles(folder, { "notes-gone.help.txt": "" });
  expect(vitest(ci)).toEqual(failure(/notes-gone\.help\.txt is left over/));

  writeFiles(project, { "help.json": JSON.stringify({ ...notes, summary: "Changed" }) });
  expect(vitest({})).toEqual(
    failure(/\n- notes 2.1.0 - Keep notes from the terminal\n\+ notes 2.1.0 - Changed\n/),
  );

  rmSync(join(folder, "notes-add.help.txt"));
  expect(vitest(ci, "-u").status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual([
    "README.txt",
    "notes-add.help.txt",
    "notes-list.help.txt",
    "notes.help.txt",
  ]);
  expect(readFileSync(join(folder, "notes.help.txt"), "utf8")).toContain("Changed");
});
