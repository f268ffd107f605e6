// The longest term of a list may leave only one space before its description. This finds where the gap belongs.

import { firstCellOf, type Line, startOf, toLine } from "../../syntax/line.ts";
import { firstRead, type Reader } from "../../syntax/rule.ts";
import type { Row, Section } from "../../syntax/section.ts";
import { wordsOf } from "../../syntax/words.ts";

export interface GaplessLine {
  readonly line: Line;
  readonly above: Row | undefined;
  readonly below: Line;
  readonly section: Section;
}

/** The column, if a word begins there and all before it could be a term. */
function asDescriptionColumn(line: Line, column: number): number | undefined {
  const isInFirstCell =
    column > line.indent && (!line.hasGap || column < line.indent + firstCellOf(line).length);
  if (!isInFirstCell || line.text.charAt(column - 1) !== " ") return undefined;
  const term = startOf(line, column);
  const isTerm = line.startsWithFlag
    ? /^[\p{L}\d]/u.test(line.text.slice(column)) && !/ \p{Lu}\p{Ll}|(?: [a-z]+){3}|: /u.test(term)
    : term.endsWith(" -") ||
      wordsOf(term)
        .slice(1)
        .every((word) => /^[<[(]/.test(word));
  return isTerm ? column : undefined;
}

/** Each gives the column at which the description begins. */
export const MISSING_GAPS: readonly Reader<GaplessLine, number>[] = [
  {
    name: "the column of the description above",
    read: ({ line, above }) =>
      above?.isBeside ? asDescriptionColumn(line, above.body[0]?.indent ?? 0) : undefined,
  },
  {
    name: "a bracket below the bracket that opens the description above",
    read: ({ line, above }) => {
      const { indent = 0, content = "" } = above?.body[0] ?? {};
      return !line.hasGap && content.startsWith("[") && line.text.startsWith(" [", indent - 1)
        ? indent
        : undefined;
    },
  },
  {
    name: "the column of the description below",
    read: ({ line, below }) => asDescriptionColumn(line, below.secondColumn),
  },
  {
    name: "the column at which a command's description goes on",
    read: ({ line, below, section }) =>
      section.kind === "commands" && !line.startsWithFlag
        ? asDescriptionColumn(line, below.indent)
        : undefined,
  },
  {
    name: "a capital after a command's name",
    read: ({ line, section }) =>
      section.kind === "commands" && !line.hasGap
        ? /^ *[a-z][\w:-]* (?=[A-Z][a-z]+ )/.exec(line.text)?.[0].length
        : undefined,
  },
];

/** The line with a gap after its term, if its neighbours or its words show where that ends. */
export function withMissingGap(gapless: GaplessLine): Line {
  const { line, above, section } = gapless;
  const isInList =
    line.indent > section.heading.indent || (above?.isBeside && /^(?:-|[A-Z_]{3})/.test(line.content));
  // A gap before a closing remark, such as `(default=6)`, is not the one after the term.
  const lacksGap = !line.hasGap || line.text.startsWith("(", line.secondColumn);
  const column = isInList && lacksGap ? firstRead(MISSING_GAPS, gapless) : undefined;
  if (column === undefined) return line;
  // A dash gives up its room for the gap, so that the description keeps its column.
  return toLine(`${line.text.slice(0, column - 1).replace(/ [-=]$/, "")}   ${line.text.slice(column)}`);
}
