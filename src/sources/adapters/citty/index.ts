// The adapter for citty 0.1 and 0.2: the reader `fromCitty`, and the hooks `showUsage` and `createShowUsage`.

import type { Resolvable } from "citty";
import type { Help, Labels } from "../../../core/index.ts";
import { commandLine, MAX_DEPTH, serviceId } from "../../../core/internal.ts";
import {
  type AdapterOptions,
  amended,
  amendedPage,
  attachOptions,
  type ReaderOptions,
} from "../adapter-options.ts";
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

export type { CittyCommand };

/** What `showUsage` needs to know beyond what citty passes it. */
export interface UsageOptions extends AdapterOptions {
  /** The main command. citty passes only a command's parent, so deeper pages need this for their full name. */
  readonly root?: CittyCommand | undefined;
}

/** citty's `runMain`, if citty can be imported. Its source tells which flags that version answers to. */
const installedRunMain = (): Promise<unknown> =>
  import("citty").then(
    ({ runMain }) => runMain,
    () => undefined,
  );

/** The whole tree of a citty program. It loads every lazy command and runs none. */
export async function fromCitty(main: CittyCommand, options: ReaderOptions = {}): Promise<Help> {
  return amended(asWholeProgram(await readTree(main, []), main, await installedRunMain()), options, main);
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
async function readPage(
  command: CittyCommand,
  parent: CittyCommand | undefined,
  root: CittyCommand | undefined,
  labels: Labels,
): Promise<{ help: Help; path: string[] }> {
  const runMain = await installedRunMain();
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

/**
 * A `showUsage` for `runMain`, with your renderer, that names a command in full at any depth.
 *
 * @example
 * await runMain(root, { showUsage: createShowUsage({ root, renderer }) });
 */
export function createShowUsage(
  options: UsageOptions = {},
): (command: CittyCommand, parent?: CittyCommand) => Promise<void> {
  const show = async (command: CittyCommand, parent?: CittyCommand): Promise<void> => {
    const { createRenderer, printHelp } = await import("../../../core/index.ts");
    const { renderer = createRenderer(), root = parent } = options;
    const labels = renderer.container.get(serviceId("labels"));
    const { help, path } = await readPage(command, parent, root, labels);
    // Without `root`, a subcommand's path may lack names, and a key of `amend` that is right could look wrong.
    const fullPath = options.root || !parent ? path : undefined;
    await printHelp(amendedPage(help, fullPath, options), { renderer, path, long: true });
  };
  // Reading an entry file finds the options on `show`, and `fromCitty` finds them on the main command.
  attachOptions(show, options);
  if (options.root && Object.isExtensible(options.root)) attachOptions(options.root, options);
  return show;
}

/** For `runMain(main, { showUsage })`. Like citty's own, it names a command by its parent alone. */
export const showUsage: (command: CittyCommand, parent?: CittyCommand) => Promise<void> = createShowUsage();
