// The second step in laying out a table: whether its columns can stand side by side, and where each starts.

import type { LayoutContext } from "./context.ts";
import { LEAST_ROOM, type Line, widest } from "./lines.ts";
import type { NamedRow, TableContext } from "./table-rows.ts";
import { chooseNameWidth } from "./table-widths.ts";

/** When the extra columns do not fit at their full width, each wraps at this share of the room. */
const EXTRA_COLUMN_SHARE = 1 / 4;

export interface Table extends TableContext {
  readonly rows: readonly NamedRow[];
  /** The indexes of the cells between a row's name and its description. */
  readonly before: readonly number[];
  /** The indexes of the cells after a row's description. */
  readonly after: readonly number[];
}

/** A column other than the names and the descriptions, such as one of defaults, laid out. */
export interface ExtraColumn {
  /** The lines of its cell in each row. */
  readonly cells: Line[][];
  readonly width: number;
}

/** How a table's columns stand side by side. */
export interface ColumnPlan {
  readonly nameWidth: number;
  readonly before: readonly ExtraColumn[];
  /** The column at which the descriptions start, counted from the table's left edge. */
  readonly descriptionStart: number;
  readonly after: readonly ExtraColumn[];
  /** The indexes of the cells that had no room after the description, and go under it. */
  readonly under: readonly number[];
}

/** Lays out the cells at some indexes as columns. A column that is empty in every row is left out. */
export function layOutExtraColumns(indexes: readonly number[], room: number, table: Table): ExtraColumn[] {
  return indexes
    .map((index) => {
      const cells = table.rows.map((row) => table.layout(row.cells[index] ?? "", room, table.context));
      return { cells, width: widest(cells.flat()) };
    })
    .filter(({ width }) => width > 0);
}

/** The width of some columns, with a gap for each. */
export const totalWidth = (columns: readonly ExtraColumn[], gap: number): number =>
  columns.reduce((sum, { width }) => sum + width + gap, 0);

const hasMoreThanName = ({ cells }: NamedRow): boolean => cells.some((cell, index) => index > 0 && cell);

/** `room` is what names and descriptions share, and `between` is the distance from the one column to the other. */
function naturalNameWidth(table: Table, room: number, between: number): number | undefined {
  const { rows, descriptionIndex, parameters, gap, context, layout } = table;
  const described = rows.filter(hasMoreThanName);
  const fitsOneLine = (width: number): boolean =>
    described.every(({ cells }) => {
      const lines = layout(cells[descriptionIndex] ?? "", room, context);
      return lines.length <= 1 && widest(lines) <= width;
    });
  // The `column` parameter counts from the start of the line, and the table may be indented.
  const outside = table.room === Infinity ? 0 : context.lineWidth - table.room;
  const names = {
    all: rows.map(({ width }) => width),
    described: described.map(({ width }) => width),
    asked: parameters.column === undefined ? 0 : parameters.column - between - outside,
  };
  return chooseNameWidth(names, { room, gap, lineWidth: context.lineWidth, fitsOneLine });
}

/** A plan in which extra columns wrap at `extraRoom`, and the cells in `under` go under the description; if that fits. */
function tryPlan(table: Table, extraRoom: number, under: readonly number[]): ColumnPlan | undefined {
  const { parameters, gap, context } = table;
  const before = layOutExtraColumns(table.before, extraRoom, table);
  const after = under.length > 0 ? [] : layOutExtraColumns(table.after, extraRoom, table);
  const room = table.room - totalWidth(before, gap) - totalWidth(after, gap);
  const between = gap + totalWidth(before, gap);
  const withNameWidth = (nameWidth: number): ColumnPlan => {
    // With no names, no gap is needed after them.
    const descriptionStart = nameWidth === 0 ? between - gap : nameWidth + between;
    return { nameWidth, before, descriptionStart, after, under };
  };
  const atColumn = (column: number): ColumnPlan | undefined => {
    const nameWidth = Math.floor(column) - context.left - between;
    return nameWidth > 0 && room - nameWidth - gap >= LEAST_ROOM ? withNameWidth(nameWidth) : undefined;
  };
  if (room < 1) return undefined;
  if (parameters.meaning === "list")
    return atColumn(context.left + between + widest(table.rows.flatMap(({ name }) => name)));
  const fixed = parameters.fixed && atColumn(parameters.column ?? 0);
  if (fixed) return fixed;
  const nameWidth = naturalNameWidth(table, room, between);
  if (nameWidth === undefined) return undefined;
  const natural = withNameWidth(nameWidth);
  return parameters.shared && nameWidth > 0 ? joinSharedColumn(natural, atColumn, context) : natural;
}

/**
 * Lines up a `shared` table with the others on its page. The page is laid out twice: the first pass records the
 * column where this table's descriptions would start, and the second moves them to the common column.
 */
function joinSharedColumn(
  natural: ColumnPlan,
  atColumn: (column: number) => ColumnPlan | undefined,
  context: LayoutContext,
): ColumnPlan {
  if (typeof context.sharedColumn === "number") return atColumn(context.sharedColumn) ?? natural;
  context.preferredColumns.push(context.left + natural.descriptionStart);
  return natural;
}

/** The first plan that fits. As room runs out, the extra columns wrap, and then those after the description move under it. */
function firstFittingPlan(table: Table): ColumnPlan | undefined {
  const { room, before, after } = table;
  const whole = tryPlan(table, room, []);
  if (whole || before.length + after.length === 0) return whole;
  const narrow = Math.min(room, Math.max(LEAST_ROOM, Math.floor(room * EXTRA_COLUMN_SHARE)));
  return tryPlan(table, narrow, []) ?? (after.length > 0 ? tryPlan(table, narrow, after) : undefined);
}

/** `undefined` means that everything goes under the names. If that is so for one `shared` table, it is for all of them. */
export function planColumns(table: Table): ColumnPlan | undefined {
  const { parameters, context } = table;
  if (parameters.shared && context.sharedColumn === "stacked") return undefined;
  const plan = firstFittingPlan(table);
  if (parameters.shared && !plan) context.preferredColumns.push("stacked");
  return plan;
}
