import type { Row } from "../box/box.ts";
import { toRun } from "./run.ts";

/** A cell is taken to hold a description if it contains this many of its first characters. */
const OPENING = 12;
/** Every so many characters count as one more word, for languages that have no spaces. */
const LONG_WORD = 16;

export function countColumns(rows: readonly Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

/**
 * The index of a table's column of descriptions, which is never the first. It is the one `chosen` by the table's
 * parameters; else the one in which most rows have their text from `descriptions`; else the wordiest; else the last.
 */
export function findDescriptionColumn(
  rows: readonly Row[],
  chosen?: number,
  descriptions: readonly string[] = [],
): number {
  const count = countColumns(rows);
  if (count <= 2 || chosen !== undefined) return Math.max(1, Math.min(Math.floor(chosen || 1), count - 1));
  const openings = descriptions.map((text) => text.trim().slice(0, OPENING));
  let best = { column: 1, known: 0, weight: 0 };
  for (let column = 1; column < count; column++) {
    const texts = rows.map(({ cells }) => toRun(cells[column] ?? "", "plain").text);
    const known = texts.filter((text, row) => openings[row] && text.includes(openings[row])).length;
    const weight = texts.reduce(
      (sum, text) => sum + text.split(" ").length + Math.floor(text.length / LONG_WORD),
      0,
    );
    if ((known - best.known || weight - best.weight) >= 0) best = { column, known, weight };
  }
  return best.column;
}
