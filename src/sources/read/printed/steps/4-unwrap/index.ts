// Step 4: joins the lines that wrapping broke, and keeps the breaks and the indentation that an author meant.

import { endOfFence } from "../../../../../core/internal.ts";
import { MAN_HYPHEN } from "../../dialects/man.ts";
import { isChoppedAfter, startsWithRemark } from "../../dialects/yargs.ts";
import { BLANK, type Line, lineAt, marginOf, toText, trimBlank, withText } from "../../syntax/line.ts";
import type { Wrapping } from "../2-measure/wrapping.ts";
import { joinerOf } from "./joining.ts";
import { goesOn } from "./line-breaks.ts";
import { startsAsCode } from "./line-kinds.ts";

/** Whether a remark such as `[default: ...` is still open after a line. */
function endsInRemark({ text, isBlank }: Line, wasInRemark: boolean): boolean {
  const opened = Math.max(...["[default:", "[choices:", "[env"].map((start) => text.lastIndexOf(start)));
  return (wasInRemark || opened !== -1) && !isBlank && !text.endsWith("]") && !text.includes("] ", opened);
}

/** The indexes of the lines of code between fences, with the fences. */
function fencedLines(lines: readonly Line[]): Set<number> {
  const fenced = new Set<number>();
  for (let first = 0; first < lines.length; first++) {
    const end = endOfFence((index) => lines[index]?.text, first) ?? first;
    for (let index = first; index < end; index++) fenced.add(index);
    first = Math.max(first, end - 1);
  }
  return fenced;
}

/** Groups the lines that were one line before wrapping. Several blank lines become one. */
function wrappedGroups(lines: readonly Line[], page: Wrapping): Line[][] {
  const margin = marginOf(lines);
  const groups: Line[][] = [];
  const fenced = fencedLines(lines);
  let isInRemark = false;
  let isInBlock = false;
  for (const [index, next] of lines.entries()) {
    const line = lineAt(lines, index - 1);
    const group = groups.at(-1) ?? [];
    const first = lineAt(group, 0);
    const isOneText = !line.isBlank && !next.isBlank && !fenced.has(index) && !fenced.has(index - 1);
    if (
      isOneText &&
      (isInRemark || isChoppedAfter(line, page) || goesOn({ first, line, next, margin, isInBlock, page }))
    )
      group.push(next);
    else if (!line.isBlank || !next.isBlank) groups.push([next]);
    isInBlock = next.indent > margin && (isInBlock || line.isBlank || line.endsInColon);
    isInRemark = endsInRemark(next, isInRemark);
  }
  return groups;
}

function joinGroup(group: readonly Line[], page: Wrapping): Line {
  const first = lineAt(group, 0);
  const pieces = group.map((line, index) => {
    const next = group[index + 1];
    const text = index === 0 ? line.text : line.content;
    if (!next) return text;
    return text.endsWith(MAN_HYPHEN) ? text.slice(0, -1) : text + joinerOf({ first, line, next, page });
  });
  return withText(first, pieces.join(""));
}

export const unwrapLines = (lines: readonly Line[], page: Wrapping): Line[] =>
  wrappedGroups(trimBlank(lines), page).map((group) => joinGroup(group, page));

export const unwrap = (lines: readonly Line[], page: Wrapping): string => toText(unwrapLines(lines, page));

/** Remarks that are set flush right say nothing of where the text begins. */
const textMargin = (lines: readonly Line[]): number =>
  marginOf(lines.filter((line) => !startsWithRemark(line)));

/** A row's description. Its first line begins wherever the term ended, so the other lines have a margin of their own. */
export function unwrapBody(body: readonly Line[], page: Wrapping): string {
  const [first = BLANK, ...below] = trimBlank(body);
  // If a long term pushed the first line to the right, the others follow it. The first keeps its length, which tells whether it was full.
  const shift = Math.max(0, first.indent - textMargin(below));
  const aligned = below.map((line) => (line.isBlank ? line : withText(line, " ".repeat(shift) + line.text)));
  const [head = BLANK, ...rest] = unwrapLines([first, ...aligned], { ...page, edge: page.edge + shift });
  const isPlainProse = !head.endsInColon && !rest.some((line) => line.hasGap || startsAsCode(line));
  const margin = isPlainProse ? textMargin(rest) : head.indent;
  return [head.content, ...rest.map((line) => line.text.slice(Math.min(margin, line.indent)))].join("\n");
}
