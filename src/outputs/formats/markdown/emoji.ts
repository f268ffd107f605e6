// The emoji that documentation sites know, in a file of their own that is loaded at first use.
import emoji from "markdown-it-emoji/lib/data/full.mjs";
import emoticons from "markdown-it-emoji/lib/data/shortcuts.mjs";

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
const APART = String.raw`[^\p{Z}\p{P}\p{Cc}]`;
const CANDIDATE = new RegExp(
  String.raw`(?=:([\w+-]+):)|(?<!${APART})(?=(?:${Object.values(emoticons).flat().map(literal).join("|")})(?!${APART}))`,
  "gu",
);

/** The offsets of what a site would show as an emoji: `:m:`, `:+1:`, `:)`. */
export function emojiStarts(text: string): number[] {
  return Array.from(text.matchAll(CANDIDATE)).flatMap(({ index, 1: name }) =>
    name === undefined || Object.hasOwn(emoji, name) ? index : [],
  );
}
