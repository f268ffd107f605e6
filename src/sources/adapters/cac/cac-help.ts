// All that the adapter needs only when help is asked for. It is built as one file, which `loadCacHelp` loads.

import type { CAC, Command } from "cac";
import type { Help } from "../../../core/index.ts";
import { combine, detectTerminal } from "../../../core/internal.ts";
import { type AdapterOptions, amended, type ReaderOptions, renderLongHelp } from "../adapter-options.ts";
import { withRevision } from "../unread.ts";
import { type Edits, type HelpCallback, readEdits, runCallback, type Sections } from "./callback.ts";
import { readProgram } from "./read.ts";
import { withSectionChanges } from "./section-changes.ts";

export function readWholeProgram(cli: CAC, options: ReaderOptions): Help {
  return amended(withRevision(readProgram(cli)), options, cli);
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
  { edit, added }: Edits,
  options: AdapterOptions,
): { help: Help; path: string[] } {
  const shown = findShownCommand(cli, stock);
  // For a plain `jar --help`, cac shows the default command, whose page is then the program's.
  const runsByDefault = !shown.name || (shown === cli.matchedCommand && !cli.matchedCommandName);
  const program = amended(readProgram(cli, runsByDefault ? shown : undefined), options);
  if (shown === cli.globalCommand || runsByDefault) return { help: combine(edit(program), added), path: [] };
  const commands = program.commands?.map((each) =>
    each.name === shown.name ? combine(edit(each), added) : each,
  );
  // The program is edited too, because the command's page lists the program's global options.
  return { help: { ...edit(program), commands }, path: [shown.name] };
}

/** The text of the page for which cac has made the sections `stock`. */
export function renderPage(
  cli: CAC,
  stock: Sections,
  authorsCallback: HelpCallback | undefined,
  options: AdapterOptions,
): string {
  const sections = runCallback(authorsCallback, stock);
  const { help, path } = readPage(cli, sections.before, readEdits(sections), options);
  const renderer = withSectionChanges(options.renderer, sections);
  return renderLongHelp(help, { ...detectTerminal("stdout"), path }, { renderer });
}
