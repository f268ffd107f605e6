import type { Box, Role } from "../../../core/index.ts";
import type { Span, Styling, Target } from "../../../core/internal.ts";
import { safeHref, splitAtAddresses, toRun } from "../../../core/internal.ts";

/** A stretch of a line that has the same roles and the same link throughout, such as the flag `--out`. */
export interface Segment {
  /** Plain text, with no line break and no control character. A format has to escape it. */
  readonly text: string;
  /** What the text is, such as "flag" or "strong". The role of the innermost box comes first. */
  readonly roles: readonly Role[];
  /** The web address that the text links to. */
  readonly href: string | undefined;
  /** The path of the command that the text links to. `hrefOf` gives the address for either kind of link. */
  readonly target: Target | undefined;
}

/** One line of a document's text. An empty list is a blank line. */
export type TextLine = readonly Segment[];

const CODE_ROLES: ReadonlySet<Role> = new Set(["command", "flag", "metavar", "code"]);

/** Whether a segment is something that a user types, such as a flag, and so belongs in a code font. */
export const isCode = ({ roles }: Segment): boolean => roles.some((role) => CODE_ROLES.has(role));
export const plainSegment = (text: string): Segment => ({
  text,
  roles: [],
  href: undefined,
  target: undefined,
});
export const textOf = (line: TextLine): string => line.map(({ text }) => text).join("");

/**
 * Joins adjacent segments that have the same link and for which `isSame` is true. Empty segments are dropped.
 */
export function mergeSegments(line: TextLine, isSame: (a: Segment, b: Segment) => boolean): Segment[] {
  const merged: Segment[] = [];
  for (const segment of line) {
    const last = merged.at(-1);
    if (last && last.href === segment.href && last.target === segment.target && isSame(last, segment)) {
      merged[merged.length - 1] = { ...last, text: last.text + segment.text };
    } else if (segment.text) {
      merged.push(segment);
    }
  }
  return merged;
}

function rolesAndLinkOf({ styling }: Span): Omit<Segment, "text"> {
  const boxes: Styling["box"][] = [];
  for (let at = styling; at; at = at.outer) boxes.push(at.box);
  const href = boxes.find((box) => box.href)?.href;
  return {
    roles: boxes.flatMap(({ role }) => role ?? []),
    href: href && safeHref(href),
    target: boxes.find((box) => box.target)?.target,
  };
}

function trimEnd(line: Segment[]): Segment[] {
  const index = line.findLastIndex(({ text }) => text.trim());
  const last = line[index];
  return last ? [...line.slice(0, index), { ...last, text: last.text.trimEnd() }] : [];
}

function linkAddresses(segment: Segment): Segment[] {
  if (segment.href || segment.target || isCode(segment)) return [segment];
  return splitAtAddresses(segment.text).map(({ text, href }) => ({ ...segment, text, href }));
}

/**
 * A box as lines of text, with no control characters and with its web addresses linked.
 * `styling` is the chain of text boxes around the box, whose roles and links apply to the box too.
 */
export function toLines(box: Box, styling: Styling | undefined): TextLine[] {
  const { text, spans } = toRun(box, "document", styling);
  const lines: Segment[][] = [[]];
  for (const span of spans) {
    const rolesAndLink = rolesAndLinkOf(span);
    for (const [index, part] of text.slice(span.start, span.end).split("\n").entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ ...rolesAndLink, text: part });
    }
  }
  return lines.map((line) =>
    mergeSegments(trimEnd(line), (a, b) => a.roles.join() === b.roles.join()).flatMap(linkAddresses),
  );
}

/** Makes one line of several, with `separator` between them. Blank lines are left out. */
export function joinLines(lines: readonly TextLine[], separator: string = " "): Segment[] {
  return lines
    .filter((line) => line.length > 0)
    .flatMap((line, index) => (index > 0 ? [plainSegment(separator), ...line] : line));
}

/** The part of a line between two offsets in its text. */
export function sliceLine(line: TextLine, start: number, end: number = Infinity): Segment[] {
  let offset = 0;
  return line.flatMap((segment) => {
    const text = segment.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += segment.text.length;
    return text ? [{ ...segment, text }] : [];
  });
}
