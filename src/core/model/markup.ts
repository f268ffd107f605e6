import type { Text } from "./help.ts";

export type Marked = string | { readonly tag: "b" | "i"; readonly content: Marked[] };

/** What markup calls the program, the command, and the value of an option. */
export type Names = Readonly<Partial<Record<"mname" | "tname" | "argName", string>>>;

const DEEPEST_TAG = 16;
const escapeMarkup = (text: string): string => text.replace(/[\\$()]/g, "\\$&");

/** Replaces `$(mname)`, `$(tname)` and `$(argName)` in markup. Bold and italic are left for the displays. */
export function fillNames(text: Text, names: Names): Text {
  if (typeof text === "string") return text;
  return {
    markup: text.markup.replace(/\\[\\$()]|\$\((mname|tname|argName)\)/g, (all, name?: keyof Names) => {
      const value = name && names[name];
      return value === undefined ? all : escapeMarkup(value);
    }),
  };
}

/** A `$(b,` or `$(i,` that has not been closed yet, or the text as a whole. */
interface OpenTag {
  readonly content: Marked[];
  /** How many plain "(" inside it are still open. A ")" closes those before it closes the tag. */
  parentheses: number;
}

function addLiteral(tag: OpenTag, token: string): void {
  if (token === "(") tag.parentheses++;
  if (token === ")") tag.parentheses--;
  tag.content.push(/^\\[\\$()]$/.test(token) ? token.slice(1) : token);
}

/** Reads `$(b,bold)` and `$(i,italic)`. Anything else stays as written, and balanced parentheses need no escape. */
export function parseMarkup(markup: string): Marked[] {
  const root: OpenTag = { content: [], parentheses: 0 };
  const open: OpenTag[] = [];
  for (const token of markup.split(/(\\[\\$()]|\$\([bi],|[()])/)) {
    const current = open.at(-1) ?? root;
    const tag = /^\$\(([bi]),$/.exec(token)?.[1] as "b" | "i" | undefined;
    if (tag && open.length < DEEPEST_TAG) {
      const content: Marked[] = [];
      current.content.push({ tag, content });
      open.push({ content, parentheses: 0 });
    } else if (token === ")" && current !== root && current.parentheses === 0) {
      open.pop();
    } else {
      addLiteral(current, token);
    }
  }
  return root.content;
}

const unmark = (parts: Marked[]): string =>
  parts.map((part) => (typeof part === "string" ? part : unmark(part.content))).join("");

/** An author's text as a string, without its markup. */
export function plainText(text: Text | undefined): string {
  return typeof text === "object" ? unmark(parseMarkup(text.markup)) : (text ?? "");
}

/** A line's sentence goes on if the line ends in a comma or a word such as "to", or the next begins in lower case. */
const ENDS_A_THOUGHT =
  /(?<![,\s]|\b(?:an?|and|as|at|by|for|from|in|into|of|on|or|the|to|with))[ \t]*\r?\n(?![ \t]*\p{Ll})/u;

/**
 * A text's first line, which may need no full stop, and the rest: "Cloth weaver" of "Cloth weaver⏎Read the guide". A
 * sentence that was only wrapped counts as one line.
 */
export function splitFirstLine(text: string): [first: string, rest: string] {
  const trimmed = text.trim();
  const end = ENDS_A_THOUGHT.exec(trimmed);
  return end ? [trimmed.slice(0, end.index), trimmed.slice(end.index + end[0].length)] : [trimmed, ""];
}

/** A description's opening words, for a place that has room for one line, such as NAME in a man page. */
export const taglineOf = (text: Text | undefined): string =>
  firstSentence(splitFirstLine(plainText(text))[0]);

/** The first sentence, on one line. A dot in "e.g." or "1.5" does not end it. */
export function firstSentence(text: Text | undefined): string {
  const [paragraph = ""] = plainText(text)
    .trim()
    .split(/\r?\n[ \t]*(?:\r?\n|[-*•] )/, 1);
  const end = /(?<!\b(?:[Ee]\.g|[Ii]\.e|etc|vs|cf)|\.)\.(?=\s)|[!?](?=\s+[A-Z])|[。！？]/.exec(paragraph);
  return (end ? paragraph.slice(0, end.index + 1) : paragraph).replace(/\s+/g, " ");
}
