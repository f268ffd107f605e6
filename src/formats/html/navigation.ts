import type { Target } from "../../internal.ts";
import type { Document } from "../document/format.ts";
import { escapeHtml } from "./inline.ts";

/** Nested links to the commands. Among linked files, only the branch that leads to this one is open. */
export function navigation({ page, site, labels }: Document): string[] {
  if (site.size < 2) return [];
  const isOpen = (target: Target): boolean =>
    target.slice(0, -1).every((name, index) => name === page.path[index]);
  const lines = [`<nav aria-label="${escapeHtml(labels.contents)}">`];
  const open: number[] = [];
  for (const [target, { href }] of site) {
    if (!href.startsWith("#") && !isOpen(target)) continue;
    for (; target.length < (open.at(-1) ?? 0); open.pop()) lines.push("</li></ul>");
    const isDeeper = target.length > (open.at(-1) ?? 0);
    if (isDeeper) open.push(target.length);
    const current = target === page.path ? ' aria-current="page"' : "";
    lines.push(
      `${isDeeper ? "<ul>" : "</li>"}<li><a href="${escapeHtml(href)}"${current}>${escapeHtml(target.at(-1) || labels.contents)}</a>`,
    );
  }
  return [...lines, `${"</li></ul>".repeat(open.length)}</nav>`];
}
