import { endOfFence, indentOf, markerWidth } from "./line-start.ts";
import { widthOf } from "./width.ts";

/** Lines that an author laid out by hand, from the index `first` up to, but not including, `end`. */
export interface Preformatted {
  /** A `block`, such as a drawn table or shell commands, must not be rewrapped. `terms` are names with text beside them. */
  readonly kind: "block" | "terms";
  readonly first: number;
  readonly end: number;
}

const LONGEST_TERM = 40;
/** `| a | b |` or `+---+` */
const DRAWN = /^ *[+|\u2500-\u257f].*[+|\u2500-\u257f] *$/;
/** `-----  ---`, as under the headings of a table */
const RULE = /^(?=.*[-=\u2500-\u257f]{3})[-=+|: \u2500-\u257f]+$/;
const PROMPT = /^[$#>%] \S/;
/** A flag, a pipe or redirection, or a backslash at the end */
const SHELL_SYNTAX = / --?[a-z]| [|>&]|\\$/i;
/** The punctuation or the small words of a sentence */
const PROSE = /\w[.,;:!?]$|\w[.,] | (?:a|the|of|is|are|and|or|that|which|will|be) /;

/** The offsets after each gap of two or more spaces in a line. After a full stop it takes three, since some type two there. */
export function columnStarts(line: string): number[] {
  const start = indentOf(line);
  const text = start + markerWidth(line, start);
  return Array.from(
    line.matchAll(/(?:[^ .!?] {2,}|[.!?] {3,})(?=[^ ])/g),
    (gap) => gap.index + gap[0].length,
  ).filter((offset) => offset > text);
}

/** `warp=linen  weft=wool` or `ash  salt  tin`: several words of one kind, and not a term with its text. */
function isRowOfWords(line: string): boolean {
  const cells = line.trim().split(/ {2,}/);
  return (
    cells.every((cell) => !cell.includes(" ")) &&
    (cells.length > 2 || cells.every((cell) => cell.includes("=")))
  );
}

const isBullet = (line: string): boolean => markerWidth(line, indentOf(line)) > 0;

function endOfBlock(lines: readonly string[], from: number, belongs: (line: string) => boolean): number {
  let end = from;
  while (lines[end]?.trim() && belongs(lines[end] as string)) end++;
  return end;
}

function drawnAt(lines: readonly string[], first: number): Preformatted | undefined {
  const end = endOfBlock(lines, first, (line) => DRAWN.test(line));
  return end - first > 1 ? { kind: "block", first, end } : undefined;
}

function fencedAt(lines: readonly string[], first: number): Preformatted | undefined {
  const end = endOfFence((index) => lines[index], first);
  return end === undefined ? undefined : { kind: "block", first, end };
}

/** Whether a line is indented under the one above, or follows a blank line, and is no part of a bulleted list. */
function startsIndentedBlock(line: string, above: string): boolean {
  if (indentOf(line) < 2 || isBullet(line) || isBullet(above)) return false;
  return above.trim() === "" || indentOf(above) < indentOf(line);
}

/** Whether a line reads as a shell command: `$ make`, `make --jobs 4`, or `make all` after a colon or a blank line. */
function isCommand(line: string, above: string): boolean {
  const text = line.trim();
  if (PROMPT.test(text)) return true;
  const startsAsCommand = /^(?:[a-z./~]|[A-Z_]+=)/.test(text);
  const hasColumns = columnStarts(line.replace(/ +#.*/, "")).length > 0;
  if (!startsAsCommand || hasColumns) return false;
  if (SHELL_SYNTAX.test(text)) return !/\w\.$/.test(text);
  return /(?:^|:)\s*$/.test(above) && !PROSE.test(text);
}

function commandsAt(lines: readonly string[], first: number): Preformatted | undefined {
  const [line = "", above = ""] = [lines[first], lines[first - 1]];
  if (!startsIndentedBlock(line, above) || !isCommand(line, above)) return undefined;
  return { kind: "block", first, end: endOfBlock(lines, first, (each) => indentOf(each) >= indentOf(line)) };
}

/** Lines whose text stands in columns. At the left margin a wide gap may be an accident, so there two rows must line up. */
function columnsAt(lines: readonly string[], first: number): Preformatted | undefined {
  const edges = (line: string): number[] =>
    columnStarts(line).map((offset) => widthOf(line.slice(0, offset)));
  const line = lines[first] ?? "";
  const [edge, ...further] = edges(line);
  const indent = indentOf(line);
  if (edge === undefined || edge - indent > LONGEST_TERM || isBullet(line)) return undefined;
  const isRow = (each: string): boolean =>
    indentOf(each) === indent && (indent > 0 ? edges(each).length > 0 : edges(each)[0] === edge);
  const end = endOfBlock(lines, first, (each) => isRow(each) || RULE.test(each) || indentOf(each) >= edge);
  const rows = lines.slice(first + 1, end);
  if (indent === 0 && !rows.some(isRow)) return undefined;
  const isGrid = rows.some((row) => RULE.test(row) || edges(row).some((each) => further.includes(each)));
  return { kind: isGrid || (rows.length === 0 && isRowOfWords(line)) ? "block" : "terms", first, end };
}

/** Finds the lines of a text that were laid out by hand. Terminal text and every document format follow it. */
export function findPreformatted(lines: readonly string[]): Preformatted[] {
  const found: Preformatted[] = [];
  if (lines.length === 1) return found;
  for (let first = 0; first < lines.length; first++) {
    const next =
      fencedAt(lines, first) ?? drawnAt(lines, first) ?? commandsAt(lines, first) ?? columnsAt(lines, first);
    if (!next) continue;
    found.push(next);
    first = next.end - 1;
  }
  return found;
}
