// typer and rich-click draw each section as a panel, with a column for types, and wrap every column, even inside a word.
//
//   ╭─ Options ───────────────────────────────╮
//   │ --glaze  -g  [ash|sa  What the pot is   │
//   │              lt]      dipped in         │
//   ╰─────────────────────────────────────────╯

import { type Cell, cellAt, endOf } from "../syntax/columns.ts";
import { BLANK, type Line, lineAt, restOf, toLine } from "../syntax/line.ts";

const MOST_CELLS = 8;
/** Only this much of a cell is searched for its closing bracket, since a cell may grow with every line. */
const LONGEST_SEARCH = 1000;

/** A row of a panel's table, and the further lines of its description. */
interface PanelRow {
  readonly cells: Cell[];
  readonly below: Line[];
}

function cellsOf({ text }: Line): Cell[] {
  let last = cellAt(text, 0);
  const cells = [last];
  while (endOf(last) < text.length) {
    last = cellAt(text, endOf(last));
    if (cells.length === MOST_CELLS) last = { column: last.column, text: text.slice(last.column) };
    cells.push(last);
  }
  return cells;
}

/** Adds a line to the row above if it goes on with one of that row's cells, and returns whether it did. */
function continueRow({ cells, below }: PanelRow, line: Line): boolean {
  const piece = cellAt(line.text, 0);
  const index = cells.findIndex(({ column }) => column === piece.column);
  const cell = cells[index];
  const isLastCell = index === cells.length - 1;
  const isOpenList = cell?.text.startsWith("[") && !/[\]:]/.test(cell.text.slice(0, LONGEST_SEARCH));
  if (!cell || index === 0 || (/^--?\w/.test(piece.text) && !isLastCell && !isOpenList)) {
    const isDescription = cells.length > 1 && !line.isBlank && line.indent >= (cells.at(-1)?.column ?? 0);
    if (isDescription) below.push(line);
    return isDescription;
  }
  if (isLastCell && !isOpenList) below.push(line);
  else {
    cells[index] = {
      column: cell.column,
      text: cell.text + (piece.text.startsWith("[") ? " " : "") + piece.text,
    };
    if (endOf(piece) < line.text.length) below.push(restOf(line, endOf(piece)));
  }
  return true;
}

const joinCells = (cells: readonly Cell[]): Line =>
  toLine(cells.reduce((done, { text, column }) => (done && `${done}  `).padEnd(column) + text, ""));

/** Moves the rest of each wrapped name or value up to its row. */
function withWholeCells(lines: readonly Line[]): Line[] {
  const rows: PanelRow[] = [];
  for (const line of lines) {
    const above = rows.at(-1);
    if (!above || !continueRow(above, line)) rows.push({ cells: cellsOf(line), below: [] });
  }
  return rows.flatMap(({ cells, below }) => [joinCells(cells), ...below]);
}

/** The star of what is required only repeats its remark, so it goes with the border. */
const withoutBorders = ({ text }: Line): Line =>
  toLine(
    text
      .replace(/[│┃|]( \*(?= {2}))?/, (mark) => " ".repeat(mark.length))
      .replace(/[│┃|]$/, "")
      .trimEnd(),
  );

/** The rows of the panel whose title is at an index, and the index of its last line. */
export function panelAt(lines: readonly Line[], index: number): { rows: Line[]; last: number } | undefined {
  if (!/[╮┐┓+]$/.test(lineAt(lines, index).text)) return undefined;
  let end = index + 1;
  while (/^[│┃|]/.test(lineAt(lines, end).content)) end++;
  const hasBottom = /^[╰└┗+][─━-]/.test(lineAt(lines, end).content);
  return {
    rows: withWholeCells(lines.slice(index + 1, end).map(withoutBorders)),
    last: hasBottom ? end : end - 1,
  };
}

/** Takes the column of types off an argument's description. It may only repeat the argument's `name`, as in `[POTS]...`. */
export function splitTypeColumn(
  [beside = BLANK, ...below]: readonly Line[],
  name: string,
): { type: string | undefined; body: Line[] } {
  const [cell = "", type] =
    /^ *([A-Z]{3,}(?: RANGE)?|<\w+>|\[[A-Z_]+\](?:\.\.\.)?|[A-Z_]+(?:\.\.\.|:\S+))(?: {2,}|$)/.exec(
      beside.text,
    ) ?? [];
  const isName = type?.toLowerCase().replace(/\W/g, "") === name;
  return { type: isName ? undefined : type, body: [restOf(beside, cell.length), ...below] };
}
