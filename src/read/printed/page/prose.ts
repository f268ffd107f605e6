import type { Block, Help } from "../../../index.ts";
import { indentOf, tidy } from "../../../internal.ts";
import { dedent, paragraphsOf } from "./line.ts";
import type { Part } from "./sections.ts";
import { unwrap, unwrapBody, unwrapLines, type Wrapping } from "./unwrap.ts";
import { baseName } from "./usage.ts";

const LONGEST_SUMMARY = 160;
const LONGEST_LABEL = 40;
const VERSION = /^(?:[ /@]|:? \(?(?:[Vv]ersion:? )?)(v?\d+(?:\.\d+)+[^\s,:)]*)\)?/;
const WARNING =
  /^\W{0,3}(?:warn(?:ing)?|error|deprecat\w+|notice|\w+Warning)\b\W{0,2}[: ]|^\S+: (?:warning|error|unrecognized|unknown|invalid|illegal)\b|^(?:flag provided but|unknown (?:option|flag))/i;

export const linesOf = (parts: readonly Part[]): string[] => parts.flatMap((part) => part.lines);

/** Paragraphs, each with the indented ones that it leads into. */
export function paragraphs(lines: readonly string[], page: Wrapping): string[] {
  const groups: string[][] = [];
  let margin = Infinity;
  for (const paragraph of paragraphsOf(unwrapLines(lines, page))) {
    const indent = indentOf(paragraph[0] ?? "");
    if (indent <= margin) groups.push([]);
    else groups.at(-1)?.push("");
    margin = Math.min(margin, indent);
    for (const line of paragraph) groups.at(-1)?.push(line);
  }
  return groups.map((group) => dedent(group).join("\n"));
}

/** A section's content: its rows as labelled items, and the rest as text. */
export function blocksOf(parts: readonly Part[], page: Wrapping): Block[] {
  const blocks: Block[][] = [];
  let text: Part[] = [];
  for (const part of parts) {
    const { row } = part;
    if (!row?.isBeside || row.label.length > LONGEST_LABEL) {
      text.push(part);
      continue;
    }
    blocks.push(paragraphs(linesOf(text), page), [{ label: row.label, text: unwrapBody(row.body, page) }]);
    text = [];
  }
  return [...blocks.flat(), ...paragraphs(linesOf(text), page)];
}

/** A first line such as "notes 2.1.0 - Keep notes", without what only repeats the name. */
function readTitle(line: string, callers: readonly string[]): { version?: string | undefined; rest: string } {
  const names = callers.flatMap((caller) => [
    caller,
    caller.replaceAll(" ", "-"),
    baseName(caller.split(" ")[0] ?? ""),
  ]);
  const name = names.find(
    (each) => line.toLowerCase().startsWith(each.toLowerCase()) && !/[\w-]/.test(line.charAt(each.length)),
  );
  if (name === undefined) return { rest: line };
  const version = VERSION.exec(line.slice(name.length));
  const rest = line.slice(name.length + (version?.[0].length ?? 0));
  const dash = /^(?:$|,? +(?:[-–—]|--) +|: +)/.exec(rest);
  if (!dash) return { rest: line };
  const last = version ? null : / [[(]v(?:ersion )?(\d[\w.-]*)[\])]$/.exec(rest);
  return { version: (version ?? last)?.[1], rest: rest.slice(dash[0].length, last?.index) };
}

function isSummary(line: string): boolean {
  const isBanner = /\d\.\d|copyright|https?:/i.test(line) && !/ (?:a|an|the|to|for|and|of) /.test(line);
  return (
    line.length <= LONGEST_SUMMARY &&
    /^[^ ].*\p{L}{2}/u.test(line) &&
    !/[:,]$|\S {3}|\w\. +[A-Z]/.test(line) &&
    !isBanner
  );
}

/** The text above the lists, in the pieces that stood apart: a title, a summary and the description. */
export function readOpening(
  pieces: readonly (readonly string[])[],
  callers: readonly string[],
  page: Wrapping,
): Help {
  const header: string[] = [];
  let version: string | undefined;
  const texts = pieces.map((piece, index) => {
    const lines = [...piece];
    let start = 0;
    for (; start < lines.length; start++) {
      const line = lines[start]?.trim() ?? "";
      const title = readTitle(line, callers);
      if (index === 0 && WARNING.test(line)) header.push(line);
      else if (line && (index > 1 || version)) break;
      else {
        version ??= title.version;
        if (!title.rest) continue;
        lines[start] = " ".repeat(indentOf(lines[start] ?? "")) + title.rest;
        break;
      }
    }
    return unwrap(lines.slice(start), page);
  });
  const text = texts.filter(Boolean).join("\n\n");
  const [first = "", second] = text.split("\n", 2);
  const hasSummary =
    isSummary(first) &&
    (!second || (/^\p{Lu}/u.test(second) && !/^(?:By default|If|When|With)\b/.test(first)));
  const description = hasSummary ? text.slice(first.length).replace(/^\n+/, "") : text;
  return tidy({ version, summary: hasSummary ? first : undefined, description, header });
}
