import {
  columnStarts,
  findPreformatted,
  indentOf as indentOfText,
  markerWidth,
} from "../../../core/internal.ts";
import type { Item, Part } from "./parts.ts";
import { sliceLine, type TextLine, textOf } from "./pieces.ts";

const DEEPEST_LIST = 8;

function toProse(lines: readonly TextLine[]): Part[] {
  const groups: TextLine[][] = [[]];
  for (const line of lines) {
    if (line.length > 0) groups.at(-1)?.push(line);
    else groups.push([]);
  }
  return groups.filter((group) => group.length > 0).map((group) => ({ kind: "paragraph", lines: group }));
}

const indentOf = (line: TextLine): number => indentOfText(textOf(line));

function toCode(lines: readonly TextLine[]): Part {
  const indent = lines.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return { kind: "code", lines: lines.map((line) => sliceLine(line, indent)) };
}

/** An author's two columns. A line that is further indented goes on with the text above it. */
function toTerms(lines: readonly TextLine[]): Part {
  const margin = indentOf(lines[0] ?? []);
  const rows: { term: TextLine; text: TextLine[] }[] = [];
  for (const line of lines) {
    const [edge] = columnStarts(textOf(line));
    if (indentOf(line) > margin || edge === undefined)
      rows.at(-1)?.text.push(sliceLine(line, indentOf(line)));
    else
      rows.push({
        term: sliceLine(line, margin, textOf(line).slice(0, edge).trimEnd().length),
        text: [sliceLine(line, edge)],
      });
  }
  return {
    kind: "list",
    items: rows.map(({ term, text }) => ({ term, anchor: undefined, body: toProse(text) })),
  };
}

/** Blank lines separate paragraphs, and what an author laid out by hand stands apart. */
export function toParagraphs(lines: readonly TextLine[]): Part[] {
  let done = 0;
  const parts = findPreformatted(lines.map(textOf)).flatMap(({ kind, first, end }) => {
    const before = toProse(lines.slice(done, first));
    done = end;
    return [...before, (kind === "block" ? toCode : toTerms)(lines.slice(first, end))];
  });
  return [...parts, ...toProse(lines.slice(done))];
}

const markerOf = (line: TextLine): number => markerWidth(textOf(line), indentOf(line));

/** A paragraph, with the lines that start with a bullet or a number as lists. Deeper lines belong to the item above. */
export function withBullets(lines: readonly TextLine[], depth: number = 0): Part[] {
  const parts: Part[] = [];
  for (let index = 0; index < lines.length; ) {
    const line = lines[index++] as TextLine;
    const [margin, last] = [indentOf(line), parts.at(-1)];
    if (!markerOf(line) || depth > DEEPEST_LIST) {
      if (last?.kind === "paragraph") (last.lines as TextLine[]).push(line);
      else parts.push({ kind: "paragraph", lines: [line] });
      continue;
    }
    const text = margin + markerOf(line);
    const body = [sliceLine(line, text)];
    for (let next = lines[index]; next && indentOf(next) > margin; next = lines[++index])
      body.push(sliceLine(next, Math.min(text, indentOf(next))));
    const item = {
      term: sliceLine(line, margin, text),
      anchor: undefined,
      body: withBullets(body, depth + 1),
    };
    if (last?.kind === "bullets" && numberOf(last.items[0]).length === numberOf(item).length)
      (last.items as Item[]).push(item);
    else parts.push({ kind: "bullets", items: [item] });
  }
  return parts;
}

/** An item's number, if it has one and not a bullet. */
export const numberOf = (item: Item | undefined): string[] => textOf(item?.term ?? []).match(/\d+/) ?? [];
