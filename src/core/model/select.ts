import { check } from "./check.ts";
import { describeValue, HelpError } from "./error.ts";
import { findCommand, type Help } from "./help.ts";
import type { Page } from "./page.ts";
import { PageBuilder } from "./page-builder.ts";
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

/** The page of the command that `path` leads to. That may be a hidden command, although no page lists one. */
export function selectPage(root: Help, { path = [], all = false, long = false }: Selection): Page {
  check("path", path, () => ".path");
  let help = root;
  let builder = new PageBuilder(root, { all, long }, path.length === 0);
  for (const [depth, word] of path.entries()) {
    const index = findCommand(help, word);
    help = help.commands?.[index] ?? refuseUnknownCommand(word, builder.page);
    builder = builder.subcommand(index, depth === path.length - 1);
  }
  return builder.page;
}

/** Throws at the first malformed value anywhere in a tree, hidden commands included. A render checks only what it reads. */
export function checkTree(root: Help): void {
  new PageBuilder(root, { all: false, long: false }, true).checkTree();
}
