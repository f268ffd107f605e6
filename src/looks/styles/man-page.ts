// Most parsers give an author one free text for a command, and one for the end of its help. These functions move the
// parts of such texts to where a man page has them.

import { type Page, plainText, type Section, type Text } from "../../core/index.ts";
import { splitFirstLine } from "../../core/internal.ts";

/** NAME has room for one line, so the further lines of a summary open the description. A subcommand's entry has no NAME. */
export function withOneLineSummary(page: Page): Page {
  const { summary, description } = page;
  if (!page.selected || typeof summary !== "string" || typeof description === "object") return page;
  const [first, rest] = splitFirstLine(summary);
  if (!rest) return page;
  const further = description && description !== summary ? [rest, plainText(description)] : [rest];
  return { ...page, summary: first, description: further.join("\n\n") };
}

/**
 * A heading of up to three words with a colon, such as `Examples:`, which opens a paragraph and has indented lines under
 * it. A longer line, such as `For more help, see:`, is a sentence.
 */
const HEADED_BLOCK =
  /(?<=^\s*|\n[ \t]*\r?\n)(?<![^\n])(\p{Lu}\p{L}*(?: \p{L}+){0,2}):[ \t]*((?:\r?\n(?:[ \t]*\r?\n)*[ \t]+\S.*)+)/gu;

/** Makes a section of each headed block in the footer, which would otherwise be a paragraph inside NOTES. */
export function withFooterSections(page: Page): Page {
  const sections: Section[] = [];
  const withoutBlocks = (text: Text): Text[] => {
    if (typeof text !== "string") return [text];
    const rest = text.replace(HEADED_BLOCK, (_, title: string, body: string) => {
      sections.push({ title, blocks: [body] });
      return "";
    });
    return rest.trim() ? [rest.replace(/(?:\r?\n){3,}/g, "\n\n")] : [];
  };
  const footer = page.footer.flatMap(withoutBlocks);
  return sections.length > 0 ? { ...page, footer, sections: [...page.sections, ...sections] } : page;
}
