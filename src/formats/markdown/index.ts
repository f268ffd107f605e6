import type { Page } from "../../index.ts";
import { type Configurable, type Document, defineFormat } from "../document/format.ts";
import { assignIds, type Ids } from "../document/ids.ts";
import { documentStyle } from "../document/marks.ts";
import { numberOf, toParagraphs } from "../document/paragraphs.ts";
import type { Item, Part, PartOf } from "../document/parts.ts";
import { isCode, joinLines, plainPiece, type TextLine, textOf } from "../document/pieces.ts";
import type { Site } from "../document/site.ts";
import { hasTitle, withTitle } from "../document/titles.ts";
import { toFrontMatter } from "./front-matter.ts";
import { fenceFor, inline } from "./inline.ts";

/** What a documentation site may want. */
export interface MarkdownOptions {
  /** The fields of a page's YAML front matter. */
  readonly frontMatter?: ((page: Page) => Readonly<Record<string, unknown>>) | undefined;
  /** Give each option the id that it has in HTML. */
  readonly anchors?: boolean | undefined;
  /** The level of the title's heading. The default is 1. */
  readonly level?: number | undefined;
}

interface Context {
  readonly site: Site;
  readonly level: number;
  readonly ids: Ids | undefined;
}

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

const listItem = (marker: string, blocks: readonly string[]): string =>
  `${marker} ${blocks
    .filter(Boolean)
    .join("\n\n")
    .replace(/\n(?!\n)/g, `\n${" ".repeat(marker.length + 1)}`)}`;

function anchorTag(entry: Part | Item | undefined, { ids }: Context): string {
  const id = entry && ids?.get(entry);
  return id ? `<a id="${id}"></a>` : "";
}

function item(entry: Item, context: Context): string {
  const { term, body } = entry;
  // Flags, commas and placeholders read best as one stretch of code.
  const name = inline(
    term.some(isCode) ? term.map((piece) => ({ ...piece, roles: ["code"] })) : term,
    context.site,
  );
  const blocks = write(body, context);
  const runsOn = body[0]?.kind === "paragraph";
  const first = [name, runsOn && blocks.shift()].filter(Boolean).join(": ");
  return listItem("-", [anchorTag(entry, context) + first, ...blocks]);
}

function grid({ rows, anchors }: PartOf<"grid">, context: Context): string {
  // A bar ends a cell even inside a code span.
  const cell = (line: TextLine): string => inline(line, context.site).replace(/\\?\|/g, "\\|");
  const [headings = [], ...rest] = rows.map((cells, row) =>
    cells.map((line, column) => (column === 0 ? anchorTag(anchors[row], context) : "") + cell(line)),
  );
  const lines = [headings, headings.map(() => "---"), ...rest];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function writePart(part: Part, context: Context): string[] {
  const { level, site } = context;
  const deeper = { ...context, level: level + 1 };
  switch (part.kind) {
    case "anchor":
      return [anchorTag(part, context)].filter(Boolean);
    case "title":
      return [...heading(part.name, level, site), ...write(toParagraphs(part.tagline), context)];
    case "paragraph":
      return [part.lines.map((line) => inline(line, site)).join("\\\n")];
    case "code":
      return [fenced(part.lines)];
    case "usage":
      return [fenced(part.lines.map((pieces) => joinLines(pieces)))];
    case "list":
      return [part.items.map((each) => item(each, context)).join("\n")];
    case "bullets":
      return [
        part.items
          .map((each) =>
            listItem(numberOf(each).map((number) => `${number}.`)[0] ?? "*", write(each.body, context)),
          )
          .join("\n"),
      ];
    case "grid":
      return [grid(part, context)];
    case "section":
      return [...heading(part.heading, level + 1, site), ...write(part.body, deeper)];
    case "chapter":
      return [`<a id="${site.get(part.target)?.name ?? ""}"></a>`, ...write(part.body, deeper)];
  }
}

function write(parts: readonly Part[], context: Context): string[] {
  return parts.flatMap((part) => writePart(part, context));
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
export const markdown: Configurable<MarkdownOptions> = defineFormat(
  ({ frontMatter, anchors, level = 1 }: MarkdownOptions = {}) => ({
    extension: ".md",
    style: documentStyle,
    writeDocument(document) {
      const { page, site, isError } = document;
      const fields = frontMatter?.(page);
      const top = frontMatter ? [toFrontMatter(fields)] : [];
      // A site draws the title that front matter gives it, so none is added.
      const needsNoTitle = isError || (fields?.title && !hasTitle(document.parts));
      const parts = needsNoTitle ? document.parts : withTitle(document.parts, page);
      const context = { site, level, ids: anchors ? assignIds({ ...document, parts }) : undefined };
      return [...top, ...write([...parts, ...parentLink(document)], context)].join("\n\n");
    },
  }),
);
