import { fileURLToPath } from "node:url";
import { type Help, HelpError } from "../../core/index.ts";
import { type ReadOptions, readSource } from "./read-source.ts";

export type { ReadOptions };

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
  const { help, warnings = [] } = await readSource(path, options).catch((cause: Error) => {
    throw new HelpError(cause.message, { cause });
  });
  for (const warning of warnings) process.emitWarning(`${path}: ${warning}`, "HelpWarning");
  return help;
}
