import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { readProgram } from "helpwright/testing";
import { describe, expect, test } from "vitest";
import { ensureBuilt } from "../../../support/built-file.js";
import { cli } from "../../../support/cli.js";
import { node, root } from "../../../support/index.js";
import { project } from "../../../support/project.js";
import { canLinkFiles } from "../../../support/system.js";

const MARK = 'process.getBuiltinModule("fs").writeFileSync("mark", "")';
const manifest = (more) =>
  JSON.stringify({
    name: "@pantry/jars",
    version: "1.0.0",
    description: "Keep jars",
    bin: { jar: "bin/main" },
    ...more,
  });

/** Every way for code after the parse to run leaves a mark, as does every action. */
const guarded = (parse) => `console.log("NOISE"); console.error("NOISE"); process.on("exit", () => ${MARK});
  try { ${parse}; } catch { ${MARK}; } finally { ${MARK}; }`;

const PROGRAMS = {
  commander: [
    "Command",
    `const program = new Command().action(() => ${MARK});
    program.command("seal").description("Seal").option("--wax", "Wax it").action(() => ${MARK}); ${guarded("program.parse([], { from: 'user' })")}`,
  ],
  yargs: [
    "default: yargs",
    `const parser = yargs([]).command("$0", "Go", {}, () => ${MARK})
      .command("seal", "Seal", async (own) => own.option("wax", { type: "boolean", describe: "Wax it" }), () => ${MARK}); ${guarded("parser.argv")}`,
  ],
  cac: [
    "cac",
    `const cli = cac(); cli.command("").action(() => ${MARK}); cli.command("seal", "Seal").option("--wax", "Wax it"); ${guarded("cli.parse([])")}`,
  ],
  citty: [
    "runMain",
    `const seal = async () => ({ meta: { description: "Seal" }, args: { wax: { type: "boolean", description: "Wax it" } } });
    ${guarded(`runMain({ subCommands: { seal }, setup: () => ${MARK}, run: () => ${MARK} }, { rawArgs: [] })`)}`,
  ],
};

