import type { Dialect } from "./dialect.ts";
import { loadEmoji } from "./load-emoji.ts";

/** The characters that have a meaning anywhere in a line, in CommonMark, on GitHub or in MDX. */
const SYNTAX = /[\\`*[<{}|~$]|(?<![a-z\d])_|_(?![a-z\d])|&(?=#?\w+;)|!$/gi;
/**
 * `SYNTAX` for a site. An underscore inside a word of any alphabet, as in `é_é`, is not escaped, since
 * prettier would undo that.
 */
const SITE_SYNTAX = /[\\`*[<{}|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|!$/gu;
/**
 * The `:` of `://` and the dot of `www.`. Left bare, they make GitHub link the address and show the
 * backslashes inside it.
 */
const ADDRESS_START = /:(?=\/\/)|(?<=www)\./gi;
/** The braces of `{{`. In VitePress they open a Vue template even when each has a backslash. */
const BRACES = /\{(?=\{)|(?<=\{)\{/g;
/**
 * A second space in a row, which prettier would drop, and the `@` of an email address, which markdownlint
 * reports as a bare link.
 */
const LINTER_TRIGGERS = /(?<= ) |(?<=[\w.+-])@(?=[\w-]+\.)/g;
/**
 * The characters that a backslash escapes in both MkDocs and Jekyll. `{` is left out, since Jekyll reads
 * `\{%` as a Liquid tag.
 */
const CLASSIC_ESCAPES = "\\`*_[]}#+-.!";
/** A quick test, so that the table of emoji is loaded only for text that may need it. */
const MAY_HOLD_EMOJI = /:[\w+-]+:|[:;][-,'"]?(?:[()|*$@a-z]|\/(?!\/))|-\)|<[/\\]?3/i;
const NAMED: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

/** `&#123;` for `{`. */
export const characterReference = (character: string): string => `&#${character.charCodeAt(0)};`;

function escapeOne(character: string, { isClassic }: Dialect): string {
  if (!isClassic || CLASSIC_ESCAPES.includes(character)) return `\\${character}`;
  return NAMED[character] ?? characterReference(character);
}

const offsetsOf = (text: string, pattern: RegExp | false | undefined): number[] =>
  pattern ? Array.from(text.matchAll(pattern), ({ index }) => index) : [];

/** The offsets in a text at which a site would see an emoji, such as `:+1:` or `:)`. */
export const findEmoji = (text: string): number[] =>
  MAY_HOLD_EMOJI.test(text) ? loadEmoji().emojiStarts(text) : [];

/**
 * Escapes text so that it is shown as written: with backslashes, and with character references where a site
 * would ignore a backslash. `place` is "link" for text between the brackets of a link.
 */
export function escapeText(text: string, dialect: Dialect, place: "text" | "link" = "text"): string {
  const { isForSite } = dialect;
  const referenced = new Set([
    ...findEmoji(text),
    ...offsetsOf(text, BRACES),
    ...offsetsOf(text, isForSite && LINTER_TRIGGERS),
  ]);
  const escaped = new Set([
    ...offsetsOf(text, isForSite ? SITE_SYNTAX : SYNTAX),
    ...offsetsOf(text, place === "link" ? /\]/g : ADDRESS_START),
    ...offsetsOf(text, dialect.escaped),
  ]);
  const source = text.replace(/./gs, (character, offset: number) => {
    if (referenced.has(offset)) return characterReference(character);
    return escaped.has(offset) ? escapeOne(character, dialect) : character;
  });
  return dialect.protectText?.(source) ?? source;
}

/**
 * Escapes the start of a line, where `#`, `-`, `1.` or spaces would open a block, `import` an MDX statement,
 * and `!!!` a MkDocs note.
 */
export function guardStart(source: string, dialect: Dialect): string {
  return source
    .replace(/^ (?: |&#32;)*/, (spaces) => spaces.replace(/ |&#32;/g, "&nbsp;"))
    .replace(/^[-+=#>:]|(?<=^\d+)[.)]/, (character) => escapeOne(character, dialect))
    .replace(dialect.isClassic ? /^[!?](?=[!?]{2})/ : /^[ie](?=[mx]port\b)/, characterReference);
}
