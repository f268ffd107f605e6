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
import { readOptionRow } from "./option-row.ts";
import { separateFlags, withFlushSentences, withStackedNames } from "./regroup.ts";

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
      const name = row.label.replace(/(?<=^[a-z]+):$/, "").toLowerCase();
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

function readPart({ parts, kind, style, page }: List, index: number): Entry[] {
  const { row, lines = [] } = parts[index] ?? {};
  if (!row) return [{ text: lines }];
  if (row.term) return readOptionRow(row, row.term, page).map((option) => ({ option }));
  const command = kind === "commands" && readCommand(row, style, page);
  if (command) return [{ command }];
  const isAmongOptions = Boolean(parts[index - 1]?.row?.term ?? parts[index + 1]?.row?.term);
  const option = anyApplies(ARGUMENT_ROWS, { row, kind, isAmongOptions, page }) && readArgument(row, page);
  return [option ? { option } : { text: lines }];
}

function readParts(list: List, start: number): Entry[] {
  const entries: Entry[][] = [];
  /** The last command. Options that are indented below it are its own. */
  let owner = { indent: Infinity, options: [] as Option[] };
  const place = (entry: Entry, indent: number): Entry[] => {
    if ("option" in entry && indent > owner.indent) {
      owner.options.push(entry.option);
      return [];
    }
    if (!("command" in entry)) return [entry];
    owner = { indent, options: [] };
    return [{ command: { ...entry.command, help: { ...entry.command.help, options: owner.options } } }];
  };
  for (let index = start; index < list.parts.length; index++) {
    const subparsers = subparsersAt(list.parts, index, list.kind, list.page);
    const indent = list.parts[index]?.row?.indent ?? 0;
    entries.push(subparsers?.entries ?? readPart(list, index).flatMap((entry) => place(entry, indent)));
    index = subparsers?.last ?? index;
  }
  return entries.flat();
}

/** A table with a title of its own, such as "Output columns", of which a few rows happen to be words of the usage line. */
function isTableOfOtherThings({ kind, title, parts }: Section, page: PageContext): boolean {
  const rows = rowsOf(parts);
  const used = rows.filter(({ label }) => page.argumentsUsed.has(label.toLowerCase()));
  return (
    kind === "unknown" && title !== "" && rows.every(({ term }) => !term) && used.length < rows.length / 2
  );
}

/** Below a sentence such as "Run these commands:", lines with no description are examples, and must not be run. */
const holdsCalls = ({ kind, title, parts }: Section): boolean =>
  kind === "commands" &&
  !isKeyword(title) &&
  !isTitle(title) &&
  rowsOf(parts).every((row) => row.body.length === 0);

/** commander lists a handler for unknown commands as `*`. With no words, that row says nothing. */
const isBareCatchAll = ({ row }: Part): boolean => row?.label === "*" && row.body.length === 0;

/** The parts with one row for each option or command. */
function regroup(parts: readonly Part[], kind: Kind, page: PageContext): Part[] {
  if (kind === "commands") {
    const rows = parts.filter((part) => !isBareCatchAll(part));
    return withFlushSentences(withWholeCommands(rows, page.program));
  }
  const separate = withStackedNames(parts).flatMap(separateFlags);
  return page.hasSlashedAliases ? separate : separate.flatMap(separateOpposites);
}

/** A section's options, arguments and commands, with the text between them. */
export function readEntries(section: Section, page: PageContext): Entry[] {
  const kind = holdsCalls(section) || isTableOfOtherThings(section, page) ? "text" : section.kind;
  const parts = regroup(section.parts, kind, page);
  const names = section.kind === "commands" && namesInList(linesOf(parts));
  if (names) return names.map(commandNamed);
  const synopsis = synopsisAbove(parts, kind);
  const style = styleOf(
    rowsOf(parts).filter((row) => !row.term),
    page.callers,
  );
  const entries = readParts({ parts, kind, style, page }, synopsis.end);
  if (synopsis.terms.length === 0) return withJoinedValues(entries, page);
  return withSynopsis(
    entries,
    synopsis.terms.map((term) => readOption(term, [], page)),
  );
}
