// Reading runs the entry file once, and leaves nothing behind.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { readProgram } from "helpwright/read";
import { describe, expect, onTestFinished, test } from "vitest";
import { readSource } from "../../../../src/sources/read/read-source.ts";
import { builtFile } from "../../../support/built-file.js";
import { builtCli, node } from "../../../support/index.js";
import { isAlive } from "../../../support/processes.js";
import { project } from "../../../support/project.js";
import { skipUnless } from "../../../support/system.js";
import { withShortestLimit } from "../../../support/time-limit.js";

/** Every process notes its number and its file, and ignores what signals it can. */
const PRELUDE = `const { execSync, fork, spawn, spawnSync } = require("node:child_process");
  const { appendFileSync, existsSync, readFileSync } = require("node:fs");
  const note = (file, text = "") => appendFileSync(__dirname + "/" + file, text + "\\n");
  process.on("SIGTERM", () => {}).on("SIGINT", () => {});
  note("runs", process.pid + " " + require("node:path").basename(__filename));
  const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
  const waitFor = (file) => { while (!existsSync(__dirname + "/" + file)) pause(); };`;
const PARSE = `const program = new (require("commander").Command)("jar").option("--wax <kind>").action(() => note("mark"));`;
const RESTYLE = `require("helpwright/commander").withHelp(program, { renderer: require("helpwright").createRenderer().override("placeholder", () => "OWN") });`;
const HELPER = `${PRELUDE} require("node:util").parseArgs({ args: [], options: { helper: { type: "boolean" } } });
  note("seen", JSON.stringify([process.execArgv, process.env.NODE_OPTIONS, process.env.HELPWRIGHT_PROBE]));
  spawn(process.execPath, [__dirname + "/daemon.js"], { detached: true, stdio: "ignore" }); setInterval(() => {}, 1000);`;
const START_HELPER = 'fork(__dirname + "/helper.js", { detached: true }); waitFor("ready");';

function setUp(code, more) {
  const cwd = project(
    {
      // Two names, so that there is a temporary folder to remove.
      "package.json": '{ "name": "jar", "bin": { "jar": "cli.js", "pot": "cli.js" } }',
      "cli.js": `${PRELUDE}\n${code}`,
      "helper.js": HELPER,
      "daemon.js": `${PRELUDE} note("ready"); setInterval(() => {}, 1000);`,
      ...more,
    },
    { commander: "commander" },
    { helpwright: true },
  );
  mkdirSync(join(cwd, "tmp"));
  const lines = (file) =>
    existsSync(join(cwd, file)) ? readFileSync(join(cwd, file), "utf8").trim().split("\n") : [];
  const env = { PATH: process.env.PATH, TMPDIR: join(cwd, "tmp") };
  const leftBehind = () => [
    ...lines("runs").filter((line) => isAlive(Number.parseInt(line, 10))),
    ...readdirSync(env.TMPDIR),
  ];
  return {
    cwd,
    env,
    lines,
    leftBehind,
    runs: () => lines("runs").map((line) => line.split(" ")[1]),
    render: (...args) => builtCli(["render", "cli.js", ...args], { cwd, env }),
    async expectNothingLeft() {
      await expect.poll(leftBehind, { timeout: 5000 }).toEqual([]);
      expect(lines("mark")).toEqual([]);
    },
  };
}

