// In `--speed=slow` the word is the value itself, and in `--suffix=ext` it is a name for one. Only other rows can tell.

import { groupBy } from "../../syntax/arrays.ts";
import type { Line } from "../../syntax/line.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";
import { flagsOf, valueOfTerm } from "../../syntax/term.ts";
import { mayBeLiteral, standsForAValue, UNNAMED } from "../../syntax/value-words.ts";

/** The words in a flag's rows that are values themselves. */
export interface LiteralValues {
  readonly words: ReadonlySet<string>;
  /** No row of the flag has a name for its value, so these words are all its choices. */
  readonly areAll: boolean;
}

/** A row's flag, and the word for its value. */
export interface ValueRow {
  /** A name such as `<file>` is for each flag of the row, and a plain word only for the flag that it follows. */
  readonly flags: readonly string[];
  readonly word: string;
  readonly hasEquals: boolean;
  /** `FILE` is in capitals, `<file>` is bracketed, and any other word is plain. */
  readonly look: "capitals" | "bracketed" | "plain";
  /** The word comes up again in its row, as `ext` does in "extension". */
  readonly isEchoed: boolean;
}

/** A row, and what the rest of the page shows. */
export interface RowOnPage {
  readonly row: ValueRow;
  /** For each look, the words that the rows of the same flag have. */
  readonly siblings: ReadonlyMap<ValueRow["look"], ReadonlySet<string>>;
  /** The page writes nearly all of its values as `FILE` or `<file>`. */
  readonly pageMarksNames: boolean;
}

const MARKED_ROWS_FOR_EACH_EXCEPTION = 4;

const isName = ({ flags, word }: ValueRow): boolean =>
  standsForAValue(word) || word === "option" || flags.includes(`--${word}`);

const isDoubtful = ({ look, hasEquals, word }: ValueRow): boolean =>
  look === "plain" && hasEquals && mayBeLiteral(word);

export const LITERAL_SIGNS: readonly Rule<RowOnPage>[] = [
  {
    name: "a row for each value",
    applies: ({ row, siblings }) =>
      row.hasEquals && row.look === "plain" && (siblings.get("plain")?.size ?? 0) > 1,
  },
  {
    // Two such rows may have two names, as `--tabs=N` and `--tabs=LIST` do.
    name: "many rows with values in capitals",
    applies: ({ row, siblings }) =>
      row.hasEquals && row.look === "capitals" && (siblings.get("capitals")?.size ?? 0) > 3,
  },
  {
    name: "another row names the flag's value",
    applies: ({ row, siblings }) =>
      row.look === "plain" && /^[\w-]+$/.test(row.word) && !isName(row) && siblings.size > 1,
  },
  {
    name: "a plain word among marked names",
    applies: ({ row, pageMarksNames }) => pageMarksNames && isDoubtful(row) && !row.isEchoed,
  },
];

function lookOf(word: string): ValueRow["look"] {
  if (/[<[{|#]/.test(word)) return "bracketed";
  return /^[A-Z]/.test(word) ? "capitals" : "plain";
}

function valueRow({ content, term, isFlagRow }: Line): ValueRow | undefined {
  if (!term || !isFlagRow || content.startsWith("[")) return undefined;
  const {
    flag,
    values: [word, other],
    separator,
  } = valueOfTerm(term);
  if (!word || other || word === UNNAMED) return undefined;
  const look = lookOf(word);
  const isEchoed = content.indexOf(word) !== content.lastIndexOf(word);
  return {
    flags: look === "plain" ? [flag] : flagsOf(term),
    word,
    hasEquals: separator === "=",
    look,
    isEchoed,
  };
}

function literalsOfFlag(rows: readonly ValueRow[], pageMarksNames: boolean): LiteralValues {
  const byLook = [...groupBy(rows, ({ look }) => look)];
  const siblings = new Map(byLook.map(([look, alike]) => [look, new Set(alike.map(({ word }) => word))]));
  const literal = rows.filter((row) => anyApplies(LITERAL_SIGNS, { row, siblings, pageMarksNames }));
  return { words: new Set(literal.map(({ word }) => word)), areAll: literal.length === rows.length };
}

/** The literal values of a page, by their flag. */
export function literalValuesIn(lines: readonly Line[]): Map<string, LiteralValues> {
  const all = lines.flatMap((line) => valueRow(line) ?? []);
  const plain = all.filter(({ look }) => look === "plain");
  const exceptions = new Set(plain.flatMap(({ flags }) => flags)).size;
  const pageMarksNames =
    plain.every(isDoubtful) && all.length - plain.length >= MARKED_ROWS_FOR_EACH_EXCEPTION * exceptions;
  const byFlag = groupBy(
    all.flatMap((row) => row.flags.map((flag) => ({ flag, row }))),
    ({ flag }) => flag,
  );
  return new Map(
    [...byFlag].map(([flag, uses]) => [
      flag,
      literalsOfFlag(
        uses.map(({ row }) => row),
        pageMarksNames,
      ),
    ]),
  );
}
