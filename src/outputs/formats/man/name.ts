import { firstSentence, type Labels, type Page, prose } from "../../../core/index.ts";
import type { Document } from "../document/format.ts";
import { toParagraphs } from "../document/paragraphs.ts";
import type { Part, PartOf } from "../document/parts.ts";
import { joinLines, plainPiece, type TextLine, textOf, toLines } from "../document/pieces.ts";
import { hasTitle, otherWords, withFirstLineAsTitle } from "../document/titles.ts";
import { takeLine, wordsOf } from "../document/words.ts";

const isHeaded = (part: Part): boolean =>
  part.kind === "chapter" || (part.kind === "section" && part.heading.length > 0);

/** The summary that was drawn with the title, and all else that was, apart from the name. */
function readTitle(drawn: readonly Part[], page: Page): { tagline: readonly TextLine[]; others: Part[] } {
  const given = page.summary || firstSentence(page.description);
  const summary = toLines(prose(given), undefined);
  const unframed = drawn.flatMap((part) => (part.kind === "section" && !isHeaded(part) ? part.body : [part]));
  const parts =
    (!hasTitle(unframed) && withFirstLineAsTitle(unframed, { ...page, summary: given })) || unframed;
  const title = parts.find((part) => part.kind === "title");
  if (title?.kind === "title") {
    const name = otherWords(title.name, page).length > 0 ? toParagraphs([title.name]) : [];
    const others = parts.flatMap((part) => (part === title ? name : [part]));
    return { tagline: title.tagline.flat().length > 0 ? title.tagline : summary, others };
  }
  const words = `${wordsOf(textOf(joinLines(summary)))}`;
  const [line, others] = takeLine(parts, (each) => `${wordsOf(textOf(each))}` === words);
  return { tagline: line ? [line] : summary, others };
}

/** The sections with some parts at the start of DESCRIPTION, which is added after the synopsis if there is none. */
function describing(sections: readonly Part[], parts: readonly Part[], labels: Labels): readonly Part[] {
  if (parts.every(({ kind }) => kind === "anchor")) return sections;
  const indexOf = (id: string): number =>
    sections.findIndex((part) => part.kind === "section" && part.id === id);
  const found = sections[indexOf("description")];
  if (found?.kind === "section" && isHeaded(found))
    return sections.with(indexOf("description"), { ...found, body: [...parts, ...found.body] });
  const heading = [plainPiece(labels.description)];
  return sections.toSpliced(indexOf("usage") + 1, 0, { kind: "section", heading, body: parts });
}

/**
 * whatis reads all that stands between NAME and the next heading, so NAME comes first and is one line:
 * the page's name and a summary. Whatever else was drawn there, or above it, opens the description.
 */
export function withName({ page, parts, labels }: Document): readonly Part[] {
  if (!page.path.join("").trim()) return parts;
  const drawn = parts.find(
    (part): part is PartOf<"section"> => part.kind === "section" && part.id === "title",
  );
  const rest = parts.filter((part) => part !== drawn);
  const start = rest.some(isHeaded) ? rest.findIndex(isHeaded) : rest.length;
  const [above, sections] = [rest.slice(0, start), rest.slice(start)];
  const { tagline, others } = readTitle(drawn?.body ?? above, page);
  const name: Part = {
    kind: "section",
    heading: [plainPiece(labels.name)],
    body: [{ kind: "title", name: [plainPiece(page.path.join("-"))], tagline }],
  };
  return [name, ...describing(sections, drawn ? [...above, ...others] : others, labels)];
}
