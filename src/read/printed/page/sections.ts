import { indentOf } from "../../../internal.ts";
import { isKeyword, isStandard, isTitle, type Kind, kindOf } from "./headings.ts";
import { hasGap, nextFilled, secondColumn, wordsOf } from "./line.ts";
import { optionRow, type Row, wordRow } from "./rows.ts";
import { readTerm, startsWithFlag } from "./term.ts";
import { callerIn, hasUsageLabel, usageAt } from "./usage.ts";

/** A row, or a line that is none. Either keeps its lines, so that what cannot be read stays as text. */
export interface Part {
  readonly lines: readonly string[];
  readonly row?: Row | undefined;
}

/** What stands under one heading, or between two with none of its own. */
export interface Section {
  readonly title: string;
  readonly kind: Kind;
  /** The heading as it was printed. */
  readonly heading: string;
  readonly parts: Part[];
  /** How far its first line of content is indented. */
  inset?: number;
}

const LONGEST_HEADING = 90;
const untitled = (kind: Kind = "unknown"): Section => ({ title: "", kind, heading: "", parts: [] });
const isNestedCommand = (line: string): boolean => /^ *[a-z][\w:.-]*(?: \([^)]*\))?(?: {2}|$)/i.test(line);
const isFlagRow = (line: string): boolean => {
  const term = readTerm(line, true);
  return term !== undefined && (term.end === line.length || hasGap(line));
};

/** Where a free description ends that stands above "Usage:" and the lists, as cobra's does. What it quotes is no row. */
function endOfPreface(lines: readonly string[]): number {
  const usage = lines.findIndex((line) => indentOf(line) === 0 && hasUsageLabel(line));
  const isList = (line: string): boolean => /^(?:\w+ )?(?:flags|options):?$/i.test(line);
  return usage > 0 && lines.findIndex(isList) > usage ? usage : 0;
}

