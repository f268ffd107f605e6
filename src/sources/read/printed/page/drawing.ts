import { indentOf } from "../../../../core/internal.ts";
import { type Cell, cellAt, endOf, hasGap } from "./line.ts";

const RULED_TITLE = /^ *(?:[╭┌┏+][─━-]+|[─━═=]{2,}|-{3,}) ([^─━═=]{1,80}) [─━═=-]{2,}[╮┐┓+]?$/;
const LEADER = /^( *-\S{1,60}(?: \S{1,40}){0,3} | *\S{1,60} (?=\.{4}))(\.{2,})(?= [^ [<-])/;
/** yargs leaves no gap where its remarks only just fit beside the flags. */
const CROWDED =
  /^( *(?:-[\w.-]+, ){0,9}-[\w.-]+)(?:(?=\[(?:string|number|array)\])| ?(?=\[(?:boolean\]|(?:string|number|array)\] \[|choices: |default: )))/;
/** A value's name that runs into the description, as in `--out FILEWrite`. */
const GLUED = /^( *(?:-\w, )?--[\w-]+ [A-Z]{3,})(?=[A-Z][a-z]+ [a-z])/;
const DASHED_LEADER = /^( *-\S{1,60}(?: \S{1,40}){0,3} +)((?:- ){2,})(?=\S)/;
/** One space may be all that parts a flag from its words, where a run of lines begins so. */
const TIGHT = /^( +--?\w[\w-]*(?: [<[]\S+[>\]])?) (?=[A-Za-z][a-z-]+ [a-z(])/;
const MOST_CELLS = 8;

const isRule = (line: string): boolean => /^ *[-=─━═~]{4,}$/.test(line);

function isInTightList(lines: readonly string[], index: number): boolean {
  const line = lines[index] as string;
  if (!TIGHT.test(line)) return false;
  const isTight = (other = ""): boolean =>
    /^ +--?\w/.test(other) && indentOf(other) === indentOf(line) && !hasGap(other);
  const run = (start: number): string[] => lines.slice(Math.max(0, start), start + 3);
  return [index - 2, index - 1, index]
    .map(run)
    .some(
      (three) =>
        three.length === 3 && three.every(isTight) && three.filter((each) => TIGHT.test(each)).length > 1,
    );
}

function cellsOf(line: string): Cell[] {
  const cells = [cellAt(line, 0)];
  for (let last = cells[0] as Cell; endOf(last) < line.length; cells.push(last)) {
    last = cellAt(line, endOf(last));
    if (cells.length === MOST_CELLS) last = { column: last.column, text: line.slice(last.column) };
  }
  return cells;
}

/** A panel's table wraps every column, even inside a word. This moves the rest of a value's name up to its row. */
function withWholeCells(lines: readonly string[]): string[] {
  const rows: { cells: Cell[]; below: string[] }[] = [];
  for (const line of lines) {
    const row = rows.at(-1);
    const piece = cellAt(line, 0);
    const index = row?.cells.findIndex(({ column }) => column === piece.column) ?? -1;
    const cell = row?.cells[index];
    if (!row || !cell || index === 0 || (/^--?\w/.test(piece.text) && index < row.cells.length - 1)) {
      if (row && line && indentOf(line) >= (row.cells.at(-1)?.column ?? 0) && row.cells.length > 1)
        row.below.push(line);
      else rows.push({ cells: cellsOf(line), below: [] });
      continue;
    }
    const isOpen = cell.text.startsWith("[") && !/[\]:]/.test(cell.text.slice(0, 1000));
    if (index === row.cells.length - 1 && !isOpen) row.below.push(line);
    else {
      row.cells[index] = {
        column: cell.column,
        text: cell.text + (piece.text.startsWith("[") ? " " : "") + piece.text,
      };
      if (endOf(piece) < line.length) row.below.push(" ".repeat(endOf(piece)) + line.slice(endOf(piece)));
    }
  }
  return rows.flatMap(({ cells, below }) => {
    const head = cells.reduce(
      (done, { text, column }) => (done ? `${done}  ` : "").padEnd(column) + text,
      "",
    );
    return [head, ...below];
  });
}

/** Panels and ruled titles become plain headings, and dotted leaders become gaps. */
export function withoutDrawing(lines: readonly string[]): string[] {
  const pieces: (string | string[])[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const title = RULED_TITLE.exec(line)?.[1];
    if (title) pieces.push("", `${title.replace(/:$/, "")}:`);
    if (title && /[╮┐┓+]$/.test(line)) {
      const inside: string[] = [];
      // The star of what is required only repeats its remark.
      for (; /^ *[│┃|]/.test(lines[index + 1] ?? ""); index++)
        inside.push(
          (lines[index + 1] as string)
            .replace(/[│┃|]( \*(?= {2}))?/, (mark) => " ".repeat(mark.length))
            .replace(/[│┃|]$/, "")
            .trimEnd(),
        );
      if (/^ *[╰└┗+][─━-]/.test(lines[index + 1] ?? "")) index++;
      pieces.push(withWholeCells(inside), "");
    }
    if (title) continue;
    const isUnderlined = isRule(lines[index + 1] ?? "") && lines[index + 1]?.length === line.length;
    const marked = /^={2,4} (\w[\w ]*)$/.exec(line)?.[1];
    if (marked) pieces.push(`${marked}:`);
    else if (/^ *[•*] -(?:-?\w|-$)/.test(line)) pieces.push(line.replace(/[•*] /, ""));
    else if (CROWDED.test(line)) pieces.push(line.replace(CROWDED, "$1  "));
    else if (GLUED.test(line)) pieces.push(line.replace(GLUED, "$1  "));
    else if (DASHED_LEADER.test(line))
      pieces.push(line.replace(DASHED_LEADER, (all, term: string) => term.padEnd(all.length)));
    else if (isInTightList(lines, index)) pieces.push(line.replace(TIGHT, "$1  "));
    else if (isRule(line)) pieces.push("");
    else if (isUnderlined && index > 0 && !lines[index - 1] && /\w$/.test(line)) pieces.push(`${line}:`);
    else
      pieces.push(
        line.replace(LEADER, (all, term: string, dots: string) =>
          dots === "..." ? all : term.padEnd(all.length),
        ),
      );
  }
  return pieces.flat();
}
