// npm run bench [-- FOLDER]: helpwright beside other libraries, on the Help files in a folder.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { argument, program as defineProgram, flag } from "helpwright/parser";
import { interleave, median, runProcess, warmTimes } from "./measure.js";
import { programs } from "./programs.js";
import { gitSized, inJapanese, sized } from "./sizes.js";

const PROCESS_ROUNDS = Number(process.env.ROUNDS ?? 61);
const WARM_ROUNDS = 15;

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
const ratio = (a, b) => `${(a / b).toFixed(2)}x`;

function report(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

async function freshProcesses(scratch) {
  const save = (name, help) => {
    // Only the top page, so that no library pays to read commands that it does not show.
    const commands = help.commands?.map(({ name, summary }) => ({ name, summary }));
    writeFileSync(join(scratch, name), JSON.stringify({ ...help, commands }));
    return join(scratch, name);
  };
  const plain = save("plain.json", pages[mainName]);
  const japanese = save("japanese.json", inJapanese(pages[mainName]));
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
  const time = mapValues(printing, (runs) => median(runs.map((run) => run.time)));
  const memory = mapValues(printing, (runs) => median(runs.map((run) => run.reported)));
  report(
    `A fresh process prints the top page of ${mainName}`,
    mapValues(time, (ms, name) => ({
      ms: ms.toFixed(1),
      "to commander": ratio(ms, time.commander),
      "to helpwright": ratio(ms, time.helpwright),
      "peak MB": (memory[name] / 1024).toFixed(1),
      "memory to commander": ratio(memory[name], memory.commander),
    })),
  );
  const run =
    (...args) =>
    () =>
      runProcess("run-commander.js", [plain, ...args]).time;
  const idle = mapValues(await interleave({ without: run(), with: run("adapter") }, PROCESS_ROUNDS), median);
  report(
    "A commander run that shows no help, with and without the adapter",
    mapValues(idle, (ms) => ({ ms: ms.toFixed(1), ratio: ratio(ms, idle.without) })),
  );
}

async function warmPages() {
  const rows = {};
  for (const [page, help] of Object.entries(pages)) {
    const ms = await warmTimes(
      mapValues(programs, (define, name) => define(libraries[name], help)),
      WARM_ROUNDS,
    );
    rows[page] = {
      ...mapValues(ms, (value) => value.toFixed(3)),
      "to commander": ratio(ms.helpwright, ms.commander),
    };
  }
  report("Warm rendering of each top page, in ms", rows);
}

async function growth() {
  const rows = {};
  for (const [kind, make] of Object.entries(sized)) {
    const [small, large] = [make(300), make(3000)];
    const ms = await warmTimes(
      { small: () => renderHelp(small), large: () => renderHelp(large) },
      WARM_ROUNDS,
    );
    const bytes = (count) =>
      runProcess(
        "allocate.js",
        [kind, count],
        ["--expose-gc", "--min-semi-space-size=256", "--max-semi-space-size=256"],
      ).reported;
    rows[kind] = { time: ratio(ms.large, ms.small), memory: ratio(bytes(3000), bytes(300)) };
  }
  const app = defineProgram({ name: "x" }, function* () {
    return [yield* argument("FILE", { many: true }), yield* flag(["-v"], { count: true })];
  });
  const [few, many] = [10_000, 100_000].map((length) =>
    Array.from({ length }, (_, index) => (index % 2 ? "-v" : `file-${index}`)),
  );
  const parsing = await warmTimes({ few: () => app.parse(few), many: () => app.parse(many) }, WARM_ROUNDS);
  rows["parsed arguments"] = { time: ratio(parsing.many, parsing.few) };
  const [shallow, deep] = [30, 300].map((count) => ({
    commands: sized
      .commands(40)
      .commands.map((command) => ({ ...command, options: sized.options(count).options })),
  }));
  const unseen = await warmTimes(
    { shallow: () => renderHelp(shallow), deep: () => renderHelp(deep) },
    WARM_ROUNDS,
  );
  rows["options on other pages"] = { time: ratio(unseen.deep, unseen.shallow) };
  report("The cost of ten times as many", rows);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. Medians of interleaved runs.`);
const scratch = mkdtempSync(join(tmpdir(), "helpwright-bench-"));
await freshProcesses(scratch).finally(() => rmSync(scratch, { recursive: true }));
await warmPages();
await growth();
