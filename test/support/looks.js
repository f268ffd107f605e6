import { html, man, markdown } from "helpwright/formats";
import { classic, compact, grouped, manual, panels, tree } from "helpwright/styles";
import { markdownText, parseHtml } from "./read-back.js";

export const styles = { default: (same) => same, classic, compact, grouped, manual, panels, tree };
export const formats = { text: undefined, man, markdown, html };

const unescapeRoff = (roff) => roff.replace(/\\f(?:\(..|.)|\\[&:]|^\.\w+ ?/gm, "").replace(/\\([- ])/g, "$1");
const READERS = { man: unescapeRoff, markdown: markdownText, html: (source) => parseHtml(source).text };

/** What a reader sees, without its white space. */
export const wordsOf = (format, output, between = "") =>
  (READERS[format]?.(output) ?? output).replace(/[\s│]+/g, between);

/** Every style in every format. */
export const looks = Object.keys(styles).flatMap((style) =>
  Object.keys(formats).map((format) => [style, format]),
);

/** The displays that a style or a format does not use. docs/overriding.md prints this, and `explain` finds it. */
export const UNUSED = {
  classic: ["usage-options", "usage-command"],
  tree: [
    "command-detail",
    "command-list",
    "command-summary",
    "command-help",
    "usage-options",
    "usage-command",
  ],
};

export const unusedIn = (style, format) => [...(UNUSED[format] ?? []), ...(UNUSED[style] ?? [])];
