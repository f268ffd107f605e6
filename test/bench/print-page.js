// node print-page.js LIBRARY FILE [color]: one fresh process, which prints one page.
import { readFileSync, writeSync } from "node:fs";
import { programs } from "./programs.js";

const [name, file, color] = process.argv.slice(2);
const help = JSON.parse(readFileSync(file, "utf8"));
const render = programs[name](await import(name), help, { color: Boolean(color) });
process.stdout.write(await render());
writeSync(2, String(process.resourceUsage().maxRSS));
