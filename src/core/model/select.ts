import { check } from "./check.ts";
import { CommandPage } from "./command-page.ts";
import { describeValue, HelpError } from "./error.ts";
import { findCommand, type Help } from "./help.ts";
import type { Page } from "./page.ts";
import { didYouMean } from "./suggest.ts";

/** Which page to show, and how much of it. */
export interface Selection {
  /** The names or aliases that lead to a subcommand. */
  readonly path?: readonly string[] | undefined;
  /** Include every command below the selected one. */
  readonly all?: boolean | undefined;
  /** Include the `details` of options. */
  readonly long?: boolean | undefined;
}

function refuseUnknownCommand(word: string, page: Page): never {
  const known = page.commands.flatMap((command) => [command.name, ...command.aliases]);
  const owner = page.path.join(" ").trim() || "The program";
  throw new HelpError(`${owner} has no command ${describeValue(word)}.${didYouMean(word, known)}`);
}

/** A hidden command is listed nowhere, but its own page can be asked for. */
export function selectPage(root: Help, { path = [], all = false, long = false }: Selection): Page {
  check("path", path, () => ".path");
  const view = { all, long };
  let help = root;
  let page = new CommandPage(help, view, path.length === 0);
  for (const [depth, word] of path.entries()) {
    const index = findCommand(help, word);
    help = help.commands?.[index] ?? refuseUnknownCommand(word, page);
    page = new CommandPage(help, view, depth === path.length - 1, page, index);
  }
  return page;
}

/** Throws at the first malformed value anywhere in a tree, hidden commands included. A render checks only its own page. */
export function checkTree(root: Help): void {
  const view = { all: false, long: false };
  const visit = (help: Help, page: CommandPage): void => {
    page.checkContents();
    for (const [index, command] of (help.commands ?? []).entries())
      visit(command, new CommandPage(command, view, false, page, index));
  };
  visit(root, new CommandPage(root, view, true));
}
