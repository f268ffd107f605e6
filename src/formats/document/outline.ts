import { type Box, horizontal, vertical } from "../../index.ts";
import {
  findDescriptionColumn,
  forMedium,
  isInline,
  type Look,
  type TableBox,
  type Target,
  type VerticalBox,
} from "../../internal.ts";
import { toParagraphs } from "./paragraphs.ts";
import type { Part } from "./parts.ts";
import { joinLines, type TextLine, toLines } from "./pieces.ts";

/** The colon that ends a heading in a terminal has no place in a document. */
function toHeading(box: Box, look: Look | undefined): TextLine {
  const line = joinLines(toLines(box, look));
  const last = line.pop();
  const text = last?.text.replace(/[:：]$/, "").trimEnd();
  return last && text ? [...line, { ...last, text }] : line;
}

/** The cells before the description make the term. Those after it follow on in its text. */
function toList({ rows, parameters }: TableBox, look: Look | undefined): Part {
  if (parameters.meaning === "grid")
    return {
      kind: "grid",
      rows: rows.map(({ cells }) => cells.map((cell) => joinLines(toLines(cell, look)))),
    };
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
  return { kind: parameters.meaning === "list" ? "bullets" : "list", items };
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
