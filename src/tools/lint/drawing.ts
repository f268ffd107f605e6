// The checks that lint makes on one page, once a look has drawn it.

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
/**
 * A name of this many characters may have been broken across two lines, so it is also looked for with the
 * spacing taken out.
 */
const LONG_NAME = 16;

/** Text without white space or a panel's borders, so that it compares equal however its lines were wrapped. */
const withoutSpacing = (text: string): string => text.replace(/[\s│|]+/g, "");

/** How often each word occurs in a text. `--[no-]cache` counts as `--cache`. */
function countWords(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of text.replace(/\[no-?\]-?/g, "").match(WORD) ?? [])
    counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/**
 * The sentences that the author wrote for a page. A flag that only one of these mentions has still lost its own
 * row.
 */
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

/**
 * Returns a function that says whether `text` shows a name, such as `--out`, anywhere but in the author's
 * `sentences`.
 */
function createShownTest(text: string, sentences: readonly string[]): (name: string) => boolean {
  const [whole, counts] = [withoutSpacing(text), countWords(text)];
  const mentions = countWords(
    [...new Set(sentences)].filter((each) => whole.includes(withoutSpacing(each))).join(" "),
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

/**
 * A sentence for each "undefined", "NaN" or "[object Object]" that a look has put on a page, and the default
 * look does not.
 */
export function accidentalText(text: string, defaultText: () => string): string[] {
  const found = new Set(text.match(/\[object \w+\]|\bundefined\b|\bNaN\b/gi));
  const isAuthors = (each: string): boolean => defaultText().toLowerCase().includes(each.toLowerCase());
  return [...found]
    .filter((each) => !isAuthors(each))
    .map((each) => `the page says "${each}", which the program does not`);
}

/**
 * The lines of `text` that are wider than `width`. Lines with a web address, an example or verbatim text are
 * excused, since no look splits those.
 */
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

/**
 * Returns a function that gives a sentence for each broken link in a drawing: one to a command that is not among
 * `pages`, to an id that the document lacks, or to an unsafe address, which documents drop.
 */
export function createLinkCheck(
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
