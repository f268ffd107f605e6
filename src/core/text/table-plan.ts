import type { Box, TableParameters } from "../box/box.ts";
import type { Frame, Layout } from "./frame.ts";
import { LEAST_ROOM, type Line, widest } from "./lines.ts";
import { chooseNameWidth, NO_COLUMN } from "./table-widths.ts";

/** The share of the room at which a further column wraps, once it cannot have all that it wants. */
const SIDE_SHARE = 1 / 4;

/** One row, with its first cell laid out. */
export interface Entry {
  readonly cells: readonly Box[];
  readonly name: Line[];
  readonly inset: number;
  /** Of the name, with the inset. */
  readonly width: number;
  readonly isStacked: boolean;
}

export interface Table {
  readonly entries: readonly Entry[];
  /** The indexes of the columns between names and descriptions, of the descriptions, and of those after. */
  readonly before: readonly number[];
  readonly main: number;
  readonly after: readonly number[];
  readonly parameters: TableParameters;
  readonly gap: number;
  readonly room: number;
  readonly frame: Frame;
  readonly layout: Layout;
}

/** A column other than the names and the descriptions. */
export interface Side {
  /** For each row. */
  readonly cells: Line[][];
  readonly width: number;
}

/** How a table's columns stand side by side. */
export interface Plan {
  readonly nameWidth: number;
  readonly before: readonly Side[];
  /** Where descriptions start. */
  readonly column: number;
  readonly after: readonly Side[];
  /** The indexes of the columns that go under the description. */
  readonly under: readonly number[];
}

export function layOutSides(columns: readonly number[], room: number, table: Table): Side[] {
  return columns
    .map((column) => {
      const cells = table.entries.map((entry) => table.layout(entry.cells[column] ?? "", room, table.frame));
      return { cells, width: widest(cells.flat()) };
    })
    .filter(({ width }) => width > 0);
}

export const span = (sides: readonly Side[], gap: number): number =>
  sides.reduce((sum, { width }) => sum + width + gap, 0);

const isDescribed = ({ cells }: Entry): boolean => cells.some((cell, index) => index > 0 && cell);

function sortedWidths(entries: readonly Entry[]): Int32Array {
  const widths = new Int32Array(entries.length);
  entries.forEach(({ width }, index) => {
    widths[index] = width;
  });
  return widths.sort();
}

function naturalNameWidth(table: Table, room: number, lead: number): number | undefined {
  const { entries, main, parameters, gap, frame, layout } = table;
  const described = entries.filter(isDescribed);
  const fitsOneLine = (width: number): boolean =>
    described.every(({ cells }) => {
      const lines = layout(cells[main] ?? "", room, frame);
      return lines.length <= 1 && widest(lines) <= width;
    });
  const names = {
    all: entries.map(({ width }) => width),
    described: sortedWidths(described),
    asked: parameters.column === undefined ? 0 : parameters.column - lead - (frame.limit - table.room || 0),
  };
  return chooseNameWidth(names, { room, gap, limit: frame.limit, fitsOneLine });
}

function tryPlan(table: Table, sideRoom: number, under: readonly number[]): Plan | undefined {
  const { parameters, gap, frame } = table;
  const before = layOutSides(table.before, sideRoom, table);
  const after = under.length > 0 ? [] : layOutSides(table.after, sideRoom, table);
  const room = table.room - span(before, gap) - span(after, gap);
  const lead = gap + span(before, gap);
  const withNames = (nameWidth: number): Plan => ({
    nameWidth,
    before,
    column: lead + (nameWidth || -gap),
    after,
    under,
  });
  const exactly = (column: number): Plan | undefined => {
    const nameWidth = Math.floor(column) - frame.left - lead;
    return nameWidth > 0 && room - nameWidth - gap >= LEAST_ROOM ? withNames(nameWidth) : undefined;
  };
  if (room < 1) return undefined;
  if (parameters.meaning === "list")
    return exactly(frame.left + lead + widest(table.entries.flatMap(({ name }) => name)));
  const fixed = parameters.fixed && parameters.column !== undefined && exactly(parameters.column);
  if (fixed) return fixed;
  const nameWidth = naturalNameWidth(table, room, lead);
  if (nameWidth === undefined) return undefined;
  const natural = withNames(nameWidth);
  if (!parameters.shared || nameWidth === 0) return natural;
  if (typeof frame.shared === "number") return exactly(frame.shared) ?? natural;
  frame.shared.push(frame.left + natural.column);
  return natural;
}

/**
 * As room runs out, further columns wrap, then those after the description move under it, and
 * then there is no plan: everything goes under the names.
 */
function planAlone(table: Table): Plan | undefined {
  const { room, before, after } = table;
  const whole = tryPlan(table, room, []);
  if (whole || before.length + after.length === 0) return whole;
  const narrow = Math.min(room, Math.max(LEAST_ROOM, Math.floor(room * SIDE_SHARE)));
  return tryPlan(table, narrow, []) ?? (after.length > 0 ? tryPlan(table, narrow, after) : undefined);
}

/** If one of the tables that share a column has no room for columns, none of them has any. */
export function planTable(table: Table): Plan | undefined {
  const { parameters, frame } = table;
  if (!parameters.shared) return planAlone(table);
  if (frame.shared === NO_COLUMN) return undefined;
  const plan = planAlone(table);
  if (!plan && typeof frame.shared !== "number") frame.shared.push(NO_COLUMN);
  return plan;
}
