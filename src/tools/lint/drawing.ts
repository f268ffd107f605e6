// What can be wrong with one drawn page.

import { type Drawing, firstSentence, type Page, plainText } from "../../core/index.ts";
import {
  descendants,
  ownAndInheritedOptions,
  safeHref,
  splitAtAddresses,
  type Target,
  widthOf,
} from "../../core/internal.ts";
import { placeOf } from "../../outputs/formats/document/site.ts";

const WORD = /[\p{L}\p{N}_-]+/gu;
/** A name that is this long may have been cut at the end of a line. */
const LONG_NAME = 16;

const squeezed = (text: string): string => text.replace(/[\s│|]+/g, "");

function countWords(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of text.replace(/\[no-?\]-?/g, "").match(WORD) ?? [])
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** The author's sentences, which may mention a flag or a command whose own row is gone. */
function sentencesOf(page: Page): string[] {
  const options = ownAndInheritedOptions(page);
  const texts = [
    ...[page.summary, page.description, ...page.header, ...page.footer],
    ...options.flatMap(({ description, details }) => [description, details]),
    ...page.commands.map(({ summary, description }) => summary || firstSentence(description)),
    ...page.examples.flatMap(({ command, description }) => [command, description]),
  ];
  return texts.map((text) => plainText(text)).filter((text) => /\s/.test(text));
}

/** Returns a test of whether a text shows a name as a word of its own, outside the author's sentences. */
function createShownTest(text: string, sentences: readonly string[]): (name: string) => boolean {
  const [whole, counts] = [squeezed(text), countWords(text)];
  const mentions = countWords(
    [...new Set(sentences)].filter((each) => whole.includes(squeezed(each))).join(" "),
  );
  return (name) =>
    (name.match(WORD) ?? []).every((word) => (counts.get(word) ?? 0) > (mentions.get(word) ?? 0)) ||
    (name.length >= LONG_NAME && !mentions.has(name) && whole.includes(name));
}

/**
 * A sentence for each flag and command of a page that the default look shows and `text` does not.
 * `defaultText` draws the page in the default look, and is called only if a name is missing.
 */
export function lostNames(page: Page, text: string, defaultText: () => string): string[] {
  const flags = ownAndInheritedOptions(page).flatMap((option) => option.flags ?? []);
  const names = new Set([...flags, ...page.commands.map(({ name }) => name)]);
  const sentences = sentencesOf(page).filter((each) => each.match(WORD)?.some((word) => names.has(word)));
  const isShown = createShownTest(text, sentences);
  const missing = [...names].filter((name) => !isShown(name));
  if (missing.length === 0) return [];
  const isShownInLowerCase = createShownTest(
    text.toLowerCase(),
    sentences.map((each) => each.toLowerCase()),
  );
  return missing.filter(createShownTest(defaultText(), sentences)).map((name) => {
    // A short flag in another case is another flag: `-V` is not `-v`.
    const isInOtherCase = name.length > 2 && isShownInLowerCase(name.toLowerCase());
    const subject = flags.includes(name) ? name : `the command ${name}`;
    return `${subject} is no longer shown${isInOtherCase ? " as it is typed" : ""}`;
  });
}

/** What a missing field or an object becomes in a string. */
export function garbage(text: string, usual: () => string): string[] {
  const found = new Set(text.match(/\[object \w+\]|\bundefined\b|\bNaN\b/gi));
  const isAuthors = (each: string): boolean => usual().toLowerCase().includes(each.toLowerCase());
  return [...found]
    .filter((each) => !isAuthors(each))
    .map((each) => `the page says "${each}", which the program does not`);
}

/** Web addresses and the author's verbatim lines are never split, in any look. */
export function wideLines(page: Page, text: string, width: number): string[] {
  const wide = text.split("\n").filter((line) => widthOf(line) > width);
  if (wide.length === 0) return [];
  // A look may show the commands below on this page too.
  const pages = [page, ...descendants(page)];
  const blocks = pages.flatMap(({ sections }) => sections).flatMap((section) => section.blocks ?? []);
  const verbatim = [
    ...pages.flatMap(({ examples }) => examples).map(({ command }) => command),
    ...blocks.flatMap((block) => (typeof block === "object" && "verbatim" in block ? block.verbatim : [])),
  ].flatMap((each) => each.split("\n").flatMap((line) => line.trim() || []));
  const isExcused = (line: string): boolean =>
    splitAtAddresses(line).some(({ href }) => href) || verbatim.some((each) => line.includes(each));
  return wide.filter((line) => !isExcused(line));
}

function* linksIn(value: unknown): Generator<{ readonly href?: string; readonly target?: Target }> {
  if (typeof value !== "object" || value === null) return;
  if ("kind" in value && value.kind === "text") yield value as object;
  for (const inner of Object.values(value)) yield* linksIn(inner);
}

/** Returns a function that finds the links of a page which lead to no page, or which documents would drop. */
export function brokenLinks(
  pages: readonly Page[],
): (drawing: Drawing, hasId: (id: string) => boolean) => string[] {
  const site = new Map(pages.map(({ path }) => [path, { name: "", href: "" }]));
  return ({ box }, hasId) =>
    Array.from(linksIn(box)).flatMap(({ href, target }) => {
      if (target && !placeOf(target, site))
        return `a link leads to "${target.join(" ")}", which is no command`;
      const isBroken = href && (href.startsWith("#") ? !hasId(href.slice(1)) : !safeHref(href));
      return isBroken ? `a link leads nowhere: ${href}` : [];
    });
}
