// biome-ignore-all lint/suspicious/noControlCharactersInRegex: this file is about control characters
import { colorCodesOf, hyperlinkOf, splitAtEscapes } from "../box/escape-sequences.ts";
import { widthOf } from "./width.ts";

const TAB_STOP = 8;
/** Any character that `clean` would change. */
const UNCLEAN = /[\0-\t\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const LINE_BREAK = /\r\n?|[\v\f\x85\u2028\u2029]/g;
/** Control characters other than tabs and line breaks, and the marks that reverse the direction of text. */
const CONTROL = /[\0-\x08\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

/** Printable text, and the author's colour codes and hyperlinks that come before it. */
export interface CleanText {
  readonly escapes: string;
  readonly text: string;
}

export const isClean = (text: string): boolean => !UNCLEAN.test(text);

const isColorOrLink = (sequence: string): boolean =>
  colorCodesOf(sequence) !== undefined || hyperlinkOf(sequence) !== undefined;

/** Makes an author's text safe to lay out: `\n` for any line break, spaces for tabs, colours and links set apart, other controls dropped. */
export function clean(source: string): CleanText[] {
  const pieces: CleanText[] = [];
  let escapes = "";
  let column = 0;
  const expand = (part: string): string => {
    const text = part === "\t" ? " ".repeat(TAB_STOP - (column % TAB_STOP)) : part;
    column = text === "\n" ? 0 : column + widthOf(text);
    return text;
  };
  // Expanding tabs measures the text, which may load string-width.
  const hasTabs = source.includes("\t");
  for (const part of splitAtEscapes(source.replace(LINE_BREAK, "\n"))) {
    if (part.isEscape) {
      if (isColorOrLink(part.text)) escapes += part.text;
      continue;
    }
    const text = part.text.replace(CONTROL, "");
    if (!text) continue;
    pieces.push({ escapes, text: hasTabs ? text.replace(/[\t\n]|[^\t\n]+/g, expand) : text });
    escapes = "";
  }
  return pieces;
}

export function withoutControls(source: string): string {
  return isClean(source) ? source : clean(source).reduce((all, { text }) => all + text, "");
}
