import { type Configurable, type Document, defineFormat, longHelp } from "../document/format.ts";
import { type Item, type Part, toParagraphs } from "../document/outline.ts";
import { isCode, type TextLine, textOf } from "../document/pieces.ts";
import { createNamer, hrefOf, type Site } from "../document/site.ts";
import { escapeHtml, inline } from "./inline.ts";
import { navigation } from "./navigation.ts";
import { STYLESHEET } from "./stylesheet.ts";

/** How much of a web page to write. */
export interface HtmlOptions {
  /** Only the content and its navigation, to place in a page of your own. */
  readonly fragment?: boolean | undefined;
  /** The page's language. The default is "en". */
  readonly lang?: string | undefined;
}

interface Context {
  readonly site: Site;
  readonly level: number;
  /** The id of the command being written, with which the ids inside it begin. */
  readonly prefix: string;
  readonly createId: (words: string) => string;
}

const DEEPEST_HEADING = 6;

function heading(line: TextLine, level: number, site: Site): string[] {
  const tag = `h${Math.min(level, DEEPEST_HEADING)}`;
  return line.length > 0 ? [`<${tag}>${inline(line, site)}</${tag}>`] : [];
}

function item({ term, anchor, body }: Item, context: Context): string[] {
  const { site, prefix, createId } = context;
  const isName = term.some(isCode);
  const name = isName ? `<code>${inline(term, site, true)}</code>` : inline(term, site);
  const id = anchor && createId(anchor.startsWith("-") ? prefix + anchor : `${prefix}-${anchor}`);
  const isLinked = term.some((piece) => hrefOf(piece, site));
  const content = id && !isLinked ? `<a class="self" href="#${encodeURIComponent(id)}">${name}</a>` : name;
  return [
    `<div><dt${id ? ` id="${id}"` : ""}>${content}</dt>`,
    `<dd>${write(body, context).join("\n")}</dd></div>`,
  ];
}

function writePart(part: Part, context: Context): string[] {
  const { site, level } = context;
  switch (part.kind) {
    case "title":
      return [...heading(part.name, level, site), ...write(toParagraphs(part.tagline), context)];
    case "paragraph": {
      const lines = part.lines.map((line) =>
        inline(line, site).replace(/^ +/, (spaces) => "&nbsp;".repeat(spaces.length)),
      );
      return [`<p>${lines.join("<br>\n")}</p>`];
    }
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
    case "section": {
      const id =
        part.heading.length > 0
          ? ` id="${context.createId(`${context.prefix}-${textOf(part.heading).toLowerCase()}`)}"`
          : "";
      return [
        `<section${id}>`,
        ...heading(part.heading, level + 1, site),
        ...write(part.body, { ...context, level: level + 1 }),
        "</section>",
      ];
    }
    case "chapter": {
      const prefix = site.get(part.target)?.name ?? context.createId(part.target.join("-"));
      return [
        `<section class="chapter" id="${prefix}">`,
        ...write(part.body, { ...context, prefix, level: level + 1 }),
        "</section>",
      ];
    }
  }
}

function write(parts: readonly Part[], context: Context): string[] {
  return parts.flatMap((part) => writePart(part, context));
}

function writeDocument(document: Document, { fragment, lang = "en" }: HtmlOptions): string {
  const { page, parts, site, labels } = document;
  const prefix = site.get(page.path)?.name ?? "";
  const createId = createNamer(Array.from(site.values(), ({ name }) => name));
  const article = [
    `<article class="helpwright" id="${prefix}">`,
    ...write(parts, { site, level: 1, prefix, createId }),
    "</article>",
  ];
  if (fragment) return [...navigation(document), ...article].join("\n");
  return [
    "<!doctype html>",
    `<html lang="${escapeHtml(lang)}">`,
    "<head>",
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(page.path.join(" ").trim() || labels.usage)}</title>`,
    `<style>${STYLESHEET}</style>`,
    "</head>",
    "<body>",
    ...navigation(document),
    "<main>",
    ...article,
    "</main>",
    "</body>",
    "</html>",
  ].join("\n");
}

/** A self-contained web page, or with `html({ fragment: true })` its content alone. */
export const html: Configurable<HtmlOptions> = defineFormat((options: HtmlOptions = {}) => ({
  extension: ".html",
  style: longHelp,
  writeDocument: (document) => writeDocument(document, options),
}));
