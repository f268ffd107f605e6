import type { Dialect } from "./dialect.ts";
import { loadEmoji } from "./load-emoji.ts";

/** What has a meaning anywhere in a line, in CommonMark, on GitHub or in MDX. */
const SYNTAX = /[\\`*[<{}|~$]|(?<![a-z\d])_|_(?![a-z\d])|&(?=#?\w+;)|!$/gi;
/** prettier takes the backslash from an underscore inside a word of any alphabet. */
const TIDY_SYNTAX = /[\\`*[<{}|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|!$/gu;
/** GitHub would link an address that is left as text, and show the backslashes inside it. */
const ADDRESS_START = /:(?=\/\/)|(?<=www)\./gi;
/** Vue sees these through a backslash. */
const BRACES = /\{(?=\{)|(?<=\{)\{/g;
/** prettier would drop the space, and markdownlint would call the address bare. */
const UNTIDY = /(?<= ) |(?<=[\w.+-])@(?=[\w-]+\.)/g;
/** What both Python-Markdown and kramdown take a backslash for, and Liquid does not see through it. */
const CLASSIC_ESCAPES = "\\`*_[]}#+-.!";
const MAY_HOLD_EMOJI = /:[\w+-]+:|[:;][-,'"]?(?:[()|*$@a-z]|\/(?!\/))|-\)|<[/\\]?3/i;
const NAMED: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

export const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

function escapeOne(character: string, { isClassic }: Dialect): string {
  if (!isClassic || CLASSIC_ESCAPES.includes(character)) return `\\${character}`;
  return NAMED[character] ?? reference(character);
}

const offsetsOf = (text: string, pattern: RegExp | false | undefined): number[] =>
  pattern ? Array.from(text.matchAll(pattern), ({ index }) => index) : [];

export const emojiStarts = (text: string): number[] =>
  MAY_HOLD_EMOJI.test(text) ? loadEmoji().emojiStarts(text) : [];

/** Text that stays text. Where a backslash would not keep a site from acting, a character reference does. */
export function escapeText(text: string, dialect: Dialect, isLink: boolean): string {
  const { isTidy } = dialect;
  const referenced = new Set([
    ...emojiStarts(text),
    ...offsetsOf(text, BRACES),
    ...offsetsOf(text, isTidy && UNTIDY),
  ]);
  const escaped = new Set([
    ...offsetsOf(text, isTidy ? TIDY_SYNTAX : SYNTAX),
    ...offsetsOf(text, isLink ? /\]/g : ADDRESS_START),
    ...offsetsOf(text, dialect.escaped),
  ]);
  const source = text.replace(/./gs, (character, offset: number) => {
    if (referenced.has(offset)) return reference(character);
    return escaped.has(offset) ? escapeOne(character, dialect) : character;
  });
  return dialect.shieldText?.(source) ?? source;
}

/** Keeps the start of a line from opening a block, or an MDX import. */
export function guardStart(source: string, dialect: Dialect): string {
  return source
    .replace(/^ (?: |&#32;)*/, (spaces) => spaces.replace(/ |&#32;/g, "&nbsp;"))
    .replace(/^[-+=#>:]|(?<=^\d+)[.)]/, (character) => escapeOne(character, dialect))
    .replace(dialect.isClassic ? /^[!?](?=[!?]{2})/ : /^[ie](?=[mx]port\b)/, reference);
}
