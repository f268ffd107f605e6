import { type Document, type DocumentFormat, defineFormat, longHelp } from "../document/format.ts";
import { type Item, type Part, toParagraphs } from "../document/outline.ts";
import { isCode, joinLines, plainPiece, type TextLine, textOf } from "../document/pieces.ts";
import type { Site } from "../document/site.ts";
import { fenceFor, inline } from "./inline.ts";

const DEEPEST_HEADING = 6;

function heading(line: TextLine, level: number, site: Site): string[] {
  if (line.length === 0) return [];
  return [
    `${"#".repeat(Math.min(level, DEEPEST_HEADING))} ${inline(line, site).replace(/(?<!\\)#$/, "\\#")}`,
  ];
}

function fenced(lines: readonly TextLine[]): string {
  const text = lines.map(textOf).join("\n");
  const fence = fenceFor(text, 3);
  return `${fence}text\n${text}\n${fence}`;
}

function item({ term, body }: Item, level: number, site: Site): string {
  // Flags, commas and placeholders read best as one stretch of code.
  const name = inline(term.some(isCode) ? term.map((piece) => ({ ...piece, roles: ["code"] })) : term, site);
  const blocks = write(body, level, site);
  const runsOn = body[0]?.kind === "paragraph";
  const first = [name, runsOn && blocks.shift()].filter(Boolean).join(": ");
  return `- ${[first, ...blocks]
    .filter(Boolean)
    .join("\n\n")
    .replace(/\n(?!\n)/g, "\n  ")}`;
}

function writePart(part: Part, level: number, site: Site): string[] {
  switch (part.kind) {
    case "title":
      return [...heading(part.name, level, site), ...write(toParagraphs(part.tagline), level, site)];
    case "paragraph":
      return [part.lines.map((line) => inline(line, site)).join("\\\n")];
    case "code":
      return [fenced(part.lines)];
    case "usage":
      return [fenced(part.lines.map((pieces) => joinLines(pieces)))];
    case "list":
      return [part.items.map((each) => item(each, level, site)).join("\n")];
    case "section":
      return [...heading(part.heading, level + 1, site), ...write(part.body, level + 1, site)];
    case "chapter":
      return [`<a id="${site.get(part.target)?.name ?? ""}"></a>`, ...write(part.body, level + 1, site)];
  }
}

function write(parts: readonly Part[], level: number, site: Site): string[] {
  return parts.flatMap((part) => writePart(part, level, site));
}

/** Among linked files, the way back up. */
function parentLink({ page: { parent }, site, labels }: Document): Part[] {
  if (!parent || !site.has(parent.path)) return [];
  const name = {
    ...plainPiece(parent.path.join(" ").replace(/\s+/g, " ")),
    roles: ["command"],
    target: parent.path,
  };
  return [{ kind: "section", heading: [plainPiece(labels.seeAlso)], body: toParagraphs([[name]]) }];
}

/** Markdown that reads well as source and on GitHub, and is safe in MDX. */
export const markdown: DocumentFormat = defineFormat(() => ({
  extension: ".md",
  style: longHelp,
  writeDocument: (document) =>
    write([...document.parts, ...parentLink(document)], 1, document.site).join("\n\n"),
}))();
