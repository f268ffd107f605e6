// The many ways in which a program comes to its parser.

import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import cmdShim from "cmd-shim";
import { describe, expect, test } from "vitest";
import { cli } from "../../../support/cli.js";
import { builtCli, root, writeFiles } from "../../../support/index.js";
import { project } from "../../../support/project.js";
import { canLinkFiles, isWindows, skipUnless } from "../../../support/system.js";

const MARK = 'require("node:fs").writeFileSync("mark", "")';
const commander = (from = "commander") =>
  `new (require("${from}").Command)("jar").option("--wax", "Wax it").action(() => ${MARK}).parse([]);`;
const PARSERS = { commander: "commander", yargs: "yargs17", cac: "cac6" };

async function expectRead(cwd, args, pattern = /^jar\n.*--wax/s, env) {
  // Node reads NODE_OPTIONS and NODE_PATH only as a process starts.
  const run = env ? builtCli : cli;
  expect(await run(["render", ...args], { cwd, env })).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(pattern),
  });
  expect(existsSync(join(cwd, "mark"))).toBe(false);
}

test.each([
  'require("yargs/yargs")(process.argv.slice(2)).help(false).option("config").parseSync()',
  'require("yargs/yargs")(process.argv.slice(2)).help(false).version(false).option("config", { describe: "A file" }).boolean("help").argv',
  'new (require("commander").Command)().helpOption(false).allowUnknownOption().allowExcessArguments().option("--config <f>", "A file").parse()',
  'require("cac").cac().option("--config <f>", "A file").parse(process.argv, { run: false })',
  'require("node:util").parseArgs({ strict: false, options: { config: { type: "string" }, help: { type: "boolean" } } })',
  'require("commander"), require("node:util").parseArgs({ args: [], options: { config: { type: "string" } } })',
])("the look-ahead %s is not the program", async (code) => {
  const cwd = project({ "cli.js": `if (!(${code})) throw new Error("no result"); ${commander()}` }, PARSERS);
  await expectRead(cwd, ["cli.js"], /^jar\n(?!.*config).*--wax/s);
});

