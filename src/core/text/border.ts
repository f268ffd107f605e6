import type { BorderBox, RuleBox } from "../box/box.ts";
import type { Layout, LayoutContext } from "./context.ts";
import { append, createLine, type Line, spaces, toText, widest } from "./lines.ts";
import { widthOf } from "./width.ts";
import { unwrapped } from "./wrap.ts";

const ROUNDED = { top: ["╭", "╮"], bottom: ["╰", "╯"], across: "─", down: "│" } as const;
const ASCII = { top: ["+", "+"], bottom: ["+", "+"], across: "-", down: "|" } as const;

/** The columns that a border takes from each line: an edge and a space on both sides. */
const BORDER_WIDTH = 4;
/** In less room than this, the border is left out. */
const LEAST_BORDERED = 20;
/** The length of a rule when the width is `Infinity`. */
const UNBOUNDED_RULE = 80;

/** Part of a border, in the theme's colour for borders. */
function stroke(text: string, context: LayoutContext): string {
  return unwrapped({ kind: "text", role: "border", content: text }, context)[0]?.text ?? "";
}

export function layOutRule({ character }: RuleBox, room: number, context: LayoutContext): Line[] {
  const unit = character || (context.ascii ? ASCII : ROUNDED).across;
  const count = Math.floor((room === Infinity ? UNBOUNDED_RULE : room) / Math.max(1, widthOf(unit)));
  return unwrapped({ kind: "text", role: "border", content: unit.repeat(count) }, context);
}

export function layOutBorder(box: BorderBox, room: number, context: LayoutContext, layout: Layout): Line[] {
  if (room < LEAST_BORDERED)
    return append(layout(box.heading, room, context), layout(box.content, room, context));
  const { top, bottom, across, down } = context.ascii ? ASCII : ROUNDED;
  const inside: LayoutContext = { ...context, lineWidth: room - BORDER_WIDTH };
  const heading = layout(box.heading, inside.lineWidth, inside);
  const content = layout(box.content, inside.lineWidth, inside);
  const width = room === Infinity ? Math.max(widest(content), widest(heading) + 2) + BORDER_WIDTH : room;
  // The heading goes into the top edge if it fits there, and otherwise inside the border.
  const label = heading.length === 1 && widest(heading) + BORDER_WIDTH + 2 <= width ? heading[0] : undefined;
  const edge = (text: string): Line => createLine(text, width);
  const side = stroke(down, context);
  const enclose = (line: Line): Line => {
    const spare = width - BORDER_WIDTH - line.width;
    // A line that cannot be split breaks through the right edge.
    if (spare < 0) return createLine(`${side} ${toText(line)}`, line.width + 2, true);
    return edge(`${side} ${toText(line)}${spaces(spare)} ${side}`);
  };
  const topEdge = label
    ? `${stroke(top[0] + across, context)} ${toText(label)} ${stroke(across.repeat(width - label.width - 5) + top[1], context)}`
    : stroke(top[0] + across.repeat(width - 2) + top[1], context);
  return [
    edge(topEdge),
    ...(label ? content : [...heading, ...content]).map(enclose),
    edge(stroke(bottom[0] + across.repeat(width - 2) + bottom[1], context)),
  ];
}
