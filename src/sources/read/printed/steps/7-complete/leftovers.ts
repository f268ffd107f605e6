import type { Help } from "../../../../../core/index.ts";
import type { Line } from "../../syntax/line.ts";
import { wordsToKeep } from "../../syntax/structure-words.ts";

/** Each search reads the whole result, so their number is bounded. */
const MOST_SEARCHES = 200;

function stringsIn(value: unknown): string {
  return typeof value === "object" && value !== null
    ? Object.values(value).map(stringsIn).join(" ")
    : String(value);
}

/** The lines with a word that is nowhere in what was read. However a layout misleads the reader, these are kept. */
export function leftovers(lines: readonly Line[], help: Help): string[] {
  const kept = stringsIn(help).toLowerCase();
  const known = new Set(wordsToKeep(kept));
  let searches = 0;
  const isLost = (word: string): boolean => {
    if (known.has(word)) return false;
    known.add(word);
    // It may be a piece of a word that wrapping had cut.
    return ++searches <= MOST_SEARCHES && !kept.includes(word);
  };
  return lines
    .filter(({ text }) => wordsToKeep(text).filter(isLost).length > 0)
    .map(({ content }) => content);
}