async function expectManPages(cwd, source) {
  expect(await cli(["render", source, "-f", "man", "--out", "man"], { cwd })).toMatchObject({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(readdirSync(join(cwd, "man"))).toEqual(expect.arrayContaining(["jar.1", "jar-seal.1"]));
  expect((await cli(["render", source, "seal"], { cwd })).stdout).toMatch(
    /^jar seal.*Usage: jar seal .*--wax +Wax it/s,
  );
  expect(existsSync(join(cwd, "mark"))).toBe(false);
}

describe.each(["module", "commonjs"])("an entry file of type %s", (type) => {
  test.each([
    ["commander", "commander7"],
    ["commander", "commander15"],
    ["yargs", "yargs170"],
    ["yargs", "yargs"],
    ["cac", "cac6"],
    ["cac", "cac"],
    ["citty", "citty01"],
    ["citty", "citty"],
  ])("with %s from %s gives man pages, and nothing runs", async (parser, installed) => {
    const [names, body] = PROGRAMS[parser];
    const imports =
      type === "module"
        ? `import { ${names.replace(":", " as")} } from "${parser}";`
        : `const ${parser === "yargs" ? "yargs" : `{ ${names} }`} = require("${parser}");`;
    await expectManPages(
      project(
        { "package.json": manifest({ type }), "bin/main": `#!/usr/bin/env node\n${imports}\n${body}` },
        { [parser]: installed },
      ),
      "bin/main",
    );
  });
});

describe.each(["oclif40", "oclif5"])("%s", (installed) => {
  const oclif = {
    bin: "jar",
    commands: { strategy: "explicit", target: "./commands.js" },
    hooks: { init: "./init.js" },
  };
  const files = {
    "commands.js": `const { Command, Flags } = require("@oclif/core");
      exports.default = { seal: class extends Command { static summary = "Seal"; static flags = { wax: Flags.boolean({ summary: "Wax it" }) }; run() { ${MARK}; } } };
      exports.__esModule = true;`,
    "init.js": `module.exports = () => ${MARK};`,
    "bin/main": guarded('require("@oclif/core").execute({ dir: __dirname, args: ["seal"] })'),
  };

  test.each([["bin/main"], ["."], [".", { bin: undefined }]])("from %s", async (source, more) => {
    await expectManPages(
      project({ ...files, "package.json": manifest({ oclif, ...more }) }, { "@oclif/core": installed }),
      source,
    );
  });
});

const COMMANDER = `const { Command } = require("commander"); ${PROGRAMS.commander[1]}`;
const jars = (files) =>
  project({ "package.json": manifest(), "bin/main": COMMANDER, ...files }, { commander: "commander" });

test.runIf(canLinkFiles())("through a link in .bin, a shell shim, and the package's folder", async () => {
  const cwd = jars({ "node_modules/.bin/shim": '#!/bin/sh\nexec node  "$basedir/../../bin/main" "$@"\n' });
  symlinkSync("../../bin/main", join(cwd, "node_modules/.bin/jar"));
  for (const source of ["node_modules/.bin/jar", "node_modules/.bin/shim", "."])
    await expectManPages(cwd, source);
});

test.each([
  ["shows its help itself", COMMANDER.replace(/program\.parse\(.*?\)/, "program.help()")],
  [
    "parses only as the main module",
    COMMANDER.replace("program.parse(", "if (require.main === module) program.parse("),
  ],
  ["parses from a timer", `setTimeout(() => { const yargs = require("yargs"); ${PROGRAMS.yargs[1]} }, 20);`],
])("a file that %s", async (_, code) => {
  await expectManPages(
    project({ "package.json": manifest(), "bin/main": code }, { commander: "commander", yargs: "yargs17" }),
    "bin/main",
  );
});

test("our parser and parseArgs stop at the parse too, and a hook's amendments are read", async () => {
  const cwd = project(
    {
      "ours.mjs": `import { flag, program } from "helpwright/parser";
        const app = program({ name: "jar" }, function* () { return yield* flag(["--wax"]); }); ${guarded("await app.run({ args: [] })")}`,
      "node.mjs": `import { parseArgs } from "node:util"; ${guarded('parseArgs({ name: "jar", args: [], options: { wax: { type: "boolean" } } })')}`,
      "amended.mjs": `import { Command } from "commander"; import { withHelp } from "helpwright/commander";
        withHelp(new Command("jar"), { amend: { "": { footer: ["Try --wax"] } } }).parse();`,
    },
    { commander: "commander" },
    { helpwright: true },
  );
  for (const file of ["ours.mjs", "node.mjs", "amended.mjs"])
    expect((await cli(["render", file], { cwd })).stdout).toMatch(/^jar\n.*--wax/s);
  expect(existsSync(join(cwd, "mark"))).toBe(false);
});

test("the name is the program's, else the bin's, else --name's; else it is asked for", async () => {
  const cwd = jars({ "named.js": COMMANDER.replace("Command()", 'Command("own")') });
  const nameless = jars({ "package.json": "{}" });
  const nameOf = async (folder, ...args) =>
    (await cli(["render", ...args, "--name", "given"], { cwd: folder })).stdout.split("\n")[0];
  expect([
    await nameOf(cwd, "named.js"),
    await nameOf(cwd, "bin/main"),
    await nameOf(nameless, "bin/main"),
  ]).toEqual(["own", "jar", "given"]);
  expect(await cli(["render", "bin/main", "-f", "man", "-o", "man"], { cwd: nameless })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Give it with --name."),
  });
  expect(existsSync(join(nameless, "man"))).toBe(false);
});

test.each([
  ["process.exit(0)", "it ended without calling a parser that helpwright can reach"],
  [
    'process.getBuiltinModule("util").parseArgs({ strict: false })',
    "it calls parseArgs with strict: false and no descriptions, which is taken for a look-ahead",
  ],
  [
    'console.log("NOISE"); process.exit(3)',
    "it ended with exit status 3 before it started to parse. Run it with --help",
  ],
  ['Promise.reject(new Error("no settings"))', "it threw before it started to parse: no settings"],
  [
    'console.error("No shelf"); process.exit(3)',
    "it ended with exit status 3 before it started to parse, and said: No shelf",
  ],
  [
    'console.log("Usage: jar [options]"); throw new Error("no shelf")',
    "it threw before it started to parse: no shelf",
  ],
  ["for (;;);", "it had not started to parse after 2 s.", ["--timeout", "2"]],
])("%s is a failure, also for --check", async (code, message, limit = []) => {
  const cwd = project({ "main.js": code }, { commander: "commander6", yargs: "yargs16" });
  const { status, stdout, stderr } = await cli(["render", "main.js", "--out", "out", "--check", ...limit], {
    cwd,
  });
  expect({ status, stdout, stderr }).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(`helpwright: main.js: ${message}`),
  });
  expect(stderr).toMatch(/^(?!.*NOISE).*\n$/);
  expect(existsSync(join(cwd, "mark"))).toBe(false);
});

