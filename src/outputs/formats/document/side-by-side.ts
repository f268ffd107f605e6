import { type Box, horizontal } from "../../../core/index.ts";
import { isInline, type Styling } from "../../../core/internal.ts";
import type { BoxToParts } from "./outline.ts";
import { toParagraphs } from "./paragraphs.ts";
import type { Part } from "./parts.ts";
import { joinLines, sliceLine, type TextLine, textOf, toLines } from "./text-line.ts";

/**
 * Whether a box is only running text. Unlike `isInline`, this refuses a title and a usage line, which become
 * parts of their own.
 */
function isText(box: Box): boolean {
  if (typeof box === "string") return true;
  if (box.kind === "horizontal") return box.children.every(isText);
  return box.kind === "text" && isText(box.content);
}

/**
 * A part with `before` added to its first line and `after` to its last. A part with no lines, such as a list,
 * gives `undefined`.
 */
function withTextAround(part: Part, before: TextLine, after: TextLine): Part | undefined {
  const around = (lines: readonly TextLine[]): TextLine[] =>
    lines.map((line, index) => [
      ...(index === 0 ? before : []),
      ...line,
      ...(index === lines.length - 1 ? after : []),
    ]);
  if (part.kind === "code" || part.kind === "paragraph") return { ...part, lines: around(part.lines) };
  // Every usage line gets the text, since a prompt such as `$ ` belongs before each line.
  if (part.kind === "usage") return { ...part, lines: part.lines.map(around) };
  if (part.kind !== "title") return undefined;
  const [name = [], ...tagline] = around([
    part.name,
    ...part.tagline.filter((line, index) => index > 0 || line.length > 0),
  ]);
  return { ...part, name, tagline };
}

/**
 * The parts of a horizontal box. A document has no columns, so blocks that stood side by side follow each
 * other. Text beside a single block, such as the `$ ` before a usage line or the `(beta)` after a title,
 * joins the block's lines.
 */
export function sideBySide(
  box: Extract<Box, { kind: "horizontal" }>,
  styling: Styling | undefined,
  outline: BoxToParts,
): Part[] {
  const { children, gap } = box;
  const index = children.findIndex((child) => !isText(child));
  if (index < 0) return toParagraphs(toLines(box, styling));
  // A dot is written in the block's place and then cut off, so that the spaces next to the block are not
  // trimmed.
  const lineOf = (boxes: readonly Box[]): TextLine => joinLines(toLines(horizontal(boxes, { gap }), styling));
  const lead = lineOf([...children.slice(0, index), "."]);
  const before = sliceLine(lead, 0, textOf(lead).length - 1);
  const after = sliceLine(lineOf([".", ...children.slice(index + 1)]), 1);
  const [part, ...more] = children.slice(index + 1).every(isText)
    ? outline(children[index] ?? "", styling)
    : [];
  const joined = part && more.length === 0 && withTextAround(part, before, after);
  if (joined) return [joined];
  return isInline(box)
    ? toParagraphs(toLines(box, styling))
    : children.flatMap((child) => outline(child, styling));
}
