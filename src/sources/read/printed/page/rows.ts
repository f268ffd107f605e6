import { indentOf } from "../../../../core/internal.ts";
import { dashColumn, from, hasGap, nextFilled, secondColumn } from "./line.ts";
import { afterDash, readTerm, startsWithFlag, type Term } from "./term.ts";

/** A term and the text that belongs to it. */
export interface Row {
  readonly indent: number;
  readonly label: string;
  /** An option's row has one. */
  readonly term?: Term | undefined;
  /** The description's lines, in the columns where they stood. */
  readonly body: readonly string[];
  /** The description stands beside the term, after a gap or a dash. */
  readonly isBeside: boolean;
  /** The index of the line after it. */
  readonly end: number;
}

/** How far right of `-x, --long` a row may begin that has only the long flag. */
const FLAG_INSET = 6;
const MOST_TERM_LINES = 8;

/** Whether a deeper line is the next row, and not more of a description that began at `column`. */
function startsRow(line: string, indent: number, column: number | undefined, isOption: boolean): boolean {
  const inset = indentOf(line);
  if (column !== undefined && inset >= column - 2) return false;
  const term = readTerm(line, true);
  if (!term)
    return !isOption && column !== undefined && [secondColumn(line), dashColumn(line)].includes(column);
  if (hasGap(line) && term.end < line.length) return column !== undefined || inset <= indent + 2 * FLAG_INSET;
  return inset <= indent + FLAG_INSET && (column !== undefined || term.end === line.length || hasGap(line));
}

/** A line that begins with yargs' remarks. */
export const REMARK = /^ *\[(?:(?:boolean|string|number|array|count|required)\]|default:|choices:)/;

/** How many brackets of a remark are still open after a line. */
function openRemarks(line: string, before: number): number {
  const start = before > 0 ? 0 : line.search(/\[(?:default|choices):/);
  const brackets = start < 0 ? [] : (line.slice(start).match(/[[\]]/g) ?? []);
  return brackets.reduce((open, bracket) => Math.max(0, open + (bracket === "[" ? 1 : -1)), before);
}

function bodyBelow(
  lines: readonly string[],
  start: number,
  head: { indent: number; column: number | undefined; isOption: boolean },
): string[] {
  let { column } = head;
  let end = start;
  let open = openRemarks(lines[start - 1] ?? "", 0);
  for (let index = nextFilled(lines, end); index < lines.length; index = nextFilled(lines, end)) {
    const line = lines[index] as string;
    const inset = indentOf(line);
    // yargs sets its remarks flush right, so a long one reaches left of the term.
    const isRemark =
      index === end && (open > 0 ? !(startsWithFlag(line.trimStart()) && hasGap(line)) : REMARK.test(line));
    open = openRemarks(line, isRemark ? open : 0);
    if (isRemark) {
      end++;
      continue;
    }
    // A flag that has a paragraph to itself, and is set in a little too far.
    const isStray =
      inset <= head.indent + 1 && index > end && !lines[index + 1] && /^ *--?\w[\w-]*$/.test(line);
    if (isStray || inset <= head.indent || startsRow(line, head.indent, column, head.isOption)) break;
    const isLeftOfText = column !== undefined && inset < column && inset <= head.indent + FLAG_INSET;
    const isSubRow = head.isOption && inset < head.indent + 4 && secondColumn(line) === column;
    // A heading or a note that is set in a little, or an argument among the long flags.
    if (isLeftOfText && inset < (column ?? 0) - 2 && (index > end || (hasGap(line) && !isSubRow))) break;
    if (!isSubRow) column = Math.min(column ?? inset, inset);
    end = index + 1;
  }
  return lines.slice(start, end);
}

/** Some pages put the description below the flags, with no indentation. */
function flushBody(lines: readonly string[], start: number, indent: number): string[] {
  if (lines[start - 2] || lines[start]?.endsWith(":")) return [];
  let end = start;
  while (lines[end] && indentOf(lines[end] as string) === indent && !startsWithFlag(lines[end]?.trim() ?? ""))
    end++;
  return lines.slice(start, end);
}

/** A term that was wrapped after a comma or before its value, as one line, and the descriptions that stood beside its rest. */
function joinWrappedTerm(
  line: string,
  lines: readonly string[],
  index: number,
): { line: string; beside: string[] } {
  const split = (text: string): [string, string] => {
    const column = secondColumn(text.replace(/, {2}(?! *-)/, "x  "));
    return column < 0 ? [text.trim(), ""] : [text.slice(0, column).trim(), from(text, column)];
  };
  const cells = [split(line)];
  for (
    let next = lines[index + 1];
    next && cells.length < MOST_TERM_LINES;
    next = lines[index + cells.length]
  ) {
    const goesOn = cells.at(-1)?.[0].endsWith(",")
      ? /^ *-/.test(next)
      : (indentOf(next) > indentOf(line) || line.endsWith("=")) && /^\[?<[^ ]*$/.test(split(next)[0]);
    if (!goesOn || indentOf(next) > indentOf(line) + FLAG_INSET) break;
    cells.push(split(next));
  }
  if (cells.length === 1) return { line, beside: [] };
  const label = cells
    .map(([text]) => text)
    .join(" ")
    .replace("= <", "=<");
  return { line: " ".repeat(indentOf(line)) + label, beside: cells.map(([, text]) => text) };
}

export function optionRow(head: string, lines: readonly string[], index: number): Row | undefined {
  if (!startsWithFlag(head.trimStart())) return undefined;
  const { line, beside } = joinWrappedTerm(head, lines, index);
  const [indent, start] = [indentOf(line), index + Math.max(1, beside.length)];
  const term = readTerm(line, indentOf(lines[nextFilled(lines, start)] ?? "") > indent + 1);
  if (!term) return undefined;
  const first = [from(line, term.end), ...beside].filter(Boolean);
  const column = first[0] === undefined ? undefined : indentOf(first[0]);
  const below = bodyBelow(lines, start, { indent, column, isOption: true });
  const rest = first.length + below.length > 0 ? below : flushBody(lines, start, indent);
  const label = line.slice(0, term.end);
  const isBeside = first.length > 0 && (beside.length > 0 || /(?: {2}|[ \w][-–—:#] )$/.test(label.slice(-3)));
  return { indent, label: label.trim(), term, body: [...first, ...rest], isBeside, end: start + rest.length };
}

/** Any other term: the text up to the first gap or dash. `isNested` tells a row that stands below another. */
export function wordRow(
  line: string,
  lines: readonly string[],
  index: number,
  isNested: (line: string) => boolean,
): Row {
  const indent = indentOf(line);
  const gap = secondColumn(line);
  const dash = /^ *[^ ]+(?: [<[][^ ]*| \.\.\.){0,9}(?=:? [-–—] |: \S)/.exec(line)?.[0].length ?? -1;
  const split = dash >= 0 && (gap < 0 || gap > dash + 4) ? dash + 1 : gap;
  const column = split < 0 ? undefined : afterDash(line, split + indentOf(line.slice(split)));
  const next = lines[index + 1] ?? "";
  const isParent = indentOf(next) > indent && indentOf(next) < (column ?? Infinity) && isNested(next);
  const below = isParent ? [] : bodyBelow(lines, index + 1, { indent, column, isOption: false });
  return {
    indent,
    label: line.slice(0, split < 0 ? undefined : split).trim(),
    body: column === undefined ? below : [from(line, column), ...below],
    isBeside: column !== undefined,
    end: index + 1 + below.length,
  };
}