test("a bundled parser is asked only for its help, and that is read", async () => {
  const cwd = jars({ "source.js": `new (require("commander").Command)().action(() => ${MARK}).parse();` });
  buildSync({
    entryPoints: [join(cwd, "source.js")],
    bundle: true,
    platform: "node",
    outfile: join(cwd, "bundle.js"),
  });
  expect(await cli(["render", "bundle.js"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^jar\n.*--help +display help/s),
    stderr:
      "helpwright: bundle.js: warning: its parser cannot be reached, so this was read from the page that it printed.\n",
  });
  expect(existsSync(join(cwd, "mark"))).toBe(false);
});

test("TypeScript runs with an installed loader, or by Node itself; else the message says what to do", async () => {
  const files = {
    "package.json": manifest({ type: "module" }),
    "cli.ts": `import { Command } from "commander"; let typed: string; ${PROGRAMS.commander[1]}`,
  };
  await expectManPages(project(files, { commander: "commander", tsx: "tsx" }), "cli.ts");
  const bare = project(files, { commander: "commander" });
  if (process.features.typescript) await expectManPages(bare, "cli.ts");
  else
    expect((await cli(["render", "cli.ts"], { cwd: bare })).stderr).toContain(
      "Install tsx beside it, or give the compiled file.",
    );
});

test("lint warns of a formatHelp that is not used", async () => {
  const cwd = jars({
    "bin/main": COMMANDER.replace("Command()", 'Command().configureHelp({ formatHelp: () => "" })'),
  });
  expect((await cli(["lint", "."], { cwd })).stdout).toContain(
    ".: warning: the program has its own formatHelp",
  );
  expect((await cli(["lint", "."], { cwd: jars() })).stdout).not.toContain("formatHelp");
});

test("readProgram does the same, from import and from require", async () => {
  ensureBuilt();
  for (const read of [readProgram, createRequire(import.meta.url)("helpwright/testing").readProgram]) {
    expect(await read(jars())).toMatchObject({ name: "jar", commands: [{ name: "seal" }] });
    await expect(read(join(root, "docs"))).rejects.toThrow("docs: it is a folder with no package.json");
  }
});

test.each([
  ["commander", "commander6", 'new (require("commander").Command)()'],
  ["yargs", "yargs16", 'require("yargs")([])'],
])("withHelp on an old %s ends in one sentence, and no page of source", (name, installed, program) => {
  const cwd = project(
    { "main.js": `require("helpwright/${name}").withHelp(${program})` },
    { [name]: installed },
    { helpwright: true },
  );
  const { stderr } = node(["main.js"], { cwd });
  expect(stderr).toContain(`helpwright/${name} supports ${name} `);
  expect(stderr.slice(0, stderr.indexOf("TypeError: ")).length).toBeLessThan(500);
});

test("every parser is an optional peer of any version, so that installing cannot conflict", () => {
  const { peerDependencies, peerDependenciesMeta } = createRequire(import.meta.url)(
    "helpwright/package.json",
  );
  for (const [name, range] of Object.entries(peerDependencies))
    expect([range, peerDependenciesMeta[name]]).toEqual(["*", { optional: true }]);
});
