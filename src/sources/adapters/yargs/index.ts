// The adapter for yargs: the reader `fromYargs`, and the hook `withHelp`. Every run of a program loads this file, so
// all that only help needs is in yargs-help.ts.

import type { Help } from "../../../core/index.ts";
import { attachOptions, type HookOptions, type ReaderOptions } from "../adapter-options.ts";
import { supportedInstance } from "./internals.ts";
import { loadYargsHelp } from "./load-yargs-help.ts";
import { replaceHelp } from "./replace-help.ts";

/**
 * The whole tree of a yargs program that has not parsed yet. It runs every builder, on a scratch
 * instance, and no handler.
 *
 * @example
 * snapshot(await fromYargs(parser));
 */
export async function fromYargs(yargs: object, options: ReaderOptions = {}): Promise<Help> {
  return loadYargsHelp().readProgram(supportedInstance(yargs), options);
}

/**
 * Makes helpwright draw a yargs program's help, at every depth. Call it before parsing.
 *
 * @example
 * await withHelp(yargs(hideBin(process.argv)), { renderer }).command("seal", "Close the jar").parse();
 */
export function withHelp<Yargs extends object>(yargs: Yargs, options: HookOptions = {}): Yargs {
  const program = supportedInstance(yargs);
  attachOptions(program, options);
  replaceHelp(program, (...page) => loadYargsHelp().renderPage(...page, options), options);
  return yargs;
}