describe.runIf(skipUnless(process.platform === "linux", "only on Linux can a daemon be found"))(
  "reading",
  () => {
    test.each([
      ["as it is", "", "--wax <kind>"],
      ["restyled", RESTYLE, "--wax OWN"],
    ])("a program with helpers, %s", async (_, restyle, row) => {
      const { render, runs, lines, expectNothingLeft } = setUp(
        `${START_HELPER} ${PARSE} ${restyle} program.parse();`,
      );
      expect(render()).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining(row) });
      expect(runs()).toEqual(["cli.js", "helper.js", "daemon.js"]);
      expect(lines("seen")).toEqual(["[[],null,null]"]);
      await expectNothingLeft();
    });

    test("a helper with an environment of its own ends too", async () => {
      const { render, runs, expectNothingLeft } = setUp(
        `spawn(process.execPath, [__dirname + "/daemon.js"], { detached: true, env: {} }); waitFor("ready"); ${PARSE} program.parse();`,
      );
      expect([render().status, runs()]).toEqual([0, ["cli.js", "daemon.js"]]);
      await expectNothingLeft();
    });

    const AGAIN = '["--expose-gc", ...process.argv.slice(1)]';
    test.each([
      `process.exit(spawnSync(process.execPath, ${AGAIN}, { stdio: "inherit" }).status)`,
      `process.stdout.write(spawnSync(process.execPath, ${AGAIN}, { env: {} }).stdout)`,
      `spawn(process.execPath, ${AGAIN}, { detached: true }).unref(); process.exit()`,
      'fork(__filename, process.argv.slice(2), { execArgv: ["--expose-gc"] })',
      `execSync([process.execPath, ...${AGAIN}].map((word) => JSON.stringify(word)).join(" "), { stdio: "inherit" })`,
      'spawnSync(process.execPath, ["--expose-gc", __filename])',
    ])("a program that starts itself again by %s is followed", async (restart) => {
      const { render, runs, expectNothingLeft } = setUp(
        `if (!globalThis.gc) { ${restart}; } else { ${PARSE} ${RESTYLE} program.parse([]); }`,
      );
      expect(render()).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("--wax OWN") });
      expect(runs()).toEqual(["cli.js", "cli.js"]);
      await expectNothingLeft();
    });

    test("a launcher is followed to its program, and a tool that is only consulted is not", async () => {
      const start = (file, stdio) =>
        `spawnSync(process.execPath, [__dirname + "/${file}", "--help"], { stdio: "${stdio}" });`;
      const { render, expectNothingLeft } = setUp(start("tool.js", "pipe") + start("real.js", "inherit"), {
        "tool.js": 'new (require("commander").Command)("tool").parse();',
        "real.js": `${PRELUDE} ${PARSE} program.parse([]);`,
      });
      expect(render().stdout).toMatch(/^jar\n.*--wax/s);
      await expectNothingLeft();
    });

    test("a launcher that adds a command is followed with a warning", () => {
      const { render } = setUp(
        'spawnSync(process.execPath, [__dirname + "/real.js", "seal", "--help"], { stdio: "inherit" });',
        {
          "real.js": `${PARSE} program.parse([]);`,
        },
      );
      expect(render().stderr).toContain('warning: it starts another program with the words "seal".');
    });

    test("a program that never parses is ended, though it ignores SIGTERM", () =>
      withShortestLimit(async (seconds) => {
        const { render, runs, expectNothingLeft } = setUp(`${START_HELPER} for (;;);`);
        expect(render("--timeout", String(seconds)).stderr).toContain(`after ${seconds} s`);
        await expectNothingLeft();
        return runs().length === 3;
      }));

    test.each(["SIGTERM", "SIGINT", "SIGKILL"])("nothing stays when helpwright gets %s", async (signal) => {
      const { cwd, env, leftBehind, expectNothingLeft } = setUp(`${START_HELPER} for (;;);`);
      const reader = spawn(process.execPath, [builtFile("esm/cli.js"), "render", "cli.js"], { cwd, env });
      await expect.poll(leftBehind, { timeout: 20_000 }).toHaveLength(4);
      reader.kill(signal);
      expect(await once(reader, "exit")).toEqual([null, signal]);
      await expectNothingLeft();
    });

    test("readProgram keeps nothing of a program in the default look", async () => {
      const { cwd, expectNothingLeft } = setUp(`${START_HELPER} ${PARSE} program.parse();`);
      expect(await readProgram(cwd)).toMatchObject({ name: "jar" });
      await expectNothingLeft();
    });

    test("while a restyled program is kept for its renderer, its helpers are already ended", async () => {
      const { cwd, runs, leftBehind, expectNothingLeft } = setUp(
        `${START_HELPER} ${PARSE} ${RESTYLE} program.parse();`,
      );
      const { close } = await readSource(cwd, {});
      onTestFinished(close);
      expect(runs()).toEqual(["cli.js", "helper.js", "daemon.js"]);
      await expect.poll(leftBehind, { timeout: 5000 }).toEqual([expect.stringMatching(/ cli\.js$/)]);
      await close();
      await expectNothingLeft();
    });

    test.each(["", 'process.kill(process.pid, "SIGKILL")'])(
      "a restyled program runs once for any number of snapshots, and ends with its reader %s",
      async (ending) => {
        const { cwd, env, runs, expectNothingLeft } = setUp(
          `${START_HELPER} ${PARSE} ${RESTYLE} program.parse();`,
          {
            "test.mjs": `import { readProgram, snapshot } from "helpwright/testing"; const help = await readProgram("cli.js");
          console.log([40, 60, 80].map((width) => snapshot(help, { width }).includes("OWN")).join()); ${ending}`,
          },
        );
        expect(node(["test.mjs"], { cwd, env, timeout: 30_000 })).toMatchObject({
          stdout: "true,true,true\n",
          status: ending ? null : 0,
        });
        expect(runs()).toEqual(["cli.js", "helper.js", "daemon.js"]);
        await expectNothingLeft();
      },
    );

    test("a kept program adds no listener to our output, where ten would make Node warn", () => {
      const { cwd, env } = setUp(`${PARSE} ${RESTYLE} program.parse();`, {
        "test.mjs": `import { readProgram } from "helpwright/testing";
      const count = () => process.stdout.listenerCount("error") + process.stderr.listenerCount("error");
      const before = count();
      await readProgram("cli.js");
      console.log(String(count() - before));`,
      });
      expect(node(["test.mjs"], { cwd, env, timeout: 30_000 })).toMatchObject({ stdout: "0\n", status: 0 });
    });
  },
);
