// What tells the text of a usage line from a sentence.

import { withQuotedValues } from "../../syntax/synopsis.ts";
import { unquoted, wordsOf } from "../../syntax/words.ts";

/** What announces a further way to call the program: `or: kiln --list`. */
export const AGAIN = /^(?:or|usage):? +/i;

/** Whether a text begins with a bracket, a flag, dots or a word in capitals. */
export const startsAsSyntax = (text: string): boolean => /^(?:[[<({|-]|\.\.\.|[A-Z_]{2,}\b)/.test(text);

/** A usage line as a user would type it. */
export const asTyped = (text: string): string =>
  unquoted(
    text
      .trim()
      .replace(AGAIN, "")
      .replace(/^[$>] /, ""),
  );

const plainWordsIn = (words: readonly string[]): number =>
  words.filter((word) => !startsAsSyntax(word)).length;

/** Whether the text before the first two spaces is a sentence. */
export function isSentence(text: string): boolean {
  const words = wordsOf(withQuotedValues(text).split("  ", 1)[0] ?? "");
  const plain = plainWordsIn(words);
  return /\w[.:]$/.test(text) && !text.includes("  ") ? plain > 2 : plain > 5 && plain > words.length * 0.75;
}

/** Whether a text beside or below a usage line says what that line does, as "Fire the pots" or "set host name" do. */
export function isExplanation(text: string): boolean {
  const words = wordsOf(text.replace(/^[#-] /, ""));
  const plain = plainWordsIn(words);
  const [first = ""] = words;
  return (
    /^\p{L}\p{Ll}*$/u.test(first) && plain >= (/^\p{Lu}/u.test(first) ? 2 : 3) && plain > words.length / 2
  );
}
