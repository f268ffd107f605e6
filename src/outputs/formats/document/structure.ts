import type { Page } from "../../../core/index.ts";
import { withAnchors } from "./anchors.ts";
import { pageAt, withLooseChapters, withSingleChapters } from "./chapters.ts";
import { withLinks } from "./links.ts";
import { withOwners } from "./owners.ts";
import type { Part } from "./parts.ts";
import { withTitle } from "./titles.ts";

/**
 * What makes a document work follows from its page, and not from who drew the boxes: a chapter with
 * a heading for each command, an anchor for each option, a link for each row of a command.
 * The page's own title is left to the format.
 */
export function withStructure(drawn: readonly Part[], page: Page): readonly Part[] {
  const seen = new Set([page.path]);
  const single = withSingleChapters(drawn, page, seen);
  const complete = (parts: readonly Part[], command: Page): Part[] =>
    withLinks(withAnchors(withOwners(parts, command, seen), command), command).map(visit);
  const visit = (part: Part): Part => {
    if (part.kind === "section") return { ...part, body: part.body.map(visit) };
    const command = part.kind === "chapter" && pageAt(part.target, page);
    return command ? { ...part, body: complete(withTitle(part.body, command), command) } : part;
  };
  return complete(page.all ? withLooseChapters(single, page, seen) : single, page);
}
