// node first-page.js ENGINE: renders an ordinary page, and prints where each function that it ran ends.
import { Session } from "node:inspector/promises";
import { createRequire } from "node:module";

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

const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true });
const { renderIn, sealedContainer } = createRequire(import.meta.url)(process.argv[2]);
renderIn(sealedContainer([]), help, {});
const { result } = await session.post("Profiler.takePreciseCoverage");
const ranges = result.find(({ url }) => url.endsWith("engine.js")).functions.map(({ ranges }) => ranges[0]);
console.log(JSON.stringify(ranges.filter(({ count }) => count > 0).map(({ endOffset }) => endOffset)));
