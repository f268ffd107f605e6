import type { Row, TableParameters } from "../box/box.ts";
import { countColumns, findDescriptionColumn } from "./description-column.ts";
import type { Frame, Layout } from "./frame.ts";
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
import { layOutNames } from "./table-names.ts";
import { type Entry, layOutSides, type Plan, planTable, type Side, span, type Table } from "./table-plan.ts";

const DEFAULT_GAP = 2;
const STACKED_INDENT = 4;

function zip(left: Line[], column: number, right: Line[], { parameters, frame }: Table): Line[] {
  const height = Math.max(left.length, right.length);
  const leftTop = lead(height - left.length, parameters.verticalAlign);
  const rightTop = lead(height - right.length, parameters.verticalAlign);
  const lines = new Array<Line>(height);
  for (let index = 0; index < height; index++) {
    const first = index < leftTop ? undefined : left[index - leftTop];
    const second = (index < rightTop ? undefined : right[index - rightTop]) ?? BLANK;
    lines[index] = first?.text ? beside(first, column, second) : shift(second, column, frame.limit);
  }
  return lines;
}

/** One row's cells of some columns, of which the first begins at `start`, beside `lines`. */
function addSides(
  lines: Line[],
  start: number,
  sides: readonly Side[],
  row: number,
  table: Table,
  align?: TableParameters["align"],
): Line[] {
  let column = start;
  let joined = lines;
  for (const { cells, width } of sides) {
    const cell = cells[row] ?? [];
    joined = zip(joined, column + lead(width - widest(cell), align), cell, table);
    column += width + table.gap;
  }
  return joined;
}

/** Some of a row's cells, one under another. */
function stackCells(
  { cells }: Entry,
  columns: readonly number[],
  room: number,
  { layout, frame }: Table,
): Line[] {
  let lines: Line[] | undefined;
  for (const column of columns) {
    const cell = layout(cells[column] ?? "", room, frame);
    lines = lines ? append(lines, cell) : cell;
  }
  return lines ?? [];
}

/** A description that begins with a line break asks for a line of its own, and here it has one. */
function onOwnLine(lines: Line[]): Line[] {
  return lines[0]?.text === "" ? lines.slice(1) : lines;
}

function layOutSideBySide(table: Table, { nameWidth, before, column, after, under }: Plan): Line[][] {
  const { entries, main, parameters, gap, room } = table;
  const descriptionRoom = room - column - span(after, gap);
  const wrapping = [main, ...under];
  const descriptions = entries.map((entry) => stackCells(entry, wrapping, descriptionRoom, table));
  const used = after.length > 0 ? Math.min(descriptionRoom, widest(descriptions.flat())) : 0;
  const beforeStart = column - span(before, gap);
  const afterStart = column + (used && used + gap);
  return entries.map((entry, row) => {
    const name = shiftAll(
      entry.name,
      entry.inset + lead(Math.max(0, nameWidth - entry.width), parameters.align),
      room,
    );
    const description =
      (entry.width > nameWidth ? onOwnLine(descriptions[row] ?? []) : descriptions[row]) ?? [];
    // What does not fit its column ends the lines so far, and the next column begins under them.
    const done = entry.width > nameWidth ? name : [];
    let lines = addSides(done === name ? [] : name, beforeStart, before, row, table, parameters.align);
    const shared = parameters.verticalAlign ? description.length : lines.length;
    if (widest(description, shared) > descriptionRoom) append(done, lines.splice(0));
    lines = zip(lines, column, description, table);
    if (after.length > 0 && widest(lines) > afterStart - gap) append(done, lines.splice(0));
    lines = addSides(lines, afterStart, after, row, table);
    return done.length > 0 ? append(done, lines) : lines;
  });
}

/** The columns before the description stay beside the names if they all can. The rest go underneath. */
function layOutStacked(table: Table, inset: number): Line[][] {
  const { entries, before, main, after, gap, room, frame } = table;
  const sides = layOutSides(before, room, table);
  const nameWidth = sides.length > 0 ? widest(entries.flatMap(({ name }) => name)) : 0;
  const isBeside = nameWidth + span(sides, gap) <= room;
  const under = [...(isBeside ? [] : before), main, ...after];
  const column = affordableIndent(inset + STACKED_INDENT, room);
  return entries.map((entry, row) =>
    append(
      addSides(entry.name, nameWidth + gap, isBeside ? sides : [], row, table),
      shiftAll(onOwnLine(stackCells(entry, under, room - column, table)), column, frame.limit),
    ),
  );
}

/** A row that is stacked by itself takes no part in the columns, and keeps its inset while those stand. */
function layOutRows(table: Table, start: number): Line[][] {
  const { entries, parameters, room } = table;
  const apart = entries.filter(({ isStacked }) => isStacked);
  const rest =
    apart.length > 0 ? { ...table, entries: entries.filter(({ isStacked }) => !isStacked) } : table;
  const plan = parameters.stacked || rest.entries.length === 0 ? undefined : planTable(rest);
  if (!plan) return layOutStacked(table, start);
  const rows = layOutSideBySide(rest, plan);
  if (apart.length === 0) return rows;
  for (const { name, inset } of apart) shiftAll(name, inset, room);
  const deepest = entries.reduce((most, { inset }) => Math.max(most, inset), 0);
  const stacked = layOutStacked({ ...table, entries: apart }, start + deepest);
  return entries.map(({ isStacked }) => (isStacked ? stacked : rows).shift() ?? []);
}

const between = (from: number, to: number): number[] => (to > from ? [from, ...between(from + 1, to)] : []);

export function layOutTable(
  rows: readonly Row[],
  parameters: TableParameters,
  room: number,
  frame: Frame,
  layout: Layout,
): Line[] {
  const { gap = DEFAULT_GAP, rowGap = 0 } = parameters;
  const main = findDescriptionColumn(rows, parameters.description);
  const { entries, columns, start } = layOutNames(rows, { parameters, gap, main, room, frame, layout });
  const table = {
    entries,
    before: between(columns, main),
    main,
    after: between(main + 1, countColumns(rows)),
    parameters,
    gap,
    room,
    frame,
    layout,
  };
  const lines: Line[] = [];
  let height = 0;
  for (const row of layOutRows(table, start)) {
    append(lines, row, rowGap === "wrapped" ? Number(height > 1) : rowGap);
    height = row.length;
  }
  return lines;
}
