// node run-commander.js FILE [adapter]: one fresh process, which parses and shows no help.
import { readFileSync } from "node:fs";
import * as commander from "commander";
import { defineCommander } from "./programs.js";

const [file, adapter] = process.argv.slice(2);
const program = defineCommander(commander, JSON.parse(readFileSync(file, "utf8"))).action(() => {});
if (adapter) (await import("helpwright/commander")).withHelp(program);
program.parse([], { from: "user" });
