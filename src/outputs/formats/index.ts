export { type FileFormat, type FilesOptions, renderFiles } from "./document/files.ts";
export type { DocumentFormat } from "./document/format.ts";
export { type HtmlOptions, html } from "./html/index.ts";
export { type ManOptions, man } from "./man/index.ts";
export { type MarkdownOptions, markdown } from "./markdown/index.ts";
export type { SiteName } from "./markdown/site-names.ts";
export { type OverviewOptions, overview } from "./overview/index.ts";
export { type SvgOptions, svg } from "./svg/index.ts";
