import { indentOf, markerWidth, unspacedWordStarts, withoutControls } from "../../../core/internal.ts";
import { type Piece, type TextLine, textOf } from "../document/pieces.ts";

/** Source lines stay under 80 bytes, as mandoc's style asks. */
const SOURCE_WIDTH = 76;
/** A word this long is given places to break, or it could not fit an indented line. */
const LONG_WORD = /[^ ]{60,}/g;
const DEEPEST_HANG = 16;
const BREAK_POINT = "\0";
/** mandoc ignores a break point, so now and then there is one that it reads as a space. */
const FIRM_BREAK = "\x01";
/** A stretch of a script without spaces that is too long for an indented line. */
const UNSPACED = /[\u2e80-\u9fff\uff00-\uffef][^ ]{30,}|[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff][^ ]{59,}/g;
/** Two characters of Chinese or Japanese, of which the second may begin a line. */
const BETWEEN_CHARACTERS =
  /^[\u3041-\u9fff](?![ぁぃぅぇぉっゃゅょァィゥェォッャュョ・ー\u3099\u309a])[\u3041-\u9fff]$/;
const LONGEST_UNSPACED = 20;

export const FIRM_BREAK_ESCAPE = "\\*(Br";
/** Only groff has the register `.x`. */
export const FIRM_BREAK_DEFINITION: readonly string[] = [".ie \\n(.x .ds Br \\:", '.el .ds Br " '];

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
  [FIRM_BREAK]: FIRM_BREAK_ESCAPE,
};

export function escapeRoff(text: string): string {
  return text.replace(/[-\\'`"^~]|[^ -~]/gu, (character) => {
    if (/\p{Noncharacter_Code_Point}/u.test(character)) return "";
    const code = character.codePointAt(0) ?? 0;
    const isUnpaired = code >= 0xd800 && code <= 0xdfff;
    return (
      GLYPHS[character] ?? `\\[u${(isUnpaired ? 0xfffd : code).toString(16).toUpperCase().padStart(4, "0")}]`
    );
  });
}

/** An argument of a request. */
export const quoted = (text: string): string => `"${escapeRoff(withoutControls(text).replace(/\n/g, " "))}"`;

function fontOf({ roles }: Piece): string {
  const isBold = roles.some((role) => ["command", "flag", "reference", "strong", "literal"].includes(role));
  const isItalic = roles.some((role) => role === "metavar" || role === "emphasis");
  if (isBold) return isItalic ? "\\f(BI" : "\\fB";
  return isItalic ? "\\fI" : "";
}

/** Cuts after punctuation where there is some, else between words or, in Chinese and Japanese, characters. */
function withFirmBreaks(stretch: string): string {
  const wordStarts = new Set(unspacedWordStarts(stretch));
  const canCut = (offset: number): boolean =>
    wordStarts.has(offset) || BETWEEN_CHARACTERS.test(stretch.slice(offset - 1, offset + 1));
  let last = 0;
  return stretch.replace(/./gs, (character, offset: number) => {
    const isAfterPunctuation = /^[、。，！？；][^、。」』）]/.test(stretch.slice(offset - 1, offset + 1));
    if (!isAfterPunctuation && !(offset - last >= LONGEST_UNSPACED && canCut(offset))) return character;
    last = offset;
    return FIRM_BREAK + character;
  });
}

function withBreakPoints(text: string): string {
  return text
    .replace(UNSPACED, withFirmBreaks)
    .replace(LONG_WORD, (word) =>
      word.replace(
        /[/,|&\u2e80-\u9fff](?=.)|[^/,|&\u2e80-\u9fff\u0e00-\u17ff]{30}(?=.)/gu,
        `$&${BREAK_POINT}`,
      ),
    );
}

/** A line of text with its fonts. */
export function inline(line: TextLine): string {
  return line
    .map((piece, index) => {
      const { text, href } = piece;
      const endsLink =
        href && piece.roles.includes("link") && href !== text && line[index + 1]?.href !== href;
      const source = escapeRoff(withBreakPoints(endsLink ? `${text} <${href}>` : text));
      const font = fontOf(piece);
      return font ? `${font}${source}\\fR` : source;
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
  const start = indentOf(text);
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
