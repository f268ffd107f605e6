import type { Line } from "./line.ts";

/** Shorter words are too common to show whether a line has been kept. */
const WORD = /\p{L}{4,}/gu;
/** Headings and labels, which the model holds as structure. */
const STRUCTURE =
  /^(?:(?:usage|option|flag|argument|command|subcommand|example|default|value|choice)s?|alias(?:es)?|synopsis|syntax|optional|positional|available|global|inherited|description|name|version|possible|required|deprecated|repeatable|preset|requires|implies|boolean|count|type)$/;

/** The words of a text that must not be lost, in lower case. */
export const wordsToKeep = (text: string): string[] =>
  (text.toLowerCase().match(WORD) ?? []).filter((word) => !STRUCTURE.test(word));

export const hasWordsOfItsOwn = ({ text }: Line): boolean => wordsToKeep(text).length > 0;
