// Most rows are one option. This reads those whose flags differ in their values, or say more than an option can hold.

import type { Option } from "../../../../../core/index.ts";
import { flagIn } from "../../syntax/flag-words.ts";
import { toLine } from "../../syntax/line.ts";
import { firstRead, type Reader } from "../../syntax/rule.ts";
import type { Row } from "../../syntax/section.ts";
import { bareSpelling, type Spelling } from "../../syntax/spelling.ts";
import { flagsOf, type Term, valueOfTerm } from "../../syntax/term.ts";
import { UNNAMED } from "../../syntax/value-words.ts";
import { hasOpenBracket } from "../../syntax/words.ts";
import type { Conventions } from "../2-measure/index.ts";
import { readOption } from "./option.ts";

export interface OptionRow {
  readonly row: Row;
  readonly term: Term;
  readonly page: Conventions;
}

const isShort = ({ flag }: Spelling): boolean => /^-\w$/.test(flag);
const isLiteral = ({ flag, values }: Spelling, page: Conventions): boolean =>
  page.literalValues.get(flag)?.words.has(values.join(" ")) ?? false;
const hasValue = ({ values }: Spelling): boolean => values.length > 0;

const asPrinted = ({ label }: Row): string => `(${label.replace(/ ?[,:]$/, "")})`;

/** The row as an option with only some of its spellings. Its description opens with words that keep the rest. */
function withSpellings(
  { row, term, page }: OptionRow,
  spellings: readonly Spelling[],
  opening: string,
): Option[] {
  const option = readOption({ ...term, spellings, hasDots: false }, row.body, page);
  return [{ ...option, description: `${opening} ${option.description ?? ""}`.trimEnd() }];
}

/** An option for each of the first spellings, which refers to one for the others. That one has the description. */
function splitAt({ row, term, page }: OptionRow, count: number, reference: string): Option[] {
  const own = term.spellings.slice(0, count).map((spelling) => ({ ...term, spellings: [spelling] }));
  return [
    ...own.map((each) => readOption(each, [toLine(`See ${reference}.`)], page)),
    readOption({ ...term, spellings: term.spellings.slice(count) }, row.body, page),
  ];
}

export const UNUSUAL_ROWS: readonly Reader<OptionRow, Option[]>[] = [
  {
    // `--no-vent, --no-etc...`
    name: "et cetera is no flag",
    read: (given) => {
      const { spellings, hasDots } = given.term;
      const last = flagsOf(given.term).at(-1) ?? "";
      const isEtCetera = hasDots && spellings.length > 1 && last.endsWith("-etc");
      return isEtCetera ? withSpellings(given, spellings.slice(0, -1), `(also ${last}...)`) : undefined;
    },
  },
  {
    // `-b svg, -s, --svg`, where `-b <name>` has a row too
    name: "further flags for one value of another option",
    read: (given) => {
      const [first, ...others] = given.term.spellings;
      const standForIt = first && isLiteral(first, given.page) && others.length > 0 && !others.some(hasValue);
      return standForIt
        ? withSpellings(given, others, `(${first.flag}${first.separator}${first.values[0]})`)
        : undefined;
    },
  },
  {
    // `-S STYLE -f FORMAT`, or a list such as `-d DATE, -r N`
    name: "short flags that are used together",
    read: (given) => {
      const { spellings } = given.term;
      const values = new Set(spellings.filter(hasValue).map(({ values }) => String(values)));
      const areListed = /[,|/] ?-| or /.test(given.row.label);
      const areTogether =
        spellings.length > 1 && spellings.every(isShort) && values.size > (areListed ? 1 : 0);
      return areTogether ? withSpellings(given, spellings.slice(0, 1), asPrinted(given.row)) : undefined;
    },
  },
  {
    // `--shed=.`, `--filter list` below `--filter <name>`, or the first half of a value that was wrapped
    name: "a value that is no name",
    read: (given) => {
      const spelling = valueOfTerm(given.term);
      const value = spelling.values.join(" ");
      const isSample = spelling.separator === " " ? isLiteral(spelling, given.page) : /^[./~]$/.test(value);
      if (!isSample && !hasOpenBracket(spelling.flag + value)) return undefined;
      const spellings = given.term.spellings.map((each) =>
        each === spelling ? { ...each, flag: flagIn(each.flag), values: [UNNAMED] } : each,
      );
      return withSpellings(given, spellings, asPrinted(given.row));
    },
  },
  {
    // `-p DIR, --tmpdir[=DIR]`
    name: "only the long flag's value is optional",
    read: (given) => {
      const { spellings } = given.term;
      const long = valueOfTerm(given.term);
      const last = spellings.findLastIndex((each) => hasValue(each) && !each.values[0]?.startsWith("["));
      return long.isOptional && last !== -1 ? splitAt(given, last + 1, long.flag) : undefined;
    },
  },
  {
    // `-p, --style=slash`, where `--style=WORD` has a row too
    name: "a short flag for one value of another option",
    read: (given) => {
      const [short, long] = given.term.spellings;
      if (!short || !long || hasValue(short) || !isLiteral(long, given.page) || long.separator !== "=")
        return undefined;
      const hasRowOfItsOwn = !given.page.literalValues.get(long.flag)?.areAll;
      return hasRowOfItsOwn ? withSpellings(given, [short], `(${long.flag}=${long.values[0]})`) : undefined;
    },
  },
  {
    // `-O, --format=roff`
    name: "a literal value is part of its flag",
    read: ({ row, term, page }) => {
      const spelling = valueOfTerm(term);
      const isOnlyValue = term.spellings.filter(hasValue).length === 1;
      if (!isOnlyValue || spelling.separator !== "=" || !isLiteral(spelling, page)) return undefined;
      const whole = bareSpelling(`${spelling.flag}=${spelling.values[0]}`);
      return [
        readOption(
          { ...term, spellings: term.spellings.map((each) => (each === spelling ? whole : each)) },
          row.body,
          page,
        ),
      ];
    },
  },
];

export const readOptionRow = (row: Row, term: Term, page: Conventions): Option[] =>
  firstRead(UNUSUAL_ROWS, { row, term, page }) ?? [readOption(term, row.body, page)];
