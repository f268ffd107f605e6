/** A column of descriptions narrower than this reads badly. */
const LEAST_DESCRIPTION = 24;
/** A name this short never counts as unusually long. */
const ORDINARY_NAME = 26;
/** How far a name may stick out past most of the others. */
const NAME_SLACK = 8;
const MOST_NAMES = 0.8;
/** Descriptions all go under their names when more than this share of them would have to. */
const MOST_OVERLONG = 1 / 3;

/** What the width of a table's first column is chosen from. */
export interface Names {
  /** The width of every name. */
  readonly all: readonly number[];
  /** The widths of those with something beside them, narrowest first. */
  readonly described: Int32Array;
  /** The width that the `column` parameter asks for, or 0. */
  readonly asked: number;
}

/** The room that names and descriptions share, and the gap between them. */
export interface Space {
  readonly room: number;
  readonly gap: number;
  /** The width of a whole line. */
  readonly limit: number;
  /** Whether each description takes one line, of at most this width. */
  readonly fitsOneLine: (width: number) => boolean;
}

function widestWithin(widths: ArrayLike<number>, bound: number): number {
  let widest = 0;
  for (let index = 0; index < widths.length; index++) {
    const width = widths[index] as number;
    if (width <= bound && width > widest) widest = width;
  }
  return widest;
}

/** A name much longer than most of the others gets a line of its own. */
function longestUsual({ described, asked }: Names): number {
  const typical = described[Math.floor((described.length - 1) * MOST_NAMES)] ?? 0;
  return Math.max(ORDINARY_NAME, typical + NAME_SLACK, asked);
}

/** Descriptions keep half the room and 24 columns, unless they need less. */
function mostForNames(wanted: number, { room, gap, fitsOneLine }: Space): number {
  const most = room - gap - Math.max(LEAST_DESCRIPTION, Math.ceil(room / 2));
  return wanted > most && fitsOneLine(room - gap - wanted) ? wanted : most;
}

/** If over a third of the usual names are too long for what is left, columns are given up. */
function tooFewFit({ described }: Names, wanted: number, most: number): boolean {
  const fitting = described.findLastIndex((width) => width <= Math.min(most, wanted));
  return fitting < 0 || described.lastIndexOf(wanted) - fitting > described.length * MOST_OVERLONG;
}

/** A column that was asked for is granted as far as descriptions keep half a line and 24 columns. */
function granted({ asked }: Names, { room, gap, limit }: Space): number {
  return Math.min(asked, room - gap - Math.max(LEAST_DESCRIPTION, Math.floor(limit / 2)));
}

/** The width of the column of names, or `undefined` if columns would not read well. */
export function chooseNameWidth(names: Names, space: Space): number | undefined {
  if (names.described.length === 0) return 0;
  const usual = longestUsual(names);
  if (space.room === Infinity) return Math.max(widestWithin(names.all, usual), names.asked);
  const wanted = widestWithin(names.described, usual);
  const most = mostForNames(wanted, space);
  if (tooFewFit(names, wanted, most)) return undefined;
  // A name without a description widens the column only where that costs nothing.
  return Math.max(widestWithin(names.all, Math.min(most, usual)), granted(names, space));
}

/** The wish of a table whose descriptions go under their names. */
export const NO_COLUMN = -1;

/** Tables that share a column take the furthest right of their own that leaves descriptions 24 columns. */
export function sharedColumn(wishes: readonly number[], width: number): number {
  if (wishes.includes(NO_COLUMN)) return NO_COLUMN;
  return widestWithin(wishes, width - LEAST_DESCRIPTION) || wishes.reduce((a, b) => Math.min(a, b));
}
