// Printed help as a source, and the two further readers of help.

import { chmodSync } from "node:fs";
import { join } from "node:path";
import { renderHelp } from "helpwright";
import { completionScript } from "helpwright/completions";
import { overview } from "helpwright/formats";
import { readHelpText, readProgram } from "helpwright/read";
import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { ferry, scratch } from "../../support/index.js";
import { hasSh } from "../../support/system.js";

const PAGE = `Usage: kiln [options] <command>

Fire a batch of pots

Commands:
  load   Put pots in

Options:
  -c, --cone N   How hot it gets
  --vent         Open the vent
`;
const DRAWN = `${renderHelp(readHelpText(PAGE))}\n`;

test("a saved page is a source under any name, in UTF-16 too, and on standard input", async () => {
  const cwd = scratch({
    "kiln.txt": PAGE,
    help: PAGE,
    "wide.txt": Buffer.from(`\uFEFF${PAGE.replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  for (const source of ["kiln.txt", "help", "wide.txt", "-"])
    expect(await cli(["render", source], { cwd, input: PAGE })).toMatchObject({
      status: 0,
      stdout: DRAWN,
      stderr: "",
    });
  expect(await readProgram(join(cwd, "kiln.txt"))).toEqual(readHelpText(PAGE));
  expect((await cli(["render", "-"], { input: "Only words." })).stderr).toMatch(
    /^helpwright: standard input: not a help page/,
  );
});

test.runIf(hasSh())("only --run runs a program that is not Node's, and its commands", async () => {
  const cwd = scratch({
    kiln: `#!/bin/sh\nif [ "$1" = load ]; then echo "Usage: kiln load [--shelf N]"; else echo '${PAGE}'; fi`,
  });
  chmodSync(join(cwd, "kiln"), 0o755);
  for (const source of ["./kiln", "absent", process.execPath])
    expect((await cli(["render", source], { cwd })).stderr).toMatch(/add --run/i);
  expect(await cli(["render", "kiln", "load", "--run"], { env: { PATH: cwd } })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^kiln load - Put pots in.*--shelf/s),
  });
});

test("an entry file with another parser is read from what it prints, whatever its status", async () => {
  const cwd = scratch({ "kiln.js": `console.error(${JSON.stringify(PAGE)}); process.exit(64);` });
  expect((await cli(["render", "kiln.js", "--name", "kiln"], { cwd })).stderr).toMatch(
    /page that it printed\. Its commands have only their rows: --run/,
  );
});

test("a parseArgs config with no words is joined with its page", async () => {
  const cwd = scratch({
    "kiln.js": `import { parseArgs } from "node:util";
      const options = { help: { type: "boolean" }, cone: { type: "string", short: "c" }, vent: { type: "string" } };
      if (parseArgs({ options }).values.help) console.log(${JSON.stringify(PAGE)});`,
  });
  const { stdout, stderr } = await cli(["render", "kiln.js"], { cwd });
  expect(stdout).toMatch(/--cone <N> +How hot it gets\n +--vent <VENT> +Open the vent\n +--help/);
  expect(stderr).toContain("its parser has no words of its own");
});

test("completions and the overview are what the library gives", async () => {
  expect((await cli(["completions", "fixtures/ferry.json", "--shell", "fish"])).stdout).toBe(
    `${completionScript(ferry, "fish")}\n`,
  );
  expect(
    (await cli(["completions", "fixtures/ferry.json", "--shell", "bash", "--name", "boat"])).stdout,
  ).toMatch(/complete -F \S+ boat$/m);
  expect((await cli(["completions", "fixtures/ferry.json"])).status).toBe(2);
  expect((await cli(["render", "fixtures/ferry.json", "-f", "overview", "--limit", "600"])).stdout).toBe(
    `${renderHelp(ferry, { format: overview({ limit: 600 }) })}\n`,
  );
});

test("a page keeps its usage and commands under a file of another name", async () => {
  const page =
    "kiln [command]\n\nCommands:\n  kiln load  Put pots in\n\nMisc. Options\n  --vent  Open the vent";
  const cwd = scratch({ "cli.js": `console.log(${JSON.stringify(page)})` });
  expect(await readProgram(join(cwd, "cli.js"), { run: true })).toMatchObject({
    name: "kiln",
    commands: [{ name: "load" }],
    options: [{ flags: ["--vent"], group: "Misc. Options" }],
  });
});
