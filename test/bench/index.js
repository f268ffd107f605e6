// npm run bench [-- FOLDER]: helpwright beside other libraries, on the Help files in a folder.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { argument, program as defineProgram, flag } from "helpwright/parser";
import { interleave, median, pairedRatio, runProcess, warmTimes } from "./measure.js";
import { defineCommander, programs } from "./programs.js";
import { gitSized, inJapanese, sized } from "./sizes.js";

const PROCESS_ROUNDS = Number(process.env.ROUNDS ?? 101);
const WARM_ROUNDS = 31;

const folder = process.argv[2] ?? "fixtures";
const files = readdirSync(folder).filter((file) => file.endsWith(".json"));
const pages = Object.fromEntries(
  files.map((file) => [file.slice(0, -5), JSON.parse(readFileSync(join(folder, file), "utf8"))]),
);
const mainName = pages.git ? "git" : "git-sized";
pages[mainName] ??= gitSized;

const libraries = Object.fromEntries(
  await Promise.all(Object.keys(programs).map(async (name) => [name, await import(name)])),
);
const { renderHelp } = libraries.helpwright;
const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
const ratio = (samples, baseline) => `${pairedRatio(samples, baseline).toFixed(2)}x`;

/** What every library can show of the top page, and nothing of the pages below. */
const topPage = ({ name, summary, options, commands }) => ({
  name,
  summary,
  options,
  commands: commands?.map(({ name, summary, hidden }) => ({ name, summary, hidden })),
});

const widestLine = (text) => text.split("\n").reduce((most, line) => Math.max(most, line.length), 0);

function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

async function freshProcesses(scratch) {
  const save = (name, help) => {
    writeFileSync(join(scratch, name), JSON.stringify(help));
    return join(scratch, name);
  };
  const plain = save("plain.json", topPage(pages[mainName]));
  const japanese = save("japanese.json", inJapanese(topPage(pages[mainName])));
  const whole = save("whole.json", pages[mainName]);
  const print =
    (...args) =>
    () =>
      runProcess("print-page.js", args);
  const printing = await interleave(
    {
      ...mapValues(programs, (_, name) => print(name, plain)),
      "helpwright, CJK": print("helpwright", japanese),
      "helpwright, colour": print("helpwright", plain, "color"),
    },
    PROCESS_ROUNDS,
  );
  const time = mapValues(printing, (runs) => runs.map((run) => run.time));
  const memory = mapValues(printing, (runs) => runs.map((run) => run.reported));
  report(
    `A fresh process prints the top page of ${mainName}`,
    mapValues(time, (ms, name) => ({
      ms: median(ms).toFixed(1),
      "to commander": ratio(ms, time.commander),
      "to helpwright": ratio(ms, time.helpwright),
      "peak MB": (median(memory[name]) / 1024).toFixed(1),
      "memory to commander": ratio(memory[name], memory.commander),
    })),
  );
  const defining = await interleave(
    { helpwright: print("helpwright", whole), commander: print("commander", whole) },
    PROCESS_ROUNDS,
  );
  const wholeTime = mapValues(defining, (runs) => runs.map((run) => run.time));
  report(
    "The same, after defining every command and option of the program",
    mapValues(wholeTime, (ms) => ({
      ms: median(ms).toFixed(1),
      "to commander": ratio(ms, wholeTime.commander),
    })),
  );
}

/** What a commander program pays for the adapter, alone and with a style and an override. */
async function adapterRuns(scratch) {
  const file = join(scratch, "adapted.json");
  writeFileSync(file, JSON.stringify(topPage(pages[mainName])));
  const rows = {};
  for (const [title, args] of Object.entries({ "no help": [], "--help": ["--help"] })) {
    const run = (name) => [name, () => runProcess(`commander/${name}.js`, [file, ...args]).time];
    const ms = await interleave(
      Object.fromEntries(["plain", "adapter", "restyled"].map(run)),
      PROCESS_ROUNDS,
    );
    rows[title] = {
      ms: median(ms.plain).toFixed(1),
      adapter: ratio(ms.adapter, ms.plain),
      restyled: ratio(ms.restyled, ms.plain),
    };
  }
  report("A commander program through the adapter, against the same without it", rows);
}

