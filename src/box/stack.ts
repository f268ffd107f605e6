import { type Alignment, type Box, type MaybeBox, nonEmpty, type VerticalAlignment } from "./box.ts";

/** Text joins into one run that wraps as a whole; blocks stand side by side. Drops empty boxes. */
export function horizontal(
  boxes: readonly MaybeBox[],
  { gap = 0, align = "top" }: { readonly gap?: number; readonly align?: VerticalAlignment } = {},
): Box {
  const children = nonEmpty(boxes);
  return children.length > 1 ? { kind: "horizontal", children, gap, align } : (children[0] ?? "");
}

/** One box under another, with `gap` blank lines between them. Drops empty boxes. */
export function vertical(
  boxes: readonly MaybeBox[],
  { gap = 0, align = "left" }: { readonly gap?: number; readonly align?: Alignment } = {},
): Box {
  const children = nonEmpty(boxes);
  return children.length > 1 ? { kind: "vertical", children, gap, align } : (children[0] ?? "");
}

/** The boxes that are not empty, with a separator between them. */
export function separate(separator: Box, boxes: readonly MaybeBox[]): Box {
  if (boxes.length === 1) return boxes[0] || "";
  const joined: Box[] = [];
  for (const box of nonEmpty(boxes)) {
    if (joined.length > 0) joined.push(separator);
    joined.push(box);
  }
  return horizontal(joined);
}

/** `a|b` */
export function piped(boxes: readonly MaybeBox[]): Box {
  return separate("|", boxes);
}

/** `a,b` */
export function commaed(boxes: readonly MaybeBox[]): Box {
  return separate(",", boxes);
}

/** `[a]`, or nothing around nothing. */
export function brackets(box: MaybeBox): Box {
  return box ? horizontal(["[", box, "]"]) : "";
}

/** `(a)`, or nothing around nothing. */
export function parens(box: MaybeBox): Box {
  return box ? horizontal(["(", box, ")"]) : "";
}
