// A reading ends its own processes on every system, and no others.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { prepareToEnd } from "../../src/sources/read/processes.ts";
import { builtCli, node, scratch } from "../support/index.js";
import { noteProcessIn, runningIn, startedIn } from "../support/processes.js";
import { urlOf } from "../support/root.js";
import { isWindows } from "../support/system.js";

const PROGRAM = 'const program = new (require("commander").Command)("kiln");';
const RESTYLE = `require("helpwright/commander").withHelp(program, { renderer: require("helpwright").createRenderer().override("title", () => "OWN") });`;

const IMPORT_COUNTS = `import { startedIn, unreapedIn } from ${JSON.stringify(urlOf("test/support/processes.js"))};`;

test.each([
  ["parses", `${PROGRAM} program.parse();`],
  ["is restyled", `${PROGRAM} ${RESTYLE} program.parse();`],
  ["prints its page", 'console.log("Usage: kiln [pot]"); process.exit();'],
])("the helper of a program that %s is ended", async (_, code) => {
  const notes = scratch();
  const cwd = scratch({
    "helper.cjs": `${noteProcessIn(notes)} setInterval(() => {}, 1000); console.log("ready");`,
    "cli.cjs": `${noteProcessIn(notes)} require("node:child_process").spawn(process.execPath, ["helper.cjs"], { detached: true })
      .stdout.once("data", () => { ${code} });`,
  });
  expect(builtCli(["render", "cli.cjs"], { cwd }).stdout).toContain("Usage: kiln");
  expect(startedIn(notes)).toBe(2);
  await expect.poll(() => runningIn(notes), { timeout: 10_000 }).toBe(0);
});

const start = (code) => spawn(process.execPath, ["--eval", code], { detached: !isWindows, stdio: "ignore" });

function spyOnSignals(implementation) {
  const spy = vi.spyOn(process, "kill").mockImplementation(implementation);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

test("a child that has exited, and left nothing behind, is sent no signal", async () => {
  const child = start("");
  const end = prepareToEnd(child);
  await once(child, "exit");
  const signals = spyOnSignals(() => true);
  end();
  expect(signals).not.toHaveBeenCalled();
});

test("where its descendants cannot be ended, a child is still ended through its handle, once", async () => {
  const child = start("setInterval(() => {}, 1000)");
  const end = prepareToEnd(child);
  // On Windows, taskkill is then not found.
  vi.stubEnv("SystemRoot", scratch());
  onTestFinished(() => vi.unstubAllEnvs());
  const signals = spyOnSignals(() => true);
  end();
  end();
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
  expect(signals.mock.calls).toEqual(isWindows ? [] : [[-child.pid, "SIGKILL"]]);
});

test("after 100 readings are dropped and collected, only the one that is still held has a process", {
  timeout: 300_000,
}, () => {
  const notes = scratch();
  const cwd = scratch({
    "cli.cjs": `${noteProcessIn(notes)} ${PROGRAM} ${RESTYLE} program.parse();`,
    "main.mjs": `${IMPORT_COUNTS} import { setTimeout as sleep } from "node:timers/promises";
      import { readProgram, snapshot } from "helpwright/testing";
      const held = await readProgram("cli.cjs");
      const readAndDrop = async () => void snapshot(await readProgram("cli.cjs"));
      for (let round = 0; round < 25; round++) gc(), await Promise.all(Array.from({ length: 4 }, readAndDrop));
      const notes = ${JSON.stringify(notes)};
      for (let tries = 0; tries < 200 && unreapedIn(notes) > 1; tries++) gc(), await sleep(100);
      console.log(JSON.stringify([startedIn(notes), unreapedIn(notes), snapshot(held).split("\\n")[0]]));`,
  });
  expect(node(["--expose-gc", "main.mjs"], { cwd })).toMatchObject({ stdout: '[101,1,"OWN"]\n', stderr: "" });
});

test("a worker of vitest's threads pool leaves no process, even one that only waits to be reaped", () => {
  const notes = scratch();
  const cwd = scratch({
    "cli.cjs": `${noteProcessIn(notes)} ${PROGRAM} ${RESTYLE} program.parse();`,
    "vitest.config.js": `export default { test: { pool: "threads", globalSetup: "count.js" } };`,
    "count.js": `${IMPORT_COUNTS} const notes = ${JSON.stringify(notes)};
      export async function teardown() {
        for (let tries = 0; tries < 50 && unreapedIn(notes) > 0; tries++) await new Promise((done) => setTimeout(done, 100));
        console.log("left: " + unreapedIn(notes) + " of " + startedIn(notes));
      }`,
    "kiln.test.js": `import { readProgram } from "helpwright/testing"; import { expect, test } from "vitest";
      const help = await readProgram("cli.cjs");
      test("name", () => expect(help.name).toBe("kiln"));`,
  });
  const vitest = join(import.meta.dirname, "../../node_modules/vitest/vitest.mjs");
  expect(node([vitest, "run"], { cwd })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("left: 0 of 1"),
  });
});
