import type { Target } from "../../../core/internal.ts";
import { allParts, type Part } from "../document/parts.ts";
import { createNamer, plainWords, type SiteMap } from "../document/site.ts";
import { textOf } from "../document/text-line.ts";
import type { Dialect } from "./dialect.ts";

/**
 * How sites make an id from a heading. GitHub, the first, drops the punctuation; VitePress turns punctuation
 * into dashes.
 */
const SLUGGERS: readonly ((heading: string) => string)[] = [
  (heading) => heading.replace(/[^\p{L}\p{N}\p{M}_ -]/gu, "").replaceAll(" ", "-"),
  (heading) => heading.replace(/[^\p{L}\p{N}\p{M}]+/gu, "-").replace(/^-|-$/g, ""),
];

/**
 * The site map of a single document, with chapter ids that no earlier heading has. Sites make an id for every
 * heading, so the heading "cc c++" gets `cc-c`, and a link to the later chapter of `cc c` would land there.
 * That chapter gets `cc-c-command`.
 */
export function withUnclaimedIds(site: SiteMap, parts: readonly Part[], { isForSite }: Dialect): SiteMap {
  if (site.size < 2) return site;
  const nameOf = createNamer();
  const names = new Map(
    Array.from(site, ([target, { name }]) => [target, isForSite ? nameOf(plainWords(name)) : name]),
  );
  const used = new Set(names.values());
  const sluggers = SLUGGERS.slice(0, isForSite ? undefined : 1).map((slug) => ({
    slug,
    counts: new Map<string, number>(),
  }));
  const recordHeading = (heading: string): void => {
    for (const { slug, counts } of sluggers) {
      const base = slug(heading.toLowerCase());
      let [id, count] = [base, counts.get(base) ?? 0];
      while (counts.has(id)) id = `${base}-${++count}`;
      counts.set(id, 0).set(base, count);
    }
  };
  const isHeadingId = (id: string): boolean => sluggers.some(({ counts }) => counts.has(id));
  const renameIfClaimed = (target: Target): void => {
    let id = names.get(target) ?? "";
    if (!isHeadingId(id)) return;
    while (used.has(id) || isHeadingId(id)) id += "-command";
    used.add(id);
    names.set(target, id);
  };
  for (const part of allParts(parts)) {
    if (part.kind === "chapter") renameIfClaimed(part.target);
    if (part.kind === "title") recordHeading(textOf(part.name));
    if (part.kind === "section") recordHeading(textOf(part.heading));
  }
  return new Map(
    Array.from(names, ([target, name]) => [target, { name, href: `#${encodeURIComponent(name)}` }]),
  );
}
