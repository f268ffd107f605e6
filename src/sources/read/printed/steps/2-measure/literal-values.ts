// In `--speed=slow` the word is the value itself, and in `--suffix=ext` it is a name for one. Only other rows can tell.

import { groupBy } from "../../syntax/arrays.ts";
import type { Line } from "../../syntax/line.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";
import { mayBeLiteral } from "../../syntax/value-words.ts";

/** A row's flag, and the word for its value. */
interface ValueRow {
  readonly flag: string;
  readonly value: string;
  /** "marked" is `FILE` or `<file>`. "doubtful" is a plain word after `=`. "plain" is any other word. */
  readonly look: "marked" | "doubtful" | "plain";
  /** The word comes up again in its row, as `ext` does in "extension". */
  readonly isEchoed: boolean;
}

/** A flag that has a doubtful value. */
interface DoubtfulFlag {
  readonly rows: readonly ValueRow[];
  /** The page writes nearly all of its values as `FILE` or `<file>`. */
  readonly pageMarksNames: boolean;
}

const MARKED_ROWS_FOR_EACH_EXCEPTION = 4;

const doubtfulValues = (rows: readonly ValueRow[]): Set<string> =>
  new Set(rows.flatMap(({ look, value }) => (look === "doubtful" ? value : [])));

export const LITERAL_SIGNS: readonly Rule<DoubtfulFlag>[] = [
  { name: "a row for each value", applies: ({ rows }) => doubtfulValues(rows).size > 1 },
  {
    name: "another row names the flag's value",
    applies: ({ rows }) => rows.some(({ look }) => look === "marked"),
  },
  {
    name: "a plain word among marked names",
    applies: ({ rows, pageMarksNames }) => pageMarksNames && !rows.some(({ isEchoed }) => isEchoed),
  },
];

function valueRow({ content }: Line): ValueRow | undefined {
  const [, flag = "", separator, value] =
    /^(?:-\w,? +)?(--?[\w-]+)\[?([= ])(\S+)(?: {2}|$)/.exec(content) ?? [];
  if (!value || value.startsWith("-")) return undefined;
  if (/^[A-Z<[{]|#/.test(value)) return { flag, value, look: "marked", isEchoed: false };
  if (separator !== "=" || !mayBeLiteral(value)) return { flag, value, look: "plain", isEchoed: false };
  return { flag, value, look: "doubtful", isEchoed: content.indexOf(value) !== content.lastIndexOf(value) };
}

/** Each `--flag=word` of a page whose word is the value itself. */
export function literalValuesIn(lines: readonly Line[]): Set<string> {
  const all = lines.flatMap((line) => valueRow(line) ?? []);
  const doubtful = [...groupBy(all, ({ flag }) => flag)].filter(([, rows]) => doubtfulValues(rows).size > 0);
  const count = (look: ValueRow["look"]): number => all.filter((row) => row.look === look).length;
  const pageMarksNames =
    count("plain") === 0 && count("marked") >= MARKED_ROWS_FOR_EACH_EXCEPTION * doubtful.length;
  return new Set(
    doubtful
      .filter(([, rows]) => anyApplies(LITERAL_SIGNS, { rows, pageMarksNames }))
      .flatMap(([flag, rows]) => [...doubtfulValues(rows)].map((value) => `${flag}=${value}`)),
  );
}
