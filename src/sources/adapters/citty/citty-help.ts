// All that the adapter needs only when help is asked for. It is built as one file, which `loadCittyHelp` loads.

import type { Resolvable } from "citty";
import type { Help, Labels } from "../../../core/index.ts";
import { commandLine, MAX_DEPTH } from "../../../core/internal.ts";
import { amended, type ReaderOptions } from "../adapter-options.ts";
import { nestCommands } from "../shared.ts";
import {
  asProgram,
  asWholeProgram,
  type CittyCommand,
  childrenOf,
  readCommand,
  readTree,
  resolve,
} from "./read.ts";

export { amendedPage } from "../adapter-options.ts";

export async function readProgram(
  main: CittyCommand,
  options: ReaderOptions,
  runMain: unknown,
): Promise<Help> {
  return amended(asWholeProgram(await readTree(main, []), main, runMain), options, main);
}

/**
 * Whether two commands are the same. A lazy command may be a new object each time it is loaded, so contents
 * count too.
 */
async function isSameCommand(a: CittyCommand, b: CittyCommand): Promise<boolean> {
  const describe = async (command: CittyCommand): Promise<string> =>
    JSON.stringify([Object.keys(command), await readCommand(command)]);
  return a === b || (await describe(a)) === (await describe(b));
}

/** A command that `findPath` has yet to look at. */
interface Candidate {
  readonly path: string[];
  readonly command: Resolvable<CittyCommand>;
  readonly parent?: CittyCommand;
  /** Candidates with lower numbers are looked at first. */
  readonly order: number;
}

/**
 * The names that lead from `root` to `target`, a subcommand of `parent`. To load as few lazy commands as
 * it can, the search tries names that are on the command line first, and other lazy commands last.
 */
async function findPath(
  root: CittyCommand,
  target: CittyCommand,
  parent: CittyCommand,
): Promise<string[] | undefined> {
  const typed = new Set(commandLine().args);
  const queue: Candidate[] = [{ path: [], command: root, order: 0 }];
  for (let next = queue.shift(); next && next.path.length <= MAX_DEPTH; next = queue.shift()) {
    const command = await resolve(next.command);
    if (next.parent && (await isSameCommand(command, target)) && (await isSameCommand(next.parent, parent)))
      return next.path;
    for (const [name, child] of await childrenOf(command)) {
      const isLazy = typeof child === "function";
      const order = typed.has(name) ? 0 : 1 + Number(isLazy);
      queue.push({ path: [...next.path, name], command: child, parent: command, order });
    }
    queue.sort((a, b) => a.order - b.order);
  }
  return undefined;
}

/** The tree and the path for the page of `command`. Without a `parent`, the command is the program. */
export async function readPage(
  command: CittyCommand,
  parent: CittyCommand | undefined,
  root: CittyCommand | undefined,
  labels: Labels,
  runMain: unknown,
): Promise<{ help: Help; path: string[] }> {
  const page = await readCommand(command, (child) => readCommand(child));
  if (!root || !parent) return { help: asProgram(page, labels, runMain), path: [] };
  const names = (await findPath(root, command, parent)) ?? [page.name ?? ""];
  const program = asProgram(await readCommand(root), labels, runMain);
  return nestCommands([
    program,
    ...names.slice(0, -1).map((name) => ({ name })),
    { version: program.version, ...page, name: names.at(-1) },
  ]);
}
