import type { Page } from "../../../core/index.ts";
import { type DocumentFormat, markdown, type SiteName } from "../../../outputs/formats/index.ts";
import { descriptionOf } from "../../../outputs/formats/markdown/index.ts";

interface MarkdownRequest {
  readonly site: SiteName | undefined;
  readonly frontMatter: boolean;
  readonly anchors: boolean;
}

const titleAndDescription = (page: Page): Record<string, unknown> => ({
  title: page.path.join(" ").trim(),
  description: descriptionOf(page),
});

/** The Markdown that the flags ask for. With a `level`, it is a part of someone's page. */
export function markdownFor({ site, frontMatter, anchors }: MarkdownRequest, level?: number): DocumentFormat {
  return markdown({
    site,
    level,
    anchors: anchors || undefined,
    frontMatter: frontMatter ? titleAndDescription : undefined,
  });
}
