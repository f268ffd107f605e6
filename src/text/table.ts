import type { Box, Row, TableParameters } from "../box/box.ts";
import type { Frame } from "./frame.ts";
import {
  affordableIndent,
  append,
  BLANK,
  beside,
  type Line,
  lead,
  shift,
  shiftAll,
  widest,
} from "./lines.ts";
import { isInline } from "./run.ts";
import { wrap } from "./wrap.ts";

export type Layout = (box: Box, room: number, frame: Frame) => Line[];

const DEFAULT_GAP = 2;
const STACKED_INDENT = 4;
/** Sets the rest of a wrapped name apart from the next name. */
const NAME_HANG = 2;
/** A column of descriptions narrower than this reads badly. */
const LEAST_DESCRIPTION = 24;
/** A name this short never counts as unusually long. */
const ORDINARY_NAME = 26;
/** How far a name may stick out past most of the others. */
const NAME_SLACK = 8;
/** Descriptions all go under their names when more than this share of them would have to. */
const MOST_OVERLONG = 1 / 3;

interface Entry {
  /** Every cell but the last, side by side. */
  readonly name: Line[];
  readonly inset: number;
  /** With the inset. */
  readonly width: number;
  readonly description: Box;
}

function zip(
  left: Line[],
  column: number,
  right: Line[],
  { verticalAlign }: TableParameters,
  limit: number,
): Line[] {
  const height = Math.max(left.length, right.length);
  const leftTop = lead(height - left.length, verticalAlign);
  const rightTop = lead(height - right.length, verticalAlign);
  const lines: Line[] = [];
  for (let index = 0; index < height; index++) {
    const name = index < leftTop ? undefined : left[index - leftTop];
    const description = (index < rightTop ? undefined : right[index - rightTop]) ?? BLANK;
    lines.push(name?.text ? beside(name, column, description) : shift(description, column, limit));
  }
  return lines;
}

/** With three or more columns, those before the last are joined into one, or stacked if too wide. */
function layOutNames(cells: Line[][][], room: number, parameters: TableParameters, limit: number): Line[][] {
  const { gap = DEFAULT_GAP, align } = parameters;
  const widths: number[] = [];
  for (const row of cells) {
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index] ?? 0, widest(cell));
  }
  if (widths.reduce((total, width) => total + (width && width + gap), -gap) > room) {
    return cells.map((row) => row.flat());
  }
  return cells.map((row) => {
    let column = 0;
    return row.reduce((joined, cell, index) => {
      const width = widths[index] ?? 0;
      const start = column + lead(width - widest(cell), align);
      column += width && width + gap;
      return zip(joined, start, cell, parameters, limit);
    }, []);
  });
}

function toEntries(
  rows: readonly Row[],
  room: number,
  parameters: TableParameters,
  frame: Frame,
  layout: Layout,
): Entry[] {
  const last = rows.reduce((most, row) => Math.max(most, row.cells.length - 1), 1);
  const layOutCell = (cell: Box | undefined): Line[] =>
    cell && isInline(cell) ? wrap(cell, room, frame, NAME_HANG) : layout(cell ?? "", room, frame);
  const names =
    last === 1
      ? rows.map((row) => layOutCell(row.cells[0]))
      : layOutNames(
          rows.map((row) => row.cells.slice(0, last).map(layOutCell)),
          room,
          parameters,
          frame.limit,
        );
  const hasInsets = parameters.insets !== false && (parameters.align ?? "left") === "left";
  return rows.map((row, index) => {
    const name = names[index] ?? [];
    const inset = hasInsets ? affordableIndent(row.inset ?? 0, room) : 0;
    return { name, inset, width: widest(name) + inset, description: row.cells[last] ?? "" };
  });
}

/** The width of the column of names, or `undefined` if two columns would not read well. */
function chooseNameWidth(
  entries: Entry[],
  room: number,
  parameters: TableParameters,
  frame: Frame,
  layout: Layout,
): number | undefined {
  const { gap = DEFAULT_GAP, column } = parameters;
  const described = entries.filter((entry) => entry.description);
  if (described.length === 0) return 0;
  const widths = new Int32Array(described.map((entry) => entry.width)).sort();
  const typical = widths[Math.floor((widths.length - 1) * 0.8)] ?? 0;
  const asked = column === undefined ? 0 : column - gap - (frame.limit - room || 0);
  const usual = Math.max(ORDINARY_NAME, typical + NAME_SLACK, asked);
  const wanted = widths.findLast((width) => width <= usual) ?? 0;
  // A name without a description widens the column only where that costs nothing.
  const widestWithin = (bound: number): number =>
    entries.reduce((found, { width }) => (width <= bound ? Math.max(found, width) : found), 0);
  if (room === Infinity) return Math.max(widestWithin(usual), asked);

  let most = room - gap - Math.max(LEAST_DESCRIPTION, Math.ceil(room / 2));
  const preferred = Math.min(asked, room - gap - Math.max(LEAST_DESCRIPTION, Math.floor(frame.limit / 2)));
  // Short descriptions need less room than long ones, and leave the rest to the names.
  const fitsOneLine = ({ description }: Entry): boolean => {
    const lines = layout(description, room, frame);
    return lines.length <= 1 && wanted + gap + widest(lines) <= room;
  };
  if (wanted > most && described.every(fitsOneLine)) most = wanted;
  const fitting = widths.findLastIndex((width) => width <= Math.min(most, wanted));
  const tooWide = widths.lastIndexOf(wanted) - fitting;
  if (fitting < 0 || tooWide > widths.length * MOST_OVERLONG) return undefined;
  return Math.max(widestWithin(Math.min(most, usual)), preferred);
}

export function layOutTable(
  rows: readonly Row[],
  parameters: TableParameters,
  room: number,
  frame: Frame,
  layout: Layout,
): Line[] {
  const { gap = DEFAULT_GAP, rowGap = 0, align, stacked } = parameters;
  const { limit } = frame;
  const entries = toEntries(rows, room, parameters, frame, layout);
  const nameWidth = stacked ? undefined : chooseNameWidth(entries, room, parameters, frame, layout);
  const column =
    nameWidth === undefined ? affordableIndent(STACKED_INDENT, room) : nameWidth && nameWidth + gap;
  const lines: Line[] = [];
  for (const entry of entries) {
    const margin =
      nameWidth === undefined ? 0 : entry.inset + lead(Math.max(0, nameWidth - entry.width), align);
    const name = shiftAll(entry.name, margin, room);
    const description = layout(entry.description, room - column, frame);
    const shared = parameters.verticalAlign ? description.length : name.length;
    const isBeside =
      nameWidth !== undefined && entry.width <= nameWidth && column + widest(description, shared) <= room;
    if (isBeside) append(lines, zip(name, column, description, parameters, limit), rowGap);
    else append(lines, append(name, shiftAll(description, column, limit)), rowGap);
  }
  return lines;
}
