// Decides whether a line begins a row: a term, such as a flag or a command's name, with its description.

import { mayHoldSubparsers } from "../../dialects/argparse.ts";
import { type Line, lineAt } from "../../syntax/line.ts";
import { anyApplies, type Decision, decide, type Rule } from "../../syntax/rule.ts";
import type { Part, Row, Section } from "../../syntax/section.ts";
import { wordsOf } from "../../syntax/words.ts";
import { withMissingGap } from "./missing-gap.ts";
import { optionRow, wordRow } from "./row-extent.ts";

/** A line that may begin a row, in its surroundings. */
export interface RowStart {
  readonly line: Line;
  /** The lines directly above and below. */
  readonly previous: Line;
  readonly next: Line;
  /** The last part of the section that is not blank. */
  readonly above: Part | undefined;
  readonly section: Section;
  /** It goes on with a paragraph. */
  readonly isInProse: boolean;
}

export const NO_ROWS: readonly Rule<RowStart>[] = [
  { name: "examples have no rows", applies: ({ section }) => section.kind === "examples" },
  {
    name: "a command line goes on after a backslash",
    applies: ({ previous }) => previous.text.endsWith(" \\"),
  },
];

export const NO_OPTIONS: readonly Rule<RowStart>[] = [
  { name: "flags that a text quotes", applies: ({ section }) => section.kind === "text" },
  {
    // In a table of ranges, `-M` stands below `N-M`.
    name: "a dash in a table of other things",
    applies: ({ line, previous, above, section }) => {
      const isInTable =
        section.kind === "unknown" && !previous.isBlank && /^[\w*]|^\[-\]/.test(above?.row?.label ?? "");
      return isInTable && !line.text.includes("--");
    },
  },
];

/** A line that begins with a flag, and the row that it would be. */
export interface FlagLine extends RowStart {
  readonly row: Row;
  /** The line after that row. */
  readonly after: Line;
  /** It follows another option's row, or a heading of options. */
  readonly isInList: boolean;
  /** Nothing stands beside the term, and a description, a heading or a row gives it a context. */
  readonly isAlone: boolean;
}

/** Whether it is an option's row. A line that fits no rule is a sentence that happens to begin with a flag. */
export const OPTION_ROWS: readonly Decision<FlagLine, boolean>[] = [
  {
    name: "a lone dash outside a list",
    applies: ({ row, above, section, isInList }) =>
      row.term?.spellings[0]?.flag === "-" && !isInList && !(above?.row && section.kind === "arguments"),
    answer: false,
  },
  { name: "a description beside the flags", applies: ({ row }) => row.isBeside, answer: true },
  {
    name: "flags in brackets are a synopsis",
    applies: ({ line, above, isInList, isAlone }) => {
      const isOneOfTheRows = isInList && above !== undefined && isAlone && wordsOf(line.text).length === 1;
      return line.content.startsWith("[") && !isOneOfTheRows;
    },
    answer: false,
  },
  { name: "flags in a list of options", applies: ({ isInList }) => isInList, answer: true },
  {
    name: "flags above an indented description",
    applies: ({ row, isAlone }) => isAlone && (row.body[0]?.indent ?? 0) > row.indent,
    answer: true,
  },
  {
    name: "flags and a capital under a heading",
    applies: ({ row, above, section }) =>
      !above && section.title !== "" && /^\p{Lu}/u.test(row.body[0]?.content ?? ""),
    answer: true,
  },
  { name: "flags in a paragraph", applies: ({ isInProse }) => isInProse, answer: false },
  { name: "flags alone on their line", applies: ({ isAlone }) => isAlone, answer: true },
  { name: "flags above another option's row", applies: ({ after }) => after.isFlagRow, answer: true },
];

const isListOfNames = ({ kind }: Section): boolean => kind === "commands" || kind === "arguments";

/** Whether a line with no flag is a row. One that fits no rule is text. */
export const WORD_ROWS: readonly Decision<RowStart, boolean>[] = [
  { name: "a gap after a term", applies: ({ line }) => line.hasGap, answer: true },
  { name: "a line in a list of names", applies: ({ section }) => isListOfNames(section), answer: true },
  {
    name: "one word above an indented description",
    applies: ({ line, next }) =>
      /^(?:[\w-]+, ){0,3}[\w<[]\S*[^:,.]$/.test(line.content) && next.indent > line.indent + 1,
    answer: true,
  },
  { name: "a name and a dash", applies: ({ line }) => /^ +[a-z][\w-]* - /.test(line.text), answer: true },
];

function isOptionRow(start: RowStart, row: Row, after: Line): boolean {
  const { line, above, section } = start;
  const isInList = above?.row?.term
    ? line.indent > 0 || above.row.indent === 0
    : !above && section.kind === "options";
  const hasContext = row.body.length > 0 || section.title !== "" || above?.row !== undefined;
  const isAlone = (row.term?.end ?? 0) >= line.text.length && hasContext;
  return decide(OPTION_ROWS, { ...start, row, after, isInList, isAlone }) ?? false;
}

/** Whether the indented line below a term is a command's row, and not the term's description. */
function isAboveNestedRow({ line, next, section }: RowStart): boolean {
  if (!/^[a-z][\w:.-]*(?: \([^)]*\))?(?: {2}|$)/i.test(next.content)) return false;
  if (mayHoldSubparsers(line, section)) return next.indent === line.indent + 2;
  return isListOfNames(section) && next.hasGap;
}

function rowStartAt(lines: readonly Line[], index: number, section: Section): RowStart {
  const [previous, given, next] = [lineAt(lines, index - 1), lineAt(lines, index), lineAt(lines, index + 1)];
  const above = section.parts.findLast((part) => !part.lines[0]?.isBlank);
  const isInProse = above !== undefined && !above.row && !previous.isBlank && given.indent <= previous.indent;
  const line = isInProse ? given : withMissingGap({ line: given, above: above?.row, below: next, section });
  return { line, previous, next, above, section, isInProse };
}

/** The row that begins at an index, if one does. */
export function rowAt(lines: readonly Line[], index: number, section: Section): Row | undefined {
  const start = rowStartAt(lines, index, section);
  if (anyApplies(NO_ROWS, start)) return undefined;
  const option = anyApplies(NO_OPTIONS, start) ? undefined : optionRow(start.line, lines, index);
  if (option && isOptionRow(start, option, lineAt(lines, option.end))) return option;
  // A dash that is no option may still be a term, as where it stands for standard input.
  if ((option && start.line.firstWord !== "-") || !decide(WORD_ROWS, start)) return undefined;
  return wordRow(start.line, lines, index, { isAboveNestedRow: isAboveNestedRow(start) });
}
