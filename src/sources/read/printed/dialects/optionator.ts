// optionator, which ESLint uses, prints rows such as `--rule [String]  What to check - default: all`.

import { defaultFrom, type Remarks } from "../steps/5-read/remark.ts";

const BEFORE_DEFAULT = " - default: ";

/** `[String]` and `[path::String]` are lists, and not optional values. */
export const isListOfType = (word: string): boolean => /^\[(?:\w+::)?[A-Z][a-z]+\]$/.test(word);

/** The default at the end of a description, and the text before it. */
export function defaultAfterDash(text: string = ""): Remarks {
  const start = text.lastIndexOf(BEFORE_DEFAULT);
  if (start === -1 || text.includes("\n", start)) return {};
  return { text: text.slice(0, start), ...defaultFrom(text.slice(start + BEFORE_DEFAULT.length)) };
}
