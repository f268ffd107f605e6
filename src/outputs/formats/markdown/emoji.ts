// The emoji that documentation sites know, in a file of their own that is loaded at first use.

import emoji from "markdown-it-emoji/lib/data/full.mjs";
import emoticons from "markdown-it-emoji/lib/data/shortcuts.mjs";
import { escapeRegExp } from "../../../core/internal.ts";

/**
 * A character that is no space, punctuation or control. An emoticon such as `:)` counts only with none of
 * these beside it.
 */
const WORD_CHARACTER = String.raw`[^\p{Z}\p{P}\p{Cc}]`;
const CANDIDATE = new RegExp(
  String.raw`(?=:([\w+-]+):)|(?<!${WORD_CHARACTER})(?=(?:${Object.values(emoticons).flat().map(escapeRegExp).join("|")})(?!${WORD_CHARACTER}))`,
  "gu",
);

/** The offsets of what a site would show as an emoji: `:m:`, `:+1:`, `:)`. */
export function emojiStarts(text: string): number[] {
  return Array.from(text.matchAll(CANDIDATE)).flatMap(({ index, 1: name }) =>
    name === undefined || Object.hasOwn(emoji, name) ? index : [],
  );
}
