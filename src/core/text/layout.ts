import type { Box, ClipBox, HorizontalBox, SectionBox, VerticalBox } from "../box/box.ts";
import { layOutBorder, layOutRule } from "./border.ts";
import type { Frame } from "./frame.ts";
import { affordableIndent, append, beside, type Line, lead, shift, shiftAll, widest } from "./lines.ts";
import { isInline } from "./run.ts";
import { layOutTable } from "./table.ts";
import { unwrapped, wrap } from "./wrap.ts";

const ELLIPSIS = "...";
const LEAST_RUN_IN = 20;

function indented(box: Box, wanted: number, room: number, frame: Frame): Line[] {
  const by = affordableIndent(wanted, room);
  return shiftAll(layout(box, room - by, { ...frame, left: frame.left + by }), by, frame.limit);
}

function layOutVertical({ children, gap, align }: VerticalBox, room: number, frame: Frame): Line[] {
  const blocks = children.map((child) => layout(child, room, frame));
  const width = align === "left" ? 0 : Math.min(room, widest(blocks.flat()));
  const lines: Line[] = [];
  for (const block of blocks) {
    const by = width && lead(width - widest(block), align);
    append(lines, shiftAll(block, by, frame.limit), gap);
  }
  return lines;
}

function layOutColumns({ children, gap, align }: HorizontalBox, room: number, frame: Frame): Line[] {
  return layOutTable(
    [{ cells: children }],
    { gap, verticalAlign: align, description: children.length - 1 },
    room,
    frame,
    layout,
  );
}

function layOutSection(box: SectionBox, room: number, frame: Frame): Line[] {
  const heading = layout(box.heading, room, frame);
  const [label] = heading;
  if (box.runIn && label && heading.length === 1 && room - label.width > LEAST_RUN_IN) {
    const column = label.width + 1;
    const content = layout(box.content, room - column, frame);
    if (column + widest(content) <= room) {
      return content.map((line, index) =>
        index === 0 ? beside(label, column, line) : shift(line, column, frame.limit),
      );
    }
  }
  return append(heading, indented(box.content, box.indent, room, frame), box.gap);
}

function layOutClip({ content }: ClipBox, room: number, frame: Frame): Line[] {
  const within = (width: number): Line[] => wrap(content, width, { ...frame, limit: width });
  const whole = within(room);
  if (whole.length <= 1 || room <= ELLIPSIS.length + 1) return whole.slice(0, 1);
  return within(room - ELLIPSIS.length)
    .slice(0, 1)
    .map((line) => ({ ...line, text: line.text + ELLIPSIS, width: line.width + ELLIPSIS.length }));
}

/** The lines of a box that has `room` columns. */
export function layout(box: Box, room: number, frame: Frame): Line[] {
  if (typeof box === "string") return box ? wrap(box, room, frame) : [];
  switch (box?.kind) {
    case "text":
      if ((box.together || box.href) && isInline(box)) return wrap(box, room, frame);
      return layout(box.content, room, frame.theme ? { ...frame, look: { box, outer: frame.look } } : frame);
    case "horizontal":
      return isInline(box) ? wrap(box, room, frame) : layOutColumns(box, room, frame);
    case "vertical":
      return layOutVertical(box, room, frame);
    case "indent":
      return indented(box.content, box.by, room, frame);
    case "paragraph":
      return layout(box.content, Math.max(1, Math.min(room, Math.floor(box.width))), frame);
    case "table":
      return layOutTable(box.rows, box.parameters, room, frame, layout);
    case "section":
      return layOutSection(box, room, frame);
    case "border":
      return layOutBorder(box, room, frame, layout);
    case "rule":
      return layOutRule(box, room, frame);
    case "clip":
      return layOutClip(box, room, frame);
    case "verbatim":
      return unwrapped(box.content, frame);
    case "chapter":
    case "only":
      return layout(box.content, room, frame);
    default:
      return wrap(box, room, frame);
  }
}
