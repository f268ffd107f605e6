import { indentOf } from "../../../../core/internal.ts";

/** A run of text on a line, between gaps. */
export interface Cell {
  readonly text: string;
  readonly column: number;
}

const OPENERS = "<[{(";
const CLOSERS = ">]})";

/** Where the text after a line's first gap begins, else -1. Two spaces after a sentence are no gap. */
export function secondColumn(line: string): number {
  const start = indentOf(line);
  const gap = /(?:[^ .!?;,]|\.\.|[ -][.?]) {2}|\S {3}/.exec(line.slice(start));
  if (!gap) return -1;
  const end = start + gap.index + gap[0].length;
  return end + indentOf(line.slice(end));
}

export const hasGap = (line: string): boolean => secondColumn(line) >= 0;

/** Where the text of `name - text` begins, else -1. */
export const dashColumn = (line: string): number => /^ *[^ ]+ [-–—] (?=\S)/.exec(line)?.[0].length ?? -1;

/** The text from a column up to the next two spaces. */
export function cellAt(line: string, from: number): Cell {
  const column = from + indentOf(line.slice(from));
  const end = line.indexOf("  ", column);
  return { text: line.slice(column, end < 0 ? undefined : end), column };
}

export const endOf = ({ text, column }: Cell): number => column + text.length;

/** Splits at each separator that stands outside all brackets. A bracket that is never closed holds nothing. */
export function splitOutside(text: string, separators: string): string[] {
  const closers = new Map<number, number>();
  const open: number[] = [];
  const end = Math.max(...Array.from(CLOSERS, (closer) => text.lastIndexOf(closer)));
  for (let offset = 0; offset <= end; offset++) {
    const character = text.charAt(offset);
    if (OPENERS.includes(character)) open.push(offset);
    else if (open.length > 0 && CLOSERS.indexOf(character) === OPENERS.indexOf(text.charAt(open.at(-1) ?? 0)))
      closers.set(open.pop() ?? 0, offset);
  }
  const parts: string[] = [];
  let start = 0;
  for (let offset = 0; offset <= text.length; offset = (closers.get(offset) ?? offset) + 1) {
    if (offset < text.length && !separators.includes(text.charAt(offset))) continue;
    parts.push(text.slice(start, offset));
    start = offset + 1;
  }
  return parts;
}

export const firstWord = (line: string): string => line.trimStart().split(" ", 1)[0] ?? "";
export const lastWord = (line: string): string => line.slice(line.lastIndexOf(" ") + 1);

/** Words, where all that stands in brackets is one. */
export const wordsOf = (text: string): string[] => splitOutside(text, " ").filter(Boolean);

/** The index of the first line with text, from an index on; the length if there is none. */
export function nextFilled(lines: readonly string[], from: number): number {
  let index = from;
  while (lines[index] === "") index++;
  return index;
}

export function trimBlank(lines: readonly string[]): string[] {
  return lines.slice(nextFilled(lines, 0), lines.findLastIndex(Boolean) + 1);
}

export function marginOf(lines: readonly string[]): number {
  return lines.reduce((least, line) => (line ? Math.min(least, indentOf(line)) : least), Infinity);
}

export function dedent(lines: readonly string[]): string[] {
  const margin = marginOf(lines);
  return lines.map((line) => line.slice(margin));
}

export function paragraphsOf(lines: readonly string[]): string[][] {
  const paragraphs: string[][] = [[]];
  for (const line of lines) line ? paragraphs.at(-1)?.push(line) : paragraphs.push([]);
  return paragraphs.filter((paragraph) => paragraph.length > 0);
}

/** The line with its first columns emptied, so that the rest stays where it was. */
export const from = (line: string, column: number): string =>
  (" ".repeat(column) + line.slice(column)).trimEnd();

export const unquoted = (text: string): string => (/^(["'`]).*\1$/.test(text) ? text.slice(1, -1) : text);
