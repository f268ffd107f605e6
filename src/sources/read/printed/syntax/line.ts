import { indentOf, markerWidth } from "../../../../core/internal.ts";
import { secondColumnOf } from "./columns.ts";
import { startsWithFlag } from "./flag-words.ts";
import { readTerm, type Term } from "./term.ts";
import { firstWordOf } from "./words.ts";

/** A line of a page, with all that the rules ask of a line by itself. */
export interface Line {
  /** As it stands on the page. */
  readonly text: string;
  /** Without its indentation. */
  readonly content: string;
  readonly indent: number;
  readonly isBlank: boolean;
  readonly firstWord: string;
  readonly lastWord: string;
  readonly endsInColon: boolean;
  /** Where the text after its first gap begins, else -1. */
  readonly secondColumn: number;
  readonly hasGap: boolean;
  /** Where the text of `name - text` or `name : text` begins, else -1. */
  readonly dashColumn: number;
  /** The width of a marker such as `- ` or `2. `, else 0. */
  readonly bulletWidth: number;
  readonly isBullet: boolean;
  readonly startsWithFlag: boolean;
  /** The flags and values with which it begins. */
  readonly term: Term | undefined;
  /** It has flags alone, or flags and a gap. A sentence that begins with a flag has neither. */
  readonly isFlagRow: boolean;
}

/** `text` has no spaces at its end. */
export function toLine(text: string): Line {
  const indent = indentOf(text);
  const content = text.slice(indent);
  const secondColumn = secondColumnOf(text);
  const hasGap = secondColumn !== -1;
  const bulletWidth = markerWidth(text, indent);
  const term = readTerm(text, { mayHaveBody: true });
  return {
    text,
    content,
    indent,
    isBlank: text === "",
    firstWord: firstWordOf(content),
    lastWord: text.slice(text.lastIndexOf(" ") + 1),
    endsInColon: text.endsWith(":"),
    secondColumn,
    hasGap,
    dashColumn: /^ *[^ ]+ +[-–—:] (?=\S)/.exec(text)?.[0].length ?? -1,
    bulletWidth,
    isBullet: bulletWidth > 0,
    startsWithFlag: startsWithFlag(content),
    term,
    isFlagRow: term !== undefined && (term.end === text.length || hasGap),
  };
}

export const BLANK: Line = toLine("");

/** A page is blank above its first line and below its last. */
export const lineAt = (lines: readonly Line[], index: number): Line => lines[index] ?? BLANK;

/** A line with other text. If the text is the same, so is the line. */
export const withText = (line: Line, text: string): Line => (text === line.text ? line : toLine(text));

/** What stands at and after a column, still in its place. */
export const restOf = (line: Line, column: number): Line =>
  column < line.text.length ? withText(line, " ".repeat(column) + line.text.slice(column)) : BLANK;

/** What stands before a column, without its indentation. */
export const startOf = (line: Line, column: number): string => line.text.slice(0, column).trim();

/** What stands before the first gap, or all of a line that has none. */
export const firstCellOf = (line: Line): string =>
  line.hasGap ? startOf(line, line.secondColumn) : line.content;

/** The index of the first line with text, from an index on; the length if there is none. */
export function nextFilled(lines: readonly Line[], from: number): number {
  let index = from;
  while (lines[index]?.isBlank) index++;
  return index;
}

export const trimBlank = (lines: readonly Line[]): Line[] =>
  lines.slice(nextFilled(lines, 0), lines.findLastIndex((line) => !line.isBlank) + 1);

/** The least indentation of any line with text. */
export const marginOf = (lines: readonly Line[]): number =>
  lines.reduce((least, line) => (line.isBlank ? least : Math.min(least, line.indent)), Infinity);

export function dedent(lines: readonly Line[]): Line[] {
  const margin = marginOf(lines);
  return lines.map((line) => withText(line, line.text.slice(margin)));
}

/** Lines as one text, less the indentation that they share. */
export function toText(lines: readonly Line[]): string {
  const margin = marginOf(lines);
  return lines.map((line) => line.text.slice(margin)).join("\n");
}

/** Lines as one line, with a space for each break. */
export const joinContent = (lines: readonly Line[]): string =>
  lines
    .map((line) => line.content)
    .join(" ")
    .trim();

export function paragraphsOf(lines: readonly Line[]): Line[][] {
  const paragraphs: Line[][] = [[]];
  for (const line of lines) {
    if (line.isBlank) paragraphs.push([]);
    else paragraphs.at(-1)?.push(line);
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0);
}
