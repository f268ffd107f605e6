import type { Box, Row } from "../../index.ts";
import type { Look, Target, VerticalBox } from "../../internal.ts";
import { isInline } from "../../internal.ts";
import { joinLines, type TextLine, toLines } from "./pieces.ts";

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

/** Blank lines separate paragraphs. */
export function toParagraphs(lines: readonly TextLine[]): Part[] {
  const groups: TextLine[][] = [[]];
  for (const line of lines) {
    if (line.length > 0) groups.at(-1)?.push(line);
    else groups.push([]);
  }
  return groups.filter((group) => group.length > 0).map((group) => ({ kind: "paragraph", lines: group }));
}

/** The colon that ends a heading in a terminal has no place in a document. */
function toHeading(box: Box, look: Look | undefined): TextLine {
  const line = joinLines(toLines(box, look));
  const last = line.pop();
  const text = last?.text.replace(/[:：]$/, "").trimEnd();
  return last && text ? [...line, { ...last, text }] : line;
}

function toItem({ cells, anchor }: Row, look: Look | undefined): Item {
  const last = Math.max(1, cells.length - 1);
  const term = joinLines(cells.slice(0, last).flatMap((cell) => toLines(cell, look)));
  return { term, anchor, body: outline(cells[last] ?? "", look) };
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

export function outline(box: Box, look?: Look): Part[] {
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
      return [{ kind: "list", items: box.rows.map((row) => toItem(row, look)) }];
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

export function chaptersIn(parts: readonly Part[]): Target[] {
  return parts.flatMap((part) => {
    if (!("body" in part)) return [];
    return part.kind === "chapter" ? [part.target, ...chaptersIn(part.body)] : chaptersIn(part.body);
  });
}
