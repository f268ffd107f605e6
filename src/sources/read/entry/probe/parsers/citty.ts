// citty 0.1 and 0.2. A program is a plain object, which is given to the function `runMain` or `runCommand`.

import { amended, isHooked } from "../../../../adapters/adapter-options.ts";
import { asWholeProgram, type CittyCommand, readTree, resolve } from "../../../../adapters/citty/read.ts";
import { ERRORS_OUT_OF_REACH, ignoredSetting } from "../../../../adapters/ignored-settings.ts";
import type { Found } from "../../report.ts";
import { finishLater, isReading } from "../finish.ts";
import { fallbackName, type ParserProbe, packageOf, toFound } from "../patching.ts";

/**
 * The `runMain` of the program's own copy of citty, from which the adapter tells which flags that version
 * adds.
 */
let runMain: unknown;
let stockShowUsage: unknown;

/**
 * Reads a citty program. Its renderer and amendments are looked up on `hooked`, which is the `showUsage` that
 * was given to `runMain`, if any.
 */
async function readCitty(main: CittyCommand, hooked: object = main): Promise<Found> {
  const tree = await readTree(await resolve(main), []);
  const help = amended(asWholeProgram({ name: fallbackName(), ...tree }, hooked, runMain), {}, hooked);
  const hasOwnShowUsage = hooked !== main && !isHooked(hooked) && hooked !== stockShowUsage;
  return {
    ...toFound(help, tree.name),
    ignoredSettings: hasOwnShowUsage ? [ignoredSetting("showUsage", "page")] : [],
    whyErrorIsUnused: ERRORS_OUT_OF_REACH,
  };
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
    stockShowUsage = exports.showUsage;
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