function headingAt(lines: readonly string[], index: number, current: Section): Section | undefined {
  const heading = lines[index] as string;
  const title = heading.trim().replace(/ ?:$/, "");
  if (title.length > LONGEST_HEADING || !/^[\p{L}\p{So}[]/u.test(title) || hasGap(heading)) return undefined;
  const next = lines[nextFilled(lines, index + 1)] ?? "";
  const [indent, kind, hasColon] = [indentOf(heading), kindOf(title), heading.endsWith(":")];
  const above = current.parts.at(-1);
  const isApart = !above || !lines[index - 1] || above.row !== undefined;
  const isOutermost = indent <= indentOf(current.heading) || (!current.title && indent === 0);
  const isDeeper = indentOf(next) > indent;
  const section = { title, kind, heading, parts: [] };
  if (!next) return undefined;
  if (isKeyword(title)) {
    const isMarked = hasColon || (isApart && /^[A-Z]/.test(title));
    return isMarked && (isOutermost || !current.title || isFlagRow(next)) ? section : undefined;
  }
  if (
    ["examples", "text"].includes(current.kind) &&
    !isOutermost &&
    !(hasColon && isFlagRow(next) && hasGap(next))
  )
    return undefined;
  // Some lists put a colon after each command.
  if (
    current.kind === "commands" &&
    kind === "unknown" &&
    hasColon &&
    /^[a-z]/.test(title) &&
    !hasGap(next) &&
    !isFlagRow(next)
  )
    return undefined;
  const isAboveRows =
    isFlagRow(next) ||
    (isDeeper && hasGap(next) && (kind === "commands" || !hasColon || current.kind !== "examples"));
  const isPlain = !/[.;] |[.!?,]$/.test(title);
  if (hasColon && isPlain && (isApart || isTitle(title))) {
    const opensList = isFlagRow(next) || kind === "commands" || (isAboveRows && current.kind === "commands");
    const isAboveCall = current.kind === "examples" && indent >= (current.inset ?? 0) && !isFlagRow(next);
    if (isAboveCall && !(isTitle(title) && /^ *(?:[*-] |[A-Z][a-z])/.test(next))) return undefined;
    if (opensList || (isOutermost && isTitle(title))) return section;
    return isAboveRows &&
      isOutermost &&
      /^ *[a-z]/.test(next) &&
      !/\b(?:is|are|be)\b/.test(title) &&
      title.length < 40
      ? section
      : undefined;
  }
  if (hasColon || !isApart || !isPlain || index === 0) return undefined;
  if (/^[A-Z][A-Z &/()-]{2,}$/.test(title) && isOutermost && indentOf(next) >= indent) return section;
  const isAboveText =
    isDeeper &&
    isOutermost &&
    !lines[index - 1] &&
    /^\p{Lu}\p{Ll}+(?: \p{L}+){0,2}$/u.test(title) &&
    isTitle(title);
  if (isAboveText && !(current.kind === "examples" && indent >= (current.inset ?? 0))) return section;
  const isShort = title.split(" ").length <= 5 || current.kind === "commands";
  const isRowItself = current.kind === "commands" && indent >= (current.inset ?? Infinity);
  return isShort && isAboveRows && !isRowItself && (isDeeper || isTitle(title)) ? section : undefined;
}

/** The longest term of a list may leave only one space. Its neighbours, or a capital, show where it ends. */
function withGap(
  line: string,
  above: Row | undefined,
  below: string,
  { kind, title, heading }: Section,
): string {
  if (
    hasGap(line) ||
    (indentOf(line) <= indentOf(heading) && !(above?.isBeside && /^ *(?:-|[A-Z_]{3})/.test(line)))
  )
    return line;
  const isOption = startsWithFlag(line.trimStart());
  const endsTerm = (column: number): boolean =>
    line.charAt(column - 1) === " " &&
    (isOption
      ? /^\p{L}/u.test(line.slice(column)) && !/ \p{Lu}\p{Ll}|(?: [a-z]+){3}/u.test(line.slice(0, column))
      : wordsOf(line.slice(0, column))
          .slice(1)
          .every((word) => /^[<[(]/.test(word)) && indentOf(line) < column);
  const beside = [above?.isBeside ? indentOf(above.body[0] ?? "") : -1, secondColumn(below)];
  const name = kind === "commands" ? /^ *[a-z][\w:-]* (?=[A-Z][a-z]+ |([a-z]+ [a-z]))/.exec(line) : null;
  const column =
    beside.find((each) => each > 0 && endsTerm(each)) ??
    (name && (!name[1] || /^available/i.test(title)) ? name[0].length : -1);
  return column < 0 ? line : `${line.slice(0, column - 1)}   ${line.slice(column)}`;
}

function rowAt(lines: readonly string[], index: number, section: Section): Row | undefined {
  const given = lines[index] as string;
  if (section.kind === "examples" || lines[index - 1]?.endsWith(" \\")) return undefined;
  const above = section.parts.findLast((part) => part.lines[0]);
  const isInProse =
    Boolean(lines[index - 1]) && above && !above.row && indentOf(given) <= indentOf(lines[index - 1] ?? "");
  const isList = section.kind === "commands" || section.kind === "arguments";
  const line = isInProse ? given : withGap(given, above?.row, lines[index + 1] ?? "", section);
  // In a table of other things, such as ranges, "-M" is one more of those.
  const isInTable =
    section.kind === "unknown" &&
    /^\w/.test(above?.row?.label ?? "") &&
    Boolean(lines[index - 1]) &&
    !line.includes("--");
  const row = isInTable || section.kind === "text" ? undefined : optionRow(line, lines, index);
  if (row?.term) {
    const isInList = above?.row?.term
      ? !(indentOf(line) === 0 && above.row.indent > 0)
      : !above && section.kind === "options";
    const isAlone = row.term.end >= line.length && (row.body.length > 0 || section.title !== "");
    const isDash = row.term.flags[0] === "-" && !isInList && !(above?.row && section.kind === "arguments");
    const isListed = row.isBeside || isInList || (!isInProse && (isAlone || isFlagRow(lines[row.end] ?? "")));
    const isSynopsis = line.trimStart().startsWith("[") && !row.isBeside;
    return isListed && !isDash && !isSynopsis ? row : undefined;
  }
  const isAboveText =
    /^ *[\w<[]\S*[^:,.]$/.test(line) && indentOf(lines[index + 1] ?? "") > indentOf(line) + 1;
  if (!hasGap(line) && !(isList || isAboveText || /^ +(?:<\S+|[a-z][\w-]* - .*)$/.test(line)))
    return undefined;
  if (isInProse && !hasGap(line)) return undefined;
  const isParent =
    /^ *(?:\{|<?(?:sub-?)?(?:command|cmd|action)s?\b)/i.test(line) || section.kind === "arguments";
  return wordRow(
    line,
    lines,
    index,
    (next) =>
      isNestedCommand(next) && (isParent ? indentOf(next) === indentOf(line) + 2 : isList && hasGap(next)),
  );
}

/** Splits a page into its usage lines and its sections, and each section into rows and other lines. */
export function split(
  lines: readonly string[],
  name: string | undefined,
): { usage: string[]; sections: Section[] } {
  const usage: string[] = [];
  const sections = [untitled()];
  const preface = endOfPreface(lines);
  const hasLabel = lines.some((line) => hasUsageLabel(line) && indentOf(line) <= 2);
  let program = name?.split(" ")[0];
  let hasRows = false;
  for (let index = 0; index < lines.length; ) {
    const line = lines[index] as string;
    let section = sections.at(-1) as Section;
    if (!line) {
      section.parts.push({ lines: [lines[index++] as string] });
      continue;
    }
    const mayBeUsage = index >= preface && (usage.length === 0 || indentOf(line) === 0);
    const mayBeBare = (!hasLabel || index === 0) && !hasRows && sections.length === 1;
    const found = mayBeUsage && usageAt(lines, index, program, mayBeBare);
    if (found) {
      for (const each of found.lines) usage.push(each);
      program ??= callerIn(found.lines)?.split(" ")[0];
      sections.push(untitled());
      index = found.end;
      continue;
    }
    const heading = headingAt(lines, index, section);
    if (heading && (index >= preface || isKeyword(heading.title))) {
      // A bare title goes on with the list that a sentence announced, as git's do.
      const inherits =
        section.kind === "commands" &&
        heading.kind === "unknown" &&
        !line.endsWith(":") &&
        /^[a-z]/.test(heading.title);
      sections.push(inherits ? { ...heading, kind: "commands" } : heading);
      index++;
      continue;
    }
    const hasLeft =
      section.title && indentOf(line) <= indentOf(section.heading) && (section.inset ?? 0) > indentOf(line);
    const endsExamples =
      section.kind === "examples" && !section.parts.at(-1)?.lines[0] && isFlagRow(line) && hasGap(line);
    if (
      (hasLeft && !isFlagRow(line) && !(section.kind === "examples" && line.endsWith(":"))) ||
      endsExamples
    ) {
      section = untitled();
      sections.push(section);
    }
    const row = index < preface && !isStandard(section.title) ? undefined : rowAt(lines, index, section);
    const end = row?.end ?? index + 1;
    section.inset ??= indentOf(line);
    section.parts.push({ lines: lines.slice(index, end), row });
    hasRows ||= row?.term !== undefined;
    index = end;
  }
  return { usage, sections };
}
