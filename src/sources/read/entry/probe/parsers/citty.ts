// citty 0.1 and 0.2. A program is a plain object, which is given to the function `runMain` or `runCommand`.
import { amended } from "../../../../adapters/amending.ts";
import { asWholeProgram, type CittyCommand, readTree, resolve } from "../../../../adapters/citty/read.ts";
import type { Found } from "../../report.ts";
import { finishLater, isReading } from "../finish.ts";
import { fallbackName, found, type ParserProbe, packageOf } from "../patching.ts";

/** The program's own copy, which tells the reader what flags citty answers to. */
let runMain: unknown;

async function readCitty(main: CittyCommand, hooked: object = main): Promise<Found> {
  const tree = await readTree(await resolve(main), []);
  return found(
    amended(asWholeProgram({ name: fallbackName(), ...tree }, hooked, runMain), {}, hooked),
    tree.name,
  );
}

export const probe: ParserProbe = {
  read: readCitty,
  signature: {
    patterns: [/^async function runMain\(/m, /^async function runCommand\(/m],
    replaces: ["runMain", "runCommand"],
  },
  patch(exports, file) {
    if (runMain || !exports.runMain || packageOf(file)?.name !== "citty") return undefined;
    runMain = exports.runMain;
    const run = (main: CittyCommand, options?: { showUsage?: object }): unknown =>
      isReading() || finishLater(() => readCitty(main, options?.showUsage));
    return {
      ...exports,
      runMain: run,
      runCommand: run,
      createMain: (main: CittyCommand) => (options?: object) => run(main, options),
    };
  },
};
