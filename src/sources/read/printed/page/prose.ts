import type { Block, Help } from "../../../../core/index.ts";
import { indentOf, omitUnset } from "../../../../core/internal.ts";
import { dedent, firstWord, paragraphsOf, trimBlank } from "./line.ts";
import type { Part } from "./section.ts";
import { unwrap, unwrapBody, unwrapLines } from "./unwrap.ts";
import { baseName } from "./usage.ts";
import type { Wrapping } from "./wrapping.ts";

const LONGEST_SUMMARY = 160;
const LONGEST_LABEL = 40;
const VERSION =
  /^(?:[ /@]|:? \(?(?:[Vv]ersion:? )?)(v?\d+(?:\.\d+)+[^\s,:)]*(?: \([\da-f]{7,40}\b[^()]*\)$)?)\)?/;
/** A version, an author, a copyright, or a line between ornaments. */
const BANNER =
  /^(?:(?:\S+ ){0,3}(?:[Vv]ersion:? |v)?\d+(?:\.\d+)+\S*(?:$| [([])|([*=#~-]{2,9}) .* \1$|Copyright |License |This is free software|There is NO WARRANTY|(?:\S+ ){1,4}<\S{1,80}@\S{1,80}>(?:$|[,:]))/;
const FIRST_SENTENCE = /^(.*?[\p{L})]{2}\d?(?<!\b(?:etc|vs|cf|incl|approx|St|Dr|Mrs?|Ms))\.) +(.*)/u;
const ASIDE = /^(?:By default|Mandatory arguments|If|When|Note)\b/i;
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
    if (!row?.body.length || row.label.length > LONGEST_LABEL) {
      text.push(part);
      continue;
    }
    blocks.push(paragraphs(linesOf(text), page), [{ label: row.label, text: unwrapBody(row.body, page) }]);
    text = [];
  }
  return [...blocks.flat(), ...paragraphs(linesOf(text), page)];
}

/** Takes a version off the end of a line: "Keep notes (notes v2.1)", "Keep notes - Version 2.1". */
function withoutVersion(
  rest: string,
  callers: readonly string[],
): { version?: string | undefined; rest: string } {
  const last = / (?:[[(]([^()[\]]{1,80} )?v(?:ersion )?(\d[\w.-]*)[\])]|- Version (\d[\w.-]*))$/.exec(rest);
  if (!last || (last[1] && !callers.includes(last[1].trim()))) return { rest };
  return { version: last[2] ?? last[3], rest: rest.slice(0, last.index) };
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
  if (name === undefined) return withoutVersion(line, callers);
  const version = VERSION.exec(line.slice(name.length));
  const rest = line.slice(name.length + (version?.[0].length ?? 0));
  const dash = /^(?:$|,? +(?:[-–—]|--) +|: +)/.exec(rest);
  if (!dash) return { rest: line };
  const summary = rest.slice(dash[0].length);
  return version ? { version: version[1], rest: summary } : withoutVersion(summary, callers);
}

function isSummary(line: string): boolean {
  return (
    line.length <= LONGEST_SUMMARY &&
    /^[^ $].*\p{L}{2}/u.test(line) &&
    !/[:,]$|\S {3}|\w(?<!\b[A-Z])\. +[A-Z]/.test(line) &&
    !/^(?:\S*:\/\/|\w+: \S+$)/.test(line)
  );
}

/** The first of a paragraph's sentences, if it can stand for the program: it begins with a capital or with its name. */
function openingSentence(paragraph: string, { program }: Wrapping): string | undefined {
  const [, sentence = "", rest = ""] = FIRST_SENTENCE.exec(paragraph.slice(0, 2 * LONGEST_SUMMARY)) ?? [];
  const begins = (text: string): boolean => /^\p{Lu}/u.test(text) || firstWord(text) === program;
  return begins(sentence) && begins(rest) && isSummary(sentence) && !/\([^)]*$/.test(sentence)
    ? sentence
    : undefined;
}

/** The text above the lists, in the pieces that stood apart: a title, a summary and the description. */
export function readOpening(
  pieces: readonly (readonly string[])[],
  callers: readonly string[],
  page: Wrapping,
): Help {
  const header: string[] = [];
  let hasBegun = false;
  let version: string | undefined;
  const texts = pieces.map((piece, index) => {
    const lines = [...piece];
    let start = 0;
    for (; start < lines.length; start++) {
      const line = lines[start]?.trim() ?? "";
      const title = readTitle(line, callers);
      const isApart = (index === 0 && WARNING.test(line)) || (title.rest === line && BANNER.test(line));
      if (isApart && !hasBegun) header.push(line);
      else if (line && (hasBegun || (version && title.version))) break;
      else {
        version ??= title.version;
        if (!title.rest) continue;
        lines[start] = " ".repeat(indentOf(lines[start] ?? "")) + title.rest;
        break;
      }
    }
    hasBegun ||= start < lines.length;
    return unwrap(lines.slice(start), page);
  });
  const text = texts.filter(Boolean).join("\n\n");
  const [first = "", second] = text.split("\n", 2);
  // A man page would take the first sentence of a description for what the program is.
  if (ASIDE.test(first) || (first === text && first.endsWith(":")))
    return omitUnset({ version, header: [...header, text] });
  const sentence = openingSentence(first, page);
  if (sentence)
    return omitUnset({
      version,
      summary: sentence,
      description: text.slice(sentence.length).trimStart(),
      header,
    });
  const hasSummary = isSummary(first) && (!second || /^\p{Lu}/u.test(second));
  // oclif begins its description with the summary again.
  const rest = trimBlank(text.split("\n").slice(1));
  const description = hasSummary ? dedent(trimBlank(rest.slice(rest[0] === first ? 1 : 0))).join("\n") : text;
  return omitUnset({ version, summary: hasSummary ? first : undefined, description, header });
}
