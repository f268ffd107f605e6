import type { Alignment, VerticalAlignment } from "../../box/box.ts";

/** Indentation gives way before it leaves less room than this. */
const LEAST_ROOM = 10;

export interface Line {
  /** With its escape codes. */
  readonly text: string;
  readonly width: number;
  /** Verbatim lines keep their place relative to each other, even past the edge. */
  readonly isRigid: boolean;
}

export const BLANK: Line = { text: "", width: 0, isRigid: false };

const SPACES: string[] = [];

export function spaces(count: number): string {
  if (count <= 0) return "";
  SPACES[count] ??= " ".repeat(count);
  return SPACES[count];
}

export function affordableIndent(wanted: number, room: number): number {
  return Math.max(0, Math.min(Math.floor(wanted), room - LEAST_ROOM));
}

/** A line that fits only with less indentation gets less. */
export function shift(line: Line, by: number, limit: number): Line {
  if (by <= 0 || line.text === "") return line;
  const count = line.isRigid || line.width > limit ? by : Math.min(by, limit - line.width);
  return { text: spaces(count) + line.text, width: line.width + count, isRigid: line.isRigid };
}

/** `right`, starting at `column` of the line that `left` begins. */
export function beside(left: Line, column: number, right: Line): Line {
  if (right.text === "") return left;
  const text = left.text + spaces(column - left.width) + right.text;
  return { text, width: column + right.width, isRigid: false };
}

export function widest(lines: readonly Line[]): number {
  let width = 0;
  for (const line of lines) width = Math.max(width, line.width);
  return width;
}

/** How much of some spare space goes before the content. */
export function lead(spare: number, align: Alignment | VerticalAlignment | undefined): number {
  if (align === "center") return Math.floor(spare / 2);
  return align === "right" || align === "bottom" ? spare : 0;
}

export function append(lines: Line[], more: readonly Line[], blanksBetween: number = 0): Line[] {
  if (lines.length > 0 && more.length > 0) {
    for (let count = 0; count < blanksBetween; count++) lines.push(BLANK);
  }
  for (const line of more) lines.push(line);
  return lines;
}
