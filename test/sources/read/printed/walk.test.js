import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { walkHelp } from "../../../../src/sources/read/printed/walk/walk-help.ts";
import { root, scratch } from "../../../support/index.js";
import { noteProcessIn, runningIn, startedIn } from "../../../support/processes.js";
import { hasSh, hasSignals } from "../../../support/system.js";
import { withShortestLimit } from "../../../support/time-limit.js";

const list = (...names) => `\nCommands:\n${names.map((name) => `  ${name}  The row of ${name}\n`).join("")}`;

/** A program that notes each call. `pages` has a text, or code in a list, for the words before `--help`. */
function tool(pages) {
  const cases = Object.entries(pages).map(
    ([words, page]) =>
      `case ${JSON.stringify(words)}: ${Array.isArray(page) ? page[0] : `console.log(${JSON.stringify(page)})`}; break;`,
  );
  const folder = scratch({
    "tool.cjs": `const note = (file, text) => require("fs").appendFileSync(__dirname + "/" + file, text + "\\n");
      note("calls", process.argv.slice(2).join(" "));
      switch (process.argv.slice(2, -1).join(" ")) { ${cases.join("\n")} }`,
  });
  const lines = (name) => readFileSync(join(folder, name), "utf8").trim().split("\n");
  return { file: join(folder, "tool.cjs"), folder, lines };
}

test("runs only listed commands, each with --help, and makes repeated options global", async () => {
  const quiet = "\nOptions:\n  --quiet  Say less\n";
  const { file, lines } = tool({
    "": `Usage: kiln <command>\n${quiet}  --version  Its version\n${list("fire|f", "shelf")}\nTry kiln smash too.`,
    fire: `Usage: kiln fire\n\nHeat it.\n${quiet}  --cone <N>  How hot`,
    shelf: [
      `console.error(${JSON.stringify(`Usage: kiln shelf\n${quiet}${list("add")}`)}); process.exitCode = 64`,
    ],
    "shelf add": `Usage: kiln shelf add\n${quiet}`,
  });
  const progress = [];
  const { help, warnings } = await walkHelp(file, {
    onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
  });
  expect(lines("calls").sort()).toEqual(["--help", "fire --help", "shelf --help", "shelf add --help"]);
  expect([help.name, warnings, progress]).toEqual(["kiln", [], ["1/3", "2/3", "3/3", "4/4"]]);
  expect(help.options.map(({ global }) => global)).toEqual([true, undefined]);
  expect(help.commands[0]).toEqual({
    name: "fire",
    aliases: ["f"],
    summary: "The row of fire|f",
    description: "Heat it.",
    usage: ["kiln fire"],
    options: [{ flags: ["--cone"], metavar: "N", description: "How hot" }],
    printed: true,
  });
  expect(help.commands[1].commands[0].options).toBeUndefined();
});

test("says no sentence twice where a row has more than its page's summary", async () => {
  const { file } = tool({
    "": "Usage: kiln <command>\n\nCommands:\n  fire  Heat it. Then wait.\n  cool  Open it. Then...",
    fire: "Usage: kiln fire\n\nHeat it. Then wait.\n\nIt takes a day.",
    cool: "Usage: kiln cool\n\nOpen it. Then leave.",
  });
  const { help } = await walkHelp(file, {});
  expect(help.commands.map(({ summary, description }) => [summary, description])).toEqual([
    ["Heat it. Then wait.", "It takes a day."],
    ["Open it.", "Then leave."],
  ]);
});

test("ends at a repeated page, and keeps the row of a command that fails", async () => {
  const top = `Usage: kiln <command>\n${list("same", "broken", "loud")}`;
  const { file, lines } = tool({
    "": top,
    same: `Too many words.\n${top}`,
    broken: ['console.error("no licence"); process.exitCode = 1'],
    loud: ['setInterval(() => console.log("x".repeat(1e6)))'],
  });
  const { help, warnings } = await walkHelp(file);
  expect(lines("calls")).toHaveLength(4);
  expect(help.commands).toEqual(
    ["same", "broken", "loud"].map((name) => ({ name, summary: `The row of ${name}`, printed: true })),
  );
  expect(warnings).toEqual([
    expect.stringMatching(/^kiln broken --help: not a help page.*"no licence"/),
    expect.stringMatching(/^kiln loud --help: it printed more than 4 MB/),
  ]);
});

test("knows the page above by its text, where that reads differently under the command's name", async () => {
  const top = "Usage: kiln [command]\n\nCommands:\n  help [command]  Show a page";
  const { help } = await walkHelp(tool({ "": top, help: top }).file);
  expect(help.commands).toEqual([
    { name: "help", summary: "Show a page", usage: "kiln help [command]", printed: true },
  ]);
});

