import { type Box, horizontal } from "../../../core/index.ts";
import { isInline, type Styling } from "../../../core/internal.ts";
import { toParagraphs } from "./paragraphs.ts";
import type { Part } from "./parts.ts";
import { joinLines, sliceLine, type TextLine, textOf, toLines } from "./pieces.ts";

/** A title and a usage line are text in a terminal, and parts of their own in a document. */
function isText(box: Box): boolean {
  if (typeof box === "string") return true;
  if (box.kind === "horizontal") return box.children.every(isText);
  return box.kind === "text" && isText(box.content);
}

/** The part with some text before its first line and after its last, if it is made of lines. */
function flanked(part: Part, before: TextLine, after: TextLine): Part | undefined {
  const around = (lines: readonly TextLine[]): TextLine[] =>
    lines.map((line, index) => [
      ...(index === 0 ? before : []),
      ...line,
      ...(index === lines.length - 1 ? after : []),
    ]);
  if (part.kind === "code" || part.kind === "paragraph") return { ...part, lines: around(part.lines) };
  // Text before a usage line, such as a prompt, is for each of them.
  if (part.kind === "usage") return { ...part, lines: part.lines.map(around) };
  if (part.kind !== "title") return undefined;
  const [name = [], ...tagline] = around([
    part.name,
    ...part.tagline.filter((line, index) => index > 0 || line.length > 0),
  ]);
  return { ...part, name, tagline };
}

/** Blocks follow each other. Text beside a single block, such as a prompt or a badge, joins its lines. */
export function sideBySide(
  box: Extract<Box, { kind: "horizontal" }>,
  look: Styling | undefined,
  outline: (box: Box, look?: Styling) => Part[],
): Part[] {
  const { children, gap } = box;
  const index = children.findIndex((child) => !isText(child));
  if (index < 0) return toParagraphs(toLines(box, look));
  // A dot stands in for the block, to keep the spaces next to it.
  const lineOf = (boxes: readonly Box[]): TextLine => joinLines(toLines(horizontal(boxes, { gap }), look));
  const lead = lineOf([...children.slice(0, index), "."]);
  const before = sliceLine(lead, 0, textOf(lead).length - 1);
  const after = sliceLine(lineOf([".", ...children.slice(index + 1)]), 1);
  const [part, ...more] = children.slice(index + 1).every(isText) ? outline(children[index] ?? "", look) : [];
  const joined = part && more.length === 0 && flanked(part, before, after);
  if (joined) return [joined];
  return isInline(box) ? toParagraphs(toLines(box, look)) : children.flatMap((child) => outline(child, look));
}
