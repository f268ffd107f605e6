import { afterDash, type Cell, cellAt, endOf } from "./columns.ts";
import { flagIn, isFlag, spellingsIn, startsWithFlag } from "./flag-words.ts";
import { decide } from "./rule.ts";
import { type RowWord, TERM_COLUMNS, WORD_ROLES, withoutPunctuation } from "./term-words.ts";
import { wordsOf } from "./words.ts";

/** The left side of an option's row, as it is spelt: `-o, --out=FILE`. */
export interface Term {
  readonly flags: readonly string[];
  /** The words for its value, with their brackets. */
  readonly values: readonly string[];
  /** What stands between the flag and its value. */
  readonly separator: " " | "=" | "";
  /** As in `--verbose...` */
  readonly hasDots: boolean;
  /** A colon ends the term, and nothing follows it in its column. */
  readonly endsInColon: boolean;
  /** Where the description begins on the line, or the line's length. */
  readonly end: number;
}

const MOST_PLAIN_WORDS = 3;
/** A quoted default, `A | B` and click's `INTEGER RANGE` are one value each, though they have spaces. */
const SPACED_VALUE = /=(["']).{0,200}?\1| \| (?=[^-`])| RANGE(?: (?=\[))?/g;
/** Stands for the spaces of a `SPACED_VALUE` while the words are read. */
const KEPT_SPACE = "\0";

/** Collects the flags and values of a term. Where several spellings have a value, the last one counts. */
class TermBuilder {
  readonly #flags: string[] = [];
  #values: string[] = [];
  #separator: Term["separator"] = " ";
  #hasDots = false;
  #endsInColon = false;
  /** The last word was a flag with no value, so a value now takes the place of the earlier ones. */
  #isAfterBareFlag = true;

  #addSpelling(spelling: string): void {
    const flag = flagIn(spelling);
    const rest = spelling.slice(flag.length);
    const isAgain = this.#flags.at(-1) === flag;
    this.#flags.push(flag);
    this.#isAfterBareFlag = !/[=<[]/.test(rest);
    if (rest === "...") this.#hasDots = true;
    else if (isAgain && rest.startsWith("=")) this.#addChoice(rest.slice(1));
    else if (rest) {
      this.#separator = (/^\[?([= ])/.exec(rest)?.[1] ?? "") as Term["separator"];
      this.#values = [rest.replace(/^(\[?)[= ]/, "$1") || "value"];
    }
  }

  /** `--check=quiet, --check=silent` spells out the values, and `--check, --check=quiet` makes one optional. */
  #addChoice(choice: string): void {
    const [earlier] = this.#values;
    this.#separator = "=";
    this.#values = [earlier ? `${earlier}|${choice}` : `[${choice}]`];
  }

  /** The flags between the ends of `-1 ... -9`. */
  #addDigits({ previous, next }: RowWord): void {
    for (let digit = Number(previous[1]) + 1; digit < Number(next[1]); digit++) this.#flags.push(`-${digit}`);
  }

  #addValue(value: string): void {
    if (this.#isAfterBareFlag) [this.#values, this.#separator] = [[], " "];
    if (value) this.#values.push(value);
    this.#isAfterBareFlag = false;
  }

  /** Adds a word, or returns false if it begins the description. */
  #addWord(given: RowWord): boolean {
    const role = decide(WORD_ROLES, given) ?? "description";
    if (role === "flags") for (const spelling of spellingsIn(given.word)) this.#addSpelling(spelling);
    if (role === "digit range") this.#addDigits(given);
    if (role === "value") this.#addValue(withoutPunctuation(given.word));
    return role !== "description";
  }

  /** Adds the words of a column that belong to the term, and counts them. The last `plainWords` may be values that look like prose. */
  addColumn(words: readonly string[], plainWords: number): number {
    this.#isAfterBareFlag = true;
    const last = words.at(-1) ?? "";
    for (const [index, word] of words.entries()) {
      const [previous = "", next = ""] = [words[index - 1], words[index + 1]];
      if (!this.#addWord({ word, previous, next, last, isNearEnd: words.length - index <= plainWords }))
        return index;
      if (word.endsWith(":") && !isFlag(next)) {
        this.#endsInColon ||= next === "";
        return index + 1;
      }
    }
    return words.length;
  }

  toTerm(end: number): Term {
    return {
      flags: this.#flags,
      values: this.#values.map((value) => value.replaceAll(KEPT_SPACE, " ")),
      separator: this.#separator,
      hasDots: this.#hasDots,
      endsInColon: this.#endsInColon,
      end,
    };
  }
}

/** How many plain words can be values where no gap follows. A capital begins a description, unless it is a lone type such as `Int`. */
function plainWordsAtEnd(words: readonly string[], mayHaveBody: boolean): number {
  const capital = words.findIndex((word) => /^[A-Z][a-z]/.test(word));
  if (capital === -1) return mayHaveBody ? 2 : 1;
  return mayHaveBody && capital === words.length - 1 && isFlag(words[capital - 1] ?? "") ? 1 : 0;
}

/** Adds a column's words to the term, and counts those that belong to it. */
function addWords(
  term: TermBuilder,
  words: readonly string[],
  isLast: boolean,
  mayHaveBody: boolean,
): number {
  const dash = words
    .slice(0, MOST_PLAIN_WORDS)
    .findIndex((word, index) => index > 0 && /^[-–—:]$/.test(word));
  // In `-o dir : Where`, the dash ends the term as a gap would.
  if (dash !== -1) return term.addColumn(words.slice(0, dash), 1);
  return term.addColumn(words, isLast ? plainWordsAtEnd(words, mayHaveBody) : MOST_PLAIN_WORDS);
}

function wordsIn(cell: Cell): { text: string; words: string[] } {
  const text = cell.text.replace(SPACED_VALUE, (value) => value.replaceAll(" ", KEPT_SPACE));
  return { text, words: wordsOf(text.startsWith("`") ? text.replaceAll("`", " ") : text) };
}

/** The flags and values with which a line begins. `mayHaveBody` says that its description may stand below it. */
export function readTerm(line: string, { mayHaveBody }: { mayHaveBody: boolean }): Term | undefined {
  if (!startsWithFlag(line.trimStart())) return undefined;
  const term = new TermBuilder();
  const endingAt = (column: number): Term => term.toTerm(afterDash(line, cellAt(line, column).column));
  let previous: Cell | undefined;
  for (let cell = cellAt(line, 0); cell.text; [previous, cell] = [cell, cellAt(line, endOf(cell))]) {
    const { text, words } = wordsIn(cell);
    const [firstWord = ""] = words;
    const isLast = endOf(cell) === line.length;
    if (!previous && spellingsIn(firstWord).length === 0) return undefined;
    if (
      previous &&
      !decide(TERM_COLUMNS, { words, firstWord, isLast, isAfterComma: previous.text.endsWith(",") })
    )
      return endingAt(cell.column);
    const taken = words.slice(0, addWords(term, words, isLast, mayHaveBody));
    if (taken.length < words.length)
      return endingAt(cell.column + taken.reduce((at, word) => text.indexOf(word, at) + word.length, 0));
  }
  return term.toTerm(line.length);
}
