// The parser, which is built as a file of its own and loaded at first use.
import type { Root } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";

/**
 * Markdown syntax that is switched off. In help, `<file>` and `<host:port>` are placeholders and not HTML or links,
 * and `[FILE]: text` is not a link definition.
 */
const LITERAL = { disable: { null: ["htmlFlow", "htmlText", "autolink", "definition"] } };

export function parseDescription(text: string): Root {
  return fromMarkdown(text, { extensions: [gfmTable(), LITERAL], mdastExtensions: [gfmTableFromMarkdown()] });
}

export const parseDocument = (text: string): Root => fromMarkdown(text);
