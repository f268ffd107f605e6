import { type Page, plainText } from "../../../core/index.ts";
import { withoutControls } from "../../../core/internal.ts";
import type { Part, PartOf } from "./parts.ts";
import { plainPiece, sliceLine, type TextLine, textOf } from "./pieces.ts";
import { takeLine, wordsOf } from "./words.ts";

/** With more words than this beside its name and version, a line is a sentence about a command. */
const MOST_OTHER_WORDS = 2;

const oneLine = (text: string): string => withoutControls(text).replace(/\s+/g, " ").trim();

/** The words of a line that are neither the command's name nor its version. */
export function otherWords(line: TextLine, { path, version = "" }: Page): string[] {
  const own = wordsOf(withoutControls(`${path.join(" ")} ${path.join("-")} ${version} v${version}`));
  return wordsOf(textOf(line)).filter((word) => !own.includes(word));
}

/** A plain line as a title, if it is the command's name and at most its summary. */
export function asTitle(line: TextLine, page: Page): PartOf<"title"> | undefined {
  const text = textOf(line);
  const summary = oneLine(plainText(page.summary));
  const found = summary ? text.lastIndexOf(summary) : -1;
  const end = found < 0 ? text.length : found;
  const name = sliceLine(line, 0, text.slice(0, end).replace(/[\s:–—|·-]+$/, "").length);
  const words = wordsOf(textOf(name));
  const isName =
    words.length > 0 &&
    wordsOf(page.name).every((word) => words.includes(word)) &&
    otherWords(name, page).length <= MOST_OTHER_WORDS &&
    ![page.description, ...page.header].some((each) => oneLine(plainText(each)).includes(text));
  return isName ? { kind: "title", name, tagline: found < 0 ? [] : [sliceLine(line, end)] } : undefined;
}

export const hasTitle = (parts: readonly Part[]): boolean =>
  parts.some((part) => part.kind === "title" || (part.kind === "section" && hasTitle(part.body)));

/** The parts with the line that they begin with as a title, if it reads as one. */
export function withFirstLineAsTitle(parts: readonly Part[], page: Page): Part[] | undefined {
  const [line, rest] = takeLine(parts, (each) => asTitle(each, page) !== undefined);
  const title = line && asTitle(line, page);
  return title && [title, ...rest];
}

/** A command's parts under a heading that names it, whoever drew them. */
export function withTitle(drawn: readonly Part[], page: Page): readonly Part[] {
  // A frame around a title makes no section of it.
  const parts = drawn.flatMap((part) =>
    part.kind === "section" && part.heading.length === 0 && hasTitle(part.body) ? part.body : [part],
  );
  const index = parts.findIndex(({ kind }) => kind === "title");
  const title = parts[index];
  if (title?.kind === "title" && parts.slice(0, index).some(({ kind }) => kind === "section"))
    return [{ ...title, tagline: [] }, ...parts.with(index, { ...title, name: [] })];
  const name = oneLine(page.path.join(" "));
  if (hasTitle(parts) || !name) return parts;
  return (
    withFirstLineAsTitle(parts, page) ?? [{ kind: "title", name: [plainPiece(name)], tagline: [] }, ...parts]
  );
}
