// Where the columns of a line are. A gap is a run of two or more spaces.

import { indentOf } from "../../../../core/internal.ts";

/** A run of text between gaps. */
export interface Cell {
  readonly text: string;
  readonly column: number;
}

/** What some pages put between a term and its description, as in `--out - Where to write`. */
export const DASH = /^(?:[-–—:=]|#(?! of )|--|=>|->) +(?=\S)/;

/** Where the text after a line's first gap begins, else -1. Some authors type two spaces after a sentence, so there a gap takes three. */
export function secondColumnOf(text: string): number {
  const start = indentOf(text);
  const gap = /(?:[^ .!?;,]|\.\.|[ -][.?]) {2}|\S {3}/.exec(text.slice(start));
  if (!gap) return -1;
  const end = start + gap.index + gap[0].length;
  return end + indentOf(text.slice(end));
}

/** The first cell at or after a column. */
export function cellAt(text: string, from: number): Cell {
  const column = from + indentOf(text.slice(from));
  const end = text.indexOf("  ", column);
  return { text: text.slice(column, end < 0 ? undefined : end), column };
}

export const endOf = ({ text, column }: Cell): number => column + text.length;

/** The column after the `DASH` that stands at `column`, or `column` if there is none. */
export const afterDash = (text: string, column: number): number =>
  column + (DASH.exec(text.slice(column))?.[0].length ?? 0);
