import { indentOf, markerWidth, unspacedWordStarts, withoutControls } from "../../../core/internal.ts";
import { type Segment, type TextLine, textOf } from "../document/text-line.ts";

/** Source lines stay under 80 bytes, as mandoc's style asks. */
const SOURCE_WIDTH = 76;
/** A word of this length is given places to break, since it might not fit on an indented line. */
const LONG_WORD = /[^ ]{60,}/g;
/** The most columns by which the wrapped lines of an indented or bulleted line are moved in. */
const DEEPEST_HANG = 16;
/** Marks a place where a line may break, until `escapeRoff` writes it as `\:`. Only groff breaks there. */
const BREAK_POINT = "\0";
/** Marks a place where mandoc too may break, since mandoc reads it as a space. To groff it is a break point. */
const SPACE_BREAK = "\x01";
/**
 * A stretch of Chinese, Japanese, Thai or another script without spaces that is too long for an indented
 * line.
 */
const UNSPACED = /[\u2e80-\u9fff\uff00-\uffef][^ ]{30,}|[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff][^ ]{59,}/g;
/** Two characters of Chinese or Japanese, of which the second may begin a line. */
const BETWEEN_CHARACTERS =
  /^[\u3041-\u9fff](?![ぁぃぅぇぉっゃゅょァィゥェォッャュョ・ー\u3099\u309a])[\u3041-\u9fff]$/;
/** In a script without spaces, a break is offered at the first suitable place after this many characters. */
const LONGEST_UNSPACED = 20;

export const SPACE_BREAK_ESCAPE = "\\*(Br";
/**
 * Defines the string `Br` as a break point in groff, and as a space in mandoc. The register `.x`, which only
 * groff has, tells them apart.
 */
export const SPACE_BREAK_DEFINITION: readonly string[] = [".ie \\n(.x .ds Br \\:", '.el .ds Br " '];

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
  [SPACE_BREAK]: SPACE_BREAK_ESCAPE,
};

/** Text as roff source in plain ASCII: `-` becomes `\-`, and `é` becomes `\[u00E9]`. */
export function escapeRoff(text: string): string {
  return text.replace(/[-\\'`"^~]|[^ -~]/gu, (character) => {
    if (/\p{Noncharacter_Code_Point}/u.test(character)) return "";
    const code = character.codePointAt(0) ?? 0;
    const isUnpaired = /\p{Cs}/u.test(character);
    return (
      GLYPHS[character] ?? `\\[u${(isUnpaired ? 0xfffd : code).toString(16).toUpperCase().padStart(4, "0")}]`
    );
  });
}

/** Text as one quoted argument of a roff request or macro, such as the heading after `.SH`. */
export const quoted = (text: string): string => `"${escapeRoff(withoutControls(text).replace(/\n/g, " "))}"`;

function fontOf({ roles }: Segment): string {
  const isBold = roles.some((role) => ["command", "flag", "reference", "strong", "literal"].includes(role));
  const isItalic = roles.some((role) => role === "metavar" || role === "emphasis");
  if (isBold) return isItalic ? "\\f(BI" : "\\fB";
  return isItalic ? "\\fI" : "";
}

/**
 * Adds places to break to a stretch of a script without spaces. There is one after each punctuation mark and,
 * where those are far apart, between two words or between two characters of Chinese or Japanese.
 */
function withSpaceBreaks(stretch: string): string {
  const wordStarts = new Set(unspacedWordStarts(stretch));
  const canCut = (offset: number): boolean =>
    wordStarts.has(offset) || BETWEEN_CHARACTERS.test(stretch.slice(offset - 1, offset + 1));
  let last = 0;
  return stretch.replace(/./gs, (character, offset: number) => {
    const isAfterPunctuation = /^[、。，！？；][^、。」』）]/.test(stretch.slice(offset - 1, offset + 1));
    if (!isAfterPunctuation && !(offset - last >= LONGEST_UNSPACED && canCut(offset))) return character;
    last = offset;
    return SPACE_BREAK + character;
  });
}

function withBreakPoints(text: string): string {
  return text
    .replace(UNSPACED, withSpaceBreaks)
    .replace(LONG_WORD, (word) =>
      word.replace(
        /[/,|&\u2e80-\u9fff](?=.)|[^/,|&\u2e80-\u9fff\u0e00-\u17ff]{30}(?=.)/gu,
        `$&${BREAK_POINT}`,
      ),
    );
}

/**
 * A line as roff source, with bold and italic fonts. A link's address follows its text:
 * `the guide <https://example.com>`.
 */
export function lineToRoff(line: TextLine): string {
  return line
    .map((segment, index) => {
      const { text, href } = segment;
      const endsLink =
        href && segment.roles.includes("link") && href !== text && line[index + 1]?.href !== href;
      const source = escapeRoff(withBreakPoints(endsLink ? `${text} <${href}>` : text));
      const font = fontOf(segment);
      return font ? `${font}${source}\\fR` : source;
    })
    .join("");
}

/** Keeps a source line from being read as a request, or as a break because it starts with a space. */
export function guardStart(source: string): string {
  return /^[. ]|^$/.test(source) ? `\\&${source}` : source;
}

/**
 * The source lines for one line of a paragraph. If the line is indented or has a bullet, it wraps under the
 * start of its text.
 */
export function paragraphLine(line: TextLine): string[] {
  const text = textOf(line);
  const start = indentOf(text);
  const hang = Math.min(start + markerWidth(text, start), DEEPEST_HANG);
  const source = toSourceLines(lineToRoff(line));
  return hang > 0 ? [`.in +${hang}n`, `.ti -${hang}n`, ...source, `.in -${hang}n`] : source;
}

/** Cuts roff source at single spaces into short source lines, which the formatter will join again. */
export function toSourceLines(source: string): string[] {
  const lines: string[] = [];
  let current = "";
  for (const word of source.split(/(?<=[^ \\]) (?=[^ ])/)) {
    if (current && current.length + word.length >= SOURCE_WIDTH) {
      // roff puts two spaces after a full stop that ends a source line. The empty escape `\&` prevents that.
      lines.push(/[.!?](?:[)\]*]|\\fR|\\\([ad]q)*$/.test(current) ? `${current}\\&` : current);
      current = word;
    } else {
      current = current ? `${current} ${word}` : word;
    }
  }
  return [...lines, current].map(guardStart);
}
