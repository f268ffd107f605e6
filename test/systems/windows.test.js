// What only Windows does.

import { copyFileSync, readFileSync } from "node:fs";
import { join, parse } from "node:path";
import { describe, expect, test } from "vitest";
import { builtCli, scratch, script } from "../support/index.js";
import { isWindows, isWine, skipUnless } from "../support/system.js";

describe.runIf(skipUnless(isWindows, "they are for Windows, and .ci/windows/run runs them"))(
  "on Windows",
  () => {
    test("a file that is named in another case than on disk still has its package's name", () => {
      const cwd = scratch({
        "pk/package.json": '{ "name": "pk", "bin": { "brew": "bin/cli.js", "pour": "bin/pour.js" } }',
        "pk/bin/cli.js": 'new (require("commander").Command)().parse();',
      });
      expect(builtCli(["render", "pk\\Bin\\cli.js"], { cwd }).stdout).toMatch(/^brew\n/);
    });

    test.each(["kiln.bat", "my bin\\kiln"])("--run gives the batch file %s to cmd.exe", (command) => {
      const lines = [
        "@echo off",
        'if "%1"=="load" (echo Usage: kiln load [--shelf N]& exit /b)',
        "echo Usage: kiln COMMAND",
        "echo Commands:",
        "echo   load  Fill it",
      ].join("\r\n");
      const cwd = scratch({ "kiln.bat": lines, "my bin/kiln.cmd": lines });
      expect(builtCli(["render", command, "load", "--run"], { cwd })).toMatchObject({
        stderr: "",
        stdout: expect.stringContaining("kiln load [--shelf N]"),
      });
    });

    test("--run does not give Node the compiled program behind a shim", () => {
      const cwd = scratch({ "kiln.cmd": '@"%~dp0\\kiln-bin.exe" %*' });
      copyFileSync(process.execPath, join(cwd, "kiln-bin.exe"));
      expect(builtCli(["render", "kiln.cmd", "--run"], { cwd }).stdout).toContain("--eval");
    });

    test("a program that starts itself again, detached, and exits is followed", () => {
      const cwd = scratch({
        "cli.cjs": `if (globalThis.gc) new (require("commander").Command)("kiln").option("--fast").parse();
          else require("node:child_process").spawn(process.execPath, ["--expose-gc", ...process.argv.slice(1)], { detached: true }).unref(), process.exit();`,
      });
      expect(builtCli(["render", "cli.cjs"], { cwd }).stdout).toContain("--fast");
    });

    test("a document that is written from the root of a drive keeps a default that names the root", () => {
      const { root } = parse(process.cwd());
      const folder = scratch({
        "cli.cjs": `new (require("commander").Command)("kiln").option("--on <drive>", "Where", process.cwd()).parse();`,
      });
      const { stdout } = builtCli(["render", join(folder, "cli.cjs"), "-f", "html"], { cwd: root });
      expect(stdout.replace(/<[^>]+>/g, "")).toContain(`[default: ${root}]`);
    });

    test("with no less, the pager is more, and nothing complains", () => {
      const code = `import { printHelp } from "helpwright";
      const stream = { isTTY: true, rows: 1, write: () => console.log("not paged") };
      await printHelp({ name: "kiln" }, { stream, pager: true, color: false });`;
      const { stdout, stderr } = script(code, [], {
        env: { PATH: join(process.env.SystemRoot, "System32") },
      });
      expect([stdout.replaceAll("\r", "").trim(), stderr]).toEqual(["kiln\n\nUsage: kiln", ""]);
    });

    // Only the stand-in in .ci/windows keeps a log.
    test.runIf(isWine).each([
      ["parses", 'new (require("commander").Command)("kiln").parse()', [], ["node.exe"]],
      ["prints its page", 'console.log("Usage: kiln [pot]")', [], []],
      ["is run", 'console.log("Usage: kiln [pot]")', ["--run"], []],
    ])("when a program %s, taskkill is given no process that has ended", (_, code, flags, expected) => {
      const cwd = scratch({ "cli.cjs": code, log: "" });
      const env = { TASKKILL_LOG: join(cwd, "log") };
      expect(builtCli(["render", "cli.cjs", ...flags], { cwd, env }).stdout).toContain("Usage: kiln");
      expect(readFileSync(env.TASKKILL_LOG, "utf8").match(/(?<= )\S+/g) ?? []).toEqual(expected);
    });
  },
);
