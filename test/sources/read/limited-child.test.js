// `--run` and an entry file are held to the same limits, apart from what happens after too much output.

import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { snapshot } from "helpwright/testing";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { readSource } from "../../../src/sources/read/read-source.ts";
import { scratch } from "../../support/index.js";
import { hasSh, hasSignals, isWindows, skipUnless } from "../../support/system.js";
import { withShortestLimit } from "../../support/time-limit.js";

const MEGABYTE = 2 ** 20;
const PAGE = "Usage: kiln [options]\n";
const PRINT_PAGE = `process.stdout.write(${JSON.stringify(PAGE)});`;
const PROGRAM = 'const program = new (require("commander").Command)("kiln").option("--cone <n>");';
const printSpaces = (count) => `process.stderr.write(" ".repeat(${count}))`;

const read = (code, options) => readSource(join(scratch({ "kiln.cjs": code }), "kiln.cjs"), options);
const usageOf = async (code, options) => (await read(code, options)).help.usage;

describe.each([
  ["a command", { run: true }],
  ["an entry file", {}],
])("the page of %s", (_, options) => {
  const room = 4 * MEGABYTE - PAGE.length;

  test("is read with 4 MB of output, counting both streams", async () => {
    expect(await usageOf(PRINT_PAGE + printSpaces(room), options)).toEqual(["kiln [options]"]);
  });

  test("is not read with one byte more", async () => {
    await expect(read(PRINT_PAGE + printSpaces(room + 1), options)).rejects.toThrow(
      "it printed more than 4 MB",
    );
  });

  test.runIf(hasSh())("may come from a process that outlives the program", async () => {
    // The shell prints when its input closes, which is when the program has exited.
    const code = `require("node:child_process").spawn("sh", ["-c", "read line; echo 'Usage: kiln fire'"], { stdio: ["pipe", 1, 2] });
      process.exit();`;
    expect(await usageOf(code, options)).toEqual(["kiln fire"]);
  });

  test.runIf(skipUnless(!isWindows, "Windows has no limit on the size of an environment"))(
    "is not read if the system refuses to start it, which the error says",
    async () => {
      vi.stubEnv("TOO_LONG", "x".repeat(4 * MEGABYTE));
      onTestFinished(() => vi.unstubAllEnvs());
      await expect(read(PRINT_PAGE, options)).rejects.toThrow(
        /kiln\.cjs(?: --help)?: the system could not start it \(E2BIG\)$/,
      );
    },
  );

  test("is waited for under a time limit that is too long for one timer", async () => {
    expect(await usageOf(PRINT_PAGE, { ...options, timeout: 1e9 })).toEqual(["kiln [options]"]);
  });
});

test("an entry file that prints too much runs on, and is read when it parses", async () => {
  const code = `${PROGRAM} process.stdout.write(" ".repeat(${5 * MEGABYTE}), () => program.parse());`;
  expect((await read(code, {})).help.options[0].flags).toEqual(["--cone"]);
});

test.runIf(hasSignals())("an entry file's error names the signal that ended it", async () => {
  await expect(read('process.kill(process.pid, "SIGKILL")', {})).rejects.toThrow(
    "it ended with SIGKILL before it started to parse",
  );
});

test("a program that is kept for its renderer outlives the time limit", () =>
  withShortestLimit(async (timeout) => {
    const code = `${PROGRAM} const renderer = require("helpwright").createRenderer().override("title", () => "OWN");
      require("helpwright/commander").withHelp(program, { renderer }).parse();`;
    const reading = await read(code, { timeout }).catch(({ message }) => {
      expect(message).toContain(`had not started to parse after ${timeout} s`);
    });
    if (!reading) return false;
    onTestFinished(reading.close);
    await sleep(timeout * 1000);
    expect(snapshot(reading.help)).toContain("OWN");
    return true;
  }));
