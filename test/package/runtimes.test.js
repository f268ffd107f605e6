// The packed package under Yarn's Plug'n'Play, bun and Deno. No test here uses the network.

import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { root, writeFiles } from "../support/index.js";
import { isInstalled } from "../support/installed.js";
import { canPack, installPacked } from "../support/packed.js";
import { bun, deno, yarn } from "../support/runtimes.js";
import { BASIC_ENVIRONMENT, canLinkFiles, homeAt, linkPackage } from "../support/system.js";
import { openTerminal } from "../support/tmux.js";

/** With no help option, this program takes `--help` for an argument, so its action runs unless it is stopped. */
const PROGRAM = `
  const renderer = createRenderer().override("placeholder", () => "OWN");
  const program = new Command("jar").helpOption(false).allowUnknownOption().allowExcessArguments();
  withHelp(program.option("--wax <kind>").action(() => writeFileSync("ran", "")), { renderer }).parse();`;
const IMPORTS = Object.entries({
  writeFileSync: "node:fs",
  Command: "commander",
  createRenderer: "helpwright",
  withHelp: "helpwright/commander",
});
const ESM = IMPORTS.map(([name, from]) => `import { ${name} } from "${from}";`).join("") + PROGRAM;
const FILES = {
  "cli.mjs": ESM,
  "cli.cjs": IMPORTS.map(([name, from]) => `const { ${name} } = require("${from}");`).join("") + PROGRAM,
  "launcher.cjs":
    'require("node:child_process").spawnSync("node", ["cli.cjs", "--help"], { stdio: "inherit" });',
  "snapshot.mjs": `import { readProgram, snapshot } from "helpwright/testing";
    console.log(snapshot(await readProgram("cli.mjs")));`,
};
const PAGE = { status: 0, stderr: "", stdout: "jar\n\nUsage: jar [options]\n\nOptions:\n  --wax OWN\n" };
const COMMAND = "node_modules/helpwright/dist/esm/cli.js";

const folder = mkdtempSync(join(tmpdir(), "helpwright-runtimes-"));
const [plain, pnp] = [join(folder, "plain"), join(folder, "plug n play")];
afterAll(() => rmSync(folder, { recursive: true }));

const ENVIRONMENT = {
  ...BASIC_ENVIRONMENT,
  ...homeAt(join(folder, "home")),
  NO_COLOR: "1",
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  YARN_ENABLE_NETWORK: "0",
  YARN_ENABLE_TELEMETRY: "0",
};

/** Runs a command, and checks that the program's action has not run. */
function run(cwd, [file, ...args], env) {
  const result = spawnSync(file, args, { cwd, encoding: "utf8", env: { ...ENVIRONMENT, ...env } });
  expect(existsSync(join(cwd, "ran")), "the action has run").toBe(false);
  return result;
}