test.each([
  ["{ a: {} }", true],
  ['{ a: { describe: "A" }, b: { describe: "B" }, c: { describe: "C" } }', false],
])("a lone parser with no help and the options %s is read, with a warning", async (options, runsOn) => {
  const cwd = project(
    { "cli.js": `require("yargs/yargs")([]).help(false).options(${options}).argv; ${MARK};` },
    PARSERS,
  );
  expect(await cli(["render", "cli.js"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(" -a"),
    stderr: expect.stringContaining(
      "cli.js: warning: its parser has no --help. If that parse only looks ahead",
    ),
  });
  expect(existsSync(join(cwd, "mark"))).toBe(runsOn);
});

test("a failure after a look-ahead is the failure", async () => {
  const cwd = project(
    { "cli.js": 'require("yargs/yargs")([]).help(false).argv; throw new Error("no settings");' },
    PARSERS,
  );
  expect(await cli(["render", "cli.js"], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no settings"),
  });
});

test.each([
  `new (require("commander").Command)().helpOption(false).allowUnknownOption().action(() => ${MARK}).parse()`,
  `require("yargs").help(false).command("$0", "Go", {}, () => ${MARK}).argv`,
  `require("yargs/yargs")([]).alias("help", "h").command("$0", "Go", {}, () => ${MARK}).parse()`,
])("a parser that is too old to read is stopped all the same: %s", async (code) => {
  const cwd = project(
    { "cli.js": `${code}; ${MARK}; process.exitCode = 9;` },
    { commander: "commander6", yargs: "yargs16" },
  );
  expect(await cli(["render", "cli.js"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Usage: cli"),
    stderr: expect.stringMatching(
      /this program uses (?:commander 6|yargs 16).*, so this was read from the page that it printed/,
    ),
  });
  expect(existsSync(join(cwd, "mark"))).toBe(false);
});

test("a parse that starts at a subcommand gives the whole program", async () => {
  const code = 'new (require("commander").Command)("jar").option("--wax").command("seal").outputHelp();';
  await expectRead(project({ "cli.js": code }, PARSERS), ["cli.js"], /^jar\n.*seal.*--wax/s);
});

test("text that a listener for --help prints is a footer", async () => {
  const code = commander().replace(
    ".parse",
    '.on("--help", () => console.log("\\nSee the shelf.")).addHelpText("after", "Bye.").parse',
  );
  await expectRead(
    project({ "cli.js": code }, PARSERS),
    ["cli.js"],
    /--wax.*\n\nSee the shelf\.\n\nBye\.\n$/s,
  );
});

test.runIf(skipUnless(!isWindows, "Windows does not tell a file which shim has started it"))(
  "a file with two names sees the one that is asked for",
  async () => {
    const cwd = project(
      {
        "package.json": '{ "name": "jars", "bin": { "seal": "cli.js", "open": "cli.js" } }',
        "cli.js": `new (require("commander").Command)().option("--as-" + require("node:path").basename(process.argv[1])).parse();`,
      },
      PARSERS,
    );
    symlinkSync("../cli.js", join(cwd, "node_modules/open"));
    symlinkSync("cli.js", join(cwd, "spin"));
    await expectRead(cwd, ["./spin"], /--as-spin/);
    await expectRead(cwd, ["./spin", "--name", "open"], /^open\n.*--as-open/s);
    for (const args of [[".", "--name", "open"], ["cli.js", "--name", "open"], ["node_modules/open"]])
      await expectRead(cwd, args, /^open\n.*--as-open/s);
    await expectRead(cwd, ["."], /^seal\n.*--as-seal/s);
  },
);

test.runIf(canLinkFiles())(
  "a file in no package is started, and named, by the link that is given",
  async () => {
    const code = `new (require("commander").Command)().option("--as-" + require("node:path").basename(process.argv[1])).parse();`;
    const cwd = project({ "loom.js": code }, PARSERS);
    symlinkSync("loom.js", join(cwd, "spin"));
    await expectRead(cwd, ["./spin"], /^spin\n.*--as-spin/s);
  },
);

test.each([['{ "name": "commander" }'], ["{}"]])(
  "commander in a vendor folder with the package.json %s",
  async (manifest) => {
    const cwd = project({ "package.json": '{ "name": "jar" }', "cli.js": commander("./vendor/index.js") });
    cpSync(join(root, "node_modules/commander"), join(cwd, "vendor"), { recursive: true });
    await expectRead(writeFiles(cwd, { "vendor/package.json": manifest }), ["cli.js"]);
  },
);

test("the user's NODE_OPTIONS and the first line's flags apply, and the probe comes before them", async () => {
  const cwd = project(
    {
      "pre.cjs": 'globalThis.preloaded = require("commander");',
      "cli.js": `#!/usr/bin/env -S SHELF="top one" node --expose-gc
        gc(); preloaded.program; if (process.env.SHELF + process.env.NODE_OPTIONS === "top one--require ./pre.cjs") ${commander()}`,
    },
    PARSERS,
  );
  await expectRead(cwd, ["cli.js"], undefined, { NODE_OPTIONS: "--require ./pre.cjs" });
});

test("every kind of npm's shims is followed", async () => {
  const cwd = project({ "lib/node_modules/jar/cli.js": `#!/usr/bin/env node\n${commander()}` }, PARSERS);
  for (const folder of ["lib", "bin"]) {
    await cmdShim(join(cwd, "lib/node_modules/jar/cli.js"), join(cwd, folder, "jar"));
    for (const extension of ["", ".cmd", ".ps1"]) await expectRead(cwd, [`${folder}/jar${extension}`]);
  }
  writeFiles(cwd, { "other.cmd": "@echo off" });
  expect((await cli(["render", "other.cmd"], { cwd })).stderr).toContain("it is not a Node.js script");
});

const TYPED = `import { Command } from "commander"; const name: string = "jar"; new Command(name).option("--wax").parse();`;

test("a TypeScript loader that only NODE_PATH leads to is used, as under pnpm", async () => {
  const store = project({}, { jiti: "jiti" });
  const cwd = project({ "cli.mts": TYPED.replace("const", "enum Lid { Tin } const") }, PARSERS);
  await expectRead(cwd, ["cli.mts"], undefined, { NODE_PATH: join(store, "node_modules") });
});

test("a loader that fails gives way to the next, and then to Node", async () => {
  const broken = {
    "node_modules/tsx/package.json": '{ "name": "tsx", "exports": "./a.js" }',
    "node_modules/tsx/a.js": 'throw new Error("no binary for this platform");',
    "cli.mts": TYPED,
  };
  await expectRead(project(broken, { ...PARSERS, jiti: "jiti" }), ["cli.mts"]);
  const cwd = project(broken, { ...PARSERS, jiti: "jiti1" });
  if (process.features.typescript) await expectRead(cwd, ["cli.mts"]);
  else expect((await cli(["render", "cli.mts"], { cwd })).stderr).toContain("Install tsx beside it");
});

describe.each(["yargs16", "yargs17"])("a look-ahead of %s with many options", (yargs) => {
  const FIRST_PARSE = `const y = require("yargs/yargs")(process.argv.slice(2));
    y.help(false).options({ a: { describe: "A" }, b: { describe: "B" }, c: { describe: "C" } }).parse();`;

  test("goes on if its file turns help on", async () => {
    const cwd = project(
      { "cli.js": `${FIRST_PARSE}\ny.help().command("weave", "Weave it").parse(); ${MARK};` },
      { yargs },
    );
    expect((await cli(["render", "cli.js"], { cwd })).stdout).toMatch(/weave +Weave it/);
    expect(existsSync(join(cwd, "mark"))).toBe(false);
  });

  test("is stopped if only a comment does", async () => {
    const cwd = project({ "cli.js": `${FIRST_PARSE}\n// y.help()\n${MARK};` }, { yargs });
    expect((await cli(["render", "cli.js"], { cwd })).stdout).toMatch(/-c +C/);
    expect(existsSync(join(cwd, "mark"))).toBe(false);
  });
});
