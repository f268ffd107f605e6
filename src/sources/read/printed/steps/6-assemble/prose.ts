import type { Block } from "../../../../../core/index.ts";
import { withRemarksDrawnIn } from "../../dialects/yargs.ts";
import { BLANK, type Line, lineAt, paragraphsOf, toText } from "../../syntax/line.ts";
import { linesOf, type Part } from "../../syntax/section.ts";
import type { Wrapping } from "../2-measure/wrapping.ts";
import { unwrapBody, unwrapLines } from "../4-unwrap/index.ts";

const LONGEST_LABEL = 40;

/** Paragraphs, each with the indented ones that it leads into. */
export function paragraphs(lines: readonly Line[], page: Wrapping): string[] {
  const groups: Line[][][] = [];
  let margin = Infinity;
  for (const paragraph of paragraphsOf(unwrapLines(lines, page))) {
    const { indent } = lineAt(paragraph, 0);
    if (indent <= margin) groups.push([paragraph]);
    else groups.at(-1)?.push([BLANK], paragraph);
    margin = Math.min(margin, indent);
  }
  return groups.map((group) => toText(group.flat()));
}

/** A section's content: its rows as labelled items, and the rest as text. */
export function blocksOf(parts: readonly Part[], page: Wrapping): Block[] {
  const blocks: Block[][] = [];
  let text: Part[] = [];
  for (const part of parts) {
    const { row } = part;
    if (!row?.body.length || row.label.length > LONGEST_LABEL) {
      text.push(part);
      continue;
    }
    blocks.push(paragraphs(linesOf(text), page), [
      { label: row.label, text: unwrapBody(row.body.map(withRemarksDrawnIn), page) },
    ]);
    text = [];
  }
  return [...blocks.flat(), ...paragraphs(linesOf(text), page)];
}
