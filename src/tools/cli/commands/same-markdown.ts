import { loadCommonmark } from "../../../looks/markdown-text/load-commonmark.ts";

const FRONT_MATTER = /^---\n.*?\n---\n/s;
/** A YAML value in single quotes, as in `title: 'kiln'`. A formatter may change the kind of quotes. */
const SINGLE_QUOTED = /(?<=^[^'"\n]*[:-] )'((?:[^'\n]|'')*)'$/gm;

/**
 * A string that is equal for two Markdown documents if they differ only in what a formatter changes: line
 * breaks, padding, bullets and the quotes in front matter.
 */
function meaningOf(source: string): string {
  const [top = ""] = FRONT_MATTER.exec(source) ?? [];
  const fields = top.replace(SINGLE_QUOTED, (_, text: string) => JSON.stringify(text.replaceAll("''", "'")));
  const tree = JSON.stringify(loadCommonmark().parseDocument(source.slice(top.length)), (key, value) => {
    if (key === "position" || key === "spread") return undefined;
    if (value?.type !== "text") return value;
    // The CommonMark parser reads a table as text, so the padding and the rows of dashes are evened out here.
    return value.value.replace(/(?<=\| )-{3,}(?= \|)/g, "---").replace(/[ \n]+/g, " ");
  });
  // CommonMark reads `\"` and `"` alike, but a site turns only the second into a curly quote. The same goes for dashes
  // and dots, so these escapes must match too.
  const escapes = source.slice(top.length).match(/&#\d+;|&quot;|\\["']|\\-\\-|\\\.\\\./g);
  return JSON.stringify([fields.replace(/\s+/g, " "), tree, escapes]);
}

/** Whether a file says what helpwright would write, though prettier or the like may have laid it out anew. */
export const isSameMarkdown = (found: string, wanted: string): boolean =>
  found === wanted || meaningOf(found) === meaningOf(wanted);
