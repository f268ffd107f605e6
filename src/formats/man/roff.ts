import { markerWidth } from "../../internal.ts";
import { type Piece, type TextLine, textOf } from "../document/pieces.ts";

/** Source lines stay under 80 bytes, as mandoc's style asks. */
const SOURCE_WIDTH = 76;
/** A word this long is given places to break, or it could not fit an indented line. */
const LONG_WORD = /[^ ]{60,}/g;
const DEEPEST_HANG = 16;
const BREAK_POINT = "\0";

/** The ASCII characters that roff would read as syntax or set as typographic look-alikes. */
const GLYPHS: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  '"': "\\(dq",
  "^": "\\(ha",
  "~": "\\(ti",
  [BREAK_POINT]: "\\:",
};

export function escapeRoff(text: string): string {
  return text.replace(/[-\\'`"^~]|[^ -~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    const isUnpaired = code >= 0xd800 && code <= 0xdfff;
    return (
      GLYPHS[character] ?? `\\[u${(isUnpaired ? 0xfffd : code).toString(16).toUpperCase().padStart(4, "0")}]`
    );
  });
}

function fontOf({ roles }: Piece): string {
  const isBold = roles.some((role) => ["command", "flag", "reference", "strong"].includes(role));
  const isItalic = roles.some((role) => role === "metavar" || role === "emphasis");
  if (isBold) return isItalic ? "\\f(BI" : "\\fB";
  return isItalic ? "\\fI" : "";
}

/** A line of text with its fonts. */
export function inline(line: TextLine): string {
  return line
    .map((piece) => {
      const { text, href } = piece;
      const words = href && piece.roles.includes("link") && href !== text ? `${text} <${href}>` : text;
      const breakable = words.replace(LONG_WORD, (word) =>
        word.replace(/[/,|&\u2e80-\u9fff](?=.)|[^/,|&\u2e80-\u9fff]{30}(?=.)/gu, `$&${BREAK_POINT}`),
      );
      const font = fontOf(piece);
      return font ? `${font}${escapeRoff(breakable)}\\fR` : escapeRoff(breakable);
    })
    .join("");
}

/** Keeps a source line from being read as a request, or as a break because it starts with a space. */
export function guard(source: string): string {
  return /^[. ]|^$/.test(source) ? `\\&${source}` : source;
}

/** One of the author's lines. An indented or bulleted one wraps under its own start. */
export function authoredLine(line: TextLine): string[] {
  const text = textOf(line);
  const start = Math.max(0, text.search(/[^ ]/));
  const hang = Math.min(start + markerWidth(text, start), DEEPEST_HANG);
  const source = filled(inline(line));
  return hang > 0 ? [`.in +${hang}n`, `.ti -${hang}n`, ...source, `.in -${hang}n`] : source;
}

/** Source lines for text that roff fills. */
export function filled(source: string): string[] {
  const lines: string[] = [];
  let current = "";
  for (const word of source.split(/(?<=[^ \\]) (?=[^ ])/)) {
    if (current && current.length + word.length >= SOURCE_WIDTH) {
      // At the end of a source line, a full stop would be followed by two spaces.
      lines.push(/[.!?](?:[)\]*]|\\fR|\\\([ad]q)*$/.test(current) ? `${current}\\&` : current);
      current = word;
    } else {
      current = current ? `${current} ${word}` : word;
    }
  }
  return [...lines, current].map(guard);
}
