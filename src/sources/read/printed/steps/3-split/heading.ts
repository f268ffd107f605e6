// Opens a section at a heading.

import { type Line, lineAt, nextFilled } from "../../syntax/line.ts";
import { anyApplies, decide } from "../../syntax/rule.ts";
import type { Section } from "../../syntax/section.ts";
import { kindOf, namesOtherThings } from "../../syntax/titles.ts";
import {
  ANY_HEADINGS,
  BARE_HEADINGS,
  type Candidate,
  COMMAND_GROUPS,
  HEADINGS_WITH_COLON,
  LEAD_INS,
} from "./heading-rules.ts";

const LONGEST_HEADING = 90;
/** A letter, a symbol, a square bracket, or the `(X)` of "(X)HTML options". */
const TITLE_START = /^(?:[\p{L}\p{So}[]|\(\w\))/u;

function candidateAt(lines: readonly Line[], index: number, current: Section): Candidate | undefined {
  const line = lineAt(lines, index);
  const next = lineAt(lines, nextFilled(lines, index + 1));
  const title = line.content.replace(/ ?:$/, "");
  if (next.isBlank || line.hasGap || title.length > LONGEST_HEADING || !TITLE_START.test(title))
    return undefined;
  const above = current.parts.at(-1);
  const previous = lineAt(lines, index - 1);
  return {
    line,
    title,
    kind: kindOf(title),
    previous,
    next,
    current,
    isFirstLine: index === 0,
    isAfterBlank: previous.isBlank,
    isApart: !above || previous.isBlank || above.row !== undefined || previous.indent > line.indent,
    isOutermost: line.indent <= current.heading.indent,
    isContent: line.indent >= (current.contentIndent ?? (current.kind === "examples" ? 0 : Infinity)),
    isAboveBlank: lineAt(lines, index + 1).isBlank,
    isAboveRows: next.isFlagRow || (next.indent > line.indent && next.hasGap),
  };
}

/** The section that a line opens, if it is a heading. */
export function headingAt(lines: readonly Line[], index: number, current: Section): Section | undefined {
  const candidate = candidateAt(lines, index, current);
  if (!candidate) return undefined;
  const { line, title, kind } = candidate;
  const isHeading =
    decide(ANY_HEADINGS, candidate) ??
    decide(line.endsInColon ? HEADINGS_WITH_COLON : BARE_HEADINGS, candidate);
  if (!isHeading) return undefined;
  if (anyApplies(LEAD_INS, candidate)) {
    const hasCommands = !candidate.next.isFlagRow && /command/i.test(title);
    return {
      title: hasCommands ? "Commands" : "Options",
      kind: hasCommands ? "commands" : "options",
      heading: line,
      isLeadIn: true,
      parts: [],
    };
  }
  const isGroup =
    current.kind === "commands" &&
    kind === "unknown" &&
    !namesOtherThings(title) &&
    anyApplies(COMMAND_GROUPS, candidate);
  return {
    title: title.replace(/\.$|(?<=^\w+) are$/, ""),
    kind: isGroup ? "commands" : kind,
    isGroup: isGroup && line.indent > 0,
    heading: line,
    parts: [],
  };
}
