import { indentOf } from "../../../../core/internal.ts";
import { hasGap, secondColumn, wordsOf } from "./line.ts";
import { optionRow, type Row, wordRow } from "./rows.ts";
import type { Section } from "./section.ts";
import { isFlagRow, startsWithFlag } from "./term.ts";

const isNestedCommand = (line: string): boolean => /^ *[a-z][\w:.-]*(?: \([^)]*\))?(?: {2}|$)/i.test(line);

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
  const beside = [
    above?.isBeside ? indentOf(above.body[0] ?? "") : -1,
    secondColumn(below),
    kind === "commands" && !isOption ? indentOf(below) : -1,
  ];
  const name = kind === "commands" ? /^ *[a-z][\w:-]* (?=[A-Z][a-z]+ |([a-z]+ [a-z]))/.exec(line) : null;
  const column =
    beside.find((each) => each > 0 && endsTerm(each)) ??
    (name && (!name[1] || /^available/i.test(title)) ? name[0].length : -1);
  if (column < 0) return line;
  // A dash leaves room for the gap, so that the description keeps its column.
  return `${line.slice(0, column - 1).replace(/ -$/, "")}   ${line.slice(column)}`;
}

/** The row that begins on this line. In the middle of a paragraph, only a gap makes one. */
export function rowAt(lines: readonly string[], index: number, section: Section): Row | undefined {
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
    /^[\w*]|^\[-\]/.test(above?.row?.label ?? "") &&
    Boolean(lines[index - 1]) &&
    !line.includes("--");
  const row = isInTable || section.kind === "text" ? undefined : optionRow(line, lines, index);
  if (row?.term) {
    const isInList = above?.row?.term
      ? !(indentOf(line) === 0 && above.row.indent > 0)
      : !above && section.kind === "options";
    const isAlone =
      row.term.end >= line.length && (row.body.length > 0 || section.title !== "" || Boolean(above?.row));
    const isDash = row.term.flags[0] === "-" && !isInList && !(above?.row && section.kind === "arguments");
    const isListed =
      row.isBeside ||
      isInList ||
      (isAlone && indentOf(row.body[0] ?? "") > row.indent) ||
      (!isInProse && (isAlone || isFlagRow(lines[row.end] ?? "")));
    const isSynopsis =
      line.trimStart().startsWith("[") &&
      !row.isBeside &&
      !(isInList && above && isAlone && wordsOf(line).length === 1);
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
