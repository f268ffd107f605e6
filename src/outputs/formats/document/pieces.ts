import type { Box, Role } from "../../../core/index.ts";
import type { Span, Styling, Target } from "../../../core/internal.ts";
import { safeHref, splitAtAddresses, toRun } from "../../../core/internal.ts";

/** Text that looks the same throughout and lies on one line. */
export interface Piece {
  readonly text: string;
  /** Innermost first. */
  readonly roles: readonly Role[];
  readonly href: string | undefined;
  readonly target: Target | undefined;
}

export type TextLine = readonly Piece[];

const CODE_ROLES: ReadonlySet<Role> = new Set(["command", "flag", "metavar", "code"]);

export const isCode = ({ roles }: Piece): boolean => roles.some((role) => CODE_ROLES.has(role));
export const plainPiece = (text: string): Piece => ({ text, roles: [], href: undefined, target: undefined });
export const textOf = (line: TextLine): string => line.map(({ text }) => text).join("");

/** Joins neighbours that `isSame` cannot tell apart. */
export function merge(line: TextLine, isSame: (a: Piece, b: Piece) => boolean): Piece[] {
  const merged: Piece[] = [];
  for (const piece of line) {
    const last = merged.at(-1);
    if (last && last.href === piece.href && last.target === piece.target && isSame(last, piece)) {
      merged[merged.length - 1] = { ...last, text: last.text + piece.text };
    } else if (piece.text) {
      merged.push(piece);
    }
  }
  return merged;
}

function appearance({ styling }: Span): Omit<Piece, "text"> {
  const boxes: Styling["box"][] = [];
  for (let at = styling; at; at = at.outer) boxes.push(at.box);
  const href = boxes.find((box) => box.href)?.href;
  return {
    roles: boxes.flatMap(({ role }) => role ?? []),
    href: href && safeHref(href),
    target: boxes.find((box) => box.target)?.target,
  };
}

function trimEnd(line: Piece[]): Piece[] {
  const index = line.findLastIndex(({ text }) => text.trim());
  const last = line[index];
  return last ? [...line.slice(0, index), { ...last, text: last.text.trimEnd() }] : [];
}

function linkAddresses(piece: Piece): Piece[] {
  if (piece.href || piece.target || isCode(piece)) return [piece];
  return splitAtAddresses(piece.text).map(({ text, href }) => ({ ...piece, text, href }));
}

/** A box as lines of text, with no control characters and with its web addresses linked. */
export function toLines(box: Box, look: Styling | undefined): TextLine[] {
  const { text, spans = [] } = toRun(box, "document", look);
  const lines: Piece[][] = [[]];
  for (const span of spans) {
    const looks = appearance(span);
    for (const [index, part] of text.slice(span.start, span.end).split("\n").entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push({ ...looks, text: part });
    }
  }
  return lines.map((line) =>
    merge(trimEnd(line), (a, b) => a.roles.join() === b.roles.join()).flatMap(linkAddresses),
  );
}

export function joinLines(lines: readonly TextLine[], separator: string = " "): Piece[] {
  return lines
    .filter((line) => line.length > 0)
    .flatMap((line, index) => (index > 0 ? [plainPiece(separator), ...line] : line));
}

/** The part of a line between two offsets in its text. */
export function sliceLine(line: TextLine, start: number, end: number = Infinity): Piece[] {
  let offset = 0;
  return line.flatMap((piece) => {
    const text = piece.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += piece.text.length;
    return text ? [{ ...piece, text }] : [];
  });
}
