import { spawnSync } from "node:child_process";
import { createRenderer, renderHelp } from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { panels, themes } from "helpwright/styles";
import { describe, expect, test } from "vitest";
import { builtFile } from "../../support/built-file.js";
import { cli } from "../../support/cli.js";
import { ferry, notes, scratch } from "../../support/index.js";
import { urlOf } from "../../support/root.js";
import { hasSh } from "../../support/system.js";
import { FERRY, failed, printed } from "./results.js";

describe("render", () => {
  test.each([
    [["machine", "ls"], { path: ["machine", "list"] }],
    [["--all", "--long", "--width", "50"], { all: true, long: true, width: 50 }],
    [["--color"], { color: true }],
    [["--format", "man", "--date", "2026-01-02"], { format: man({ date: "2026-01-02" }) }],
    [["-f", "markdown"], { format: markdown }],
    [["--format=html"], { format: html }],
  ])("%j", async (args, options) => {
    expect(await cli(["render", FERRY, ...args])).toMatchObject(printed(renderHelp(ferry, options)));
  });

  test("a style, a theme and a renderer", async () => {
    const styled = createRenderer().use(panels).set("theme", themes.ocean);
    expect(
      await cli(["render", FERRY, "--style", "panels", "--theme", "ocean", "--color=always"]),
    ).toMatchObject(printed(styled.render(ferry, { color: true })));
    expect((await cli(["render", FERRY, "--renderer", "docs/examples/braces.js"])).stdout).toContain(
      "--fleet {NAME}",
    );
  });

  test("JSON, from standard input", async () => {
    expect(
      JSON.parse((await cli(["render", "-", "a", "-f", "json"], { input: JSON.stringify(notes) })).stdout),
    ).toEqual({ ...notes.commands[0], inherited: [notes.options[0]] });
  });

  test("JSON renders as its source does, and holds nothing hidden", async () => {
    const { stdout } = await cli(["render", FERRY, "-f", "json"]);
    expect(stdout).not.toMatch(/selftest|trace-wire/);
    expect(await cli(["render", "-", "--all", "--long"], { input: stdout })).toMatchObject(
      printed(renderHelp(ferry, { all: true, long: true })),
    );
  });

  test("JSON keeps a default whatever its fields are called", async () => {
    const help = { options: [{ flags: ["-a"], default: { conflicts: ["x"] } }] };
    expect(
      JSON.parse((await cli(["render", "-", "-f", "json"], { input: JSON.stringify(help) })).stdout),
    ).toEqual(help);
  });

  test.runIf(hasSh())("a closed pipe is silent", () => {
    const folder = scratch({ "big.json": JSON.stringify({ description: "word ".repeat(200_000) }) });
    const line = `{ "$0" "${builtFile("esm/cli.js")}" render big.json --all; echo "exit $?" >&2; } | head -c 4`;
    expect(spawnSync("sh", ["-c", line, process.execPath], { cwd: folder, encoding: "utf8" })).toMatchObject({
      stdout: "word",
      stderr: "exit 0\n",
    });
  });

  test.each([
    ["a Help value", 'export const help = { name: "pantry", options: [{ flags: ["--store"] }] };'],
    [
      "commander",
      'import * as commander from "commander"; export default (await import("PROGRAMS/commander.js")).define(commander);',
    ],
    [
      "yargs",
      'import yargs from "yargs"; export default (await import("PROGRAMS/yargs.js")).define(yargs([]), () => {});',
    ],
    [
      "cac",
      'import { cac } from "cac"; export const cli = (await import("PROGRAMS/cac.js")).define(cac("pantry"));',
    ],
    ["citty", 'export default { meta: { name: "pantry" }, args: { store: { type: "string" } } };'],
    ["parseArgs", 'export default { name: "pantry", options: { store: { type: "string" } } };'],
    [
      "the parser",
      'import { option, program } from "helpwright/parser"; export default program({ name: "pantry" }, function* () { yield* option(["--store"]); });',
    ],
    ["oclif", 'import { Config } from "@oclif/core"; export default await Config.load(import.meta.dirname);'],
  ])("a module that exports %s", async (name, code) => {
    const oclif = { commands: { strategy: "explicit", target: "./commands.js" } };
    const files = name === "oclif" && {
      "package.json": JSON.stringify({ name: "pantry", version: "1.0.0", type: "module", oclif }),
      "commands.js": `export { default } from "${urlOf("fixtures/programs/oclif/commands.js")}";`,
    };
    const cwd = scratch({ ...files, "main.js": code.replace("PROGRAMS", urlOf("fixtures/programs")) });
    expect(await cli(["render", "main.js", "--all"], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^pantry.*--(store|shelf)/s),
      stderr: "",
    });
  });
});

test("a SOURCE_DATE_EPOCH that is no number is an error", async () => {
  expect(await cli(["render", FERRY, "-f", "man"], { env: { SOURCE_DATE_EPOCH: "abc" } })).toMatchObject(
    failed('SOURCE_DATE_EPOCH: expected a whole number of seconds since 1970, got "abc"'),
  );
});
