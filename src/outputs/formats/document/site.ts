import type { Target } from "../../../core/internal.ts";
import type { Piece } from "./pieces.ts";

const LONGEST_NAME = 72;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;

export interface Place {
  /** Safe as a file name and as an id. */
  readonly name: string;
  readonly href: string;
}

/** Where each command of a document, or of a set of files, can be found. Parents come first. */
export type Site = ReadonlyMap<Target, Place>;

const keyOf = (target: Target): string => target.join("\0");
/** Worked out once for all the pages of a site, and only if a link needs it. */
const placesByName = new WeakMap<Site, ReadonlyMap<string, Place>>();

/** Two commands may have the same names, so a page's own path comes first. A copy will do, even without the program's name. */
export function placeOf(target: Target, site: Site): Place | undefined {
  const own = site.get(target);
  if (own) return own;
  const named =
    placesByName.get(site) ??
    new Map(Array.from(site, ([path, place]) => [keyOf(path), place] as const).reverse());
  placesByName.set(site, named);
  const [[program = ""] = []] = site.keys();
  return named.get(keyOf(target)) ?? named.get(keyOf([program, ...target]));
}

/** Where a piece of text leads, if anywhere. */
export function hrefOf({ href, target }: Piece, site: Site): string | undefined {
  return href ?? (target && placeOf(target, site)?.href);
}

function slug(words: string): string {
  const safe = words
    .normalize("NFC")
    .replace(/[^\p{L}\p{N}_.+-]+/gu, "-")
    .replace(/\.{2,}/g, ".");
  const short = Array.from(safe.replace(/^[-.]+/, ""))
    .slice(0, LONGEST_NAME)
    .join("");
  return short.replace(/[-.]+$/, "").replace(RESERVED_ON_WINDOWS, "$&_") || "help";
}

/** Returns a function that gives safe names, all different even where case is ignored. `taken` is in lower case. */
export function createNamer(taken?: ReadonlySet<string>): (words: string) => string {
  const counts = new Map<string, number>();
  return (words) => {
    const base = slug(words);
    let name = base;
    let count = counts.get(base.toLowerCase()) ?? 1;
    while (counts.has(name.toLowerCase()) || taken?.has(name.toLowerCase())) name = `${base}-${++count}`;
    counts.set(name.toLowerCase(), 1).set(base.toLowerCase(), count);
    return name;
  };
}

/** Words that every site builder leaves alone in an address: they fold case, and read dots and signs their own way. */
export const plainWords = (words: string): string =>
  words
    .normalize("NFC")
    .toLowerCase()
    .replaceAll("+", "-plus")
    .replace(/[^\p{L}\p{N}]+/gu, "-");

export function createSite(
  targets: readonly Target[],
  toHref: (name: string) => string,
  nameOf: (words: string) => string = createNamer(),
): Site {
  return new Map(
    targets.map((target) => {
      const name = nameOf(target.join("-"));
      return [target, { name, href: toHref(encodeURIComponent(name)) }];
    }),
  );
}
