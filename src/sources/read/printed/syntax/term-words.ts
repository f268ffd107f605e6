// Decides, word by word and column by column, where an option's term ends and its description begins.

import { DASH } from "./columns.ts";
import { isFlag, isPlaceholder, isRemark, spellingsIn } from "./flag-words.ts";
import type { Decision } from "./rule.ts";
import type { Spelling } from "./spelling.ts";

/** A word in the first columns of an option's row. */
export interface RowWord {
  readonly word: string;
  readonly previous: string;
  readonly next: string;
  /** The few words after it, with a space between them. */
  readonly following: string;
  /** The same word is a value of an earlier spelling. */
  readonly isEarlierValue: boolean;
  /** The last word before the gap or the end of the line. */
  readonly last: string;
  /** So few words are left in this column that they could all be names for values. */
  readonly isNearEnd: boolean;
}

export type WordRole = "flags" | "digit range" | "separator" | "value" | "description";

const SEPARATOR = /^(?:[,|/-]|or)$/i;

export const withoutPunctuation = (word: string): string => word.replace(/[,:]$/, "");

/** A word that fits no rule begins the description. */
export const WORD_ROLES: readonly Decision<RowWord, WordRole>[] = [
  {
    name: "a dash begins the description",
    applies: ({ word, previous, next }) => previous !== "" && DASH.test(`${word} ${next}`) && !isFlag(next),
    answer: "description",
  },
  {
    name: "a range of digits",
    applies: ({ word, previous, next }) =>
      /^-\d,? (?:\.{2,3},?|to) -\d,?$/.test(`${previous} ${word} ${next}`),
    answer: "digit range",
  },
  {
    name: "a mark between spellings",
    applies: ({ word, previous, next }) =>
      word === "OR" || (previous !== "" && SEPARATOR.test(word) && isFlag(next)),
    answer: "separator",
  },
  { name: "another spelling", applies: ({ word }) => spellingsIn(word).length > 0, answer: "flags" },
  {
    name: "a lone capital begins a sentence",
    applies: ({ word, next, isNearEnd }) => /^[A-Z]$/.test(word) && /^[a-z]/.test(next) && !isNearEnd,
    answer: "description",
  },
  { name: "a placeholder", applies: ({ word }) => isPlaceholder(withoutPunctuation(word)), answer: "value" },
  {
    name: "a plain word at the end of the term",
    applies: ({ word, last, isNearEnd }) =>
      isNearEnd && !/\w[.!]$/.test(last) && !isRemark(word) && !/^\(.*\),?$|^\W{2,}$/.test(word),
    answer: "value",
  },
  {
    name: "a plain word before the next spelling",
    applies: ({ word, following }) =>
      /^\w[^ ,]*(?: [a-z][^ ,]*)?(?:,| or) --?\w/.test(`${word} ${following}`) &&
      !/^\p{Lu}\p{Ll}+,?$/u.test(word),
    answer: "value",
  },
  { name: "the same value again", applies: ({ isEarlierValue }) => isEarlierValue, answer: "value" },
];

/** A column of an option's row, after the first. */
export interface FurtherColumn {
  readonly words: readonly string[];
  readonly firstWord: string;
  readonly isLast: boolean;
  /** The text of the next column. */
  readonly nextText: string;
  readonly isAfterComma: boolean;
  /** The last spelling before the column. */
  readonly spelling: Spelling | undefined;
}

/** Whether the column is still part of the term. One that fits no rule is the description. */
export const TERM_COLUMNS: readonly Decision<FurtherColumn, boolean>[] = [
  {
    name: "a flag after a comma and a gap",
    applies: ({ firstWord, isAfterComma }) => isFlag(firstWord) && isAfterComma,
    answer: true,
  },
  {
    name: "a last column that quotes the same flag",
    applies: ({ firstWord, isLast, spelling }) =>
      isLast &&
      spelling?.separator === " " &&
      spelling.values.length > 0 &&
      firstWord.startsWith(`${spelling.flag}=`),
    answer: false,
  },
  {
    name: "a value in angle brackets opens the description",
    applies: ({ words: [value = "", next = ""], spelling }) =>
      /^<(?!deprecated|experimental).*>$/i.test(value) &&
      /^\p{Lu}\p{Ll}/u.test(next) &&
      spelling?.values.length === 0,
    answer: true,
  },
  {
    name: "a column of flags",
    applies: ({ firstWord, words }) =>
      (isFlag(firstWord) || firstWord === "OR") &&
      words.every((word) => isFlag(word) || isPlaceholder(word) || SEPARATOR.test(word)),
    answer: true,
  },
  {
    name: "a column of values before the description",
    applies: ({ words, isLast }) => !isLast && words.every(isPlaceholder),
    answer: true,
  },
  {
    name: "one word in a column before the description",
    applies: ({ words, firstWord, nextText }) =>
      words.length === 1 && /^[a-z]\S*(?<![.,:;])$/.test(firstWord) && /^\p{L}/u.test(nextText),
    answer: true,
  },
  {
    name: "a value in the last column",
    applies: ({ words }) =>
      words.every(isPlaceholder) && /^(?:<[^>]*>|[A-Z]{3,}|\[[^ |]+\|\S+\])$/.test(words.join(" ")),
    answer: true,
  },
];
