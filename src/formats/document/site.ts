import type { Target } from "../../internal.ts";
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

/** Where a piece of text leads, if anywhere. */
export function hrefOf({ href, target }: Piece, site: Site): string | undefined {
  return href ?? (target && site.get(target)?.href);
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

export function createSite(targets: readonly Target[], toHref: (name: string) => string): Site {
  const nameOf = createNamer();
  return new Map(
    targets.map((target) => {
      const name = nameOf(target.join("-"));
      return [target, { name, href: toHref(encodeURIComponent(name)) }];
    }),
  );
}
