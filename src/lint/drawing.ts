// What can be wrong with one drawn page.
import { placeOf } from "../formats/document/site.ts";
import type { Drawing, Page } from "../index.ts";
import { descendants, ownOptions, safeHref, splitAtAddresses, type Target, widthOf } from "../internal.ts";

const WORD = /[\p{L}\p{N}_-]+/gu;
/** A name that is this long may have been cut at the end of a line. */
const LONG_NAME = 16;

/** Returns a test of whether a text shows a name as a word of its own. */
function showing(text: string): (name: string) => boolean {
  const unmarked = text.replace(/\[no-?\]-?/g, "");
  const words = new Set(unmarked.match(WORD));
  let squeezed: string | undefined;
  return (name) => {
    if ((name.match(WORD) ?? []).every((word) => words.has(word))) return true;
    squeezed ??= unmarked.replace(/[\s│|]+/g, "");
    return name.length >= LONG_NAME && squeezed.includes(name);
  };
}

/** The flags and commands that the default look shows and this one does not. */
export function lostNames(page: Page, text: string, usual: () => string): string[] {
  const shows = showing(text);
  const flags = [...ownOptions(page), ...page.inherited].flatMap((option) => option.flags ?? []);
  const lost = [...new Set([...flags, ...page.commands.map(({ name }) => name)])].filter(
    (name) => !shows(name),
  );
  const showed = lost.length > 0 ? showing(usual()) : shows;
  return lost
    .filter(showed)
    .map((name) => `${flags.includes(name) ? name : `the command ${name}`} is no longer shown`);
}

/** Web addresses and the author's verbatim lines are never split, in any look. */
export function wideLines(page: Page, text: string, width: number): string[] {
  const wide = text.split("\n").filter((line) => widthOf(line) > width);
  // A look may show the commands below on this page too.
  const pages = wide.length > 0 ? [page, ...descendants(page)] : [];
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
