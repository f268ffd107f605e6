import { fileURLToPath } from "node:url";
import { type Help, HelpError } from "../../core/index.ts";
import { type ReadOptions, readSource } from "./read-source.ts";

export type { ReadOptions };

/**
 * vitest's `threads` pool stops a worker without telling its code. A kept program would then end with nobody to wait
 * for it, and stay in the table of processes for as long as vitest runs.
 */
function closeWithVitestWorker(close: () => Promise<unknown>): void {
  Reflect.get(globalThis, "__vitest_worker__")?.onCleanup?.(close);
}

/**
 * The help of the program in an entry file, a link to one or a package folder, in the program's own look.
 * The file's top-level code runs, in a child process, up to the moment that it starts to parse.
 * It also reads a saved page or `Help` JSON, and with `run` any command.
 *
 * @example
 * expect(await readProgram("cli.js")).toMatchHelpSnapshots();
 */
export async function readProgram(source: string | URL, options: ReadOptions = {}): Promise<Help> {
  const path = typeof source === "string" ? source : fileURLToPath(source);
  const {
    help,
    warnings = [],
    close,
  } = await readSource(path, options).catch((cause: Error) => {
    throw new HelpError(cause.message, { cause });
  });
  if (close) closeWithVitestWorker(close);
  for (const warning of warnings) process.emitWarning(`${path}: ${warning}`, "HelpWarning");
  return help;
}
