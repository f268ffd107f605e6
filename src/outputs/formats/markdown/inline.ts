import { isCode, merge, type Piece, type TextLine } from "../document/pieces.ts";
import type { Dialect } from "./dialect.ts";
import { emojiStarts, escapeText, guardStart } from "./escape.ts";

/** What a line is written with. */
export interface Pen {
  readonly dialect: Dialect;
  readonly hrefOf: (piece: Piece) => string | undefined;
}

/** A site refuses to build with a link to the reader's own machine. */
const LOCAL = /^https?:\/\/localhost\b/i;

const isStrong = ({ roles }: Piece): boolean => roles.includes("strong");
const isEmphasis = ({ roles }: Piece): boolean => roles.includes("emphasis");

export function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function codeSpan(text: string, dialect: Dialect): string {
  const { isTidy, shieldCode, afterBraces = "" } = dialect;
  // The space between a linked name and its arguments belongs to neither.
  if (isTidy && /^ \S/.test(text)) return ` ${codeSpan(text.slice(1), dialect)}`;
  const hasBraces = text.includes("{{");
  if (hasBraces && !isTidy) return `<code>${escapeText(text, dialect, false).replaceAll("]", "\\]")}</code>`;
  const code = shieldCode ? shieldCode(text) : text;
  if (code === undefined) return escapeText(text, dialect, false);
  const fence = fenceFor(code, 1);
  const padding = /^`|`$|^ .*[^ ].* $/.test(code) ? " " : "";
  return fence + padding + code + padding + fence + (hasBraces ? afterBraces : "");
}

/** Markers work only between a word and a space or punctuation. Elsewhere a tag does. */
function emphasise(
  source: string,
  piece: Piece,
  [before, after]: [string, string],
  dialect: Dialect,
): string {
  const tags = [isEmphasis(piece) && "em", isStrong(piece) && "strong"].filter((tag) => tag !== false);
  const inner = dialect.isTidy ? /^(?!\\[*_])\S.*(?<![\s*_\\])$|^\w$/ : /^[\p{L}\p{N}](?:.*[\p{L}\p{N}])?$/u;
  const isClear = inner.test(source) && /(?:^|[ (])$/.test(before) && /^(?:$|[ .,;:)])/.test(after);
  const [strong, emphasis] = [
    isStrong(piece) ? "**" : "",
    isEmphasis(piece) ? (dialect.isTidy ? "_" : "*") : "",
  ];
  if (isClear) return strong + emphasis + source + emphasis + strong;
  return dialect.dropsHtml ? source : tags.reduce((all, tag) => `<${tag}>${all}</${tag}>`, source);
}

/** The starts and ends of what no escape would protect. */
function unprotected(text: string, { asCode, forcesEmoji }: Dialect): [number, number][] {
  if (asCode)
    return Array.from(text.matchAll(asCode), ({ 0: found, index }) => [index, index + found.length]);
  const names = forcesEmoji ? emojiStarts(text).filter((start) => /^:[\w+-]+:/.test(text.slice(start))) : [];
  return names.map((start) => [start, text.indexOf(":", start + 1) + 1]);
}

function withCode(piece: Piece, dialect: Dialect): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const [start, end] of isCode(piece) ? [] : unprotected(piece.text, dialect)) {
    pieces.push(
      { ...piece, text: piece.text.slice(done, start) },
      { ...piece, text: piece.text.slice(Math.max(done, start), end), roles: ["code"] },
    );
    done = end;
  }
  return [...pieces, { ...piece, text: piece.text.slice(done) }];
}

function toDestination(href: string, { isTidy }: Dialect): string {
  if (!isTidy) return href.replace(/[()]|&(?=#?\w+;)/g, "\\$&");
  return href
    .replaceAll("(", "%28")
    .replaceAll(")", "%29")
    .replace(/(?<=&#?\w+);/g, "%3B");
}

const looksSame = (a: Piece, b: Piece): boolean =>
  isCode(a) ? isCode(b) : !isCode(b) && isStrong(a) === isStrong(b) && isEmphasis(a) === isEmphasis(b);

export function inline(line: TextLine, { dialect, hrefOf }: Pen): string {
  const linked = line.map((piece) => ({
    ...piece,
    target: undefined,
    href: LOCAL.test(piece.text) ? undefined : hrefOf(piece),
  }));
  const pieces = merge(
    merge(linked, looksSame).flatMap((piece) => withCode(piece, dialect)),
    looksSame,
  );
  const neighbour = (other: Piece | undefined): string =>
    other && (isStrong(other) || isEmphasis(other) || (dialect.isTidy && (isCode(other) || other.href)))
      ? "*"
      : (other?.text ?? "");
  const sources = pieces.map((piece, index) => {
    const { text, href } = piece;
    const around: [string, string] = [neighbour(pieces[index - 1]), neighbour(pieces[index + 1])];
    const source = isCode(piece)
      ? codeSpan(text, dialect)
      : emphasise(escapeText(text, dialect, Boolean(href)), piece, around, dialect);
    return href ? `[${source}](${toDestination(href, dialect)})` : source;
  });
  return guardStart(sources.join(""), dialect);
}
