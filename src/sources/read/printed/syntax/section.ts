// What a page is split into, before any of it is given a meaning.

import type { Line } from "./line.ts";
import type { Term } from "./term.ts";
import type { Kind } from "./titles.ts";

/** A term and the text that belongs to it. */
export interface Row {
  readonly indent: number;
  /** The term as it was printed. */
  readonly label: string;
  /** Only an option's row has one. */
  readonly term?: Term | undefined;
  /** The description's lines, in the columns where they stood. */
  readonly body: readonly Line[];
  /** The description begins beside the term, after a gap or a dash. */
  readonly isBeside: boolean;
  /** The index of the line after the row. */
  readonly end: number;
}

/** A row, or a line that is none. Either keeps its lines, so that what cannot be read stays as text. */
export interface Part {
  readonly lines: readonly Line[];
  readonly row?: Row | undefined;
}

/** What stands under one heading, or between two sections with no heading of its own. */
export interface Section {
  readonly title: string;
  readonly kind: Kind;
  /** The heading as it was printed. */
  readonly heading: Line;
  /** The heading is a sentence such as "The options are:". The title is then the standard one. */
  readonly isLeadIn?: boolean;
  /** Its heading is indented inside a list of commands. */
  readonly isGroup?: boolean;
  readonly parts: Part[];
  /** How far its first line of content is indented. */
  contentIndent?: number;
}

export const linesOf = (parts: readonly Part[]): Line[] => parts.flatMap((part) => part.lines);

export const rowsOf = (parts: readonly Part[]): Row[] => parts.flatMap((part) => part.row ?? []);

/** Makes one part of each two neighbours for which `join` returns a row. */
export function joinRows(
  parts: readonly Part[],
  join: (above: Row, below: Row, aboveLineCount: number) => Row | undefined,
): Part[] {
  const joined: Part[] = [];
  for (const part of parts) {
    const above = joined.at(-1);
    const row = above?.row && part.row && join(above.row, part.row, above.lines.length);
    if (row) joined[joined.length - 1] = { lines: [...above.lines, ...part.lines], row };
    else joined.push(part);
  }
  return joined;
}
