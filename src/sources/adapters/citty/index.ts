import type { Resolvable } from "citty";
import type { Help } from "../../../core/index.ts";
import { commandLine, MAX_DEPTH, serviceId } from "../../../core/internal.ts";
import { type AdapterOptions, amended, amendedPage, type ReaderOptions, remember } from "../amending.ts";
import { nest } from "../shared.ts";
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

const installedRunMain = (): Promise<unknown> =>
  import("citty").then(
    ({ runMain }) => runMain,
    () => undefined,
  );

/** The whole tree of a citty program. It loads every lazy command and runs none. */
export async function fromCitty(main: CittyCommand, options: ReaderOptions = {}): Promise<Help> {
  return amended(asWholeProgram(await readTree(main, []), main, await installedRunMain()), options, main);
}

/** A lazy command may be a new object each time that it is loaded. */
async function isSame(a: CittyCommand, b: CittyCommand): Promise<boolean> {
  const describe = async (command: CittyCommand): Promise<string> =>
    JSON.stringify([Object.keys(command), await readCommand(command)]);
  return a === b || (await describe(a)) === (await describe(b));
}

/** The names that lead to a command. Those on the command line are tried first, and lazy ones last. */
async function findPath(
  root: CittyCommand,
  target: CittyCommand,
  parent: CittyCommand,
): Promise<string[] | undefined> {
  const typed = new Set(commandLine().args);
  const queue = [
    {
      path: [] as string[],
      load: root as Resolvable<CittyCommand>,
      above: undefined as CittyCommand | undefined,
      rank: 0,
    },
  ];
  for (
    let next = queue.shift();
    next && next.path.length <= MAX_DEPTH;
    next = queue.sort((a, b) => a.rank - b.rank).shift()
  ) {
    const command = await resolve(next.load);
    if (next.above && (await isSame(command, target)) && (await isSame(next.above, parent))) return next.path;
    for (const [name, load] of await childrenOf(command)) {
      queue.push({
        path: [...next.path, name],
        load,
        above: command,
        rank: typed.has(name) ? 0 : 1 + Number(typeof load === "function"),
      });
    }
  }
  return undefined;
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
    const runMain = await installedRunMain();
    const page = await readCommand(command, (child) => readCommand(child));
    let levels = [asProgram(page, labels, runMain)];
    if (root && parent) {
      const names = (await findPath(root, command, parent)) ?? [page.name ?? ""];
      const program = asProgram(await readCommand(root), labels, runMain);
      levels = [
        program,
        ...names.slice(0, -1).map((name) => ({ name })),
        { version: program.version, ...page, name: names.at(-1) },
      ];
    }
    const { help, path } = nest(levels);
    // Without the main command, the way to a page below is not known, and keys cannot be checked.
    const checked = options.root || !parent ? path : undefined;
    await printHelp(amendedPage(help, checked, options), { renderer, path, long: true });
  };
  remember(show, options);
  if (options.root && Object.isExtensible(options.root)) remember(options.root, options);
  return show;
}

/** For `runMain(main, { showUsage })`. Like citty's own, it names a command by its parent alone. */
export const showUsage: (command: CittyCommand, parent?: CittyCommand) => Promise<void> = createShowUsage();
