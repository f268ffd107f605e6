import { type Page, plainText } from "../../../core/index.ts";
import type { Part } from "./parts.ts";
import { type TextLine, textOf } from "./pieces.ts";

// A display of someone's own may draw a command or an option as plain text. These find it there.

/** In lower case, and without the marks around them. */
export const wordsOf = (text: string): string[] =>
  text.toLowerCase().match(/[\p{L}\p{N}](?:[^\s,|()[\]<>=]*[\p{L}\p{N}\p{M}+])?/gu) ?? [];

/** A line of dashes, stars or the like. */
export const isOrnament = (line: TextLine): boolean => /^[^\p{L}\p{N}]{3,}$/u.test(textOf(line));

/** The first line of the parts if it is `wanted`, and the parts without it and the ornaments around it. */
export function takeLine(
  parts: readonly Part[],
  wanted: (line: TextLine) => boolean,
): [TextLine | undefined, Part[]] {
  const [first, ...rest] = parts;
  const lines = first?.kind === "paragraph" ? first.lines : [];
  const index = lines.findIndex((line) => !isOrnament(line));
  const line = lines[index];
  if (!line || !wanted(line)) return [undefined, [...parts]];
  const after = lines.slice(isOrnament(lines[index + 1] ?? []) ? index + 2 : index + 1);
  return [line, after.length > 0 ? [{ kind: "paragraph", lines: after }, ...rest] : rest];
}

/** The command below `page` that some words begin with, by its whole path or, unless `isWhole`, by the rest of it. */
export function commandNamed(text: string, page: Page, isWhole: boolean = false): Page | undefined {
  const words = wordsOf(text);
  const after = (name: string, start: number): number | undefined => {
    const own = wordsOf(name);
    return own.every((word, index) => word === words[start + index]) ? start + own.length : undefined;
  };
  const below = (parent: Page, start: number): Page | undefined => {
    const found = parent.commands.find(({ name }) => (after(name, start) ?? 0) > start);
    return found && (below(found, after(found.name, start) ?? 0) ?? found);
  };
  const start = after(page.path.join(" "), 0);
  return (start === undefined ? undefined : below(page, start)) ?? (isWhole ? undefined : below(page, 0));
}

/** Tells whether some text comes from the author's prose, where a name is a mention and no entry. */
export function authorsText(page: Page): (text: string) => boolean {
  let all: string | undefined;
  const squeezed = (text: string): string => text.replace(/[\s`*_]+/g, "");
  const read = (): string[] => [
    ...[page.summary, page.description, ...page.header, ...page.footer].map(plainText),
    ...page.examples.map(({ command, description }) => plainText(description) + command),
    ...page.sections.flatMap(({ blocks = [] }) =>
      blocks.map((block) => {
        if (typeof block === "string" || "markup" in block) return plainText(block);
        if ("label" in block) return plainText(block.label) + plainText(block.text);
        return "verbatim" in block ? block.verbatim : "";
      }),
    ),
  ];
  return (text) => {
    all ??= read().map(squeezed).join(" ");
    return all.includes(squeezed(text));
  };
}

/** The first line that a reader sees of some parts. */
export function openingOf([first]: readonly Part[]): string {
  return first?.kind === "paragraph" ? textOf(first.lines[0] ?? []) : "";
}
