// The adapter for cac: the reader `fromCac`, and the hook `withHelp`.

import type { CAC, Command } from "cac";
import type { Help } from "../../../core/index.ts";
import { combine, detectTerminal } from "../../../core/internal.ts";
import {
  type AdapterOptions,
  amended,
  attachOptions,
  type ReaderOptions,
  renderLongHelp,
} from "../adapter-options.ts";
import { type SupportedVersions, unsupported } from "../unsupported.ts";
import { type HelpCallback, readEdits, type Sections } from "./callback.ts";
import { readProgram } from "./read.ts";

const CAC_VERSIONS: SupportedVersions = {
  packageName: "cac",
  entry: "cac",
  range: "cac 6 and 7",
  firstMajor: 6,
  lastMajor: 7,
};

/** Throws unless the value is a cac program. cac does not expose its version, so a field is the evidence. */
function checkVersion(cli: CAC): void {
  if (!cli?.globalCommand) throw unsupported(CAC_VERSIONS);
}

/** The whole of a cac program. A command without a name is the program itself. */
export function fromCac(cli: CAC, options: ReaderOptions = {}): Help {
  checkVersion(cli);
  return amended(readProgram(cli), options, cli);
}

/** The command whose help cac is printing. cac does not say which, so it is found by its usage line. */
function findShownCommand(cli: CAC, stock: Sections): Command {
  const usage = stock.find(({ title }) => title === "Usage")?.body;
  const candidates = [cli.matchedCommand ?? cli.globalCommand, ...cli.commands];
  return (
    candidates.find(({ usageText, rawName }) => usage === `  $ ${cli.name} ${usageText || rawName}`) ??
    cli.globalCommand
  );
}

/**
 * The tree and the path for the page that cac is printing, with the changes that the author's own help
 * callback makes. `stock` holds the sections that cac would print by itself.
 */
function readPage(
  cli: CAC,
  stock: Sections,
  authorsCallback: HelpCallback | undefined,
  options: AdapterOptions,
): { help: Help; path: string[] } {
  const shown = findShownCommand(cli, stock);
  // For a plain `jar --help`, cac shows the default command, whose page is then the program's.
  const runsByDefault = !shown.name || (shown === cli.matchedCommand && !cli.matchedCommandName);
  const program = amended(readProgram(cli, runsByDefault ? shown : undefined), options);
  const { edit, added } = readEdits(authorsCallback, stock);
  if (shown === cli.globalCommand || runsByDefault) return { help: combine(edit(program), added), path: [] };
  const commands = program.commands?.map((each) =>
    each.name === shown.name ? combine(edit(each), added) : each,
  );
  // The program is edited too, because the command's page lists the program's global options.
  return { help: { ...edit(program), commands }, path: [shown.name] };
}

/**
 * Makes helpwright draw the help that `cli.help()` turns on. Call it before or after `cli.help()`.
 *
 * @example
 * withHelp(cac("jar"), { renderer }).help().parse();
 */
export function withHelp<Cli extends CAC>(cli: Cli, options: AdapterOptions = {}): Cli {
  checkVersion(cli);
  attachOptions(cli, options);
  let authorsCallback = cli.globalCommand.helpCallback;
  const drawPage: HelpCallback = (stock) => {
    const { help, path } = readPage(cli, stock, authorsCallback, options);
    return [{ body: renderLongHelp(help, { ...detectTerminal("stdout"), path }, options) }];
  };
  // cac prints the sections that `helpCallback` returns. `cli.help()` assigns the author's callback to that
  // field, so a setter keeps that callback aside and leaves `drawPage` in place.
  Object.defineProperty(cli.globalCommand, "helpCallback", {
    configurable: true,
    get: () => drawPage,
    set: (callback: HelpCallback | undefined) => {
      authorsCallback = callback;
    },
  });
  return cli;
}
