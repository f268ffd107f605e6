import { indentOf } from "../../../../core/internal.ts";
import { firstWord, hasGap, lastWord, secondColumn } from "./line.ts";

/** How a page was wrapped. */
export interface Wrapping {
  /** A line that is shorter than this, with the next word, was ended on purpose. */
  readonly width: number;
  /** Sentences are broken across lines. Otherwise the width is only that of the longest line. */
  readonly isWrapped: boolean;
  /** Where a word that was too long for a line is cut. */
  readonly edge: number;
  /** Every line was cut at the edge, even inside a word, as yargs 17 does in an ES module. */
  readonly isChopped: boolean;
  readonly program: string | undefined;
}

/** A line that ends in the middle of a sentence, and the next. */
type Break = readonly [line: string, next: string];

function breaksIn(lines: readonly string[], program: string | undefined): Break[] {
  return lines.flatMap((line, index): Break[] => {
    const next = (lines[index + 1] ?? "").replace(/(?<=\S) +\[[a-z]+[\]:].*/, "");
    const goesOn = /[\p{Ll},]/u.test(line.slice(-1)) && /^ *\p{Ll}/u.test(next) && !hasGap(next);
    return goesOn && line.trim().includes(" ") && firstWord(next) !== program ? [[line, next]] : [];
  });
}

/** Lines that were wrapped at words may also reach the edge, so it takes pieces of words to tell. */
function isChopped(lines: readonly string[], breaks: readonly Break[], edge: number): boolean {
  const full = breaks.filter(([line]) => line.length === edge);
  if (
    full.length < breaks.length / 2 ||
    !lines.some((line) => line.length === edge && line.endsWith("[boolean]"))
  )
    return false;
  const counts = new Map<string, number>();
  for (const word of lines.flatMap((line) => line.split(" "))) counts.set(word, (counts.get(word) ?? 0) + 1);
  const isProof = ([line, next]: Break): boolean =>
    counts.has(lastWord(line) + firstWord(next)) || indentOf(next) === secondColumn(line) + 1;
  const isOdd = ([line, next]: Break): boolean =>
    counts.get(lastWord(line)) === 1 && counts.get(firstWord(next)) === 1;
  return (
    full.some(isProof) ||
    (breaks.length > 3 && breaks.every(([line]) => line.length >= edge - 1) && full.some(isOdd))
  );
}

export function measure(lines: readonly string[], program: string | undefined): Wrapping {
  const breaks = breaksIn(lines, program);
  const lengths = breaks.map(([line]) => line.length).sort((a, b) => a - b);
  const longest = lines.reduce((most, line) => Math.max(most, line.length), 0);
  const edge = lengths.at(-1) ?? Infinity;
  const width = lengths[Math.floor(lengths.length * 0.8)] ?? Math.max(longest, 60);
  // Some lines may be exempt from wrapping, so an edge is also where many lines end.
  const common = lengths.findLast((length, index) => length >= width && lengths[index - 4] === length);
  return {
    width,
    isWrapped: breaks.length > 1,
    edge: edge >= longest ? edge : (common ?? Infinity),
    isChopped: edge >= longest && isChopped(lines, breaks, edge),
    program,
  };
}
