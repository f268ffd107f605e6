import type { Row } from "../box/box.ts";
import { toRun } from "./run.ts";

/** Enough of a description to know it by. */
const OPENING = 12;
/** A stretch this long without a space counts as a further word. */
const LONG_WORD = 16;

export function countColumns(rows: readonly Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

/**
 * The column after the first that holds the descriptions: the one `chosen`, else the one in
 * which most rows have their known `descriptions`, else the wordiest, else the later.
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
