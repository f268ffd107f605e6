// Rewrites the ways in which pages part the columns of a row, so that later steps see only a gap.

import { CROWDED_REMARK } from "../../dialects/yargs.ts";
import { type Line, lineAt } from "../../syntax/line.ts";
import type { Reader } from "../../syntax/rule.ts";

/** A line among the lines of its page. */
export interface PlacedLine {
  readonly line: Line;
  readonly lines: readonly Line[];
  readonly index: number;
}

/** `--out ...... Where`. Three dots say that something repeats. */
const DOTTED_LEADER = /^( *-\S{1,60}(?: \S{1,40}){0,3} | *\S{1,60} (?=\.{4}))(\.{2,})(?= [^ [<-])/;
/** `--out - - - Where` */
const DASHED_LEADER = /^( *-\S{1,60}(?: \S{1,40}){0,3}? +)((?:- ){2,})(?=\S)/;
/** `-a fire them all` */
const TIGHT_ROW = /^( +--?\w[\w-]*(?: [<[]\S+[>\]])?) (?=[A-Za-z][a-z-]+ [a-z(])/;

const NEAR_LINES = 6;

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
  if (!line.startsWithFlag) return undefined;
  // The first column that two of these lines share.
  const column = [0, -2, -1, 1, 2]
    .map((offset) => secondOptionColumn(lineAt(lines, index + offset)))
    .find((each, place, all) => each !== -1 && all.indexOf(each) < place);
  if (column === undefined || !/^ --?\w\S* +\w/.test(line.text.slice(column - 1))) return undefined;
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
export const REDRAWN_ROWS: readonly Reader<PlacedLine, string>[] = [
  {
    name: "a bullet before a flag",
    read: ({ line }) =>
      /^[•*] -(?:-?\w|-$)/.test(line.content) ? line.text.replace(/[•*] /, "") : undefined,
  },
  { name: "yargs' remark touches the flag", read: ({ line }) => withGapAfter(CROWDED_REMARK, line) },
  {
    name: "an equals sign that touches the term or opens a line",
    read: ({ line }) =>
      /^(?:-\S.*[>\]])?= [A-Z][a-z]/.test(line.content)
        ? line.text.replace(/= (?=[A-Z][a-z])/, "  ")
        : undefined,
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
  { name: "a short leader among longer ones", read: withoutShortLeader },
  { name: "a leader of dots", read: ({ line }) => withoutLeader(DOTTED_LEADER, line) },
];
