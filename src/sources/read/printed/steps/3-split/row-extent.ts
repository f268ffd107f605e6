// Takes a row apart: its term, which may be wrapped, and the lines of its description.

import { afterDash, cellAt, secondColumnOf } from "../../syntax/columns.ts";
import {
  BLANK,
  firstCellOf,
  type Line,
  lineAt,
  nextFilled,
  restOf,
  startOf,
  toLine,
} from "../../syntax/line.ts";
import type { Row } from "../../syntax/section.ts";
import { readTerm } from "../../syntax/term.ts";
import { bodyBelow, LONG_FLAG_INDENT } from "./row-body.ts";

const MOST_TERM_LINES = 8;

/** One line of a wrapped term, and the piece of the description that stands beside it. */
interface TermLine {
  readonly term: string;
  readonly beside: Line;
}

function toTermLine(line: Line): TermLine {
  // After the comma of `--out,  Where`, two spaces are a gap, though they are none after a sentence's comma.
  const column = secondColumnOf(line.text.replace(/, {2}(?! *-)/, "x  "));
  return column === -1
    ? { term: line.content, beside: BLANK }
    : { term: startOf(line, column), beside: restOf(line, column) };
}

/** A term may be wrapped after a comma, or before its value. */
function termGoesOn(first: Line, last: TermLine, next: Line): boolean {
  if (next.indent > first.indent + LONG_FLAG_INDENT) return false;
  const below = toTermLine(next);
  // `-?,   Show help` and `-o,   --out FILE` have a comma before a gap, and the next row has a short flag of its own.
  const startsAnew =
    !last.beside.isBlank && /^-\w+, /.test(next.content) && !/^\p{Ll}/u.test(below.beside.content);
  const isNextRow = startsAnew || last.beside.startsWithFlag;
  if (last.term.endsWith(",")) return next.content.startsWith("-") && !isNextRow;
  // A placeholder with a sentence of its own is an argument's row.
  if ([last, below].every(({ beside }) => /^\p{Lu}\p{Ll}+ /u.test(beside.content))) return false;
  const isSetIn = next.indent > first.indent || first.text.endsWith("=");
  // In `-wrap <column>, -w` above `<column>`, the last flag gets the value of the first.
  return (isSetIn || last.term.includes(`${below.term},`)) && /^\[?<[^ ]*$/.test(below.term);
}

function termLinesAt(first: Line, lines: readonly Line[], index: number): TermLine[] {
  let last = toTermLine(first);
  const found = [last];
  for (const next of lines.slice(index + 1, index + MOST_TERM_LINES)) {
    if (!termGoesOn(first, last, next)) break;
    last = toTermLine(next);
    found.push(last);
  }
  return found;
}

/** Some pages put a description below its flags with no indentation, and a blank line above the flags. */
function flushBody(lines: readonly Line[], start: number, indent: number): Line[] {
  if (!lineAt(lines, start - 2).isBlank || lineAt(lines, start).endsInColon) return [];
  const belongs = (line: Line): boolean => !line.isBlank && line.indent === indent && !line.startsWithFlag;
  let end = start;
  while (belongs(lineAt(lines, end))) end++;
  return lines.slice(start, end);
}

/** The row of a line that begins with a flag. `line` stands for the one at `index`. */
export function optionRow(line: Line, lines: readonly Line[], index: number): Row | undefined {
  if (!line.startsWithFlag) return undefined;
  const { indent } = line;
  const termLines = termLinesAt(line, lines, index);
  const isWrapped = termLines.length > 1;
  const joined = termLines
    .map(({ term }) => term)
    .join(" ")
    .replace("= <", "=<");
  const head = isWrapped ? toLine(" ".repeat(indent) + joined) : line;
  const start = index + termLines.length;
  const mayHaveBody = lineAt(lines, nextFilled(lines, start)).indent > indent + 1;
  const term = mayHaveBody ? head.term : readTerm(head.text, { mayHaveBody });
  if (!term) return undefined;
  const columns = isWrapped ? termLines.map((each) => each.beside) : [BLANK];
  // Words that follow the term with no gap stand on its last line.
  const beside = columns.toSpliced(-1, 0, restOf(head, term.end)).filter((each) => !each.isBlank);
  const indented = bodyBelow(lines, start, {
    indent,
    column: beside[0]?.indent,
    isOption: true,
    name: line.firstWord,
  });
  const below = beside.length + indented.length > 0 ? indented : flushBody(lines, start, indent);
  const endsInGapOrDash = /(?: {2}|[ \w'][-–—:#=] )$/.test(head.text.slice(0, term.end).slice(-3));
  return {
    indent,
    label: startOf(head, term.end),
    term,
    body: [...beside, ...below],
    isBeside: beside.length > 0 && (isWrapped || endsInGapOrDash),
    end: start + below.length,
  };
}

/** Where a term with no flag ends: at a gap, or at the dash or colon of `fire <pot> - Heat it`. Else -1. */
function endOfWordTerm(line: Line): number {
  const { text, hasGap, secondColumn } = line;
  const dash = /^ *[^ ]+(?: [<[][^ ]*| \.\.\.){0,9}(?=:? [-–—] |: \S)/.exec(text)?.[0].length;
  if (dash !== undefined && (!hasGap || secondColumn > dash + 4)) return dash + 1;
  // In `kiln fix   [pots...]  Mend them`, the arguments have a column of their own.
  const syntax =
    hasGap && firstCellOf(line).includes(" ")
      ? /^(?:[<[]\S+ ){1,9} +(?=\p{Lu})/u.exec(text.slice(secondColumn))
      : null;
  return secondColumn + (syntax?.[0].length ?? 0);
}

/** The row of any other line. `line` stands for the one at `index`. */
export function wordRow(
  line: Line,
  lines: readonly Line[],
  index: number,
  { isAboveNestedRow }: { isAboveNestedRow: boolean },
): Row {
  const { indent, text } = line;
  const termEnd = endOfWordTerm(line);
  const column = termEnd === -1 ? undefined : afterDash(text, cellAt(text, termEnd).column);
  const next = lineAt(lines, index + 1);
  const isParent = isAboveNestedRow && next.indent > indent && next.indent < (column ?? Infinity);
  const below = isParent
    ? []
    : bodyBelow(lines, index + 1, { indent, column, isOption: false, name: line.firstWord });
  const end = index + 1 + below.length;
  if (column === undefined) return { indent, label: line.content, body: below, isBeside: false, end };
  return {
    indent,
    label: startOf(line, termEnd),
    body: [restOf(line, column), ...below],
    isBeside: true,
    end,
  };
}
