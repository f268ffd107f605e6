import { isCode, merge, type Piece, type TextLine } from "../document/pieces.ts";
import { hrefOf, type Site } from "../document/site.ts";
import { loadEmoji } from "./load-emoji.ts";

/** What has a meaning anywhere in a line, in CommonMark, on GitHub or in MDX. */
const SYNTAX = /[\\`*[<{}|~$]|(?<![a-z\d])_|_(?![a-z\d])|&(?=#?\w+;)|!$/gi;
/** GitHub would link an address that is left as text, and show the backslashes inside it. */
const ADDRESS_START = /:(?=\/\/)|(?<=www)\./gi;

const MAY_HOLD_EMOJI = /:[\w+-]+:|[:;][-,'"]?(?:[()|*$@a-z]|\/(?!\/))|-\)|<[/\\]?3/i;
/** A site refuses to build with a link to the reader's own machine. */
const LOCAL = /^https?:\/\/localhost\b/i;

/** Character references keep sites from seeing an emoji, and Vue from seeing `{{`, which a backslash does not. */
function escapeText(text: string): string {
  const emoji = MAY_HOLD_EMOJI.test(text) ? loadEmoji().emojiStarts(text) : [];
  const braces = Array.from(text.matchAll(/\{(?=\{)|(?<=\{)\{/g), ({ index }) => index);
  const referenced = new Set([...emoji, ...braces]);
  if (referenced.size === 0) return text.replace(SYNTAX, "\\$&");
  const escaped = new Set(Array.from(text.matchAll(SYNTAX), ({ index }) => index));
  return text.replace(/./gs, (character, offset: number) =>
    referenced.has(offset)
      ? `&#${character.charCodeAt(0)};`
      : escaped.has(offset)
        ? `\\${character}`
        : character,
  );
}

const isStrong = ({ roles }: Piece): boolean => roles.includes("strong");
const isEmphasis = ({ roles }: Piece): boolean => roles.includes("emphasis");

export function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function codeSpan(text: string): string {
  if (text.includes("{{"))
    return `<code>${escapeText(text).replace(ADDRESS_START, "\\$&").replaceAll("]", "\\]")}</code>`;
  const fence = fenceFor(text, 1);
  const padding = /^`|`$|^ .*[^ ].* $/.test(text) ? " " : "";
  return fence + padding + text + padding + fence;
}

/** Asterisks work only between a word and a space or punctuation. Elsewhere a tag does. */
function emphasise(source: string, piece: Piece, before: string, after: string): string {
  const tags = [isEmphasis(piece) && "em", isStrong(piece) && "strong"].filter((tag) => tag !== false);
  const isClear =
    /^[\p{L}\p{N}](?:.*[\p{L}\p{N}])?$/u.test(source) &&
    /(?:^|[ (])$/.test(before) &&
    /^(?:$|[ .,;:)])/.test(after);
  const marker = (isEmphasis(piece) ? "*" : "") + (isStrong(piece) ? "**" : "");
  if (isClear) return marker + source + marker;
  return tags.reduce((inner, tag) => `<${tag}>${inner}</${tag}>`, source);
}

/** Keeps the start of a line from opening a block, or an MDX import. */
function guardStart(source: string): string {
  return source
    .replace(/^ +/, (spaces) => "&nbsp;".repeat(spaces.length))
    .replace(/^[-+=#>:]/, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2")
    .replace(/^[ie](?=[mx]port\b)/, (letter) => `&#${letter.charCodeAt(0)};`);
}

export function inline(line: TextLine, site: Site): string {
  const linked = line.map((piece) => ({
    ...piece,
    target: undefined,
    href: LOCAL.test(piece.text) ? undefined : hrefOf(piece, site),
  }));
  const pieces = merge(linked, (a, b) =>
    isCode(a) ? isCode(b) : !isCode(b) && isStrong(a) === isStrong(b) && isEmphasis(a) === isEmphasis(b),
  );
  const sources = pieces.map((piece, index) => {
    const { text, href } = piece;
    const escaped = escapeText(text);
    const neighbour = (other: Piece | undefined): string =>
      other && (isStrong(other) || isEmphasis(other)) ? "*" : (other?.text ?? "");
    const source = isCode(piece)
      ? codeSpan(text)
      : emphasise(
          href ? escaped.replaceAll("]", "\\]") : escaped.replace(ADDRESS_START, "\\$&"),
          piece,
          neighbour(pieces[index - 1]),
          neighbour(pieces[index + 1]),
        );
    return href ? `[${source}](${href.replace(/[()]|&(?=#?\w+;)/g, "\\$&")})` : source;
  });
  return guardStart(sources.join(""));
}