async function warmPages() {
  const rows = {};
  const wrapped = [];
  for (const [page, whole] of Object.entries(pages)) {
    const help = topPage(whole);
    const { helpwright, commander, ...others } = mapValues(programs, (define, name) =>
      define(libraries[name], help),
    );
    // By default commander gives up wrapping when names leave it under 40 columns, and lines overflow.
    const wrapping = defineCommander(libraries.commander, help).configureHelp({
      helpWidth: 80,
      minWidthToWrap: 1,
    });
    const ms = await warmTimes(
      { helpwright, commander, wrapping: () => wrapping.helpInformation() },
      WARM_ROUNDS,
    );
    // Apart, because the garbage that these leave is collected in whichever turn comes next.
    const { wrapping: _, ...shown } = { ...ms, ...(await warmTimes(others, 3)) };
    if (widestLine(commander()) <= 80) wrapped.push(ms);
    rows[page] = {
      ...mapValues(shown, (value) => median(value).toFixed(3)),
      "to commander": ratio(ms.helpwright, ms.commander),
      "its widest line": widestLine(commander()),
      "made to wrap":
        widestLine(wrapping.helpInformation()) < widestLine(commander())
          ? ratio(ms.helpwright, ms.wrapping)
          : "",
    };
  }
  const summed = (name) =>
    Array.from({ length: WARM_ROUNDS }, (_, round) => wrapped.reduce((sum, ms) => sum + ms[name][round], 0));
  rows[`sum of the ${wrapped.length} that commander wraps`] = {
    "to commander": ratio(summed("helpwright"), summed("commander")),
  };
  report("Warm rendering of each top page, in ms", rows);
}

/** The time for 10 and for 100 times the size, each against the size before. */
async function timeGrowth(prepare, smallest) {
  const ms = await warmTimes(
    { small: prepare(smallest), middle: prepare(smallest * 10), large: prepare(smallest * 100) },
    WARM_ROUNDS,
  );
  return {
    from: smallest,
    "time, first step": ratio(ms.middle, ms.small),
    "time, second step": ratio(ms.large, ms.middle),
  };
}

async function growth() {
  const calling = (call, make) => (count) => call.bind(undefined, make(count));
  const rows = {};
  for (const [kind, make] of Object.entries(sized)) {
    const idleCollector = ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"];
    const bytes = (count) => runProcess("allocate.js", [kind, count], idleCollector).reported;
    rows[kind] = {
      ...(await timeGrowth(calling(renderHelp, make), 30)),
      "memory, second step": ratio([bytes(3000)], [bytes(300)]),
    };
  }
  // The control: what the engine itself charges for a result of the same size as the text's.
  const linesOfText = (count) => renderHelp(sized.text(count)).split("\n");
  rows["joining that text's lines"] = await timeGrowth(
    calling((lines) => lines.join("\n"), linesOfText),
    30,
  );
  const unseen = (count) => ({
    commands: sized
      .commands(40)
      .commands.map((command) => ({ ...command, options: sized.options(count).options })),
  });
  rows["options on other pages"] = await timeGrowth(calling(renderHelp, unseen), 3);
  const app = defineProgram({ name: "x" }, function* () {
    return [yield* argument("FILE", { many: true }), yield* flag(["-v"], { count: true })];
  });
  const words = (length) => Array.from({ length }, (_, index) => (index % 2 ? "-v" : `file-${index}`));
  rows["arguments to parse"] = await timeGrowth(calling(app.parse, words), 1000);
  report("The cost of ten times as many, twice over", rows);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. Medians of interleaved runs.`);
const scratch = mkdtempSync(join(tmpdir(), "helpwright-bench-"));
try {
  await adapterRuns(scratch);
  await freshProcesses(scratch);
} finally {
  rmSync(scratch, { recursive: true });
}
await warmPages();
await growth();
