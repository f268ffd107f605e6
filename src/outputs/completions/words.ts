import { firstSentence, plainText, type Text } from "../../core/index.ts";
import { fillNames, type Names, withoutControls } from "../../core/internal.ts";

const LONGEST_DESCRIPTION = 120;

/** The values of `$(mname)`, `$(tname)` and `$(argName)` in a description that is markup. */
export type MarkupNames = Names;

/**
 * Whether a shell can offer a word: it must not be empty, or hold a tab, a line break or another control
 * character.
 */
export const canBeOffered = (word: string | undefined): word is string => /^\P{Cc}+$/u.test(word ?? "");

/**
 * The description to show beside an offer: the first sentence of `text`, plain, and cut to at most 120
 * characters.
 */
export function oneLine(text: Text | undefined, names: MarkupNames): string {
  if (!text) return "";
  const characters = Array.from(firstSentence(withoutControls(plainText(fillNames(text, names)))));
  if (characters.length <= LONGEST_DESCRIPTION) return characters.join("");
  return `${characters.slice(0, LONGEST_DESCRIPTION - 3).join("")}...`;
}
