// biome-ignore-all lint/suspicious/noControlCharactersInRegex: this file is about control characters
// The one place that knows what a terminal's escape sequences look like.

/**
 * In order: a control sequence, such as a colour or a cursor movement; a control string, such as a hyperlink
 * or a window's title; and the short sequences that programs print, such as `ESC ( B` and `ESC 7`.
 */
const ESCAPE_SEQUENCE =
  /((?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b[\]PX^_]|[\x90\x98\x9d-\x9f])[^\0-\x1f\x80-\x9f]*(?:\x07|\x1b\\|\x9c)|\x1b(?:[()][0-~]|[78=>cDEHM]))/g;

/** A stretch of text with no escape sequence in it, or one whole sequence. */
export interface TextOrEscape {
  readonly text: string;
  readonly isEscape: boolean;
}

/** Cuts a text around its escape sequences. The parts join up to the same text, and none is empty. */
export function splitAtEscapes(whole: string): TextOrEscape[] {
  return whole
    .split(ESCAPE_SEQUENCE)
    .flatMap((text, index) => (text ? [{ text, isEscape: index % 2 === 1 }] : []));
}

/** A text with each of its escape sequences replaced by what `replace` returns for it. */
export function replaceEscapes(whole: string, replace: (sequence: string) => string): string {
  return whole.replace(ESCAPE_SEQUENCE, replace);
}

export const withoutEscapes = (text: string): string => replaceEscapes(text, () => "");

/** `"1;36"` for the sequence `ESC [ 1;36 m`, and `undefined` for one that sets no colour or style. */
export function colorCodesOf(sequence: string): string | undefined {
  return /^\x1b\[([\d;:]*)m$/.exec(sequence)?.[1];
}

/** The address of a sequence that opens a hyperlink, `""` for one that closes it, and `undefined` for any other. */
export function hyperlinkOf(sequence: string): string | undefined {
  return /^\x1b\]8;[ -:<-~]*;([ -~]*)(?:\x07|\x1b\\)$/.exec(sequence)?.[1];
}

/** The sequence that opens a hyperlink or, given `""`, closes one. */
export const hyperlinkTo = (href: string): string => `\x1b]8;;${href}\x1b\\`;
