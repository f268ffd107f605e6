export { type DocumentFormat, type FilesOptions, renderFiles } from "./document/format.ts";
export { type HtmlOptions, html } from "./html/index.ts";
export { type ManOptions, man } from "./man/index.ts";
export { markdown } from "./markdown/index.ts";
