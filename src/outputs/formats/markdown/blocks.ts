// Writes the parts of an outline as blocks of Markdown, which a blank line will separate.

import { widthOf } from "../../../core/internal.ts";
import type { Ids } from "../document/ids.ts";
import { numberOf, toParagraphs } from "../document/paragraphs.ts";
import type { BulletsPart, ChapterPart, GridPart, Item, ListPart, Part } from "../document/parts.ts";
import type { SiteMap } from "../document/site.ts";
import { isCode, joinLines, plainSegment, type TextLine, textOf } from "../document/text-line.ts";
import type { Dialect } from "./dialect.ts";
import { characterReference } from "./escape.ts";
import { fenceFor, type LineContext, lineToMarkdown } from "./inline.ts";
import { comment } from "./notices.ts";

/** Where in a Markdown document a part is written. */
export interface MarkdownContext extends LineContext {
  readonly site: SiteMap;
  /** The level of the heading that the parts stand under, and of a title among them: 1 for `#`. */
  readonly level: number;
  /** The ids for options' anchors, or `undefined` if options get no anchors. */
  readonly ids: Ids | undefined;
  /** The enclosing chapter's title and id, on a site where a heading can carry an id. */
  readonly chapterHeading?: { readonly title: Part; readonly id: string };
  readonly isInList?: boolean;
}

const DEEPEST_HEADING = 6;
const LIST_START = /^(?:-|\d+\.) /;

