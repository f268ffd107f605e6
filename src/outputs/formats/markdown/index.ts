import { firstSentence, HelpError, type Page } from "../../../core/index.ts";
import { describeValue, withoutControls } from "../../../core/internal.ts";
import { type Configurable, type Document, defineFormat } from "../document/format.ts";
import { assignIds } from "../document/ids.ts";
import { documentStyle } from "../document/marks.ts";
import { toParagraphs } from "../document/paragraphs.ts";
import type { Part, PartOf } from "../document/parts.ts";
import { type Piece, plainPiece, textOf } from "../document/pieces.ts";
import { hrefOf, type Site } from "../document/site.ts";
import { hasTitle, withTitle } from "../document/titles.ts";
import { write } from "./blocks.ts";
import { withFreeIds } from "./chapter-ids.ts";
import type { Dialect, PageFacts } from "./dialect.ts";
import { checkFields, toFrontMatter } from "./front-matter.ts";
import { comment, signature, withNotices } from "./notices.ts";
import { SITE_NAMES, type SiteName } from "./site-names.ts";
import { SITES } from "./sites.ts";

/** What a documentation site may want. */
export interface MarkdownOptions {
  /** Write the front matter, file names, links, anchors, lists and escapes that this site needs. */
  readonly site?: SiteName | undefined;
  /** The fields of a page's YAML front matter. They go over the site's. */
  readonly frontMatter?: ((page: Page) => Readonly<Record<string, unknown>>) | undefined;
  /** Give each option the id that it has in HTML. On every site but Hugo, that is the default. */
  readonly anchors?: boolean | undefined;
  /** The level of the title's heading, for a part of a page: the site's front matter is then left out. */
  readonly level?: number | undefined;
}

const EXTENSION = ".md";

function dialectOf(site: SiteName | undefined): Dialect {
  if (site === undefined) return {};
  if (!SITE_NAMES.includes(site))
    throw new HelpError(`site: expected one of ${SITE_NAMES.join(", ")}, got ${describeValue(site)}`);
  return { isTidy: true, index: "index", ...SITES[site] };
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

/** The name of a page's file, without its extension, if it is one of linked files. */
const fileOf = (href: string | undefined): string | undefined =>
  href?.endsWith(EXTENSION) && !href.startsWith("#") ? href.slice(0, -EXTENSION.length) : undefined;

function linker(
  site: Site,
  from: string | undefined,
  { link }: Dialect,
): (piece: Piece) => string | undefined {
  return (piece) => {
    const href = hrefOf(piece, site);
    const to = piece.href ? undefined : fileOf(href);
    return link && from && to ? link(decodeURIComponent(to), from) : href;
  };
}

export const descriptionOf = ({ summary, description }: Page): string | undefined =>
  withoutControls(firstSentence(summary || description)) || undefined;

function factsOf({ page, site }: Document, title: PartOf<"title"> | undefined, isFile: boolean): PageFacts {
  return {
    title: textOf(title?.name ?? []) || withoutControls(page.path.join(" ")).trim(),
    description: descriptionOf(page),
    order: isFile ? Array.from(site.keys()).indexOf(page.path) + 1 : undefined,
  };
}

function writeDocument(document: Document, options: MarkdownOptions, dialect: Dialect): string {
  const { page, isError } = document;
  const { frontMatter, level, anchors = dialect.isTidy && !dialect.dropsHtml } = options;
  const place = document.site.get(page.path);
  const file = fileOf(place?.href);
  const own = frontMatter && checkFields(frontMatter(page));
  // A site draws the title that front matter gives it, so none is added.
  const needsNoTitle = isError || (own?.title && !dialect.isTidy && !hasTitle(document.parts));
  const titled = needsNoTitle ? document.parts : withTitle(document.parts, page);
  const title = titled.find((part) => part.kind === "title");
  const isPage = level === undefined && !isError;
  const usual = isPage ? dialect.frontMatter?.(factsOf(document, title, file !== undefined)) : undefined;
  const fields = (usual ?? own) && { ...usual, ...own };
  const isTitleDrawn = isPage && dialect.drawsTitle && fields?.title;
  const parts = titled.map((part) => (part === title && isTitleDrawn ? { ...title, name: [] } : part));
  const site = file ? document.site : withFreeIds(document.site, titled, dialect);
  const blocks = write([...parts, ...parentLink(document)], {
    dialect,
    site,
    hrefOf: linker(site, file, dialect),
    level: level ?? 1,
    ids: anchors ? assignIds({ ...document, parts }) : undefined,
  });
  const text = [
    ...(fields ? toFrontMatter(fields, dialect.isTidy) : []),
    ...(dialect.isTidy
      ? withNotices(blocks, dialect, { isPage, hasTitleField: Boolean(fields?.title) })
      : blocks),
  ].join("\n\n");
  if (!(place && file && file === dialect.index)) return text;
  // prettier keeps link definitions, which some comments are, on adjacent lines.
  return text + (/\n\[\/\/\]: #.*$/.test(text) ? "\n" : "\n\n") + comment(signature(place.name), dialect);
}

/**
 * Markdown that reads well as source and on GitHub, and is safe in MDX. Name a `site` to get its own.
 *
 * @example
 * const files = renderFiles(help, { format: markdown({ site: "mkdocs" }) });
 */
export const markdown: Configurable<MarkdownOptions> = defineFormat((options: MarkdownOptions = {}) => {
  const dialect = dialectOf(options.site);
  return {
    extension: EXTENSION,
    index: dialect.index,
    style: documentStyle,
    writeDocument: (document) => writeDocument(document, options, dialect),
  };
});
