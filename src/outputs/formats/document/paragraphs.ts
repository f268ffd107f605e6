// Finds the paragraphs, code, two-column lists and bullets in an author's plain lines.

import { columnStarts, findPreformatted, indentOf, markerWidth } from "../../../core/internal.ts";
import type { Item, Part } from "./parts.ts";
import { sliceLine, type TextLine, textOf } from "./text-line.ts";

function toProse(lines: readonly TextLine[]): Part[] {
  const groups: TextLine[][] = [[]];
  for (const line of lines) {
    if (line.length > 0) groups.at(-1)?.push(line);
    else groups.push([]);
  }
  return groups.filter((group) => group.length > 0).map((group) => ({ kind: "paragraph", lines: group }));
}

const lineIndent = (line: TextLine): number => indentOf(textOf(line));

function toCode(lines: readonly TextLine[]): Part {
  const indent = lines.reduce(
    (least, line) => (line.length > 0 ? Math.min(least, lineIndent(line)) : least),
    Infinity,
  );
  return { kind: "code", lines: lines.map((line) => sliceLine(line, indent)) };
}

/**
 * Two columns that an author lined up with spaces, as a list. A line indented more than the first continues
 * the description above.
 */
function toTerms(lines: readonly TextLine[]): Part {
  const margin = lineIndent(lines[0] ?? []);
  const rows: { term: TextLine; text: TextLine[] }[] = [];
  for (const line of lines) {
    const [edge] = columnStarts(textOf(line));
    if (lineIndent(line) > margin || edge === undefined)
      rows.at(-1)?.text.push(sliceLine(line, lineIndent(line)));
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

/**
 * Lines as parts. Blank lines separate paragraphs, and lines that an author laid out by hand become code or a
 * list.
 */
export function toParagraphs(lines: readonly TextLine[]): Part[] {
  let done = 0;
  const parts = findPreformatted(lines.map(textOf)).flatMap(({ kind, first, end }) => {
    const before = toProse(lines.slice(done, first));
    done = end;
    return [...before, (kind === "block" ? toCode : toTerms)(lines.slice(first, end))];
  });
  return [...parts, ...toProse(lines.slice(done))];
}

/** The number of a numbered item, such as "2" for the term `2.`, or `undefined` for an item with a bullet. */
export const numberOf = (item: Item | undefined): string | undefined =>
  textOf(item?.term ?? []).match(/\d+/)?.[0];

const isNumbered = (item: Item | undefined): boolean => Boolean(numberOf(item));

/**
 * The list item that begins at `lines[first]` and takes in the more indented lines below, and the index after
 * them.
 */
function itemAt(lines: readonly TextLine[], first: number): { item: Item; end: number } | undefined {
  const line = lines[first] ?? [];
  const margin = lineIndent(line);
  const textStart = margin + markerWidth(textOf(line), margin);
  if (textStart === margin) return undefined;
  let end = first + 1;
  while (lineIndent(lines[end] ?? []) > margin) end++;
  const further = lines
    .slice(first + 1, end)
    .map((next) => sliceLine(next, Math.min(textStart, lineIndent(next))));
  const body = withBullets([sliceLine(line, textStart), ...further]);
  return { item: { term: sliceLine(line, margin, textStart), anchor: undefined, body }, end };
}

/**
 * Splits a paragraph's lines into paragraphs and `bullets`, for a format whose lists need markup. A line that
 * starts with a marker such as `-` or `2.` begins an item, and more indented lines belong to the item above.
 */
export function withBullets(lines: readonly TextLine[]): Part[] {
  const parts: ({ kind: "paragraph"; lines: TextLine[] } | { kind: "bullets"; items: Item[] })[] = [];
  const addLine = (line: TextLine): void => {
    const last = parts.at(-1);
    if (last?.kind === "paragraph") last.lines.push(line);
    else parts.push({ kind: "paragraph", lines: [line] });
  };
  const addItem = (item: Item): void => {
    const last = parts.at(-1);
    if (last?.kind === "bullets" && isNumbered(last.items[0]) === isNumbered(item)) last.items.push(item);
    else parts.push({ kind: "bullets", items: [item] });
  };
  for (let index = 0; index < lines.length; ) {
    const found = itemAt(lines, index);
    if (found) addItem(found.item);
    else addLine(lines[index] ?? []);
    index = found?.end ?? index + 1;
  }
  return parts;
}
