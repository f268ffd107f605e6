// Step 5: reads a section's rows as options, arguments and commands.

import type { Option } from "../../../../../core/index.ts";
import { subparsersAt } from "../../dialects/argparse.ts";
import { separateOpposites } from "../../dialects/click.ts";
import { namesInList, synopsisAbove, withSynopsis } from "../../dialects/npm.ts";
import { withWholeCommands } from "../../dialects/yargs.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";
import { linesOf, type Part, type Row, rowsOf, type Section } from "../../syntax/section.ts";
import { isKeyword, isTitle, type Kind } from "../../syntax/titles.ts";
import { readArgument } from "./argument.ts";
import { type ListStyle, readCommand, styleOf } from "./command.ts";
import { commandNamed, type Entry, type PageContext } from "./entry.ts";
import { withJoinedValues } from "./join-values.ts";
import { readOption } from "./option.ts";
import { separateFlags, withStackedNames } from "./regroup.ts";

/** A row with no flag. */
export interface WordRow {
  readonly row: Row;
  readonly kind: Kind;
  /** The row above or below is an option's. */
  readonly isAmongOptions: boolean;
  readonly page: PageContext;
}

export const ARGUMENT_ROWS: readonly Rule<WordRow>[] = [
  { name: "a row under Arguments", applies: ({ kind }) => kind === "arguments" },
  {
    name: "a row for a word of the usage line",
    applies: ({ row, kind, page }) => {
      const name = row.label.toLowerCase();
      const isUsed = page.argumentsUsed.has(name) || page.argumentsUsed.has(`-- ${name}`);
      return isUsed && row.body.length > 0 && !["commands", "description", "text"].includes(kind);
    },
  },
  {
    name: "a placeholder among options",
    applies: ({ row, kind, isAmongOptions }) =>
      (kind === "options" || isAmongOptions) && /^(?:@?<|\[|@\w|[A-Z_]+(?:\.\.\.)?$)/.test(row.label),
  },
];

/** The parts of one section, and how to read them. */
interface List {
  readonly parts: readonly Part[];
  readonly kind: Kind;
  readonly style: ListStyle;
  readonly page: PageContext;
}

function readPart({ parts, kind, style, page }: List, index: number): Entry {
  const { row, lines = [] } = parts[index] ?? {};
  if (!row) return { text: lines };
  if (row.term) return { option: readOption(row.term, row.body, page) };
  const command = kind === "commands" && readCommand(row, style, page);
  if (command) return { command };
  const isAmongOptions = Boolean(parts[index - 1]?.row?.term ?? parts[index + 1]?.row?.term);
  const option = anyApplies(ARGUMENT_ROWS, { row, kind, isAmongOptions, page }) && readArgument(row, page);
  return option ? { option } : { text: lines };
}

function readParts(list: List, start: number): Entry[] {
  const entries: Entry[][] = [];
  /** The last command. Options that are indented below it are its own. */
  let owner = { indent: Infinity, options: [] as Option[] };
  for (let index = start; index < list.parts.length; index++) {
    const subparsers = subparsersAt(list.parts, index, list.kind, list.page);
    if (subparsers) {
      entries.push(subparsers.entries);
      index = subparsers.last;
      continue;
    }
    const entry = readPart(list, index);
    const indent = list.parts[index]?.row?.indent ?? 0;
    if ("command" in entry) {
      owner = { indent, options: [] };
      entries.push([
        { command: { ...entry.command, help: { ...entry.command.help, options: owner.options } } },
      ]);
    } else if ("option" in entry && indent > owner.indent) owner.options.push(entry.option);
    else entries.push([entry]);
  }
  return entries.flat();
}

/** Below a sentence such as "Run these commands:", lines with no description are examples, and must not be run. */
const holdsCalls = ({ kind, title, parts }: Section): boolean =>
  kind === "commands" &&
  !isKeyword(title) &&
  !isTitle(title) &&
  rowsOf(parts).every((row) => row.body.length === 0);

/** The parts with one row for each option or command. */
function regroup(parts: readonly Part[], kind: Kind, page: PageContext): Part[] {
  if (kind === "commands") return withWholeCommands(parts, page.program);
  const separate = withStackedNames(parts).flatMap(separateFlags);
  return page.hasSlashedAliases ? separate : separate.flatMap(separateOpposites);
}

/** A section's options, arguments and commands, with the text between them. */
export function readEntries(section: Section, page: PageContext): Entry[] {
  const kind = holdsCalls(section) ? "text" : section.kind;
  const parts = regroup(section.parts, kind, page);
  const names = section.kind === "commands" && namesInList(linesOf(parts));
  if (names) return names.map(commandNamed);
  const synopsis = synopsisAbove(parts, kind);
  const style = styleOf(
    rowsOf(parts).filter((row) => !row.term),
    page.callers,
  );
  const entries = readParts({ parts, kind, style, page }, synopsis.end);
  if (synopsis.terms.length === 0) return withJoinedValues(entries);
  return withSynopsis(
    entries,
    synopsis.terms.map((term) => readOption(term, [], page)),
  );
}
