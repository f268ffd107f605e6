import type { Document } from "./format.ts";
import type { Anchor, Item, Part } from "./parts.ts";
import { textOf } from "./pieces.ts";
import { createNamer, type Site } from "./site.ts";

export type Ids = ReadonlyMap<Part | Item, string>;

/** Worked out once for all the pages of a site. */
const pageNames = new WeakMap<Site, ReadonlySet<string>>();

function entriesOf(part: Part): readonly (Item | Anchor | undefined)[] {
  if (part.kind === "list") return part.items;
  return part.kind === "grid" ? part.anchors : part.kind === "anchor" ? [part] : [];
}

/** The ids of a document's chapters, sections and options, which HTML and Markdown share. */
export function assignIds({ page, parts, site }: Document): Ids {
  const taken = pageNames.get(site) ?? new Set(Array.from(site.values(), ({ name }) => name.toLowerCase()));
  pageNames.set(site, taken);
  const createId = createNamer(taken);
  const ids = new Map<Part | Item, string>();
  const visit = (part: Part, prefix: string): void => {
    if (part.kind === "chapter")
      ids.set(part, site.get(part.target)?.name ?? createId(part.target.join("-")));
    if (part.kind === "section" && part.heading.length > 0)
      ids.set(part, createId(`${prefix}-${textOf(part.heading).toLowerCase()}`));
    for (const entry of entriesOf(part)) {
      if (entry?.anchor)
        ids.set(entry, createId(prefix + (entry.anchor.startsWith("-") ? "" : "-") + entry.anchor));
      for (const inner of entry && "body" in entry ? entry.body : []) visit(inner, prefix);
    }
    for (const inner of "body" in part ? part.body : [])
      visit(inner, (part.kind === "chapter" && ids.get(part)) || prefix);
  };
  for (const part of parts) visit(part, site.get(page.path)?.name ?? "");
  return ids;
}
