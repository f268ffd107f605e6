import type { Box, Row } from "../box/box.ts";
import { affordableIndent, beside, LEAST_ROOM, type Line, shift, widest } from "./lines.ts";
import { isInline } from "./run.ts";
import type { Entry, Table } from "./table-plan.ts";
import { wrap } from "./wrap.ts";

/** Sets the rest of a wrapped name apart from the next name. */
const NAME_HANG = 2;
/** A first column this narrow holds marks, such as `*` or `-v,`, for the names in the second. */
const WIDEST_MARK = 3;

type Setting = Pick<Table, "parameters" | "gap" | "main" | "room" | "frame" | "layout">;

interface Names {
  readonly entries: Entry[];
  /** How many columns they took. */
  readonly columns: number;
  /** Where names start, after their marks. */
  readonly start: number;
}

function asksToStack(cell: Box): boolean {
  return typeof cell === "object" && cell.kind === "text" && (cell.stacked ?? asksToStack(cell.content));
}

function toEntry({ cells, stacked }: Row, name: Line[], inset: number): Entry {
  return { cells, name, inset, width: widest(name) + inset, isStacked: stacked ?? cells.some(asksToStack) };
}

/** Marks and names as one column, so that descriptions are placed by the names. */
function withMarks(rows: readonly Row[], marks: readonly Line[][], setting: Setting): Names | undefined {
  const { gap, room, frame, layout } = setting;
  const width = widest(marks.flat());
  const start = width && width + gap;
  if (width > WIDEST_MARK || room - start < LEAST_ROOM || marks.some((mark) => mark.length > 1))
    return undefined;
  const names = rows.map(({ cells }) => layout(cells[1] ?? "", room - start, frame));
  if (widest(names.flat()) > room - start) return undefined;
  const entries = rows.map((row, index) => {
    const [mark] = marks[index] ?? [];
    const name = (names[index] ?? []).map((line, at) =>
      at === 0 && mark?.text ? beside(mark, start, line) : shift(line, start, frame.limit),
    );
    return toEntry(row, name.length === 0 && mark ? [mark] : name, 0);
  });
  return { entries, columns: 2, start };
}

export function layOutNames(rows: readonly Row[], setting: Setting): Names {
  const { parameters, main, room, frame, layout } = setting;
  const { align = "left", insets = true } = parameters;
  const names = rows.map(({ cells }) => {
    const cell = cells[0] ?? "";
    return cell && isInline(cell) ? wrap(cell, room, frame, NAME_HANG) : layout(cell, room, frame);
  });
  const marked = main > 1 && align === "left" && withMarks(rows, names, setting);
  if (marked) return marked;
  const hasInsets = insets && align === "left";
  const entries = rows.map((row, index) =>
    toEntry(row, names[index] ?? [], hasInsets ? affordableIndent(row.inset ?? 0, room) : 0),
  );
  return { entries, columns: 1, start: 0 };
}
