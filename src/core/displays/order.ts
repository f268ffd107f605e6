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

const isSectionName = (id: string): id is SectionName => SECTIONS.includes(id as SectionName);

/** The default of the `order` setting: `SECTIONS`, with "environment" and "see-also", which only man pages have. */
export const DEFAULT_ORDER: readonly string[] = SECTIONS.flatMap(
  (id) => ({ examples: ["environment", id], footer: [id, "see-also"] })[id as string] ?? id,
);

/** The id of an author's section is this and its title: "section:Files". */
export const AUTHORED = "section:";

/**
 * Puts the ids in `wanted` in that order, by moving each up to just before the next if it is after it. The other ids
 * stay: `[a, b, c, d]` with `[d, b]` gives `[a, d, b, c]`.
 */
export function reorder(current: readonly string[], wanted: readonly string[]): string[] {
  const order = [...current];
  for (const id of wanted) if (!order.includes(id)) order.splice(order.indexOf("sections"), 0, id);
  for (let index = wanted.length - 2; index >= 0; index--) {
    const [from, to] = [order.indexOf(wanted[index] as string), order.indexOf(wanted[index + 1] as string)];
    if (from > to) order.splice(to, 0, ...order.splice(from, 1));
  }
  return order;
}

/**
 * A page whose sections are to be arranged in another way, as a man page's are. The man layout overrides `layout` and
 * passes such a page to its `base`. So users' overrides of `layout` still run, and `arrange` at the bottom hands over.
 */
export interface ArrangedPage extends Page {
  readonly arranger?: typeof arrange;
}

/**
 * Draws a page's sections in an order. `draw` is called with each display's name, and the page to give it. A box in
 * `extra` is used in place of the section that has its id.
 */
export function arrange(
  page: Page,
  order: readonly string[],
  draw: (name: SectionName, page: Page) => Box,
  extra: Readonly<Record<string, Box>> = {},
): Box {
  const { arranger }: ArrangedPage = page;
  if (arranger) return arranger(page, order, draw, extra);
  // An author's section that `order` names is drawn there, and not again with the rest under "sections".
  const placeOf = (title: string): string =>
    order.includes(AUTHORED + title) ? AUTHORED + title : "sections";
  const parts = order.map((id) => {
    if (id !== "sections" && !id.startsWith(AUTHORED))
      return extra[id] ?? (isSectionName(id) && draw(id, page));
    const sections = page.sections.filter(({ title }) => placeOf(title) === id);
    if (id !== "sections" && sections.length === 0) return "";
    return draw("sections", sections.length === page.sections.length ? page : { ...page, sections });
  });
  return vertical(parts, { gap: 1 });
}
