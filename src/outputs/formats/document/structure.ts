import type { Page } from "../../../core/index.ts";
import { withAnchors } from "./anchors.ts";
import { pageAt, withInferredChapters, withoutRepeatedChapters } from "./chapters.ts";
import { withLinks } from "./links.ts";
import { withOwners } from "./owners.ts";
import { isChapter, isSection, mapParts, type Part } from "./parts.ts";
import { withTitle } from "./titles.ts";

/**
 * Adds what a document needs and a user's display may not have drawn: a titled chapter for each subcommand
 * that is shown, an anchor for each option, and a link from each subcommand's row. The title of `page` itself
 * is left to the format.
 */
export function withStructure(drawn: readonly Part[], page: Page): readonly Part[] {
  const chapters = new Set([page.path]);
  const completeCommand = (parts: readonly Part[], command: Page): Part[] => {
    const anchored = withAnchors(withOwners(parts, command, chapters), command);
    return mapParts(withLinks(anchored, command), isSection, completeChapter);
  };
  const completeChapter = (part: Part): Part => {
    const command = isChapter(part) && pageAt(part.target, page);
    return command ? { ...part, body: completeCommand(withTitle(part.body, command), command) } : part;
  };
  const parts = withoutRepeatedChapters(drawn, page, chapters);
  return completeCommand(page.all ? withInferredChapters(parts, page, chapters) : parts, page);
}
