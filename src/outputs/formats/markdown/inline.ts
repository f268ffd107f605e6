import { isCode, mergeSegments, type Segment, type TextLine } from "../document/text-line.ts";
import type { Dialect } from "./dialect.ts";
import { escapeText, findEmoji, guardStart } from "./escape.ts";

/** What is needed to write a line of text as Markdown. */
export interface LineContext {
  readonly dialect: Dialect;
  /** The address that a segment links to, in the form that the site wants. */
  readonly hrefOf: (segment: Segment) => string | undefined;
}

/**
 * An address on localhost is left as text, since VitePress takes a link to it for a dead link and refuses to
 * build.
 */
const LOCAL = /^https?:\/\/localhost\b/i;

const isStrong = ({ roles }: Segment): boolean => roles.includes("strong");
const isEmphasis = ({ roles }: Segment): boolean => roles.includes("emphasis");

/** Enough backticks to enclose `text`: more than any row of backticks in the text, and at least `least`. */
export function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function codeSpan(text: string, dialect: Dialect): string {
  const { isForSite, protectCode, afterBraces = "" } = dialect;
  // In `add <FILE>` with `add` linked, the second span would begin with a space, which markdownlint reports.
  // The space moves out.
  if (isForSite && /^ \S/.test(text)) return ` ${codeSpan(text.slice(1), dialect)}`;
  const hasBraces = text.includes("{{");
  // The site is unknown and may be VitePress, which reads `{{` in a code span as a template. In a `code`
  // element it can be escaped.
  if (hasBraces && !isForSite) return `<code>${escapeText(text, dialect).replaceAll("]", "\\]")}</code>`;
  const code = protectCode ? protectCode(text) : text;
  if (code === undefined) return escapeText(text, dialect);
  const fence = fenceFor(code, 1);
  const padding = /^`|`$|^ .*[^ ].* $/.test(code) ? " " : "";
  return fence + padding + code + padding + fence + (hasBraces ? afterBraces : "");
}

/** The text on either side of a segment, as far as it decides whether `*` and `_` work as markers there. */
interface Neighbours {
  readonly before: string;
  readonly after: string;
}

/**
 * What a neighbour looks like in the source. One that is itself marked up counts as `*`, beside which no
 * marker is safe.
 */
function neighbourText(neighbour: Segment | undefined, { isForSite }: Dialect): string {
  if (!neighbour) return "";
  const isMarkedUp =
    isStrong(neighbour) || isEmphasis(neighbour) || (isForSite && (isCode(neighbour) || neighbour.href));
  return isMarkedUp ? "*" : neighbour.text;
}

/**
 * Makes escaped text bold or italic, as the segment's roles say. Markers such as `**` are reliable only
 * between a word and a space or punctuation. Elsewhere, as in the middle of a word, `<strong>` and `<em>` are
 * used.
 */
function emphasise(
  source: string,
  segment: Segment,
  { before, after }: Neighbours,
  dialect: Dialect,
): string {
  const tags = [isEmphasis(segment) && "em", isStrong(segment) && "strong"].filter((tag) => tag !== false);
  const inner = dialect.isForSite
    ? /^(?!\\[*_])\S.*(?<![\s*_\\])$|^\w$/
    : /^[\p{L}\p{N}](?:.*[\p{L}\p{N}])?$/u;
  const markersWork = inner.test(source) && /(?:^|[ (])$/.test(before) && /^(?:$|[ .,;:)])/.test(after);
  const [strong, emphasis] = [
    isStrong(segment) ? "**" : "",
    isEmphasis(segment) ? (dialect.isForSite ? "_" : "*") : "",
  ];
  if (markersWork) return strong + emphasis + source + emphasis + strong;
  return dialect.dropsHtml ? source : tags.reduce((all, tag) => `<${tag}>${all}</${tag}>`, source);
}

/** The start and end of each stretch of a text that the site would change even if it were escaped. */
function unescapableRanges(text: string, { asCode, forcesEmoji }: Dialect): [number, number][] {
  if (asCode)
    return Array.from(text.matchAll(asCode), ({ 0: found, index }) => [index, index + found.length]);
  const names = forcesEmoji ? findEmoji(text).filter((start) => /^:[\w+-]+:/.test(text.slice(start))) : [];
  return names.map((start) => [start, text.indexOf(":", start + 1) + 1]);
}

function withUnescapableAsCode(segment: Segment, dialect: Dialect): Segment[] {
  const segments: Segment[] = [];
  let done = 0;
  for (const [start, end] of isCode(segment) ? [] : unescapableRanges(segment.text, dialect)) {
    segments.push(
      { ...segment, text: segment.text.slice(done, start) },
      { ...segment, text: segment.text.slice(Math.max(done, start), end), roles: ["code"] },
    );
    done = end;
  }
  return [...segments, { ...segment, text: segment.text.slice(done) }];
}

function toDestination(href: string, { isForSite }: Dialect): string {
  if (!isForSite) return href.replace(/[()]|&(?=#?\w+;)/g, "\\$&");
  return href
    .replaceAll("(", "%28")
    .replaceAll(")", "%29")
    .replace(/(?<=&#?\w+);/g, "%3B");
}

const looksSame = (a: Segment, b: Segment): boolean =>
  isCode(a) ? isCode(b) : !isCode(b) && isStrong(a) === isStrong(b) && isEmphasis(a) === isEmphasis(b);

/** A line as Markdown source, with its code spans, emphasis and links, and with all other text escaped. */
export function lineToMarkdown(line: TextLine, { dialect, hrefOf }: LineContext): string {
  const linked = line.map((segment) => ({
    ...segment,
    target: undefined,
    href: LOCAL.test(segment.text) ? undefined : hrefOf(segment),
  }));
  const segments = mergeSegments(
    mergeSegments(linked, looksSame).flatMap((segment) => withUnescapableAsCode(segment, dialect)),
    looksSame,
  );
  const sources = segments.map((segment, index) => {
    const { text, href } = segment;
    const around = {
      before: neighbourText(segments[index - 1], dialect),
      after: neighbourText(segments[index + 1], dialect),
    };
    const source = isCode(segment)
      ? codeSpan(text, dialect)
      : emphasise(escapeText(text, dialect, href ? "link" : "text"), segment, around, dialect);
    return href ? `[${source}](${toDestination(href, dialect)})` : source;
  });
  return guardStart(sources.join(""), dialect);
}