function heading(line: TextLine, level: number, context: MarkdownContext, id?: string): string[] {
  if (line.length === 0) return [];
  const { isForSite, headingId } = context.dialect;
  const source = lineToMarkdown(line, context);
  // A final `#` is escaped, or it would be dropped as the heading's closing mark. For a site, any final
  // punctuation becomes a character reference, since markdownlint objects to a heading that ends in
  // punctuation.
  const text = isForSite
    ? source.replace(
        /(?<!\\)((?:\\\\)*)\\?([#.,:!。，；：！]|(?<!&#?\w+);)$/,
        (_, kept, last) => kept + characterReference(last),
      )
    : source.replace(/(?<!\\)#$/, "\\#");
  return [`${"#".repeat(Math.min(level, DEEPEST_HEADING))} ${text}${id ? ` ${headingId?.(id)}` : ""}`];
}

const paragraph = (lines: readonly TextLine[], context: MarkdownContext): string =>
  lines.map((line) => lineToMarkdown(line, context)).join(context.dialect.isClassic ? "  \n" : "\\\n");

function codeBlock(lines: readonly TextLine[], context: MarkdownContext): string {
  const { protectCode, nestsByFour } = context.dialect;
  const text = lines.map(textOf).join("\n");
  const code = protectCode ? protectCode(text) : text;
  if (code === undefined)
    return paragraph(
      text.split(/\n+/).map((line) => [plainSegment(line)]),
      context,
    );
  if (nestsByFour && context.isInList) return code.replace(/^(?=.)/gm, "    ");
  const fence = fenceFor(code, 3);
  return `${fence}text\n${code}\n${fence}`;
}

function anchorTag(entry: Part | Item | undefined, { ids }: MarkdownContext): string {
  const id = entry && ids?.get(entry);
  return id ? `<a id="${id}"></a>` : "";
}

/**
 * The blocks of an item that shows its term. If the body begins with a paragraph, that follows the term after
 * `separator`.
 */
function termItem(entry: Item, context: MarkdownContext, separator: string): string[] {
  const { term, body } = entry;
  // Flags, commas and placeholders read best as one stretch of code.
  const name = lineToMarkdown(
    term.some(isCode) ? term.map((segment) => ({ ...segment, roles: ["code"] })) : term,
    context,
  );
  const blocks = writeParts(body, context);
  const startsWithParagraph = body[0]?.kind === "paragraph";
  const first = [name, startsWithParagraph && blocks.shift()].filter(Boolean).join(separator);
  return [anchorTag(entry, context) + first, ...blocks];
}

/**
 * One item of a list, before it is indented: a marker such as `-` or `2.`, and the blocks that follow the
 * marker.
 */
interface ItemSource {
  readonly marker: string;
  readonly blocks: readonly string[];
}

function bulletItems(items: readonly Item[], context: MarkdownContext): ItemSource[] {
  const { isForSite } = context.dialect;
  // Sites and prettier renumber a list from 1, so a list with other numbers has them as text behind a dash:
  // `- 3. Cool`.
  const keepsNumbers = !isForSite || items.every((item, index) => numberOf(item) === `${index + 1}`);
  return items.map((item) => {
    const number = numberOf(item);
    if (!number) return { marker: isForSite ? "-" : "*", blocks: writeParts(item.body, context) };
    if (keepsNumbers) return { marker: `${number}.`, blocks: writeParts(item.body, context) };
    const term = [plainSegment(textOf(item.term).trim())];
    return { marker: "-", blocks: termItem({ ...item, term }, context, " ") };
  });
}

function list({ kind, items }: ListPart | BulletsPart, outer: MarkdownContext): string {
  const { isForSite, nestsByFour } = outer.dialect;
  const context = { ...outer, isInList: true };
  const written =
    kind === "bullets"
      ? bulletItems(items, context)
      : items.map((item) => ({ marker: "-", blocks: termItem(item, context, ": ") }));
  const sources = written.map(({ marker, blocks }) => {
    const indent = " ".repeat(nestsByFour ? 4 : marker.length + 1);
    const content = blocks.filter(Boolean).join("\n\n");
    return `${marker} ${content.replace(/\n(?!\n)/g, `\n${indent}`)}`;
  });
  if (!isForSite) return sources.join("\n");
  // If any item has a blank line in it, prettier wants one between all the items.
  return sources
    .map((each) => each.trimEnd())
    .join(sources.some((each) => each.includes("\n\n")) ? "\n\n" : "\n");
}

function grid({ rows, anchors }: GridPart, context: MarkdownContext): string {
  const { isForSite, isClassic } = context.dialect;
  // A `|` ends a cell even inside a code span, so it is escaped. A parser that `isClassic` would show the
  // backslash in a code span, so for such a parser the code is written as text.
  const cell = (line: TextLine): string =>
    lineToMarkdown(
      line.map((segment) => (isClassic && segment.text.includes("|") ? { ...segment, roles: [] } : segment)),
      context,
    ).replace(/\\?\|/g, "\\|");
  const written = rows.map((cells, row) =>
    cells.map((line, column) => (column === 0 ? anchorTag(anchors[row], context) : "") + cell(line)),
  );
  const [headings = [], ...rest] = written;
  const widths = headings.map((_, column) =>
    written.reduce((most, cells) => Math.max(most, isForSite ? widthOf(cells[column] ?? "") : 0), 3),
  );
  const padded = (cells: string[]): string[] =>
    isForSite
      ? widths.map(
          (width, column) => (cells[column] ?? "") + " ".repeat(width - widthOf(cells[column] ?? "")),
        )
      : cells;
  const lines = [headings, widths.map((width) => "-".repeat(width)), ...rest];
  return lines.map((cells) => `| ${padded(cells).join(" | ")} |`).join("\n");
}

function chapter({ target, body }: ChapterPart, context: MarkdownContext): string[] {
  const id = context.site.get(target)?.name ?? "";
  const title = body.find((part) => part.kind === "title" && part.name.length > 0);
  const deeper = { ...context, level: context.level + 1 };
  return title && context.dialect.headingId
    ? writeParts(body, { ...deeper, chapterHeading: { title, id } })
    : [`<a id="${id}"></a>`, ...writeParts(body, deeper)];
}

function writePart(part: Part, context: MarkdownContext): string[] {
  const { level, dialect, chapterHeading } = context;
  switch (part.kind) {
    case "anchor":
      return [anchorTag(part, context)].filter(Boolean);
    case "title":
      return [
        ...heading(part.name, level, context, chapterHeading?.title === part ? chapterHeading.id : undefined),
        ...writeParts(toParagraphs(part.tagline), context),
      ];
    case "paragraph":
      return [paragraph(part.lines, context)];
    case "code":
      return [codeBlock(part.lines, context)];
    case "usage":
      return [
        codeBlock(
          part.lines.map((elements) => joinLines(elements)),
          context,
        ),
      ];
    case "list":
    case "bullets":
      return [list(part, context)];
    case "grid":
      return [grid(part, context)];
    case "section": {
      // markdownlint objects to a skipped level, so for a site a section with no heading does not deepen the
      // headings in it.
      const inner = dialect.isForSite && part.heading.length === 0 ? level : level + 1;
      return [
        ...heading(part.heading, level + 1, context),
        ...writeParts(part.body, { ...context, level: inner }),
      ];
    }
    case "chapter":
      return chapter(part, context);
  }
}

/**
 * Deals with a list that is directly followed by another, which a parser would read as one list. For a parser
 * that `isClassic`, a comment keeps the two apart, and keeps indented code out of a list too. Otherwise two
 * dashed lists are joined as prettier would.
 */
function withAdjacentListsResolved(blocks: readonly string[], dialect: Dialect): string[] {
  const result: string[] = [];
  for (const block of blocks.filter(Boolean)) {
    const last = result.at(-1) ?? "";
    if (dialect.isClassic && LIST_START.test(last) && (LIST_START.test(block) || block.startsWith("    ")))
      result.push(comment("end of list", dialect), block);
    else if (last.startsWith("- ") && block.startsWith("- "))
      result.push(`${result.pop()}\n${block}`.replace(/\n+(?=- )/g, "\n\n"));
    else result.push(block);
  }
  return result;
}

export function writeParts(parts: readonly Part[], context: MarkdownContext): string[] {
  const blocks = parts.flatMap((part) => writePart(part, context));
  return context.dialect.isForSite ? withAdjacentListsResolved(blocks, context.dialect) : blocks;
}
