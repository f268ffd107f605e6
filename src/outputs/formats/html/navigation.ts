import type { Page } from "../../../core/index.ts";
import type { Document } from "../document/format.ts";
import { escapeHtml } from "./inline.ts";

/** With no more links than this before it, the current page is in view, on a phone too. */
const MOST_BEFORE = 7;
const MOST_LINKS = 40;
/** How many of a page's siblings a shortened list shows. */
const [SIBLINGS_BEFORE, SIBLINGS_AFTER] = [2, 10];

interface Link {
  readonly depth: number;
  readonly text: string;
  /** The path of the page that it leads to. */
  readonly target: Page["path"];
  readonly isGap?: boolean;
}

const linkTo = (target: Page["path"]): Link => ({ depth: target.length, text: target.at(-1) ?? "", target });

export const isLinked = ({ page, site }: Document): boolean => !site.get(page.path)?.href.startsWith("#");

/**
 * The pages from the top down to this one, with its children. Around each are as many of its siblings
 * as `around` allows. A gap leads to the parent, whose page lists them all.
 */
function branchLinks(
  { page, site }: Document,
  around: (isCurrent: boolean) => readonly [number, number],
): Link[] {
  let links = [page, ...page.commands].map(({ path }) => linkTo(path));
  for (let at = page; at.parent && site.has(at.parent.path); at = at.parent) {
    const { commands, path } = at.parent;
    const index = commands.findIndex((each) => each.path === at.path);
    const [before, after] = around(at === page);
    const [first, end] = [Math.max(0, index - before), index + 1 + after];
    const siblings = (from: number, to: number): Link[] =>
      commands.slice(from, to).map((each) => linkTo(each.path));
    const gap = { depth: at.path.length, text: "…", target: path, isGap: true };
    // Only the page's own level has a gap above, so that depth does not push the page out of view.
    const leading = first > 0 && at === page ? [gap] : [];
    const trailing = end < commands.length || (first > 0 && at !== page) ? [gap] : [];
    links = [
      linkTo(path),
      ...leading,
      ...siblings(first, index),
      ...links,
      ...siblings(index + 1, end),
      ...trailing,
    ];
  }
  return links;
}

/** Among linked files a long list is shortened, or every page would list every other. */
function linksOf(document: Document): Link[] {
  const { page, site } = document;
  if (!isLinked(document)) return Array.from(site.keys(), linkTo);
  const whole = branchLinks(document, () => [MOST_LINKS, MOST_LINKS]);
  const isShort =
    whole.length - page.commands.length <= MOST_LINKS &&
    whole.findIndex(({ target }) => target === page.path) <= MOST_BEFORE;
  return isShort
    ? whole
    : branchLinks(document, (isCurrent) => (isCurrent ? [SIBLINGS_BEFORE, SIBLINGS_AFTER] : [0, 0]));
}

/** Nested links to the commands. */
export function navigation(document: Document): string[] {
  const { page, site, labels } = document;
  if (site.size < 2) return [];
  const lines = [`<nav aria-label="${escapeHtml(labels.contents)}">`];
  const open: number[] = [];
  for (const { depth, text, target, isGap } of linksOf(document)) {
    for (; depth < (open.at(-1) ?? 0); open.pop()) lines.push("</li></ul>");
    const isDeeper = depth > (open.at(-1) ?? 0);
    if (isDeeper) open.push(depth);
    const label = isGap ? ` aria-label="${escapeHtml(`${target.join(" ")}: ${labels.commands}`)}"` : "";
    const current = target === page.path ? ' aria-current="page"' : label;
    lines.push(
      `${isDeeper ? "<ul>" : "</li>"}<li><a href="${escapeHtml(site.get(target)?.href ?? "")}"${current}>${escapeHtml(text || labels.contents)}</a>`,
    );
  }
  return [...lines, `${"</li></ul>".repeat(open.length)}</nav>`];
}
