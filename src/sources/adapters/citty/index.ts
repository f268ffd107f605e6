// The adapter for citty 0.1 and 0.2: the reader `fromCitty`, and the hooks `showUsage` and `createShowUsage`.

import type { Help, PrintOptions } from "../../../core/index.ts";
import { serviceId, standardStream, write } from "../../../core/internal.ts";
import { type AdapterOptions, attachOptions, type ReaderOptions } from "../adapter-options.ts";
import { loadCittyHelp } from "./load-citty-help.ts";
import type { CittyCommand } from "./read.ts";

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
  return loadCittyHelp().readProgram(main, options, await installedRunMain());
}

/**
 * Standard output by way of `console.log`, which citty's own `showUsage` calls and a program's tests may replace. citty
 * exits next, so a write ends only once the stream has passed all on.
 */
function consoleOutput(): PrintOptions["stream"] {
  const stdout = standardStream("stdout");
  return {
    isTTY: stdout.isTTY,
    columns: stdout.columns,
    write(text, done) {
      console.log(text.replace(/\n$/, ""));
      if (stdout.writableLength) write(stdout, "").then(() => done(), done);
      else done();
    },
  };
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
    const { readPage, amendedPage } = loadCittyHelp();
    const { help, path } = await readPage(command, parent, root, labels, await installedRunMain());
    // Without `root`, a subcommand's path may lack names, and a key of `amend` that is right could look wrong.
    const fullPath = options.root || !parent ? path : undefined;
    await printHelp(amendedPage(help, fullPath, options), {
      renderer,
      path,
      long: true,
      stream: consoleOutput(),
    });
  };
  // Reading an entry file finds the options on `show`, and `fromCitty` finds them on the main command.
  attachOptions(show, options);
  if (options.root && Object.isExtensible(options.root)) attachOptions(options.root, options);
  return show;
}

/** For `runMain(main, { showUsage })`. Like citty's own, it names a command by its parent alone. */
export const showUsage: (command: CittyCommand, parent?: CittyCommand) => Promise<void> = createShowUsage();
