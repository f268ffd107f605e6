import { type Page, plainText } from "../../../core/index.ts";
import { withoutControls } from "../../../core/internal.ts";
import { allParts, isSection, isTitle, type Part, type TitlePart } from "./parts.ts";
import { comparableWords, takeFirstLine } from "./plain-text.ts";
import { plainSegment, sliceLine, type TextLine, textOf } from "./text-line.ts";

/**
 * A line with more words than this, besides the command's name and version, is taken for a sentence and not a
 * title.
 */
const MOST_OTHER_WORDS = 2;

const oneLine = (text: string): string => withoutControls(text).replace(/\s+/g, " ").trim();

/** The words of a line that are neither the command's name nor its version. */
export function otherWords(line: TextLine, { path, version = "" }: Page): string[] {
  const own = comparableWords(withoutControls(`${path.join(" ")} ${path.join("-")} ${version} v${version}`));
  return comparableWords(textOf(line)).filter((word) => !own.includes(word));
}

/**
 * Reads a plain line such as `kiln 2.1 - Fire pots` as a title. The line must have the command's name, may
 * end in the summary, and must not come from the description or the header. Any other line gives `undefined`.
 */
export function asTitle(line: TextLine, page: Page): TitlePart | undefined {
  const text = textOf(line);
  const summary = oneLine(plainText(page.summary));
  const found = summary ? text.lastIndexOf(summary) : -1;
  const end = found < 0 ? text.length : found;
  const name = sliceLine(line, 0, text.slice(0, end).replace(/[\s:–—|·-]+$/, "").length);
  const words = comparableWords(textOf(name));
  const isName =
    words.length > 0 &&
    comparableWords(page.name).every((word) => words.includes(word)) &&
    otherWords(name, page).length <= MOST_OTHER_WORDS &&
    ![page.description, ...page.header].some((each) => oneLine(plainText(each)).includes(text));
  return isName ? { kind: "title", name, tagline: found < 0 ? [] : [sliceLine(line, end)] } : undefined;
}

export const hasTitle = (parts: readonly Part[]): boolean => allParts(parts, isSection).some(isTitle);

/**
 * The parts with their first line turned into a title, or `undefined` if that line does not read as the
 * command's title.
 */
export function withFirstLineAsTitle(parts: readonly Part[], page: Page): Part[] | undefined {
  const [line, rest] = takeFirstLine(parts, (each) => asTitle(each, page) !== undefined);
  const title = line && asTitle(line, page);
  return title && [title, ...rest];
}

/**
 * A command's parts, with a title before the first section. If no display drew a title, the first line
 * becomes the title if it reads as one, and otherwise the command's path is added as the title.
 */
export function withTitle(drawn: readonly Part[], page: Page): readonly Part[] {
  // A border around the title arrives as a section with no heading, which is unwrapped.
  const parts = drawn.flatMap((part) =>
    part.kind === "section" && part.heading.length === 0 && hasTitle(part.body) ? part.body : [part],
  );
  const index = parts.findIndex(isTitle);
  const title = parts[index];
  // Of a title that was drawn after a section, the name moves to the top and the summary stays where it was.
  if (title?.kind === "title" && parts.slice(0, index).some(isSection))
    return [{ ...title, tagline: [] }, ...parts.with(index, { ...title, name: [] })];
  const name = oneLine(page.path.join(" "));
  if (hasTitle(parts) || !name) return parts;
  return (
    withFirstLineAsTitle(parts, page) ?? [
      { kind: "title", name: [plainSegment(name)], tagline: [] },
      ...parts,
    ]
  );
}
