import type { Box } from "../box/box.ts";
import { findBreak, isSpace, toBreakable } from "./breaks.ts";
import { indentOf, markerWidth } from "./bullet.ts";
import type { Frame } from "./frame.ts";
import { affordableIndent, BLANK, createLine, type Line, shift } from "./lines.ts";
import { painter } from "./paint.ts";
import { columnStarts, findPreformatted } from "./preformatted.ts";
import { quickLines } from "./quick.ts";
import { type Run, toRun } from "./run.ts";
import { cellsBetween, columnsOf, widthOf } from "./width.ts";

const USAGE_HANG = 2;
/** An author's column is given up if it leaves less room than this. */
const LEAST_COLUMN = 16;

function runOf(box: Box, frame: Frame): Run {
  return toRun(box, frame.theme ? "colour" : "plain", frame.look);
}

/** A usage line continues under its second piece, if that leaves room for the widest. */
function usageHang({ text, keeps }: Run, room: number): number {
  const pieces = keeps.filter((keep) => keep.isFirm);
  const columns = columnsOf(text);
  const widths = pieces.map(({ start, end }) => cellsBetween(columns, start, end));
  const underSecond = (widths[0] ?? 0) + 1;
  const isRoomy = underSecond <= room / 3 && widths.every((width) => underSecond + width <= room);
  return isRoomy ? underSecond : USAGE_HANG;
}

/** How a preformatted line is kept: in a block of some indentation and width, or wrapping under its last column. */
type Kept = { readonly indent: number; readonly width: number } | { readonly hang: number };

function keptLines(text: string, room: number, limit: number): Kept[] {
  const kept: Kept[] = [];
  const lines = text.split("\n");
  for (const { kind, first, end } of findPreformatted(lines)) {
    const block = lines.slice(first, end);
    const indent = block.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
    const width = block.reduce((most, line) => Math.max(most, widthOf(line.trimEnd()) - indent), 0);
    for (const [index, line] of block.entries()) {
      const hang = widthOf(line.slice(0, columnStarts(line).at(kind === "terms" ? 0 : -1) ?? 0));
      if (kind === "block" && width <= limit) kept[first + index] = { indent, width };
      else if (hang > 0 && room - hang >= LEAST_COLUMN) kept[first + index] = { hang };
    }
  }
  return kept;
}

/** Lays out text. Each of the author's lines wraps under its own indentation or bullet. */
export function wrap(box: Box, room: number, frame: Frame, leastHang: number = 0): Line[] {
  return (!frame.theme && quickLines(box, room, leastHang)) || wrapRun(box, room, frame, leastHang);
}

function wrapRun(box: Box, room: number, frame: Frame, leastHang: number): Line[] {
  const run = runOf(box, frame);
  const { text } = run;
  if (run.isNarrow && !run.spans && text.length <= room && !text.includes("\n") && !text.endsWith(" ")) {
    return [createLine(text, text.length)];
  }
  const columns = run.isNarrow ? undefined : columnsOf(text);
  const source = toBreakable(run, columns, room, frame.limit);
  const paint = painter(run, frame);
  const flowHang = typeof box === "object" && box.kind === "flow" ? usageHang(run, room) : undefined;
  const lines: Line[] = [];
  const kept = text.includes("\n") ? keptLines(text, room, frame.limit) : undefined;
  for (let lineStart = 0, index = 0; lineStart <= text.length; index++) {
    const newline = text.indexOf("\n", lineStart);
    const lineEnd = newline < 0 ? text.length : newline;
    let start = lineStart;
    let end = lineEnd;
    while (start < end && isSpace(source, start)) start++;
    while (end > start && isSpace(source, end - 1)) end--;
    if (start === end) lines.push(BLANK);
    const how = kept?.[index];
    if (how && "width" in how && start < end) {
      const line = createLine(paint(start, end), cellsBetween(columns, start, end));
      shift(line, start - lineStart - how.indent, Infinity).slack = Math.max(0, how.width - line.width);
      lines.push(shift(line, how.indent, frame.limit));
      start = end;
    }
    const marker = flowHang ?? (markerWidth(text, start) || leastHang);
    const hang = how && "hang" in how ? how.hang : affordableIndent(start - lineStart + marker, room);
    const fitsWhole = cellsBetween(columns, lineStart, end) <= room;
    let margin = fitsWhole ? start - lineStart : affordableIndent(start - lineStart, room);
    while (start < end) {
      const next = findBreak(source, start, end, room - margin, frame.limit);
      let stop = next;
      while (stop > start && isSpace(source, stop - 1)) stop--;
      const line = createLine(paint(start, stop), cellsBetween(columns, start, stop));
      lines.push(shift(line, margin, frame.limit));
      start = next;
      while (start < end && isSpace(source, start)) start++;
      margin = hang;
    }
    lineStart = lineEnd + 1;
  }
  return lines;
}

/** Lays out text that is never wrapped. */
export function unwrapped(box: Box, frame: Frame): Line[] {
  const run = runOf(box, frame);
  const columns = columnsOf(run.text);
  const paint = painter(run, frame);
  let start = 0;
  return run.text.split("\n").map((source) => {
    const end = start + source.trimEnd().length;
    const line = createLine(paint(start, end), cellsBetween(columns, start, end), true);
    start += source.length + 1;
    return line;
  });
}
