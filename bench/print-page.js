// node print-page.js LIBRARY FILE [color]: one fresh process, which prints one page.
import { readFileSync, writeSync } from "node:fs";
import { programs } from "./programs.js";

const [name, file, color] = process.argv.slice(2);
const help = JSON.parse(readFileSync(file, "utf8"));
const library = await import(name);
if (library.printHelp) await library.printHelp(help, { color: Boolean(color) });
else process.stdout.write(await programs[name](library, help)());
writeSync(2, String(process.resourceUsage().maxRSS));
