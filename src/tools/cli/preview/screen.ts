// Terminal text, as spans for the page. Nothing is laid out here.

import { widthOf } from "../../../core/internal.ts";
import { paletteIndex, readLooks } from "../../../outputs/formats/svg/looks.ts";
import type { Piece } from "../../explain/trace.ts";
import type { Screen, Span } from "./protocol.ts";

const MARKS = ["bold", "dim", "italic", "underline", "strike", "inverse"] as const;
/** A run that any fixed-width font keeps on the grid, or one that may come from another font. */
const RUN = /[ -~\u00a0-\u024f\u2500-\u257f]+(?!\p{M})|[ -~]?[^ -~\u2500-\u257f]+/gu;
const BETWEEN = "\0";

/** The sixteen colours are the page's own, so that they suit its background. */
function cssColor(color: string | undefined): string | undefined {
  const index = color ? paletteIndex(color) : -1;
  return index < 0 ? color : `var(--color-${index})`;
}

function toSpans(pieces: readonly Piece[]): Span[] {
  const spans: Span[] = [];
  let place = 0;
  // A style may begin in one piece and end in another.
  for (const { text: stretch, look } of readLooks(pieces.map(({ text }) => text).join(BETWEEN))) {
    const marks = MARKS.filter((mark) => look[mark]).join(" ") || undefined;
    const colors = { color: cssColor(look.color), background: cssColor(look.background) };
    for (const [index, part] of stretch.split(BETWEEN).entries()) {
      if (index > 0) place++;
      for (const [text] of part.matchAll(RUN)) {
        const cells = /[^ -~\u00a0-\u024f\u2500-\u257f]/.test(text) ? widthOf(text) : undefined;
        spans.push({ text, call: pieces[place]?.chain.at(-1), marks, ...colors, cells });
      }
    }
  }
  return spans;
}

export function toScreen(
  lines: readonly (readonly Piece[])[],
  nameOf: (call: number) => string = String,
): Screen {
  const calls: Record<number, [string, number | undefined]> = {};
  for (const { chain } of lines.flat())
    for (const [depth, call] of chain.entries()) calls[call] ??= [nameOf(call), chain[depth - 1]];
  return { lines: lines.map(toSpans), calls };
}

export const textScreen = (text: string): Screen =>
  toScreen(text.split("\n").map((line) => [{ text: line, chain: [] }]));
