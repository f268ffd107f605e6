// How `diff` reads its two versions.

import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { scratch } from "../../support/index.js";
import { hasSh } from "../../support/system.js";

const commander = (body) => `#!/usr/bin/env node
import { Command, Option } from "commander";
new Command("kiln")${body}.parse();`;

async function diff(files, args, env) {
  const cwd = scratch(files);
  const { stdout, stderr } = await cli(["diff", ...args, "-f", "json"], { cwd, env: env?.(cwd) });
  return { changes: JSON.parse(stdout).map(({ message }) => message), stderr };
}

describe("with --run", () => {
  const PAGE = "Usage: kiln [options]\n\nOptions:\n  --fast  Be quick\n  --fan   Blow\n";
  const files = {
    "old.js": `console.log(${JSON.stringify(PAGE)});`,
    "old.txt": PAGE,
    "new.js": commander('.addOption(new Option("--fast").hideHelp())'),
  };

  test.each(["old.js", "old.txt"])("a definition is still read, beside %s", async (old) => {
    expect(await diff(files, [old, "new.js", "--run"])).toEqual({
      changes: ["--fan is removed"],
      stderr: "",
    });
  });

  test.runIf(hasSh())("so it is for a command on PATH", async () => {
    const env = (cwd) => {
      chmodSync(join(cwd, "bin/kiln"), 0o755);
      return { PATH: [join(cwd, "bin"), process.env.PATH].join(delimiter) };
    };
    const { changes } = await diff(
      { ...files, "bin/kiln": files["new.js"] },
      ["old.js", "kiln", "--run"],
      env,
    );
    expect(changes).toEqual(["--fan is removed"]);
  });

  test("a program whose commands are executables is run, since only their pages have their flags", async () => {
    const version = (name, flag) => ({
      [`${name}.js`]: commander(`.command("fire", "Heat", { executableFile: "${name}-fire.js" })`),
      [`${name}-fire.js`]: commander(`.name("kiln fire").option("${flag}", "Speed")`),
    });
    const { changes } = await diff({ ...version("old", "--fast"), ...version("new", "--slow") }, [
      "old.js",
      "new.js",
      "--run",
    ]);
    expect(changes).toEqual(["--fast is removed", "--slow is added"]);
  });
});

describe("a file that both versions load", () => {
  const entry = (imports) => `${imports}\n${commander("").replace(/^#!.*/, "")}`;
  const sharing = (name, text) => ({
    "old.js": entry(`import "./${name}";`),
    "cli.js": entry(`import "./${name}";`),
    [name]: text,
  });

  test("is named in a warning", async () => {
    expect(await diff(sharing("program.js", "export const flags = [];"), ["old.js", "cli.js"])).toEqual({
      changes: [],
      stderr: expect.stringContaining(
        "old.js and cli.js both load program.js, so a change there is not seen",
      ),
    });
  });

  test("unless it is a look", async () => {
    const look = 'import { createRenderer } from "helpwright"; export default createRenderer();';
    expect((await diff(sharing("look.js", look), ["old.js", "cli.js"])).stderr).toBe("");
  });
});

test("in an entry file, yargs' own calls are watched", async () => {
  const program = (more) =>
    `import yargs from "yargs"; yargs([]).scriptName("kiln").command("fire", "Heat")${more}.parse();`;
  const files = {
    "old.js": program(".check(() => true)"),
    "new.js": program(".check(() => false).recommendCommands()"),
  };
  expect((await diff(files, ["old.js", "new.js"])).changes).toEqual([
    "the setting check has changed, and is not compared",
    "the setting recommendCommands is new, and is not compared",
  ]);
});

test("what is not compared has a heading of its own, and does not fail the command", async () => {
  const cwd = scratch({
    "old.js": commander('.option("--cone <n>", "", (word) => word)'),
    "new.js": commander('.option("--cone <n>", "", (word) => word.trim()).option("--fan")'),
  });
  expect(await cli(["diff", "old.js", "new.js"], { cwd })).toMatchObject({
    status: 0,
    stdout: `Not compared (1):
  kiln  the setting argParser of --cone has changed, and is not compared

Compatible (1):
  kiln  --fan is added
`,
  });
});
