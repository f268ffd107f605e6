// Shows an ordinary page, and prints for each file that this loads late where the functions that ran end.
import { Session } from "node:inspector/promises";
import { createRequire } from "node:module";
import { Command } from "commander";

const help = {
  name: "notes",
  summary: "Keep notes from the terminal",
  commands: [{ name: "list", summary: "Show recent notes" }],
  options: [
    {
      flags: ["-d", "--dir"],
      metavar: "PATH",
      description: "Where notes are kept. ".repeat(4),
      default: "~",
    },
    { flags: ["--quiet"], description: "Say less" },
    { metavar: "TEXT", description: "What to note" },
  ],
};

const program = new Command("notes")
  .description(help.summary)
  .option("-d, --dir <path>", "Where notes are kept");
program.command("list").description("Show recent notes");

const require = createRequire(import.meta.url);
const RUNS = {
  "dist/cjs/engine.js": () => require("../dist/cjs/index.js").renderHelp(help),
  "dist/cjs/commander-help.js": () => require("../dist/cjs/commander.js").withHelp(program).helpInformation(),
};

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true });
const ran = {};
for (const [path, run] of Object.entries(RUNS)) {
  run();
  const { result } = await session.post("Profiler.takePreciseCoverage");
  const ranges = result.find(({ url }) => url.endsWith(path)).functions.map(({ ranges }) => ranges[0]);
  ran[path] = ranges.filter(({ count }) => count > 0).map(({ endOffset }) => endOffset);
}
console.log(JSON.stringify(ran));
