// yargs sets remarks such as `[string] [default: "ash"]` flush right, begins each command with the program's
// name, and in some versions cuts every line at the edge, even inside a word.

import type { SureBreak, Wrapping } from "../steps/2-measure/wrapping.ts";
import { type Line, withText } from "../syntax/line.ts";
import { joinRows, type Part } from "../syntax/section.ts";
import { firstWordOf } from "../syntax/words.ts";

/** The flags of a row whose remarks only just fit beside them, so that no gap is left. */
export const CROWDED_REMARK =
  /^( *(?:-[\w.-]+, ){0,9}-[\w.-]+)(?:(?=\[(?:string|number|array)\])| ?(?=\[(?:boolean\]|(?:string|number|array)\] \[|choices: |default: )))/;
const MOST_COMMAND_LINES = 4;

export const isTypeName = (word: string): boolean => /^(?:boolean|string|number|array|count)$/.test(word);

/** Whether a bracket is a remark that yargs may set with no space before it. */
export const mayTouchText = (bracket: string): boolean => /^\[(?:[a-z]+\]|default: |choices: )/.test(bracket);

export const startsWithRemark = ({ content }: Line): boolean =>
  /^\[(?:(?:boolean|string|number|array|count|required)\]|default:|choices:)/.test(content);

/** The type that an argument's remarks give it. */
export const valueTypeIn = (body: readonly Line[]): string | undefined =>
  /\[(string|number|array)\]/.exec(body.map((line) => line.text).join(""))?.[1];

export const withoutRemarks = (line: Line): Line =>
  withText(line, line.text.replace(/(?<=\S) +\[[a-z]+[\]:].*/, ""));

/** Closes the gap before remarks, which would pass for a column of a table. gengetopt has one too, before `(default=`. */
export const withRemarksDrawnIn = (line: Line): Line =>
  withText(
    line,
    line.text.replace(/(?<=\S) {2,}(?=\[(?:[a-z]+\]|default:|choices:|aliases|deprecated)|\(default=)/, " "),
  );

/** How many brackets of a long remark are still open after a line, given how many were open before it. */
export function openRemarksAfter({ text }: Line, before: number): number {
  const start = before > 0 ? 0 : text.search(/\[(?:default|choices):/);
  const brackets = start === -1 ? [] : (text.slice(start).match(/[[\]]/g) ?? []);
  return brackets.reduce((open, bracket) => Math.max(0, open + (bracket === "[" ? 1 : -1)), before);
}

/** Whether a line holds the remarks of the row above. A long one reaches to the left of that row's term. */
export const isRemarkLine = (line: Line, openRemarks: number): boolean =>
  openRemarks > 0 ? !(line.startsWithFlag && line.hasGap) : startsWithRemark(line);

/** Whether yargs' remarks end at a column, which is then the width of the page. */
export const hasRemarksAt = (lines: readonly Line[], edge: number): boolean =>
  lines.some(({ text }) => text.length === edge && text.endsWith("[boolean]"));

/** Whether every line was cut at the edge. Lines that were wrapped at words may also reach it, so it takes pieces of words to tell. */
export function isChopped(lines: readonly Line[], breaks: readonly SureBreak[], edge: number): boolean {
  const full = breaks.filter(({ line }) => line.text.length === edge);
  if (!hasRemarksAt(lines, edge) || full.length < breaks.length / 2) return false;
  const counts = new Map<string, number>();
  for (const word of lines.flatMap(({ content }) => content.split(" ")))
    counts.set(word, (counts.get(word) ?? 0) + 1);
  const makesKnownWord = ({ line, next }: SureBreak): boolean => counts.has(line.lastWord + next.firstWord);
  const keptItsSpace = ({ line, next }: SureBreak): boolean => next.indent === line.secondColumn + 1;
  const hasUnknownHalves = ({ line, next }: SureBreak): boolean =>
    counts.get(line.lastWord) === 1 && counts.get(next.firstWord) === 1;
  const allReachEdge = breaks.length > 3 && breaks.every(({ line }) => line.text.length >= edge - 1);
  return (
    full.some(makesKnownWord) || full.some(keptItsSpace) || (allReachEdge && full.some(hasUnknownHalves))
  );
}

/** yargs prints a list as JSON, with no space to break at, so a list that reaches the margin is cut there: `["weld","indigoLe`. */
export const endsInCutList = ({ text, lastWord }: Line, page: Wrapping): boolean =>
  text.length >= page.longest && /[[{,]"/.test(lastWord) && !lastWord.endsWith("]");

/** A line that was cut at a space is one short of the edge. */
export const isChoppedAfter = (line: Line, page: Wrapping): boolean =>
  page.isChopped && line.text.length >= page.edge - 1;

/** Each command begins with the program's name, so a row of brackets is the rest of a wrapped one. */
export const withWholeCommands = (parts: readonly Part[], program: string | undefined): Part[] =>
  joinRows(parts, (above, below, lineCount) => {
    const isRest =
      above.indent === below.indent && firstWordOf(above.label) === program && /^[[<]/.test(below.label);
    if (!isRest || lineCount >= MOST_COMMAND_LINES) return undefined;
    return { ...above, label: `${above.label} ${below.label}`, body: [...above.body, ...below.body] };
  });
