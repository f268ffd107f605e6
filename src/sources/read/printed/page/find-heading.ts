import { indentOf } from "../../../../core/internal.ts";
import { isKeyword, isTitle, kindOf } from "./headings.ts";
import { hasGap, nextFilled } from "./line.ts";
import type { Section } from "./section.ts";
import { isFlagRow } from "./term.ts";

const LONGEST_HEADING = 90;

/** A line in its surroundings, which is how a heading is told from a sentence. */
interface Candidate {
  readonly title: string;
  readonly kind: Section["kind"];
  readonly indent: number;
  /** The next line with text. */
  readonly next: string;
  /** No sentence runs into it. */
  readonly isApart: boolean;
  /** It is indented no further than the heading above. */
  readonly isOutermost: boolean;
  /** It is indented like the content of the section above. */
  readonly isContent: boolean;
  readonly isAboveRows: boolean;
  readonly current: Section;
}

function isHeadingWithColon({
  title,
  kind,
  next,
  isApart,
  isOutermost,
  isContent,
  isAboveRows,
  current,
}: Candidate): boolean {
  if (!isApart && !isTitle(title)) return false;
  if (isFlagRow(next)) return true;
  // Some lists put a colon after each command, and some examples after each description.
  if (current.kind === "commands" && kind === "unknown" && /^[a-z]/.test(title) && !hasGap(next))
    return false;
  if (current.kind === "examples" && isContent) return isTitle(title) && /^ *(?:[*-] |[A-Z][a-z])/.test(next);
  if (
    (kind === "commands" && (isOutermost || isTitle(title))) ||
    (isAboveRows && current.kind === "commands")
  )
    return true;
  const namesList =
    isAboveRows && /^ *[a-z]/.test(next) && !/\b(?:is|are|be)\b/.test(title) && title.length < 40;
  return isOutermost && (isTitle(title) || namesList);
}

function isBareHeading(
  { title, indent, next, isOutermost, isContent, isAboveRows, current }: Candidate,
  isAfterBlank: boolean,
): boolean {
  const isDeeper = indentOf(next) > indent;
  if (/^[A-Z][A-Z &/()-]{2,}$/.test(title) && isOutermost && indentOf(next) >= indent) return true;
  if (isContent && (current.kind === "commands" || (current.kind === "examples" && !isFlagRow(next))))
    return false;
  if (
    isDeeper &&
    isOutermost &&
    isAfterBlank &&
    /^\p{Lu}\p{Ll}+(?: \p{L}+){0,2}$/u.test(title) &&
    isTitle(title)
  )
    return true;
  const isShort = title.split(" ").length <= 5 || current.kind === "commands";
  return isShort && isAboveRows && (isDeeper || isTitle(title));
}

/** The section that this line opens, if it is a heading. */
export function headingAt(lines: readonly string[], index: number, current: Section): Section | undefined {
  const heading = lines[index] as string;
  const next = lines[nextFilled(lines, index + 1)];
  const title = heading.trim().replace(/ ?:$/, "");
  if (!next || title.length > LONGEST_HEADING || !/^[\p{L}\p{So}[]/u.test(title) || hasGap(heading))
    return undefined;
  const [indent, kind, hasColon] = [indentOf(heading), kindOf(title), heading.endsWith(":")];
  const above = current.parts.at(-1);
  const line: Candidate = {
    title,
    kind,
    indent,
    next,
    current,
    isApart: !above || !lines[index - 1] || above.row !== undefined,
    isOutermost: indent <= indentOf(current.heading),
    isContent: indent >= (current.inset ?? (current.kind === "examples" ? 0 : Infinity)),
    isAboveRows: isFlagRow(next) || (indentOf(next) > indent && hasGap(next)),
  };
  const isHeading = (): boolean => {
    if (isKeyword(title))
      return (
        (hasColon || (line.isApart && /^[A-Z]/.test(title))) &&
        (line.isOutermost || !current.title || isFlagRow(next))
      );
    const isQuoted = ["examples", "text"].includes(current.kind) && !line.isOutermost;
    if (isQuoted && !(hasColon && isFlagRow(next) && hasGap(next))) return false;
    if (
      line.isApart &&
      isFlagRow(next) &&
      /^Options [^.]*\.?$|^[A-Z]\w*\. (?:[Oo]ptions|[Ff]lags)$/.test(title)
    )
      return true;
    if (/[.;] |[.!?,]$/.test(title)) return false;
    return hasColon
      ? isHeadingWithColon(line)
      : index > 0 && line.isApart && isBareHeading(line, !lines[index - 1]);
  };
  return isHeading()
    ? { title: title.replace(/\.$|(?<=^\w+) are$/, ""), kind, heading, parts: [] }
    : undefined;
}
