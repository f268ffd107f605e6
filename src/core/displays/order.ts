import type { Box } from "../box/box.ts";
import { vertical } from "../box/stack.ts";
import type { Page } from "../model/page.ts";

/** The displays that make up a page. Each one's name is its section's id. */
export const SECTIONS = [
  "title",
  "header",
  "usage",
  "description",
  "commands",
  "arguments",
  "options",
  "branches",
  "inherited-options",
  "examples",
  "sections",
  "footer",
] as const;

export type SectionName = (typeof SECTIONS)[number];

/** With the two sections that only man pages have. */
export const DEFAULT_ORDER: readonly string[] = SECTIONS.flatMap(
  (id) => ({ examples: ["environment", id], footer: [id, "see-also"] })[id as string] ?? id,
);

/** What the id of an author's section begins with. */
export const AUTHORED = "section:";

/** Moves each of `wanted` up to stand before the next, unless it already does. The rest stay. */
export function reorder(current: readonly string[], wanted: readonly string[]): string[] {
  const order = [...current];
  for (const id of wanted) if (!order.includes(id)) order.splice(order.indexOf("sections"), 0, id);
  for (let index = wanted.length - 2; index >= 0; index--) {
    const [from, to] = [order.indexOf(wanted[index] as string), order.indexOf(wanted[index + 1] as string)];
    if (from > to) order.splice(to, 0, ...order.splice(from, 1));
  }
  return order;
}

/** A page's sections in an order. `draw` is called with each display's name, and the page to give it. */
export function arrange(
  page: Page,
  order: readonly string[],
  draw: (name: SectionName, page: Page) => Box,
  extra: Readonly<Record<string, Box>> = {},
): Box {
  // A man page's sections take the place of the usual ones here, underneath any override of `layout`.
  const { arranger } = page as Page & { readonly arranger?: typeof arrange };
  if (arranger) return arranger(page, order, draw, extra);
  // An author's section that has a place of its own is left out of the others.
  const placeOf = (title: string): string =>
    order.includes(AUTHORED + title) ? AUTHORED + title : "sections";
  const parts = order.map((id) => {
    if (id !== "sections" && !id.startsWith(AUTHORED))
      return extra[id] ?? (SECTIONS.includes(id as SectionName) && draw(id as SectionName, page));
    const sections = page.sections.filter(({ title }) => placeOf(title) === id);
    if (id !== "sections" && sections.length === 0) return "";
    return draw("sections", sections.length === page.sections.length ? page : { ...page, sections });
  });
  return vertical(parts, { gap: 1 });
}
