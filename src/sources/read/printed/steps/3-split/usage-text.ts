// What tells the text of a usage line from a sentence.

import { secondColumnOf } from "../../syntax/columns.ts";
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

/** Parts a usage line from the words on it: `Encoding: kiln -e`, `kiln -h : show help`, or words after a gap. */
export function splitExplanation(text: string): { syntax: string; explanation: string } {
  const [, caption, captioned] = /^([A-Z][a-z]+): +([a-z][\w.-]* [[<-].*)$/.exec(text) ?? [];
  if (caption && captioned) return { syntax: captioned, explanation: caption };
  const colon = text.search(/ : \p{L}+ \p{L}/u);
  if (colon !== -1)
    return { syntax: text.slice(0, colon).trimEnd(), explanation: text.slice(colon + " : ".length) };
  const column = secondColumnOf(text);
  const beside = column === -1 ? "" : text.slice(column);
  return isExplanation(beside)
    ? { syntax: text.slice(0, column).trimEnd(), explanation: beside.replace(/^[#-] /, "") }
    : { syntax: text, explanation: "" };
}
