import type { Box, MaybeBox, Row, TableParameters, Target } from "./box.ts";
import { asText } from "./plain.ts";

/** Moves a box to the right, as far as the width allows. */
export function indent(content: MaybeBox, by: number = 2): Box {
  return content ? { kind: "indent", content, by, toString: asText } : "";
}

export type MaybeRow = readonly MaybeBox[] | (Omit<Row, "cells"> & { readonly cells: readonly MaybeBox[] });

function toRow(row: MaybeRow): Row {
  const full = "cells" in row ? row : { cells: row };
  const isReady = full.cells.every((cell) => cell || cell === "");
  return isReady ? (full as Row) : { ...full, cells: full.cells.map((cell) => cell || "") };
}

/** Rows of cells. The description wraps, and moves under the name when room runs out. */
export function table(rows: readonly MaybeRow[], parameters: TableParameters = {}): Box {
  const filled = rows.map(toRow).filter(({ cells }) => cells.some((cell) => cell));
  return filled.length > 0 ? { kind: "table", rows: filled, parameters, toString: asText } : "";
}

/**
 * Content under a heading, or nothing if there is no content. `gap` is the blank lines after the
 * heading; `runIn` starts the content on the heading's line when it fits there.
 */
export function section(
  heading: MaybeBox,
  content: MaybeBox,
  options: { readonly indent?: number; readonly gap?: number; readonly runIn?: boolean } = {},
): Box {
  const { indent = 2, gap = 0, runIn = false } = options;
  return content
    ? { kind: "section", heading: heading || "", content, indent, gap, runIn, toString: asText }
    : "";
}

/** A section that a terminal draws in a frame, with the heading in the top edge. */
export function border(heading: MaybeBox, content: MaybeBox): Box {
  return content ? { kind: "border", heading: heading || "", content, toString: asText } : "";
}

/** One command's part of a whole-tree document: links to its page's `path` lead here. */
export function chapter(target: Target, content: MaybeBox): Box {
  return content ? { kind: "chapter", target, content, toString: asText } : "";
}

/** A line across the terminal. Documents, which have headings, leave it out. */
export function rule(character?: string): Box {
  return { kind: "rule", character, toString: asText };
}
