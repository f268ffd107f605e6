// Most cells are plain ASCII that fits, or breaks at its spaces. They need no run, and none of the rules in `wrap`.
import type { Box } from "../box/box.ts";
import { markerWidth } from "./bullet.ts";
import { createLine, type Line, spaces } from "./lines.ts";
import { isAsciiLine } from "./width.ts";

const SPACE = 32;

function joined(boxes: readonly Box[], separator: string): string {
  let text = "";
  for (const box of boxes) {
    const part = asciiText(box);
    if (!part) return "";
    text = text ? text + separator + part : part;
  }
  return text;
}

/** What an inline box says, or "" unless that is one line of ASCII with no link. */
function asciiText(box: Box): string {
  if (typeof box === "string") return isAsciiLine(box) ? box : "";
  switch (box?.kind) {
    case "text":
      return box.href ? "" : asciiText(box.content);
    case "horizontal":
      return joined(box.children, spaces(box.gap));
    case "flow":
      return joined(box.children, " ");
    case "title":
      return joined([box.name, box.tagline], " - ");
    default:
      return "";
  }
}

function breakAtSpaces(text: string, room: number): Line[] | undefined {
  if (text.charCodeAt(0) === SPACE || markerWidth(text, 0) > 0) return undefined;
  const lines: Line[] = [];
  let start = 0;
  while (text.length - start > room) {
    let end = start + room;
    while (end > start && text.charCodeAt(end) !== SPACE) end--;
    if (end <= start) return undefined;
    let next = end;
    while (text.charCodeAt(end - 1) === SPACE) end--;
    while (text.charCodeAt(next) === SPACE) next++;
    lines.push(createLine(text.slice(start, end), end - start));
    start = next;
  }
  lines.push(createLine(text.slice(start), text.length - start));
  return lines;
}

/** The lines that `wrap` would make without colour, or `undefined` if the box takes more thought. */
export function quickLines(box: Box, room: number, hang: number): Line[] | undefined {
  const text = asciiText(box);
  if (!text || text.charCodeAt(text.length - 1) === SPACE) return undefined;
  if (text.length <= room) return [createLine(text, text.length)];
  return typeof box === "string" && hang === 0 && Number.isInteger(room)
    ? breakAtSpaces(text, room)
    : undefined;
}
