import type { Text } from "./help.ts";

export type Marked = string | { readonly tag: "b" | "i"; readonly content: Marked[] };

export type Names = Readonly<Partial<Record<"mname" | "tname" | "argName", string>>>;

const DEEPEST_TAG = 16;
const escapeMarkup = (text: string): string => text.replace(/[\\$()]/g, "\\$&");

/** Fills in the names, and leaves bold and italic for the displays. */
export function fillNames(text: Text, names: Names): Text {
  if (typeof text === "string") return text;
  return {
    markup: text.markup.replace(/\\[\\$()]|\$\((mname|tname|argName)\)/g, (all, name?: keyof Names) => {
      const value = name && names[name];
      return value === undefined ? all : escapeMarkup(value);
    }),
  };
}

/** Anything that is not a known form stays as written, and balanced parentheses need no escape. */
export function parseMarkup(markup: string): Marked[] {
  const root = { content: [] as Marked[], parentheses: 0 };
  const open: (typeof root)[] = [];
  for (const token of markup.split(/(\\[\\$()]|\$\([bi],|[()])/)) {
    const current = open.at(-1) ?? root;
    if ((token === "$(b," || token === "$(i,") && open.length < DEEPEST_TAG) {
      const content: Marked[] = [];
      current.content.push({ tag: token === "$(b," ? "b" : "i", content });
      open.push({ content, parentheses: 0 });
    } else if (token === ")" && current !== root && current.parentheses === 0) {
      open.pop();
    } else {
      if (token === "(") current.parentheses++;
      if (token === ")") current.parentheses--;
      current.content.push(/^\\[\\$()]$/.test(token) ? token.slice(1) : token);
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

/** The first sentence, on one line. A dot in "e.g." or "1.5" does not end it. */
export function firstSentence(text: Text | undefined): string {
  const [paragraph = ""] = plainText(text)
    .trim()
    .split(/\r?\n[ \t]*(?:\r?\n|[-*•] )/, 1);
  const end = /(?<!\b(?:[Ee]\.g|[Ii]\.e|etc|vs|cf)|\.)\.(?=\s)|[!?](?=\s+[A-Z])|[。！？]/.exec(paragraph);
  return (end ? paragraph.slice(0, end.index + 1) : paragraph).replace(/\s+/g, " ");
}
