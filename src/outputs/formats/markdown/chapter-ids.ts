import type { Target } from "../../../core/internal.ts";
import type { Part } from "../document/parts.ts";
import { textOf } from "../document/pieces.ts";
import { createNamer, plainWords, type Site } from "../document/site.ts";
import type { Dialect } from "./dialect.ts";

/** The ids that sites give a heading: GitHub drops its punctuation, and VitePress makes dashes of it. */
const SLUGGERS: readonly ((heading: string) => string)[] = [
  (heading) => heading.replace(/[^\p{L}\p{N}\p{M}_ -]/gu, "").replaceAll(" ", "-"),
  (heading) => heading.replace(/[^\p{L}\p{N}\p{M}]+/gu, "-").replace(/^-|-$/g, ""),
];

/**
 * The places of one document's chapters. A site gives each heading an id of its own, and "cc c++"
 * gets `cc-c`. A chapter whose id an earlier heading has taken in that way gets another.
 */
export function withFreeIds(site: Site, parts: readonly Part[], { isTidy }: Dialect): Site {
  if (site.size < 2) return site;
  const nameOf = createNamer();
  const names = new Map(
    Array.from(site, ([target, { name }]) => [target, isTidy ? nameOf(plainWords(name)) : name]),
  );
  const used = new Set(names.values());
  const sluggers = SLUGGERS.slice(0, isTidy ? undefined : 1).map((slug) => ({
    slug,
    counts: new Map<string, number>(),
  }));
  const take = (heading: string): void => {
    for (const { slug, counts } of sluggers) {
      const base = slug(heading.toLowerCase());
      let [id, count] = [base, counts.get(base) ?? 0];
      while (counts.has(id)) id = `${base}-${++count}`;
      counts.set(id, 0).set(base, count);
    }
  };
  const free = (target: Target): void => {
    let id = names.get(target) ?? "";
    if (!sluggers.some(({ counts }) => counts.has(id))) return;
    while (used.has(id) || sluggers.some(({ counts }) => counts.has(id))) id += "-command";
    used.add(id);
    names.set(target, id);
  };
  const visit = (part: Part): void => {
    if (part.kind === "chapter") free(part.target);
    if (part.kind === "title") take(textOf(part.name));
    if (part.kind === "section") take(textOf(part.heading));
    if (part.kind === "list") for (const { body } of part.items) body.forEach(visit);
    if ("body" in part) part.body.forEach(visit);
  };
  parts.forEach(visit);
  return new Map(
    Array.from(names, ([target, name]) => [target, { name, href: `#${encodeURIComponent(name)}` }]),
  );
}
