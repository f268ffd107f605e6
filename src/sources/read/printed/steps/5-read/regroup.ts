// Where one line has several options, or one option has several rows.

import { BLANK, toLine } from "../../syntax/line.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";
import { joinRows, type Part, type Row } from "../../syntax/section.ts";

/** A line such as `-empty -name PATTERN -size N` lists several options, and is not one with many names. */
export function separateFlags(part: Part): Part[] {
  const { row } = part;
  const wordFlags = row?.term?.flags.filter((flag) => /^-\w\w/.test(flag)) ?? [];
  if (!row || row.isBeside || wordFlags.length < 2 || /[,|] ?-/.test(row.label)) return [part];
  if (!row.body.every((line) => line.content.startsWith("-"))) return [part];
  return part.lines
    .flatMap((line) => line.content.split(/ (?=-\w)/))
    .map((label) => {
      const line = toLine(label.trimEnd());
      const { term } = line;
      return {
        lines: [line],
        row: term?.end === line.text.length ? { ...row, label, term, body: [] } : undefined,
      };
    });
}

/** Two rows of options with the same value, of which the upper has one line. */
export interface RowPair {
  /** The upper row has only short flags, and the lower only long ones. */
  readonly isShortAndLong: boolean;
  readonly hasValue: boolean;
  readonly upperText: string;
  /** The first line of the lower description, if it has one. */
  readonly lowerText: string | undefined;
  /** The upper description begins a sentence, and the lower goes on in the same column with a small letter. */
  readonly isOneSentence: boolean;
}

/** Signs that the lower row has only more names for the upper one. */
export const STACKED_NAMES: readonly Rule<RowPair>[] = [
  {
    name: "a long flag with no words below a short one",
    applies: ({ isShortAndLong, hasValue, lowerText }) =>
      isShortAndLong && hasValue && lowerText === undefined,
  },
  {
    name: "one sentence beside a short and a long flag",
    applies: ({ isShortAndLong, hasValue, upperText, isOneSentence }) =>
      isShortAndLong &&
      isOneSentence &&
      (hasValue || /\b(?:the|an?|of|to|and|or)$|,$/.test(upperText.slice(-5))),
  },
  {
    name: "an example beside a further name",
    applies: ({ hasValue, lowerText = "", isOneSentence }) =>
      hasValue && isOneSentence && lowerText.startsWith("e.g."),
  },
];

function asOneRow(upper: Row, lower: Row, upperLineCount: number): Row | undefined {
  if (!upper.term || !lower.term || upperLineCount > 1 || upper.body.length !== 1) return undefined;
  if (String(upper.term.values) !== String(lower.term.values)) return undefined;
  const isLong = (flag: string): boolean => flag.startsWith("--");
  const [[first = BLANK], [next = BLANK]] = [upper.body, lower.body];
  const isStacked = anyApplies(STACKED_NAMES, {
    isShortAndLong: !upper.term.flags.some(isLong) && lower.term.flags.every(isLong),
    hasValue: upper.term.values.length > 0,
    upperText: first.content,
    lowerText: lower.body[0]?.content,
    isOneSentence:
      /^\p{Lu}/u.test(first.content) && /^\p{Ll}/u.test(next.content) && first.indent === next.indent,
  });
  if (!isStacked) return undefined;
  const term = { ...lower.term, flags: [...upper.term.flags, ...lower.term.flags] };
  return { ...upper, term, body: [...upper.body, ...lower.body] };
}

/** An option's names may stand one below the other. */
export const withStackedNames = (parts: readonly Part[]): Part[] => joinRows(parts, asOneRow);
