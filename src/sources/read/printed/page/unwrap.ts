import { indentOf } from "../../../../core/internal.ts";
import { CODE, goesOn } from "./goes-on.ts";
import { dedent, firstWord, hasGap, lastWord, marginOf, trimBlank } from "./line.ts";
import { REMARK } from "./rows.ts";
import type { Wrapping } from "./wrapping.ts";

/** What stood where the line was broken. */
function seam(line: string, next: string, { edge, isChopped }: Wrapping): string {
  const word = firstWord(next);
  if (isChopped) return line.length === edge && !/^\[[a-z]+[\]:]/.test(word) ? "" : " ";
  if (/[\p{L}\d]-$/u.test(line.slice(-2)) && /^[\p{L}\d]/u.test(word) && !/^(?:and|or|to)$/.test(word))
    return "";
  if (/[\u3000-\u9fff\uff00-\uffef]{2}/.test(line.slice(-1) + word.charAt(0))) return "";
  const last = lastWord(line);
  const isCut =
    line.length === edge && last.length + word.length > edge - indentOf(next) && /[/_.,=]\w/.test(last);
  return isCut ? "" : " ";
}

/** Joins the lines that wrapping broke, and keeps the breaks and the indentation that an author meant. */
export function unwrapLines(given: readonly string[], page: Wrapping): string[] {
  const lines = trimBlank(given);
  const margin = marginOf(lines);
  const runs: string[][] = [];
  let head = "";
  let isInRemark = false;
  for (const [index, line] of lines.entries()) {
    const above = lines[index - 1];
    const isCut = page.isChopped && (above?.length ?? 0) >= page.edge - 1;
    if (line && above && (isCut || isInRemark || goesOn(head, above, line, margin, page))) {
      const startsWithSpace = page.isChopped && indentOf(line) === indentOf(head) + 1;
      // `man` hyphenates with a character of its own.
      const isHyphenated = above.endsWith("\u2010");
      if (isHyphenated) runs.at(-1)?.push(runs.at(-1)?.pop()?.slice(0, -1) ?? "", line.trimStart());
      else runs.at(-1)?.push(startsWithSpace ? " " : seam(above, line, page), line.trimStart());
    } else if (line || above) {
      runs.push([line]);
      head = line;
    }
    const opened = Math.max(
      line.lastIndexOf("[default:"),
      line.lastIndexOf("[choices:"),
      line.lastIndexOf("[env"),
    );
    isInRemark =
      (isInRemark || opened >= 0) && line !== "" && !line.endsWith("]") && !line.includes("] ", opened);
  }
  return runs.map((run) => run.join(""));
}

export function unwrap(lines: readonly string[], page: Wrapping): string {
  return dedent(unwrapLines(lines, page)).join("\n");
}

/** Remarks that are set flush right say nothing of where the text begins. */
const textMargin = (lines: readonly string[]): number => marginOf(lines.filter((line) => !REMARK.test(line)));

/** A row's description. Its first line begins wherever the term ended, so the others are placed by themselves. */
export function unwrapBody(body: readonly string[], page: Wrapping): string {
  const lines = trimBlank(body);
  const margin = textMargin(lines.slice(1));
  const first = lines[0] ?? "";
  // The line keeps its length, which tells whether it was full.
  const shift = Math.max(0, indentOf(first) - margin);
  const moved = lines.map((line, index) => (index > 0 && line ? " ".repeat(shift) + line : line));
  const [head = "", ...rest] = unwrapLines(shift > 0 ? moved : lines, { ...page, edge: page.edge + shift });
  const isLevel = !head.endsWith(":") && !rest.some((line) => hasGap(line) || CODE.test(line.trimStart()));
  const cut = isLevel ? textMargin(rest) : indentOf(head);
  return [head.trimStart(), ...rest.map((line) => line.slice(Math.min(cut, indentOf(line))))].join("\n");
}
