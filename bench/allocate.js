// node allocate.js KIND COUNT: the bytes that one render allocates, with the collector kept idle.
import { writeSync } from "node:fs";
import { renderHelp } from "helpwright";
import { sized } from "./sizes.js";

const [kind, count] = process.argv.slice(2);
const help = sized[kind](Number(count));
const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
renderHelp(sized[kind](10));
globalThis.gc();
const before = used();
renderHelp(help);
writeSync(2, String(used() - before));
