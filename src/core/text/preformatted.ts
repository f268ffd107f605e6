import { indentOf, markerWidth } from "./bullet.ts";
import { widthOf } from "./width.ts";

/** Lines that an author laid out by hand, from `first` up to `end`. */
export interface Preformatted {
  /** A `block` means something only as it stands: a drawn table, or commands. `terms` are names beside their text. */
  readonly kind: "block" | "terms";
  readonly first: number;
  readonly end: number;
}

const LONGEST_TERM = 40;
const DRAWN = /^ *[+|\u2500-\u257f].*[+|\u2500-\u257f] *$/;
const RULE = /^(?=.*[-=\u2500-\u257f]{3})[-=+|: \u2500-\u257f]+$/;
const PROMPT = /^[$#>%] \S/;
const SHELL_SYNTAX = / --?[a-z]| [|>&]|\\$/i;
const PROSE = /\w[.,;:!?]$|\w[.,] | (?:a|the|of|is|are|and|or|that|which|will|be) /;

/** The offsets at which a line's second and later columns begin. Two spaces after a sentence begin none. */
export function columnStarts(line: string): number[] {
  const start = indentOf(line);
  const text = start + markerWidth(line, start);
  return Array.from(
    line.matchAll(/(?:[^ .!?] {2,}|[.!?] {3,})(?=[^ ])/g),
    (gap) => gap.index + gap[0].length,
  ).filter((offset) => offset > text);
}

const isBullet = (line: string): boolean => markerWidth(line, indentOf(line)) > 0;

function endOfRun(lines: readonly string[], from: number, belongs: (line: string) => boolean): number {
  let end = from;
  while (lines[end]?.trim() && belongs(lines[end] as string)) end++;
  return end;
}

function drawnAt(lines: readonly string[], first: number): Preformatted | undefined {
  const end = endOfRun(lines, first, (line) => DRAWN.test(line));
  return end - first > 1 ? { kind: "block", first, end } : undefined;
}

function commandsAt(lines: readonly string[], first: number): Preformatted | undefined {
  const [line = "", above = ""] = [lines[first], lines[first - 1]];
  const [indent, text] = [indentOf(line), line.trim()];
  if (indent < 2 || isBullet(line) || isBullet(above) || (above.trim() && indentOf(above) >= indent))
    return undefined;
  const isIntroduced = /(?:^|:)\s*$/.test(above);
  const isTyped = /^(?:[a-z./~]|[A-Z_]+=)/.test(text) && columnStarts(line.replace(/ +#.*/, "")).length === 0;
  const isCommand = SHELL_SYNTAX.test(text) ? !/\w\.$/.test(text) : isIntroduced && !PROSE.test(text);
  if (!PROMPT.test(text) && !(isTyped && isCommand)) return undefined;
  return { kind: "block", first, end: endOfRun(lines, first, (each) => indentOf(each) >= indent) };
}

function columnsAt(lines: readonly string[], first: number): Preformatted | undefined {
  const edges = (line: string): number[] =>
    columnStarts(line).map((offset) => widthOf(line.slice(0, offset)));
  const line = lines[first] ?? "";
  const [edge, ...further] = edges(line);
  const indent = indentOf(line);
  if (edge === undefined || edge - indent > LONGEST_TERM || isBullet(line)) return undefined;
  const isRow = (each: string): boolean =>
    indentOf(each) === indent && (indent > 0 ? edges(each).length > 0 : edges(each)[0] === edge);
  const end = endOfRun(lines, first, (each) => isRow(each) || RULE.test(each) || indentOf(each) >= edge);
  const rows = lines.slice(first + 1, end);
  if (indent === 0 && !rows.some(isRow)) return undefined;
  const isGrid = rows.some((row) => RULE.test(row) || edges(row).some((each) => further.includes(each)));
  return { kind: isGrid ? "block" : "terms", first, end };
}

/** The one place that decides, for every format, which lines of a text are not prose. */
export function findPreformatted(lines: readonly string[]): Preformatted[] {
  const found: Preformatted[] = [];
  for (let first = 0; first < lines.length && lines.length > 1; first++) {
    const next = drawnAt(lines, first) ?? commandsAt(lines, first) ?? columnsAt(lines, first);
    if (!next) continue;
    found.push(next);
    first = next.end - 1;
  }
  return found;
}
