// Where one line has several options, or one option has several rows.

import { lineAt, toLine } from "../../syntax/line.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";
import { joinRows, type Part, type Row } from "../../syntax/section.ts";
import { type Spelling, withFurtherChoice } from "../../syntax/spelling.ts";
import { flagsOf, type Term, valueOfTerm } from "../../syntax/term.ts";
import { endsMidSentence } from "../4-unwrap/line-kinds.ts";

/** A row is copied each time that it gains a line, so it may not grow without end. */
const MOST_STACKED_LINES = 100;

/** A line such as `-empty -name PATTERN -size N` lists several options, and is not one with many names. */
export function separateFlags(part: Part): Part[] {
  const { row } = part;
  const wordFlags = row?.term?.spellings.filter(({ flag }) => /^-\w\w/.test(flag)) ?? [];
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

/** Two rows of options, of which the upper has one line. */
export interface RowPair {
  readonly upper: Row;
  readonly lower: Row;
  /** One row has only short flags, and the other only long ones. */
  readonly isShortAndLong: boolean;
  readonly hasValue: boolean;
  /** The upper description begins a sentence, and the lower goes on with a small letter. */
  readonly isOneSentence: boolean;
}

/** The upper row has no words, and those of the lower stand below it, where they can serve both. */
const sharesDescription = (upper: Row, lower: Row): boolean =>
  upper.body.length === 0 && lower.body.length > 0 && !lower.isBeside && upper.indent === lower.indent;

/** Signs that two rows with the same value have names for one option. */
export const STACKED_NAMES: readonly Rule<RowPair>[] = [
  {
    name: "a short and a long flag above one description",
    applies: ({ upper, lower, isShortAndLong }) => isShortAndLong && sharesDescription(upper, lower),
  },
  {
    name: "a long flag with no words below a short one",
    applies: ({ upper, lower, isShortAndLong, hasValue }) =>
      isShortAndLong && hasValue && upper.isBeside && lower.body.length === 0 && lower.label.startsWith("--"),
  },
  {
    name: "a short flag with no words is set in below a long one",
    applies: ({ upper, lower, isShortAndLong }) =>
      isShortAndLong &&
      upper.isBeside &&
      lower.body.length === 0 &&
      upper.label.startsWith("--") &&
      lower.indent > upper.indent,
  },
  {
    name: "a description hangs on beside a further name",
    applies: ({ upper, lower }) => {
      const [first, next] = [lineAt(upper.body, 0), lineAt(lower.body, 0)];
      const isPushedRight = next.indent - lower.indent - lower.label.length <= 3;
      return (
        upper.isBeside &&
        lower.isBeside &&
        next.indent === first.indent + 2 &&
        !isPushedRight &&
        /^\p{Ll}/u.test(next.content) &&
        lower.indent === upper.indent
      );
    },
  },
  {
    name: "one sentence beside a short and a long flag",
    applies: ({ upper, isShortAndLong, hasValue, isOneSentence }) =>
      isShortAndLong && isOneSentence && (hasValue || upper.body.some(endsMidSentence)),
  },
  {
    name: "an example beside a further name",
    applies: ({ lower, hasValue, isOneSentence }) =>
      hasValue && isOneSentence && lineAt(lower.body, 0).content.startsWith("e.g."),
  },
];

function areStacked(upper: Row, lower: Row, terms: readonly [Term, Term]): boolean {
  const [upperValue, lowerValue] = terms.map((term) => valueOfTerm(term).values.join(" "));
  const lengths = terms.map((term) =>
    [...new Set(flagsOf(term).map((flag) => (flag.startsWith("--") ? "long" : "short")))].join(),
  );
  const [first, next] = [lineAt(upper.body, 0), lineAt(lower.body, 0)];
  return (
    upperValue === lowerValue &&
    anyApplies(STACKED_NAMES, {
      upper,
      lower,
      isShortAndLong: lengths.includes("short") && lengths.includes("long"),
      hasValue: upperValue !== "",
      isOneSentence:
        /^\p{Lu}/u.test(first.content) && /^\p{Ll}/u.test(next.content) && next.indent >= first.indent,
    })
  );
}

/** `--into=wool` above `--into=silk`, as the one spelling `--into=wool|silk`. */
function withBothValues(
  { spellings: [upper, more] }: Term,
  { spellings: [lower, other] }: Term,
): Spelling | undefined {
  if (!upper || !lower || more || other || upper.flag !== lower.flag) return undefined;
  return upper.separator === "=" && lower.separator === "=" ? withFurtherChoice(upper, lower) : undefined;
}

function asOneRow(upper: Row, lower: Row, upperLineCount: number): Row | undefined {
  if (!upper.term || !lower.term || upperLineCount > MOST_STACKED_LINES) return undefined;
  const body = [...upper.body, ...lower.body];
  const isAboveWords = upper.body.length === 0 && !lower.isBeside;
  const choices = isAboveWords ? withBothValues(upper.term, lower.term) : undefined;
  if (choices) return { ...upper, term: { ...lower.term, spellings: [choices] }, body };
  if (upperLineCount > 1 || !areStacked(upper, lower, [upper.term, lower.term])) return undefined;
  return {
    ...upper,
    term: { ...lower.term, spellings: [...upper.term.spellings, ...lower.term.spellings] },
    body,
  };
}

/** An option's names may stand one below the other. */
export const withStackedNames = (parts: readonly Part[]): Part[] => joinRows(parts, asOneRow);

/** commander does not indent the further lines of a description that it has not wrapped, so they look like rows with no words. */
export const withFlushSentences = (parts: readonly Part[]): Part[] =>
  joinRows(parts, (above, below, lineCount) => {
    const isSentence = below.body.length === 0 && /^\p{Lu}\p{Ll}*(?: \S+){3}/u.test(below.label);
    if (!isSentence || !above.isBeside || above.indent !== below.indent || lineCount > MOST_STACKED_LINES)
      return undefined;
    return {
      ...above,
      body: [...above.body, toLine(" ".repeat(lineAt(above.body, 0).indent) + below.label)],
    };
  });
