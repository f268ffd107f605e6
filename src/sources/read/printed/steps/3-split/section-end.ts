import type { Line } from "../../syntax/line.ts";
import type { Rule } from "../../syntax/rule.ts";
import type { Section } from "../../syntax/section.ts";

/** A line that is no heading, and the section above it. */
export interface NextLine {
  readonly line: Line;
  readonly section: Section;
}

/** Terms that are set flush right may reach the margin. Their descriptions keep the column of the row above. */
function continuesTable({ line, section }: NextLine): boolean {
  const beside = section.parts.at(-1)?.row?.body[0];
  return (
    beside !== undefined && (line.secondColumn === beside.indent || /^-\S+(?: \S+)? ?: /.test(line.text))
  );
}

const isBackAtMargin = ({ line, section }: NextLine): boolean =>
  section.title !== "" && line.indent <= section.heading.indent && line.indent < (section.contentIndent ?? 0);

/** Where a section ends with no heading for the next. */
export const SECTION_ENDS: readonly Rule<NextLine>[] = [
  {
    name: "text back at the heading's margin",
    applies: (next) => {
      const describesExample = next.section.kind === "examples" && next.line.endsInColon;
      return isBackAtMargin(next) && !continuesTable(next) && !next.line.isFlagRow && !describesExample;
    },
  },
  {
    // Such a heading, like "The following two options need a file", is about the rows that touch it.
    name: "a blank line ends the options of a sentence",
    applies: ({ line, section }) => {
      const [twoAbove, rowAbove, blank] = [section.parts.at(-3), section.parts.at(-2), section.parts.at(-1)];
      const isAfterBlock = twoAbove?.row?.term && rowAbove?.row?.term && blank?.lines[0]?.isBlank;
      return Boolean(isAfterBlock) && line.isFlagRow && /^(?:the following|these) /i.test(section.title);
    },
  },
  {
    name: "options after the examples",
    applies: ({ line, section }) => {
      const isAfterBlank = Boolean(section.parts.at(-1)?.lines[0]?.isBlank);
      const hasExamples = section.kind === "examples" && section.contentIndent !== undefined;
      return (
        hasExamples &&
        isAfterBlank &&
        line.isFlagRow &&
        (line.hasGap || line.indent < (section.contentIndent ?? 0))
      );
    },
  },
];
