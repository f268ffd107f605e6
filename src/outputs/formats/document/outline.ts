import type { Box } from "../../../core/index.ts";
import { forMedium, type Styling, type Target, type VerticalBox } from "../../../core/internal.ts";
import { toList } from "./lists.ts";
import type { Marks } from "./marks.ts";
import { toParagraphs } from "./paragraphs.ts";
import type { Part } from "./parts.ts";
import { joinLines, plainPiece, type TextLine, textOf, toLines } from "./pieces.ts";
import { sideBySide } from "./side-by-side.ts";
import { isOrnament, takeLine, wordsOf } from "./words.ts";

/** The colon that ends a heading in a terminal has no place in a document, nor has a line of dashes that a display put under it. */
function toHeading(lines: readonly TextLine[], { sectionTitle }: Marks = {}): TextLine {
  const worded = sectionTitle?.includes("\n") ? lines : lines.filter((line) => !isOrnament(line));
  const line = joinLines(worded.length > 0 ? worded : lines);
  const last = line.pop();
  const text = last?.text.replace(/[:：]$/, "").trimEnd();
  return last && text ? [...line, { ...last, text }] : line;
}

/** What was drawn as a section is one, even if it was drawn as plain lines. */
function asSection(parts: readonly Part[], { sectionId: id, sectionTitle: title }: Marks): Part[] {
  const index = parts.findIndex(({ kind }) => kind === "section");
  const found = parts[index];
  if (found?.kind === "section") return parts.with(index, { ...found, id });
  if (title === undefined) return [...parts];
  const isHeading = (line: TextLine): boolean =>
    line.some(({ roles }) => roles.includes("heading")) || `${wordsOf(textOf(line))}` === `${wordsOf(title)}`;
  const [heading = [plainPiece(title.replace(/\s+/g, " "))], body] = takeLine(parts, isHeading);
  return [{ kind: "section", id, heading: toHeading([heading]), body }];
}

/** With no blank line between them, neighbours of one kind are one part. */
function stack({ children, gap }: VerticalBox, look: Styling | undefined): Part[] {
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

function byKind(box: Exclude<Box, string>, look: Styling | undefined): Part[] {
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
      return sideBySide(box, look, outline);
    case "vertical":
      return stack(box, look);
    case "table":
      return [toList(box, look, outline)];
    case "section":
    case "border":
      return [
        {
          kind: "section",
          heading: toHeading(toLines(box.heading, look), box as Marks),
          body: outline(box.content, look),
        },
      ];
    case "chapter":
      return [{ kind: "chapter", target: box.target, body: outline(box.content, look) }];
    case "rule":
      return [];
    default:
      return outline(box.content, look);
  }
}

function outline(box: Box, look?: Styling): Part[] {
  if (typeof box === "string") return toParagraphs(toLines(box, look));
  const { sectionId, sectionTitle, command } = box as Marks;
  const parts = (sectionId ?? sectionTitle) ? asSection(byKind(box, look), box as Marks) : byKind(box, look);
  return command ? [{ kind: "chapter", target: command, body: parts }] : parts;
}

export const toParts = (box: Box): Part[] => outline(forMedium(box, "document"));

export function chaptersIn(parts: readonly Part[]): Target[] {
  return parts.flatMap((part) => {
    if (part.kind === "list") return part.items.flatMap(({ body }) => chaptersIn(body));
    if (!("body" in part)) return [];
    return part.kind === "chapter" ? [part.target, ...chaptersIn(part.body)] : chaptersIn(part.body);
  });
}
