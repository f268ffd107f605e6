import { type Box, horizontal, vertical } from "../../index.ts";
import {
  columnStarts,
  findDescriptionColumn,
  findPreformatted,
  forMedium,
  isInline,
  type Look,
  type TableBox,
  type Target,
  type VerticalBox,
} from "../../internal.ts";
import { joinLines, sliceLine, type TextLine, textOf, toLines } from "./pieces.ts";

export interface Item {
  readonly term: TextLine;
  readonly anchor: string | undefined;
  readonly body: readonly Part[];
}

/** What is left of a box when widths and spacing no longer matter. Every document format writes these. */
export type Part =
  | { readonly kind: "title"; readonly name: TextLine; readonly tagline: readonly TextLine[] }
  | { readonly kind: "paragraph" | "code"; readonly lines: readonly TextLine[] }
  /** Each line is a list of unbreakable pieces. */
  | { readonly kind: "usage"; readonly lines: readonly (readonly TextLine[])[] }
  | { readonly kind: "list"; readonly items: readonly Item[] }
  | { readonly kind: "section"; readonly heading: TextLine; readonly body: readonly Part[] }
  | { readonly kind: "chapter"; readonly target: Target; readonly body: readonly Part[] };

function toProse(lines: readonly TextLine[]): Part[] {
  const groups: TextLine[][] = [[]];
  for (const line of lines) {
    if (line.length > 0) groups.at(-1)?.push(line);
    else groups.push([]);
  }
  return groups.filter((group) => group.length > 0).map((group) => ({ kind: "paragraph", lines: group }));
}

const indentOf = (line: TextLine): number => textOf(line).search(/[^ ]|$/);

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

/** The colon that ends a heading in a terminal has no place in a document. */
function toHeading(box: Box, look: Look | undefined): TextLine {
  const line = joinLines(toLines(box, look));
  const last = line.pop();
  const text = last?.text.replace(/[:：]$/, "").trimEnd();
  return last && text ? [...line, { ...last, text }] : line;
}

/** The cells before the description make the term. Those after it follow on in its text. */
function toList({ rows, parameters }: TableBox, look: Look | undefined): Part {
  const main = findDescriptionColumn(rows, parameters.description);
  const items = rows.map(({ cells, anchor }) => {
    const rest = cells.slice(main).filter(Boolean);
    const body = rest.every(isInline) ? horizontal(rest, { gap: 1 }) : vertical(rest);
    return {
      term: joinLines(cells.slice(0, main).flatMap((cell) => toLines(cell, look))),
      anchor,
      body: outline(body, look),
    };
  });
  return { kind: "list", items };
}

/** With no blank line between them, neighbours of one kind are one part. */
function stack({ children, gap }: VerticalBox, look: Look | undefined): Part[] {
  const parts: Part[] = [];
  for (const child of children) {
    for (const [index, part] of outline(child, look).entries()) {
      const last = parts.at(-1);
      if (gap === 0 && index === 0 && "lines" in part && last?.kind === part.kind) {
        for (const line of part.lines) (last.lines as unknown[]).push(line);
      } else {
        parts.push(part);
      }
    }
  }
  return parts;
}

function outline(box: Box, look?: Look): Part[] {
  if (typeof box === "string") return toParagraphs(toLines(box, look));
  switch (box.kind) {
    case "text":
      return outline(box.content, { box, outer: look });
    case "title":
      return [
        { kind: "title", name: joinLines(toLines(box.name, look)), tagline: toLines(box.tagline, look) },
      ];
    case "flow":
      return [{ kind: "usage", lines: [box.children.map((piece) => joinLines(toLines(piece, look)))] }];
    case "verbatim":
      return [{ kind: "code", lines: toLines(box.content, look) }];
    case "horizontal":
      return isInline(box)
        ? toParagraphs(toLines(box, look))
        : box.children.flatMap((child) => outline(child, look));
    case "vertical":
      return stack(box, look);
    case "table":
      return [toList(box, look)];
    case "section":
    case "border":
      return [{ kind: "section", heading: toHeading(box.heading, look), body: outline(box.content, look) }];
    case "chapter":
      return [{ kind: "chapter", target: box.target, body: outline(box.content, look) }];
    case "rule":
      return [];
    default:
      return outline(box.content, look);
  }
}

export const toParts = (box: Box): Part[] => outline(forMedium(box, "document"));

export function chaptersIn(parts: readonly Part[]): Target[] {
  return parts.flatMap((part) => {
    if (!("body" in part)) return [];
    return part.kind === "chapter" ? [part.target, ...chaptersIn(part.body)] : chaptersIn(part.body);
  });
}