test("takes no error for a command's page", async () => {
  const { file } = tool({
    "": `Usage: kiln <command>\n${list("help", "cool", "bare", "fire")}`,
    help: "error: unrecognized subcommand '--help'\n\nUsage: kiln [OPTIONS] <command>",
    cool: "Usage: kiln cool [OPTIONS]\n\nError: No such option: --help",
    bare: "Usage: kiln <command>",
    fire: "error: unknown option --help\nUsage: kiln fire\n\n  --fast  Hurry",
  });
  const { help, warnings } = await walkHelp(file);
  expect(help.commands).toEqual([
    ...["help", "cool", "bare"].map((name) => ({ name, summary: `The row of ${name}`, printed: true })),
    expect.objectContaining({ options: [{ flags: ["--fast"], description: "Hurry" }] }),
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/^kiln help --help: it printed an error, "error: unrecognized/),
    expect.stringMatching(/^kiln cool --help: it printed an error, "Error: No such/),
  ]);
});

test("runs only the list that is surely of the program's own commands, and warns of another", async () => {
  const { file, lines } = tool({
    "": `Usage: kiln <command>\n${list("fire")}\nStages:\n  production  The real one\n\nEnvironments:\n  garden  Outside\n\nRelated commands:\n  wheel  Throws pots`,
    fire: "Usage: kiln fire",
  });
  const { help, warnings } = await walkHelp(file);
  expect(lines("calls")).toEqual(["--help", "fire --help"]);
  expect(help.commands.map(({ name }) => name)).toEqual(["fire"]);
  expect(help.sections.map(({ title }) => title)).toEqual(["Stages", "Environments", "Related commands"]);
  expect(warnings).toEqual([
    'kiln: the list under "Stages" may not be of its own commands, so none of it was run. It is kept as text.',
  ]);
});

test("runs nothing where no list says that it holds commands, and keeps the rows", async () => {
  const { file, lines } = tool({
    "": "Usage: kiln <command>\n\nHeating:\n  shelf add   Add one\n  shelf drop  Drop one",
  });
  const { help, warnings } = await walkHelp(file);
  expect(lines("calls")).toEqual(["--help"]);
  expect(help.commands[0].commands.map(({ name }) => name)).toEqual(["add", "drop"]);
  expect(warnings).toEqual([expect.stringMatching(/"Heating" may not be .* kept as rows\.$/)]);
});

test("does not run clap's help command, which has no page", async () => {
  const row = "  help  Print this message or the help of the given subcommand(s)";
  const { file, lines } = tool({
    "": `Usage: kiln <COMMAND>\n${list("fire")}${row}`,
    fire: "Usage: kiln fire",
  });
  const { help, warnings } = await walkHelp(file);
  expect([lines("calls"), warnings]).toEqual([["--help", "fire --help"], []]);
  expect(help.commands.map(({ hidden }) => hidden)).toEqual([undefined, true]);
  expect(help.footer).toEqual(["kiln help: Print this message or the help of the given subcommand(s)"]);
});

test("keeps the arguments that only a command's row has", async () => {
  const { file } = tool({
    "": "Usage: kiln <command>\n\nCommands:\n  fire [pots...]  Heat\n  cool <pot>      Wait\n  vent [options]  Air",
    fire: "Usage: kiln fire [options]",
    cool: "Usage: kiln cool POT",
    vent: "Usage: kiln vent [-f]",
  });
  expect((await walkHelp(file)).help.commands.map(({ usage }) => usage)).toEqual([
    ["kiln fire [options]", "kiln fire [pots...]"],
    ["kiln cool POT"],
    ["kiln vent [-f]"],
  ]);
});

test("shows no path of the program, even one with a space", async () => {
  const code =
    'const [, me] = process.argv; console.log("Usage: " + me + " [pot]\\n\\nExamples:\\n  " + me + " mug")';
  const file = join(scratch({ "my build/kiln.cjs": code }), "my build/kiln.cjs");
  expect((await walkHelp(file, { name: "kiln" })).help).toMatchObject({
    usage: ["kiln [pot]"],
    examples: [{ command: "kiln mug" }],
  });
});

test.each([
  ["kiln.cjs", "lt-kiln", "kiln"],
  ["kiln-lfs.cjs", "kiln", "kiln-lfs"],
  ["cli.cjs", "kiln", "kiln"],
])("the file %s, whose page says %s, is named %s", async (fileName, printed, name) => {
  const folder = scratch({ [fileName]: `console.log("Usage: ${printed} [pot]")` });
  expect((await walkHelp(join(folder, fileName))).help.name).toBe(name);
});

test("calls a command with a colon by that one word", async () => {
  const { file, lines } = tool({ "": list("db"), db: list("db:seed"), "db:seed": "Usage: tool db:seed" });
  const { help } = await walkHelp(file);
  expect(lines("calls").at(-1)).toBe("db:seed --help");
  expect([help.name, ...help.commands.map(({ name }) => name)]).toEqual(["tool", "db", "db:seed"]);
});

test.runIf(hasSh()).each([
  ["deep", "1", /^deep( c\d+_1){9}: not run, since commands are followed only 8 deep/],
  ["wide", "$(seq 40)", /and 1599 more: not run, since at most 1000 pages are read/],
])("stops in a tree that is too %s", async (name, numbers, warning) => {
  const script = `#!/bin/sh\necho Commands:\nfor n in ${numbers}; do echo "  c$#_$n  More"; done`;
  const file = join(scratch({ [name]: script }), name);
  chmodSync(file, 0o755);
  expect((await walkHelp(file)).warnings).toEqual([expect.stringMatching(warning)]);
});

test("gives the program closed input, no pager and a wide page", async () => {
  const { file } = tool({
    "": [
      'console.log("Usage: tool", require("fs").readFileSync(0).length, process.env.PAGER, process.env.COLUMNS)',
    ],
  });
  expect((await walkHelp(file, { name: "mine" })).help).toMatchObject({
    name: "mine",
    usage: ["tool 0 cat 1000"],
  });
});

test("refuses what cannot be run", async () => {
  const folder = scratch({ plain: "words", "kiln.py": "words" });
  await expect(walkHelp("no-such-kiln; echo")).rejects.toThrow(
    "no-such-kiln; echo --help: no such command on PATH",
  );
  await expect(walkHelp(join(folder, "plain"))).rejects.toThrow("it is not executable");
  await expect(walkHelp(join(folder, "kiln.py"))).rejects.toThrow("it is not executable");
  await expect(walkHelp(join(folder, "absent"))).rejects.toThrow("absent --help: no such file or folder");
  await expect(walkHelp(folder)).rejects.toThrow("it is a folder");
  await expect(walkHelp(tool({}).file)).rejects.toThrow("--help: not a help page: it is empty");
});

test.runIf(hasSh())("does not call a script missing when its interpreter is", async () => {
  const folder = scratch({ kiln: "#!/no/such/shell\n" });
  chmodSync(join(folder, "kiln"), 0o755);
  vi.stubEnv("PATH", folder);
  onTestFinished(() => vi.unstubAllEnvs());
  for (const command of [join(folder, "kiln"), "kiln"])
    await expect(walkHelp(command)).rejects.toThrow("kiln --help: its interpreter is missing");
});

test.runIf(hasSignals())("does not trust the page of a command that a signal ends", async () => {
  const printAndDie = ['console.log("Usage: kiln fire"); process.kill(process.pid, "SIGKILL")'];
  await expect(walkHelp(tool({ "": printAndDie }).file)).rejects.toThrow("--help: it was ended by SIGKILL");
  const { help, warnings } = await walkHelp(
    tool({ "": `Usage: kiln <command>\n${list("fire")}`, fire: printAndDie }).file,
  );
  expect(help.commands).toEqual([{ name: "fire", summary: "The row of fire", printed: true }]);
  expect(warnings).toEqual(["kiln fire --help: it was ended by SIGKILL. Only its row is kept."]);
});

/** A program that starts a helper, which shares its output. Once the helper is running, the program does `code`. */
function toolWithHelper(code = "") {
  const notes = scratch();
  const helperCode = JSON.stringify(`${noteProcessIn(notes)} setTimeout(() => {}, 60000)`);
  const { file } = tool({
    "": [
      `${noteProcessIn(notes)} process.on("SIGTERM", () => {});
      const helper = require("child_process").spawn(process.execPath, ["-e", ${helperCode}], { stdio: "inherit" });
      while (require("fs").readdirSync(${JSON.stringify(notes)}).length < 2);
      ${code}`,
    ],
  });
  return {
    file,
    haveBothStarted: () => startedIn(notes) === 2,
    expectBothEnded: () => expect.poll(() => runningIn(notes), { timeout: 10_000 }).toBe(0),
  };
}

test("leaves no process behind when the program ends", async () => {
  const { file, expectBothEnded } = toolWithHelper('console.log("Usage: tool"); helper.unref()');
  expect((await walkHelp(file)).help.usage).toEqual(["tool"]);
  await expectBothEnded();
});

test("leaves no process behind after the time limit", () =>
  withShortestLimit(async (timeout) => {
    const { file, haveBothStarted, expectBothEnded } = toolWithHelper();
    await expect(walkHelp(file, { timeout })).rejects.toThrow(`it did not end within ${timeout} s`);
    await expectBothEnded();
    return haveBothStarted();
  }));

test.each(["SIGINT", "SIGTERM"])("leaves no process behind after %s", async (signal) => {
  const { file, haveBothStarted, expectBothEnded } = toolWithHelper();
  const code = `import { readProgram } from "helpwright/read"; await readProgram(${JSON.stringify(file)}, { run: true })`;
  const walker = spawn(process.execPath, ["--input-type=module", "-e", code], { cwd: root });
  await expect.poll(haveBothStarted, { timeout: 20_000 }).toBe(true);
  walker.kill(signal);
  expect(await once(walker, "exit")).toEqual([null, signal]);
  await expectBothEnded();
});