describe.runIf(canPack && canLinkFiles())("the packed package", () => {
  beforeAll(() => {
    installPacked(plain);
    for (const name of ["commander", "cac"])
      linkPackage(join(root, "node_modules", name), join(plain, "node_modules", name));
    writeFiles(plain, { ...FILES, "package.json": "{}" });
  });

  test("the action does run when the program is not stopped", () => {
    onTestFinished(() => rmSync(join(plain, "ran")));
    execFileSync(process.execPath, ["cli.cjs", "--help"], { cwd: plain });
    expect(existsSync(join(plain, "ran"))).toBe(true);
  });

  describe.each([
    // With --bun, as with `bunx --bun`, the first `node` on PATH is bun itself.
    ["bun", [bun, "--bun", "run"], "Bun.version"],
    ["Deno", [deno, "run", "-A"], "Deno.version"],
  ])("under %s", (name, runtime, ownApi) => {
    const helpwright = (args, env) => run(plain, [...runtime, COMMAND, ...args], env);

    test.each(["cli.cjs", "cli.mjs", "launcher.cjs"])("reads %s in its own look", (file) => {
      expect(helpwright(["render", file])).toMatchObject(PAGE);
    });

    test("gives readProgram that look too", () => {
      expect(run(plain, [...runtime, "snapshot.mjs"])).toMatchObject(PAGE);
    });

    test("with no Node, does not run the file, and offers --run", () => {
      expect(helpwright(["render", "cli.cjs"], { PATH: folder })).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(`it was not run, since ${name} cannot stop.*add --run`),
      });
    });

    test("offers --run for a program that needs the runtime, which then reads it", () => {
      writeFiles(plain, {
        "own.mjs": `${ownApi}; console.log("Usage: jar [lid]");`,
        "own.ts": `${ownApi}; const page: string = "Usage: jar [lid]"; console.log(page);`,
      });
      expect(helpwright(["render", "own.mjs"]).stderr).toContain(`If it needs ${name}, add --run`);
      for (const file of ["own.mjs", "own.ts"])
        expect(helpwright(["render", file, "--run"]).stdout).toContain("Usage: jar [lid]");
    });
  });

  test("in bun test, a snapshot has the program's look", () => {
    writeFiles(plain, {
      "jar.test.mjs": `import { expect, test } from "bun:test"; import { readProgram, snapshot } from "helpwright/testing";
        test("help", async () => expect(snapshot(await readProgram("cli.mjs"))).toContain("--wax OWN"), 60_000);`,
    });
    expect(run(plain, [bun, "test"])).toMatchObject({ status: 0, stderr: expect.stringContaining("1 pass") });
  });

  describe.runIf(isInstalled("tmux"))("in a terminal, Deno asks for no permission", () => {
    const PAGED = `import { printHelp } from "helpwright";
      await printHelp({ header: Array(30).fill("line"), footer: ["Usage: jar"] }, { pager: true });`;
    const CAC = `import { cac } from "cac"; import { withHelp } from "helpwright/cac";
      withHelp(cac("jar")).help().option("--wax", "One two three four five six 👩‍👩‍👧").parse();`;

    test.each([
      ["with cac", CAC, "", /Usage: jar.*One two three four five six/s],
      ["and uses the variable that it may read", CAC, "--allow-env=COLUMNS", /One two[^\n]*\n.* six/s],
      ["for a pager", PAGED, "", /Usage: jar/],
    ])("%s", async (_, code, flags, expected) => {
      writeFiles(plain, { "main.mjs": code });
      const command = `COLUMNS=24 "${deno}" run ${flags} main.mjs --help; echo "status $?"; cat`;
      const { screen } = openTerminal(command, { cwd: plain, env: ENVIRONMENT });
      await expect.poll(screen, { timeout: 30_000 }).toMatch(/status|Deno requests/);
      expect(screen()).toMatch(expected);
      expect(screen()).toContain("status 0");
    });
  });

  describe("under Plug'n'Play, where it lies in a zip file", () => {
    const withYarn = (...args) => run(pnp, [process.execPath, yarn, ...args]);

    beforeAll(() => {
      const local = (name) => join(root, "node_modules", name);
      const dependencies = {
        helpwright: "file:../plain/package.tgz",
        commander: `file:${local("commander")}`,
        jiti: `file:${local("jiti")}`,
        "jar-look": "file:./look",
      };
      writeFiles(pnp, {
        ...FILES,
        "cli.mts": `enum Lid { Tin } ${ESM}`,
        "look/package.json": '{ "name": "jar-look" }',
        "look/index.js": 'module.exports = (renderer) => renderer.override("title", () => "LOOK");',
        "package.json": JSON.stringify({
          dependencies,
          resolutions: { inversify: `link:${local("inversify")}` },
        }),
        "yarn.lock": "",
      });
      const { status, stdout } = withYarn("install");
      expect([status, existsSync(join(pnp, "node_modules"))], stdout).toEqual([0, false]);
    });

    test.each(["cli.cjs", "cli.mjs", "cli.mts", "launcher.cjs"])("reads %s in its own look", (file) => {
      expect(withYarn("helpwright", "render", file)).toMatchObject(PAGE);
    });

    test("gives readProgram that look too", () => {
      expect(withYarn("node", "snapshot.mjs")).toMatchObject({ status: 0, stdout: PAGE.stdout });
    });

    test("finds a look by its package's name", () => {
      expect(withYarn("helpwright", "render", "cli.cjs", "--renderer", "jar-look").stdout).toMatch(/^LOOK\n/);
    });

    test("does not take Yarn's own files for a part of the program", () => {
      expect(withYarn("helpwright", "diff", "cli.cjs", "cli.mjs")).toMatchObject({ status: 0, stderr: "" });
    });
  });
});
