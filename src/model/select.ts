import { check, refuse } from "./check.ts";
import { describe, HelpError } from "./error.ts";
import { type Block, type Help, MAX_DEPTH, type Text, toList } from "./help.ts";
import { type Names, substitute } from "./markup.ts";
import type { Page } from "./page.ts";
import {
  hiddenFlags,
  inheritOptions,
  prepareBranches,
  prepareGroup,
  prepareOptions,
  type Scope,
} from "./page-options.ts";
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

interface Location {
  readonly place: string;
  /** The commands above, outermost first. */
  readonly above: readonly Help[];
  readonly parent: Page | undefined;
}

const NONE: readonly never[] = Object.freeze([]);

function prepareBlock(block: Block, names: Names): Block {
  if (typeof block === "string") return block;
  if ("label" in block) {
    return { label: substitute(block.label, names), text: block.text && substitute(block.text, names) };
  }
  return "markup" in block ? substitute(block, names) : block;
}

function checkCommand(help: Help, { place, above }: Location): void {
  if (above.includes(help)) refuse(place, "a command contains itself");
  if (above.length > MAX_DEPTH) refuse(place, `commands are nested over ${MAX_DEPTH} deep`);
  check("command", help, place);
}

function locateChild(help: Help, page: Page, location: Location): (index: number) => Location {
  const above = [...location.above, help];
  return (index) => ({ place: `${location.place}.commands[${index}]`, above, parent: page });
}

type Contents = Pick<Page, "options" | "inherited" | "exclusive" | "branches" | "commands">;

function readContents(help: Help, page: Page, location: Location, selection: Selection): Contents {
  const hidden = hiddenFlags([...location.above, help]);
  const exclusive = (help.exclusive ?? NONE)
    .map((group) => group.filter((flag) => !hidden.has(flag)))
    .filter((group) => group.length > 1);
  const scope: Scope = { names: namesOf(page.path), long: selection.long ?? false, exclusive, hidden };
  const locate = locateChild(help, page, location);
  const commands: Page[] = [];
  for (const [index, command] of (help.commands ?? NONE).entries()) {
    if (command?.hidden !== true) commands.push(createPage(command, locate(index), selection, false));
  }
  return {
    options: prepareOptions(help, scope, location.place),
    inherited: inheritOptions(location.parent, help),
    exclusive,
    branches: prepareBranches(help, scope, location.place),
    commands,
  };
}

function namesOf(path: readonly string[]): Names {
  return { mname: path[0] ?? "", tname: path.at(-1) ?? "" };
}

function createPage(help: Help, location: Location, selection: Selection, selected: boolean): Page {
  checkCommand(help, location);
  const path = [...(location.parent?.path ?? NONE), help.name ?? ""];
  const names = namesOf(path);
  const fill = (text: Text): Text => substitute(text, names);
  let contents: Contents | undefined;
  // A list of commands reads only names and summaries, so the rest waits until it is asked for.
  const read = (): Contents => (contents ??= readContents(help, page, location, selection));
  const page: Page = {
    name: help.name ?? "",
    path,
    parent: location.parent,
    selected,
    all: selection.all ?? false,
    aliases: help.aliases ?? NONE,
    version: help.version,
    summary: help.summary && fill(help.summary),
    description: help.description && fill(help.description),
    usage: toList(help.usage || undefined),
    header: help.header?.map(fill) ?? NONE,
    footer: help.footer?.map(fill) ?? NONE,
    examples:
      help.examples?.map(({ command, description }) => ({
        command,
        description: description && fill(description),
      })) ?? NONE,
    sections:
      help.sections?.map(({ title, blocks }) => ({
        title,
        blocks: blocks?.map((block) => prepareBlock(block, names)),
      })) ?? NONE,
    group: prepareGroup(help.group, names),
    deprecated: help.deprecated,
    isDefault: help.isDefault ?? false,
    get options() {
      return read().options;
    },
    get inherited() {
      return read().inherited;
    },
    get exclusive() {
      return read().exclusive;
    },
    get branches() {
      return read().branches;
    },
    get commands() {
      return read().commands;
    },
  };
  return page;
}

/** The position of the command with this name or, failing that, this alias; else -1. */
export function findCommand({ commands = NONE }: Help, word: string): number {
  const named = commands.findIndex((command) => command?.name === word);
  return named >= 0 ? named : commands.findIndex((command) => toList(command?.aliases).includes(word));
}

function refuseUnknownCommand(word: string, page: Page): never {
  const known = page.commands.flatMap((command) => [command.name, ...command.aliases]);
  const owner = page.path.join(" ").trim() || "The program";
  throw new HelpError(`${owner} has no command ${describe(word)}.${didYouMean(word, known)}`);
}

/** A hidden command is listed nowhere, but its own page can be asked for. */
export function selectPage(root: Help, selection: Selection): Page {
  const { path = NONE } = selection;
  check("path", path, ".path");
  let help = root;
  let location: Location = { place: "", above: NONE, parent: undefined };
  for (const word of path) {
    const page = createPage(help, location, selection, false);
    const index = findCommand(help, word);
    location = locateChild(help, page, location)(index);
    help = help.commands?.[index] ?? refuseUnknownCommand(word, page);
  }
  return createPage(help, location, selection, true);
}
