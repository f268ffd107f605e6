import { indentOf } from "../../../../core/internal.ts";
import { headingAt } from "./find-heading.ts";
import { rowAt } from "./find-row.ts";
import { isKeyword, isStandard } from "./headings.ts";
import { hasGap, secondColumn } from "./line.ts";
import type { Section } from "./section.ts";
import { isFlagRow } from "./term.ts";
import { callerIn, hasUsageLabel, usageAt } from "./usage.ts";

const untitled = (): Section => ({ title: "", kind: "unknown", heading: "", parts: [] });

/** Where a free description ends that stands above "Usage:" and the lists, as cobra's does. What it quotes is no row. */
function endOfPreface(lines: readonly string[]): number {
  const usage = lines.findIndex((line) => indentOf(line) === 0 && hasUsageLabel(line));
  const isList = (line: string): boolean => /^(?:\w+ )?(?:flags|options):?$/i.test(line);
  return usage > 0 && lines.findIndex(isList) > usage ? usage : 0;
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
    // Terms that are set flush right reach the margin, and keep their column.
    const beside = section.parts.at(-1)?.row?.body[0];
    const isAligned =
      beside !== undefined && (secondColumn(line) === indentOf(beside) || /^-\S+(?: \S+)? ?: /.test(line));
    const hasLeft =
      !isAligned &&
      section.title &&
      indentOf(line) <= indentOf(section.heading) &&
      (section.inset ?? 0) > indentOf(line);
    const endsExamples =
      section.kind === "examples" &&
      section.inset !== undefined &&
      !section.parts.at(-1)?.lines[0] &&
      isFlagRow(line) &&
      hasGap(line);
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
