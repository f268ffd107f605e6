import {
  type Alignment,
  type Box,
  type HorizontalBox,
  type MaybeBox,
  nonEmpty,
  type VerticalAlignment,
} from "./box.ts";
import { asText } from "./plain.ts";

/** Text joins into one run that wraps as a whole; blocks stand side by side. Drops empty boxes. */
export function horizontal(
  boxes: readonly MaybeBox[],
  { gap = 0, align = "top" }: { readonly gap?: number; readonly align?: VerticalAlignment } = {},
): Box {
  const children = nonEmpty(boxes);
  return children.length > 1
    ? { kind: "horizontal", children, gap, align, toString: asText }
    : (children[0] ?? "");
}

/** One box under another, with `gap` blank lines between them. Drops empty boxes. */
export function vertical(
  boxes: readonly MaybeBox[],
  { gap = 0, align = "left" }: { readonly gap?: number; readonly align?: Alignment } = {},
): Box {
  const children = nonEmpty(boxes);
  return children.length > 1
    ? { kind: "vertical", children, gap, align, toString: asText }
    : (children[0] ?? "");
}

/**
 * A template whose boxes keep their roles and links, which an ordinary string would lose.
 *
 * @example
 * renderer.override("heading", (words, { base }) => inline`» ${base(words)}`);
 */
export function inline(texts: TemplateStringsArray, ...values: readonly (MaybeBox | number)[]): Box {
  return horizontal(
    texts.flatMap((text, index) => {
      const value = values[index];
      return [text, typeof value === "number" ? `${value}` : value];
    }),
  );
}

const isOnly = (box: Box): boolean => typeof box === "object" && box.kind === "only";

/** A row of boxes that records where its punctuation is, if `only` may later take one of them away. */
function punctuated(boxes: readonly Box[], punctuation: "between" | "around"): Box {
  const box = horizontal(boxes);
  return boxes.length > 2 && boxes.some(isOnly) ? { ...(box as HorizontalBox), punctuation } : box;
}

/** The boxes that are not empty, with a separator between them. */
export function separate(separator: Box, boxes: readonly MaybeBox[]): Box {
  const shown = nonEmpty(boxes);
  if (shown.length <= 1) return shown[0] ?? "";
  const joined: Box[] = [];
  for (const box of shown) {
    if (joined.length > 0) joined.push(separator);
    joined.push(box);
  }
  return punctuated(joined, "between");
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
  return box ? punctuated(["[", box, "]"], "around") : "";
}

/** `(a)`, or nothing around nothing. */
export function parens(box: MaybeBox): Box {
  return box ? punctuated(["(", box, ")"], "around") : "";
}
