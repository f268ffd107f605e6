// Turns terminal text, with its escape codes, into spans for the browser. The lines are already laid out.

import { widthOf } from "../../../core/internal.ts";
import { paletteIndex, readAppearances } from "../../../outputs/formats/svg/appearance.ts";
import type { Piece } from "../../explain/trace.ts";
import type { Screen, Span } from "./protocol.ts";

const MARKS = ["bold", "dim", "italic", "underline", "strike", "inverse"] as const;
/**
 * A run of Latin and box-drawing characters, which any fixed-width font draws one column wide, or a run of other
 * characters.
 */
const RUN = /[ -~\u00a0-\u024f\u2500-\u257f]+(?!\p{M})|[ -~]?[^ -~\u2500-\u257f]+/gu;
const PIECE_SEPARATOR = "\0";

/**
 * A colour for CSS. A terminal's sixteen colours become variables of the stylesheet, so that they suit a dark or
 * a light background.
 */
function cssColor(color: string | undefined): string | undefined {
  const index = color ? paletteIndex(color) : -1;
  return index < 0 ? color : `var(--color-${index})`;
}

function toSpans(pieces: readonly Piece[]): Span[] {
  const spans: Span[] = [];
  let pieceIndex = 0;
  // The pieces are read as one text, because a colour may be switched on in one piece and off in another.
  for (const { text: stretch, appearance } of readAppearances(
    pieces.map(({ text }) => text).join(PIECE_SEPARATOR),
  )) {
    const marks = MARKS.filter((mark) => appearance[mark]).join(" ") || undefined;
    const colors = { color: cssColor(appearance.color), background: cssColor(appearance.background) };
    for (const [index, part] of stretch.split(PIECE_SEPARATOR).entries()) {
      if (index > 0) pieceIndex++;
      for (const [text] of part.matchAll(RUN)) {
        const cells = /[^ -~\u00a0-\u024f\u2500-\u257f]/.test(text) ? widthOf(text) : undefined;
        spans.push({ text, call: pieces[pieceIndex]?.chain.at(-1), marks, ...colors, cells });
      }
    }
  }
  return spans;
}

/** The screen for some traced lines. `nameOf` gives the name of the display for a call's number. */
export function toScreen(
  lines: readonly (readonly Piece[])[],
  nameOf: (call: number) => string = String,
): Screen {
  const calls: Record<number, [string, number | undefined]> = {};
  for (const { chain } of lines.flat())
    for (const [depth, call] of chain.entries()) calls[call] ??= [nameOf(call), chain[depth - 1]];
  return { lines: lines.map(toSpans), calls };
}

/** The screen for text that has no display calls to point at. */
export const textScreen = (text: string): Screen =>
  toScreen(text.split("\n").map((line) => [{ text: line, chain: [] }]));
