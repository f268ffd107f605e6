import { loadCommonmark } from "../../../looks/markdown-text/load-commonmark.ts";

const FRONT_MATTER = /^---\n.*?\n---\n/s;
const SINGLE_QUOTED = /(?<=^[^'"\n]*[:-] )'((?:[^'\n]|'')*)'$/gm;

/** What is left of a document when the choices of a formatter are taken out. */
function meaningOf(source: string): string {
  const [top = ""] = FRONT_MATTER.exec(source) ?? [];
  const fields = top.replace(SINGLE_QUOTED, (_, text: string) => JSON.stringify(text.replaceAll("''", "'")));
  const tree = JSON.stringify(loadCommonmark().parseDocument(source.slice(top.length)), (key, value) => {
    if (key === "position" || key === "spread") return undefined;
    if (value?.type !== "text") return value;
    // The parser knows no tables, so their padding and rules are text.
    return value.value.replace(/(?<=\| )-{3,}(?= \|)/g, "---").replace(/[ \n]+/g, " ");
  });
  // CommonMark reads an escaped quote or dash as a plain one, where a site does not.
  const escapes = source.slice(top.length).match(/&#\d+;|&quot;|\\["']|\\-\\-|\\\.\\\./g);
  return JSON.stringify([fields.replace(/\s+/g, " "), tree, escapes]);
}

/** Whether a file says what helpwright would write, though prettier or the like may have laid it out anew. */
export const isSameMarkdown = (found: string, wanted: string): boolean =>
  found === wanted || meaningOf(found) === meaningOf(wanted);
