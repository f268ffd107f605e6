import { firstSentence, plainText, type Text } from "../../core/index.ts";
import { fillNames, withoutControls } from "../../core/internal.ts";

const LONGEST_DESCRIPTION = 120;

/** What markup can refer to. */
export type Names = Parameters<typeof fillNames>[1];

/** No shell can offer an empty word, or one with a tab, a line break or another control character. */
export const canBeOffered = (word: string | undefined): word is string => /^\P{Cc}+$/u.test(word ?? "");

/** The first sentence, as one short line. */
export function oneLine(text: Text | undefined, names: Names): string {
  if (!text) return "";
  const characters = Array.from(firstSentence(withoutControls(plainText(fillNames(text, names)))));
  if (characters.length <= LONGEST_DESCRIPTION) return characters.join("");
  return `${characters.slice(0, LONGEST_DESCRIPTION - 3).join("")}...`;
}
