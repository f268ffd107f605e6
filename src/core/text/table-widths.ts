// How wide a table's column of names is. The widths are in terminal cells.

import type { DescriptionColumn } from "./context.ts";

/** A column of descriptions narrower than this reads badly. */
const LEAST_DESCRIPTION = 24;
/** A name up to this width never counts as unusually long. */
const ORDINARY_NAME = 26;
/** A "typical" name is as wide as any in the narrowest 80%. */
const TYPICAL_SHARE = 0.8;
/** A name is unusually long if it is more than this much wider than a typical one. */
const MOST_PAST_TYPICAL = 8;
/** If more than this share of the descriptions would have to go under their names, they all do. */
const MOST_STACKED = 1 / 3;

/** The widths that the column of names is chosen from. */
export interface NameWidths {
  /** The width of every name. */
  readonly all: readonly number[];
  /** The widths of the names that have something beside them. */
  readonly described: readonly number[];
  /** The width that the table's `column` parameter asks for, or 0. */
  readonly asked: number;
}

/** The room that names and descriptions share, and the gap between them. */
export interface Space {
  readonly room: number;
  readonly gap: number;
  readonly lineWidth: number;
  /** Whether every description fits on one line of this width. */
  readonly fitsOneLine: (width: number) => boolean;
}

/** The greatest of the widths that are at most `bound`, or 0. */
function widestWithin(widths: readonly number[], bound: number): number {
  return widths.reduce((widest, width) => (width <= bound ? Math.max(widest, width) : widest), 0);
}

/** The width past which a name is unusually long. Such a name does not widen the column, and gets a line of its own. */
function longestUsual({ all, described, asked }: NameWidths): number {
  if (all.every((width) => width <= ORDINARY_NAME)) return ORDINARY_NAME;
  const narrowestFirst = described.toSorted((a, b) => a - b);
  const typical = narrowestFirst[Math.floor((described.length - 1) * TYPICAL_SHARE)] ?? 0;
  return Math.max(ORDINARY_NAME, typical + MOST_PAST_TYPICAL, asked);
}

/** The most that names may take. Descriptions keep half the room and 24 columns, unless each fits on a line in less. */
function mostForNames(wanted: number, { room, gap, fitsOneLine }: Space): number {
  const most = room - gap - Math.max(LEAST_DESCRIPTION, Math.ceil(room / 2));
  return wanted > most && fitsOneLine(room - gap - wanted) ? wanted : most;
}

/**
 * Whether a column of names that is `most` wide is too narrow: no name fits, or too many do not. A name wider
 * than `wanted` is not counted, since it gets a line of its own in any case.
 */
function tooFewFit({ described }: NameWidths, wanted: number, most: number): boolean {
  const usual = described.filter((width) => width <= wanted);
  const tooLong = usual.filter((width) => width > most);
  return tooLong.length === usual.length || tooLong.length > described.length * MOST_STACKED;
}

/** As much of the width that was `asked` for as leaves the descriptions half a line and 24 columns. */
function grantedWidth({ asked }: NameWidths, { room, gap, lineWidth }: Space): number {
  return Math.min(asked, room - gap - Math.max(LEAST_DESCRIPTION, Math.floor(lineWidth / 2)));
}

/** The width of the column of names, or `undefined` if the descriptions would read better under the names. */
export function chooseNameWidth(names: NameWidths, space: Space): number | undefined {
  if (names.described.length === 0) return 0;
  const usual = longestUsual(names);
  if (space.room === Infinity) return Math.max(widestWithin(names.all, usual), names.asked);
  const wanted = widestWithin(names.described, usual);
  const most = mostForNames(wanted, space);
  if (tooFewFit(names, wanted, most)) return undefined;
  // A name with no description may widen the column too, as long as the descriptions keep their share.
  return Math.max(widestWithin(names.all, Math.min(most, usual)), grantedWidth(names, space));
}

/**
 * The column where all `shared` tables start their descriptions. Of the columns that they prefer, it is the
 * furthest right that leaves descriptions 24 cells or, if none does, the furthest left.
 */
export function chooseSharedColumn(
  preferred: readonly DescriptionColumn[],
  lineWidth: number,
): DescriptionColumn {
  const columns = preferred.filter((column) => column !== "stacked");
  if (columns.length < preferred.length) return "stacked";
  return widestWithin(columns, lineWidth - LEAST_DESCRIPTION) || columns.reduce((a, b) => Math.min(a, b));
}
