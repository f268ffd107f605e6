// One program for the tests of this folder, which run on Linux and on Windows and expect the same of both.

import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { builtCli, node, scratch } from "../support/index.js";
import { homeAt } from "../support/system.js";

const PROGRAM = `#!/usr/bin/env node
import { writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { Command } from "commander";
import { createRenderer } from "helpwright";
import { withHelp } from "helpwright/commander";

const renderer = createRenderer().override("placeholder", ({ name }) => name.toUpperCase());
const program = new Command("brew").description("Make a pot of thé or 茶")
  .option("--settings <file>", "Where to read them", join(homedir(), ".brew.json"))
  .option("--out <dir>", "Where to pour", join(process.cwd(), "my out", "x"))
  .option("--cache <dir>", "Where leaves dry", join("tmp", "leaves"))
  .option("--class <name>", "What makes the pot", "Tea\\\\Pot");
program.command("steep <leaf>").description("Let it stand").action(() => writeFileSync("ran", ""));
if (!process.env.OWN_HELP) withHelp(program, { renderer });
program.parse();
`;

/** The text of each file in a folder, by name. */
export const filesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

/** The program in `bin/cli.js` of a package, to be run in a working folder and with a home folder that have spaces. */
export function setUp(files) {
  const folder = scratch({ "pk/bin/cli.js": PROGRAM, ...files });
  const [cwd, home] = [join(folder, "my work"), join(folder, "A Name")];
  mkdirSync(cwd, { recursive: true });
  const options = (env) => ({ cwd, env: { ...homeAt(home), ...env } });
  return {
    folder,
    cwd,
    entry: join(folder, "pk/bin/cli.js"),
    run: (args, env) => node(args, options(env)),
    helpwright: (args, env) => builtCli(args, options(env)),
    hasActed: () => existsSync(join(cwd, "ran")),
  };
}
