import { type Configurable, type Document, defineFormat } from "../document/format.ts";
import { assignIds, type Ids } from "../document/ids.ts";
import { documentStyle } from "../document/marks.ts";
import { numberOf, toParagraphs, withBullets } from "../document/paragraphs.ts";
import type { Item, Part, PartOf } from "../document/parts.ts";
import { isCode, type TextLine } from "../document/pieces.ts";
import { hrefOf, type Site } from "../document/site.ts";
import { withTitle } from "../document/titles.ts";
import { isRightToLeft, rightToLeft } from "./direction.ts";
import { escapeHtml, inline } from "./inline.ts";
import { isLinked, navigation } from "./navigation.ts";
import { LINKED_STYLES, RIGHT_TO_LEFT_STYLES, STYLESHEET, TABLE_STYLES } from "./stylesheet.ts";

/** How much of a web page to write. */
export interface HtmlOptions {
  /** Only the content and its navigation, to place in a page of your own. */
  readonly fragment?: boolean | undefined;
  /** The page's language, which also sets its direction. The default is "en". */
  readonly lang?: string | undefined;
}

interface Context {
  readonly site: Site;
  readonly level: number;
  readonly ids: Ids;
}

const DEEPEST_HEADING = 6;

function heading(line: TextLine, level: number, site: Site): string[] {
  const tag = `h${Math.min(level, DEEPEST_HEADING)}`;
  return line.length > 0 ? [`<${tag}>${inline(line, site)}</${tag}>`] : [];
}

function item(entry: Item, context: Context): string[] {
  const { term, body } = entry;
  const { site, ids } = context;
  const isName = term.some(isCode);
  const name = isName ? `<code>${inline(term, site, true)}</code>` : inline(term, site);
  const id = ids.get(entry);
  const hasLink = term.some((piece) => hrefOf(piece, site));
  const content = id && !hasLink ? `<a class="self" href="#${encodeURIComponent(id)}">${name}</a>` : name;
  return [
    `<div><dt${id ? ` id="${id}"` : ""}>${content}</dt>`,
    `<dd>${write(body, context).join("\n")}</dd></div>`,
  ];
}

function paragraph(lines: readonly TextLine[], site: Site): string {
  return lines
    .map((line) => inline(line, site).replace(/^ +/, (spaces) => "&nbsp;".repeat(spaces.length)))
    .join("<br>\n");
}

function bullets(items: readonly Item[], context: Context): string[] {
  const tag = numberOf(items[0]).length > 0 ? "ol" : "ul";
  const entries = items.map((each) => {
    const [number] = numberOf(each);
    const content = write(each.body, context).join("\n");
    // An item that is one paragraph needs no space around it.
    return `<li${number ? ` value="${number}"` : ""}>${content.lastIndexOf("<p>") === 0 ? content.replace(/<\/?p>/g, "") : content}</li>`;
  });
  return [`<${tag}>`, ...entries, `</${tag}>`];
}

function grid({ rows, anchors }: PartOf<"grid">, { site, ids }: Context): string[] {
  const tagged = rows.map((cells, index) =>
    cells
      .map((cell) => (index > 0 ? `<td>${inline(cell, site)}</td>` : `<th>${inline(cell, site)}</th>`))
      .join(""),
  );
  const lines = tagged.map((row, index) => {
    const anchor = anchors[index];
    return `<tr${anchor ? ` id="${ids.get(anchor)}"` : ""}>${row}</tr>`;
  });
  return ["<table>", ...lines, "</table>"];
}

function writePart(part: Part, context: Context): string[] {
  const { site, level, ids } = context;
  switch (part.kind) {
    case "anchor":
      return [`<a id="${ids.get(part)}"></a>`];
    case "title":
      return [...heading(part.name, level, site), ...write(toParagraphs(part.tagline), context)];
    case "paragraph":
      return withBullets(part.lines).flatMap((each) =>
        each.kind === "paragraph" ? `<p>${paragraph(each.lines, site)}</p>` : writePart(each, context),
      );
    case "bullets":
      return bullets(part.items, context);
    case "grid":
      return grid(part, context);
    case "code":
      // A block that may scroll has to be reachable by keyboard.
      return [
        `<pre tabindex="0"><code>${part.lines.map((line) => inline(line, site, true)).join("\n")}</code></pre>`,
      ];
    case "usage": {
      const lines = part.lines.map((pieces) =>
        pieces.map((piece) => `<span class="piece">${inline(piece, site, true)}</span>`).join(" "),
      );
      return [`<pre class="usage"><code>${lines.join("\n")}</code></pre>`];
    }
    case "list":
      return ["<dl>", ...part.items.flatMap((each) => item(each, context)), "</dl>"];
    case "section":
      return [
        `<section${ids.has(part) ? ` id="${ids.get(part)}"` : ""}>`,
        ...heading(part.heading, level + 1, site),
        ...write(part.body, { ...context, level: level + 1 }),
        "</section>",
      ];
    case "chapter":
      return [
        `<section class="chapter" id="${ids.get(part)}">`,
        ...write(part.body, { ...context, level: level + 1 }),
        "</section>",
      ];
  }
}

function write(parts: readonly Part[], context: Context): string[] {
  return parts.flatMap((part) => writePart(part, context));
}

function writeDocument(document: Document, { fragment, lang = "en" }: HtmlOptions): string {
  const { page, parts, site, labels } = document;
  const isTurned = isRightToLeft(lang);
  const turned = (lines: string[]): string[] =>
    isTurned ? [rightToLeft(lines.join("\n"))].filter(Boolean) : lines;
  const nav = turned(navigation(document));
  const article = turned([
    `<article class="helpwright" id="${site.get(page.path)?.name ?? ""}">`,
    ...write(parts, { site, level: 1, ids: assignIds(document) }),
    "</article>",
  ]);
  if (fragment) return [...nav, ...article].join("\n");
  const styles = [
    STYLESHEET,
    isLinked(document) && page.parent && LINKED_STYLES,
    article.some((line) => line.includes("<table>")) && TABLE_STYLES,
    isTurned && RIGHT_TO_LEFT_STYLES,
  ];
  return [
    "<!doctype html>",
    `<html lang="${escapeHtml(lang)}"${isTurned ? ' dir="rtl"' : ""}>`,
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(page.path.join(" ").trim() || labels.usage)}</title>`,
    `<style>${styles.filter(Boolean).join("")}</style>`,
    "</head>",
    "<body>",
    ...nav,
    "<main>",
    ...article,
    "</main>",
    "</body>",
    "</html>",
  ].join("\n");
}

/**
 * A self-contained web page, or with `html({ fragment: true })` its content alone.
 *
 * @example
 * renderHelp(help, { format: html, all: true });
 */
export const html: Configurable<HtmlOptions> = defineFormat((options: HtmlOptions = {}) => ({
  extension: ".html",
  style: documentStyle,
  writeDocument: (document) =>
    writeDocument(
      document.isError ? document : { ...document, parts: withTitle(document.parts, document.page) },
      options,
    ),
}));
