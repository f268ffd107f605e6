import type { BorderBox, RuleBox } from "../box/box.ts";
import type { Frame, Layout } from "./frame.ts";
import { append, createLine, type Line, spaces, toText, widest } from "./lines.ts";
import { widthOf } from "./width.ts";
import { unwrapped } from "./wrap.ts";

const ROUNDED = { top: ["╭", "╮"], bottom: ["╰", "╯"], across: "─", down: "│" } as const;
const ASCII = { top: ["+", "+"], bottom: ["+", "+"], across: "-", down: "|" } as const;

/** An edge and a space on each side. */
const FRAME_WIDTH = 4;
const LEAST_FRAMED = 20;
const UNBOUNDED_RULE = 80;

function stroke(text: string, frame: Frame): string {
  return unwrapped({ kind: "text", role: "border", content: text }, frame)[0]?.text ?? "";
}

export function layOutRule({ character }: RuleBox, room: number, frame: Frame): Line[] {
  const unit = character || (frame.ascii ? ASCII : ROUNDED).across;
  const count = Math.floor((room === Infinity ? UNBOUNDED_RULE : room) / Math.max(1, widthOf(unit)));
  return unwrapped({ kind: "text", role: "border", content: unit.repeat(count) }, frame);
}

export function layOutBorder(box: BorderBox, room: number, frame: Frame, layout: Layout): Line[] {
  if (room < LEAST_FRAMED) return append(layout(box.heading, room, frame), layout(box.content, room, frame));
  const { top, bottom, across, down } = frame.ascii ? ASCII : ROUNDED;
  const inside: Frame = { ...frame, limit: room - FRAME_WIDTH };
  const heading = layout(box.heading, inside.limit, inside);
  const content = layout(box.content, inside.limit, inside);
  const width = room === Infinity ? Math.max(widest(content), widest(heading) + 2) + FRAME_WIDTH : room;
  const label = heading.length === 1 && widest(heading) + FRAME_WIDTH + 2 <= width ? heading[0] : undefined;
  const edge = (text: string): Line => createLine(text, width);
  const side = stroke(down, frame);
  const enclose = (line: Line): Line => {
    const spare = width - FRAME_WIDTH - line.width;
    // A line that cannot be split breaks through the right edge.
    if (spare < 0) return createLine(`${side} ${toText(line)}`, line.width + 2, true);
    return edge(`${side} ${toText(line)}${spaces(spare)} ${side}`);
  };
  const topEdge = label
    ? `${stroke(top[0] + across, frame)} ${toText(label)} ${stroke(across.repeat(width - label.width - 5) + top[1], frame)}`
    : stroke(top[0] + across.repeat(width - 2) + top[1], frame);
  return [
    edge(topEdge),
    ...(label ? content : [...heading, ...content]).map(enclose),
    edge(stroke(bottom[0] + across.repeat(width - 2) + bottom[1], frame)),
  ];
}
