import { hasRemarksAt, isChopped, withoutRemarks } from "../../dialects/yargs.ts";
import { type Line, lineAt } from "../../syntax/line.ts";

/** How a page was wrapped. */
export interface Wrapping {
  /** A line that is shorter than this, with the next word, was ended on purpose. */
  readonly width: number;
  /** Sentences are broken across lines. Otherwise the width is only that of the longest line. */
  readonly isWrapped: boolean;
  /** The length of the longest line. */
  readonly longest: number;
  /** The column at which a word that was too long for a line is cut. */
  readonly edge: number;
  /** Every line was cut at the edge, even inside a word. */
  readonly isChopped: boolean;
  /** A line that begins with this name may be a command line. */
  readonly program: string | undefined;
}

/** A line that ends in the middle of a sentence, and the next. */
export interface SureBreak {
  readonly line: Line;
  readonly next: Line;
}

/** This share of the wrapped lines is within the width. The rest may be rows that stick out. */
const SHARE_WITHIN_WIDTH = 0.8;
const LEAST_UNWRAPPED_WIDTH = 60;
/** If some lines are exempt from wrapping, it takes this many of one length to show where the edge is. */
const LINES_AT_AN_EDGE = 5;

function sureBreaksIn(lines: readonly Line[], program: string | undefined): SureBreak[] {
  return lines.flatMap((line, index) => {
    const next = withoutRemarks(lineAt(lines, index + 1));
    const isInSentence =
      /[\p{Ll},]/u.test(line.text.slice(-1)) && /^\p{Ll}/u.test(next.content) && !next.hasGap;
    return isInSentence && line.content.includes(" ") && next.firstWord !== program ? { line, next } : [];
  });
}

export function measureWrapping(lines: readonly Line[], program: string | undefined): Wrapping {
  const breaks = sureBreaksIn(lines, program);
  const lengths = breaks.map(({ line }) => line.text.length).sort((a, b) => a - b);
  const longest = lines.reduce((most, line) => Math.max(most, line.text.length), 0);
  const width =
    lengths[Math.floor(lengths.length * SHARE_WITHIN_WIDTH)] ?? Math.max(longest, LEAST_UNWRAPPED_WIDTH);
  const isWrapped = breaks.length > 1;
  if (lengths.at(-1) === longest || hasRemarksAt(lines, longest))
    return {
      width,
      isWrapped,
      longest,
      edge: longest,
      isChopped: isChopped(lines, breaks, longest),
      program,
    };
  const common = lengths.findLast(
    (length, index) => length >= width && lengths[index - LINES_AT_AN_EDGE + 1] === length,
  );
  return { width, isWrapped, longest, edge: common ?? Infinity, isChopped: false, program };
}
