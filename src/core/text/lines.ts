import type { Alignment, VerticalAlignment } from "../box/box.ts";

/** Indentation gives way before it leaves less room than this. */
export const LEAST_ROOM = 10;

/** A line belongs to whoever laid it out, who moves it in place: copies were most of the garbage. */
export interface Line {
  /** Spaces before the text. */
  margin: number;
  /** With its escape codes. */
  readonly text: string;
  /** With the margin. */
  width: number;
  /** Verbatim lines keep their place relative to each other, even past the edge. */
  readonly isRigid: boolean;
  /** How much wider the widest line of its preformatted block is. The block moves as one. */
  slack: number;
}

export function createLine(text: string, width: number, isRigid: boolean = false): Line {
  return { margin: 0, text, width, isRigid, slack: 0 };
}

export const BLANK: Line = createLine("", 0);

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
  const count = line.isRigid || line.width > limit ? by : Math.min(by, limit - line.width - line.slack);
  line.margin += count;
  line.width += count;
  return line;
}

export function shiftAll(lines: Line[], by: number, limit: number): Line[] {
  if (by > 0) for (const line of lines) shift(line, by, limit);
  return lines;
}

/** `right`, starting at `column` of the line that `left` begins. */
export function beside(left: Line, column: number, right: Line): Line {
  if (right.text === "") return left;
  const text = left.text + spaces(column - left.width + right.margin) + right.text;
  return { margin: left.margin, text, width: column + right.width, isRigid: false, slack: right.slack };
}

/** The width of the widest of the first `count` lines. */
export function widest(lines: readonly Line[], count: number = lines.length): number {
  let width = 0;
  for (let index = 0; index < count && index < lines.length; index++) {
    const line = lines[index] as Line;
    width = Math.max(width, line.width + line.slack);
  }
  return width;
}

export function toText({ margin, text }: Line): string {
  return spaces(margin) + text;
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
