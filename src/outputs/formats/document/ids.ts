import type { Document } from "./format.ts";
import { childrenOf, type Item, isItem, type Part } from "./parts.ts";
import { createNamer, type SiteMap } from "./site.ts";
import { textOf } from "./text-line.ts";

/**
 * The id of each part or item that can be linked to. The keys are the very objects in the document's outline.
 */
export type Ids = ReadonlyMap<Part | Item, string>;

/** All the files of a program share one site map. Without this cache, writing n files would take n² steps. */
const commandNamesCache = new WeakMap<SiteMap, ReadonlySet<string>>();

function lowerCaseCommandNames(site: SiteMap): ReadonlySet<string> {
  const names =
    commandNamesCache.get(site) ?? new Set(Array.from(site.values(), ({ name }) => name.toLowerCase()));
  commandNamesCache.set(site, names);
  return names;
}

/**
 * An anchor behind a prefix, with a dash between them unless the anchor has its own: `kiln--out`,
 * `kiln-FILE`.
 */
export const prefixedAnchor = (prefix: string, anchor: string): string =>
  anchor.startsWith("-") ? prefix + anchor : `${prefix}-${anchor}`;

/**
 * A unique id for each chapter, headed section and option of a document, such as `kiln-fire`,
 * `kiln-fire-options` and `kiln-fire--slow`. HTML and Markdown both use these ids, so that one link works in
 * either.
 */
export function assignIds({ page, parts, site }: Document): Ids {
  const createId = createNamer(lowerCaseCommandNames(site));
  const idFor = (node: Part | Item, commandId: string): string | undefined => {
    if (isItem(node) || node.kind === "anchor")
      return node.anchor && createId(prefixedAnchor(commandId, node.anchor));
    if (node.kind === "chapter") return site.get(node.target)?.name ?? createId(node.target.join("-"));
    if (node.kind !== "section" || node.heading.length === 0) return undefined;
    return createId(`${commandId}-${textOf(node.heading).toLowerCase()}`);
  };
  const ids = new Map<Part | Item, string>();
  const visit = (node: Part | Item, commandId: string): void => {
    const id = idFor(node, commandId);
    if (id) ids.set(node, id);
    const chapterId = "target" in node ? id : undefined;
    for (const child of childrenOf(node)) visit(child, chapterId ?? commandId);
  };
  for (const part of parts) visit(part, site.get(page.path)?.name ?? "");
  return ids;
}
