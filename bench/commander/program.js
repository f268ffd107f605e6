// The program that the files beside this one run: node FILE.js HELP.json [ARGS...]
import { readFileSync } from "node:fs";
import * as commander from "commander";
import { defineCommander } from "../programs.js";

const [file, ...args] = process.argv.slice(2);
const help = JSON.parse(readFileSync(file, "utf8"));
// An option of the program's own by that name would stop commander from showing help.
const options = help.options.filter(({ flags }) => !flags?.includes("--help"));
export const program = defineCommander(commander, { ...help, options })
  .helpOption(true)
  .action(() => {});
export const parse = () => program.parse(args, { from: "user" });
