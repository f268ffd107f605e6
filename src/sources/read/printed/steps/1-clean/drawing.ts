// Rewrites the ways in which pages decorate headings and part columns, so that later steps see only `Title:` and gaps.

import { panelAt } from "../../dialects/typer.ts";
import { CROWDED_REMARK } from "../../dialects/yargs.ts";
import { BLANK, type Line, lineAt, toLine } from "../../syntax/line.ts";
import { firstRead, type Reader } from "../../syntax/rule.ts";

/** A line among the lines of its page. */
export interface PlacedLine {
  readonly line: Line;
  readonly lines: readonly Line[];
  readonly index: number;
}

/** `── Options ────`, or the top of a panel: `╭─ Options ──╮`. */
const RULED_TITLE = /^ *(?:[╭┌┏+][─━-]+|[─━═=]{2,}|-{3,}) ([^─━═=]{1,80}) [─━═=-]{2,}[╮┐┓+]?$/;
/** `--out ...... Where`. Three dots say that something repeats. */
const DOTTED_LEADER = /^( *-\S{1,60}(?: \S{1,40}){0,3} | *\S{1,60} (?=\.{4}))(\.{2,})(?= [^ [<-])/;
/** `--out - - - Where` */
const DASHED_LEADER = /^( *-\S{1,60}(?: \S{1,40}){0,3}? +)((?:- ){2,})(?=\S)/;
/** `-a fire them all` */
const TIGHT_ROW = /^( +--?\w[\w-]*(?: [<[]\S+[>\]])?) (?=[A-Za-z][a-z-]+ [a-z(])/;

const NEAR_LINES = 6;

const isRule = (line: Line): boolean => /^[-=─━═~]{4,}$/.test(line.content);

const underlines = (line: Line, title: Line): boolean =>
  /^[-=─━═~]{3,}$/.test(line.content) && line.text.length === title.text.length && /\w$/.test(title.text);

/** Whether a line is one of three in a row that begin with a flag and have no gap. One alone may be a sentence. */
function isInTightList({ line, lines, index }: PlacedLine): boolean {
  const isLikeIt = (other: Line): boolean =>
    /^ +--?\w/.test(other.text) && other.indent === line.indent && !other.hasGap;
  return [index - 2, index - 1, index]
    .map((start) => [start, start + 1, start + 2].map((each) => lineAt(lines, each)))
    .some((three) => three.every(isLikeIt) && three.filter(({ text }) => TIGHT_ROW.test(text)).length > 1);
}

/** Where a second option begins, to the right of a first with its description. Else -1. */
function secondOptionColumn({ text, startsWithFlag }: Line): number {
  const found = startsWithFlag
    ? /^ *\S+ +\S.{12,80}?[^ ,] +(?=-\w\w?(?: \S+)? {2,}\w|(?<= {2})-\w\w? \w+ \w)/.exec(text)
    : null;
  return found?.[0].length ?? -1;
}

/** Some pages list their options in two columns. It takes a neighbour to tell, since one line may only mention a flag. */
function onTwoLines({ line, lines, index }: PlacedLine): string | undefined {
  const column = [0, -2, -1, 1, 2]
    .map((offset) => secondOptionColumn(lineAt(lines, index + offset)))
    .find((each, place, all) => each !== -1 && all.indexOf(each) < place);
  if (column === undefined || !line.startsWithFlag || !/^ --?\w\S* +\w/.test(line.text.slice(column - 1)))
    return undefined;
  return `${line.text.slice(0, column).trimEnd()}\n${" ".repeat(line.indent)}${line.text.slice(column)}`;
}

const withGapAfter = (term: RegExp, { text }: Line): string | undefined =>
  term.test(text) ? text.replace(term, "$1  ") : undefined;

function withoutLeader(leader: RegExp, { text }: Line): string | undefined {
  const [all = "", term = "", marks] = leader.exec(text) ?? [];
  return marks && marks !== "..." ? term.padEnd(all.length) + text.slice(all.length) : undefined;
}

/** A long term leaves room for only a few dots. They are a leader if they end where a neighbour's does. */
function withoutShortLeader({ line, lines, index }: PlacedLine): string | undefined {
  const [all = "", term] = /^( *-\S{1,60}(?: \S{1,40}){0,5}? )\.{1,3}(?= \S)/.exec(line.text) ?? [];
  const endsThere = ({ text }: Line): boolean => text.startsWith(".... ", all.length - "....".length);
  const neighbours = lines.slice(Math.max(0, index - NEAR_LINES), index + NEAR_LINES);
  return term && neighbours.some(endsThere)
    ? term.padEnd(all.length) + line.text.slice(all.length)
    : undefined;
}

/** Each gives the line or lines that take the line's place. */
export const REDRAWN_LINES: readonly Reader<PlacedLine, string>[] = [
  {
    name: "a title after equals signs",
    read: ({ line }) =>
      /^={2,4} \w[\w ]*$/.test(line.text) ? `${line.text.replace(/^=+ /, "")}:` : undefined,
  },
  {
    name: "a bullet before a flag",
    read: ({ line }) =>
      /^[•*] -(?:-?\w|-$)/.test(line.content) ? line.text.replace(/[•*] /, "") : undefined,
  },
  { name: "yargs' remark touches the flag", read: ({ line }) => withGapAfter(CROWDED_REMARK, line) },
  {
    name: "a usage label at the end of a sentence",
    read: ({ line }) =>
      /\. {1,2}Usage:$/.test(line.text)
        ? `${line.text.slice(0, -"Usage:".length).trimEnd()}\nUsage:`
        : undefined,
  },
  {
    name: "an equals sign that touches the term or opens a line",
    read: ({ line }) =>
      /^(?:-\S.*[>\]])?= [A-Z][a-z]/.test(line.content)
        ? line.text.replace(/= (?=[A-Z][a-z])/, "  ")
        : undefined,
  },
  {
    name: "a remark after a heading's colon",
    read: ({ line }) =>
      /^[A-Z][a-z]+: \([a-z ]+\)$/.test(line.text) ? `${line.text.replace(": ", " ")}:` : undefined,
  },
  { name: "two columns of options", read: onTwoLines },
  { name: "a leader of dashes", read: ({ line }) => withoutLeader(DASHED_LEADER, line) },
  {
    name: "rows with one space for a gap",
    read: (placed) =>
      TIGHT_ROW.test(placed.line.text) && isInTightList(placed)
        ? withGapAfter(TIGHT_ROW, placed.line)
        : undefined,
  },
  {
    name: "a horizontal rule",
    read: ({ line, lines, index }) =>
      isRule(line) || underlines(line, lineAt(lines, index - 1)) ? "" : undefined,
  },
  {
    name: "an underlined title",
    read: ({ line, lines, index }) =>
      lines[index - 1]?.isBlank && underlines(lineAt(lines, index + 1), line) ? `${line.text}:` : undefined,
  },
  { name: "a short leader among longer ones", read: withoutShortLeader },
  { name: "a leader of dots", read: ({ line }) => withoutLeader(DOTTED_LEADER, line) },
];

export function withoutDrawing(lines: readonly Line[]): Line[] {
  const pieces: (Line | Line[])[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lineAt(lines, index);
    const title = RULED_TITLE.exec(line.text)?.[1];
    if (title === undefined) {
      pieces.push(firstRead(REDRAWN_LINES, { line, lines, index })?.split("\n").map(toLine) ?? line);
      continue;
    }
    pieces.push(BLANK, toLine(`${title.replace(/:$/, "")}:`));
    const panel = panelAt(lines, index);
    if (panel) {
      pieces.push(panel.rows, BLANK);
      index = panel.last;
    }
  }
  return pieces.flat();
}
