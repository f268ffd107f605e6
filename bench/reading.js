import { spawnSync } from "node:child_process";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readHelpText, readProgram } from "helpwright/read";
import { interleave, pairedRatio, warmTimes } from "./measure.js";

const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const HEAD = "Usage: tool [options] <command>\n\n";

/** Pages of a given size: what programs print, and then what a careless pattern would choke on. */
const SHAPES = {
  options: (count) =>
    `${HEAD}Options:\n${repeat(count, (n) => `  -o, --option-${n} <FILE>   Where to write the\n${" ".repeat(30)}result [default: out]\n`)}`,
  commands: (count) =>
    `${HEAD}Commands:\n${repeat(count, (n) => `  command-${n} <file>   Does one thing\n`)}`,
  prose: (count) => HEAD + repeat(count, () => "words that go on in one paragraph and never come to\n"),
  "one line of words": (count) => `${HEAD}Options:\n  --all   ${"some more words, ".repeat(count * 3)}`,
  "one line of flags": (count) => `${HEAD}Options:\n  ${repeat(count * 3, (n) => `--flag-${n}, `)}--last`,
  "one line of usage": (count) => `Usage: tool ${repeat(count * 3, (n) => `[--flag-${n} <x>] `)}`,
  "one line of brackets": (count) => `${HEAD}Options:\n  --all ${"[(<".repeat(count * 15)}`,
  "one line of spaces": (count) => `${HEAD}Options:\n  --all${" ".repeat(count * 50)}x`,
};

/** How many times as long ten times the text takes, for each shape. */
export async function readingGrowth(rounds = 15) {
  const ratios = {};
  for (const [name, make] of Object.entries(SHAPES)) {
    const [small, large] = [make(100), make(1000)];
    const times = await warmTimes(
      { small: () => readHelpText(small), large: () => readHelpText(large) },
      rounds,
    );
    ratios[name] = pairedRatio(times.large, times.small);
  }
  return ratios;
}

/** The time of a walk of 100 commands, over that of running them in turn. */
export async function walkRatio(rounds = 3) {
  const folder = mkdtempSync(join(tmpdir(), "helpwright-"));
  const file = join(folder, "tool.cjs");
  const names = Array.from({ length: 100 }, (_, index) => `command-${index}`);
  const top = `${HEAD}Commands:\n${names.map((name) => `  ${name}   Does one thing\n`).join("")}`;
  const code = `const [word] = process.argv.slice(2);
    console.log(word === "--help" ? ${JSON.stringify(top)} : "Usage: tool " + word + "\\n\\nOptions:\\n  --all   All");`;
  writeFileSync(file, code);
  chmodSync(file, 0o644);
  const timed = (run) => async () => {
    const start = performance.now();
    await run();
    return performance.now() - start;
  };
  const walk = async () => {
    const help = await readProgram(file, { run: true });
    if (!help.commands.every(({ options }) => options)) throw new Error("The walk missed a page");
  };
  const inTurn = () => {
    for (const words of [[], ...names.map((name) => [name])])
      spawnSync(process.execPath, [file, ...words, "--help"]);
  };
  try {
    const times = await interleave({ walk: timed(walk), inTurn: timed(inTurn) }, rounds);
    return pairedRatio(times.walk, times.inTurn);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const rows = [
    ...Object.entries(await readingGrowth()).map(([name, ratio]) => [
      `Ten times the text: ${name}`,
      ratio,
      13,
    ]),
    ["A walk of 100 commands, over running them in turn", await walkRatio(), 0.7],
  ];
  for (const [name, ratio, limit] of rows)
    console.log(
      `${name.padEnd(52)}${ratio.toFixed(2).padStart(6)}  at most ${limit}${ratio > limit ? "  MISSED" : ""}`,
    );
  if (rows.some(([, ratio, limit]) => ratio > limit)) process.exitCode = 1;
}
