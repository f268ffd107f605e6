export const SITE_NAMES = [
  "github",
  "vitepress",
  "docusaurus",
  "starlight",
  "mkdocs",
  "hugo",
  "jekyll",
] as const;

/** A site that `markdown` can write for. */
export type SiteName = (typeof SITE_NAMES)[number];
