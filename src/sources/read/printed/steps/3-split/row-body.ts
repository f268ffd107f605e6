// Finds how many of the lines below a term are its description.

import { isRemarkLine, openRemarksAfter } from "../../dialects/yargs.ts";
import { type Line, lineAt, nextFilled } from "../../syntax/line.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";

/** How far to the right of `-x, --long` a row may begin that has only the long flag. */
export const LONG_FLAG_INDENT = 6;
/** A description's further lines may stand this much to the left of its first. */
const RAGGED_EDGE = 2;

/** What is known of a row from its term's line. */
interface RowHead {
  readonly indent: number;
  /** Where the description begins, if it has begun. */
  readonly column: number | undefined;
  readonly isOption: boolean;
  /** The first word of the term. */
  readonly name: string;
}

/** A line below a row's term. */
export interface LineBelowTerm {
  readonly line: Line;
  readonly head: RowHead;
  readonly isAfterBlank: boolean;
  readonly isAboveBlank: boolean;
  /** The description has begun, and this line is clearly to the left of it. */
  readonly isLeftOfText: boolean;
  /** It is no further right than a row with only a long flag would be. */
  readonly isNearTerm: boolean;
}

/** A value with its meaning, which is listed just inside the flag and shares the column of the descriptions. */
const isValueRow = (line: Line, { indent, column, isOption }: RowHead): boolean =>
  isOption && line.indent < indent + 4 && line.secondColumn === column;

/** A sentence such as `--dip must come first`, below the row of `--dip`. */
const isNoteOnItself = (line: Line, { name }: RowHead): boolean =>
  line.startsWithFlag && line.firstWord === name && !line.isFlagRow;

/** A line of flags that has words after a gap. */
const hasDescription = ({ hasGap, term, text }: Line): boolean =>
  hasGap && (term?.end ?? Infinity) < text.length;

export const BODY_ENDS: readonly Rule<LineBelowTerm>[] = [
  { name: "a line no deeper than the term", applies: ({ line, head }) => line.indent <= head.indent },
  {
    name: "a lone flag that is set in one column too far",
    applies: ({ line, head, isAfterBlank, isAboveBlank }) =>
      line.indent === head.indent + 1 && isAfterBlank && isAboveBlank && /^--?\w[\w-]*$/.test(line.content),
  },
  {
    name: "flags to the left of the description",
    applies: ({ line, head, isLeftOfText, isNearTerm }) =>
      line.term !== undefined &&
      isLeftOfText &&
      !isNoteOnItself(line, head) &&
      (isNearTerm || hasDescription(line)),
  },
  {
    name: "an option's row below a term with no description",
    applies: ({ line, head, isNearTerm }) => {
      const isNear = hasDescription(line)
        ? line.indent <= head.indent + 2 * LONG_FLAG_INDENT
        : isNearTerm || line.content.startsWith("--");
      return head.column === undefined && line.isFlagRow && isNear;
    },
  },
  {
    name: "a shorter term that is set flush right",
    applies: ({ line, head, isLeftOfText }) =>
      !line.term &&
      !head.isOption &&
      isLeftOfText &&
      [line.secondColumn, line.dashColumn].includes(head.column ?? 0),
  },
  {
    name: "a note that is set in a little",
    applies: ({ isLeftOfText, isNearTerm, isAfterBlank }) => isLeftOfText && isNearTerm && isAfterBlank,
  },
  {
    name: "an argument's row among long flags",
    applies: ({ line, head, isLeftOfText, isNearTerm }) =>
      isLeftOfText && isNearTerm && line.hasGap && !isValueRow(line, head),
  },
];

function endsBody(lines: readonly Line[], index: number, head: RowHead): boolean {
  const line = lineAt(lines, index);
  return anyApplies(BODY_ENDS, {
    line,
    head,
    isAfterBlank: lineAt(lines, index - 1).isBlank,
    isAboveBlank: lineAt(lines, index + 1).isBlank,
    isLeftOfText: head.column !== undefined && line.indent < head.column - RAGGED_EDGE,
    isNearTerm: line.indent <= head.indent + LONG_FLAG_INDENT,
  });
}

/** The lines from `start` on that belong to the term above them. */
export function bodyBelow(lines: readonly Line[], start: number, given: RowHead): Line[] {
  let head = given;
  let end = start;
  let openRemarks = openRemarksAfter(lineAt(lines, start - 1), 0);
  for (let index = nextFilled(lines, end); index < lines.length; index = nextFilled(lines, end)) {
    const line = lineAt(lines, index);
    const isRemark = index === end && isRemarkLine(line, openRemarks);
    openRemarks = openRemarksAfter(line, isRemark ? openRemarks : 0);
    if (!isRemark && endsBody(lines, index, head)) break;
    if (!isRemark && !isValueRow(line, head) && !isNoteOnItself(line, head))
      head = { ...head, column: Math.min(head.column ?? Infinity, line.indent) };
    end = index + 1;
  }
  return lines.slice(start, end);
}
