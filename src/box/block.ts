import type { Box, MaybeBox, Row, TableParameters, Target } from "./box.ts";

/** Moves a box to the right, as far as the width allows. */
export function indent(content: MaybeBox, by: number = 2): Box {
  return content ? { kind: "indent", content, by } : "";
}

/** Rows of cells. The last column wraps, and moves under the others when room runs out. */
export function table(rows: readonly (Row | readonly Box[])[], parameters: TableParameters = {}): Box {
  const filled = rows
    .map((row): Row => ("cells" in row ? row : { cells: row }))
    .filter(({ cells }) => cells.some(Boolean));
  return filled.length > 0 ? { kind: "table", rows: filled, parameters } : "";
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
  return content ? { kind: "section", heading: heading || "", content, indent, gap, runIn } : "";
}

/** A section that a terminal draws in a frame, with the heading in the top edge. */
export function border(heading: MaybeBox, content: MaybeBox): Box {
  return content ? { kind: "border", heading: heading || "", content } : "";
}

/** One command's part of a whole-tree document: links to its page's `path` lead here. */
export function chapter(target: Target, content: MaybeBox): Box {
  return content ? { kind: "chapter", target, content } : "";
}

/** A line across the terminal. Documents, which have headings, leave it out. */
export function rule(character?: string): Box {
  return { kind: "rule", character };
}
