// Reads one bracket of remarks, such as `(choices: "a", "b", default: "a")` or `[required]`.

import type { Option } from "../../../../../core/index.ts";
import { isTypeName } from "../../dialects/yargs.ts";
import { firstRead, type Reader } from "../../syntax/rule.ts";
import { splitOutside, unquoted } from "../../syntax/words.ts";

/** What the remarks of a row say. */
export interface Remarks extends Option {
  /** What is left of the description. */
  readonly text?: string;
  readonly aliases?: readonly string[];
  readonly isDefault?: boolean;
  /** A type that was printed apart from the flags. */
  readonly typeName?: string;
}

/** The value that a text spells, or `undefined` for words such as "the top shelf". */
function parsedValue(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    // 1.10 and a number of twenty digits would not be shown as they were.
    return typeof value === "number" && String(value) !== text ? text : value;
  } catch {
    return /\s/.test(text) && unquoted(text) === text ? undefined : unquoted(text);
  }
}

/** `"out\\man"`, which is how commander and yargs print the default `out\man`. */
const QUOTED_WINDOWS_PATH = /^"[^"\\]*(?:\\\\[^"\\]+)+"$/;

/** The printed words are kept wherever the value alone would be shown otherwise, or not at all. */
export function defaultFrom(text: string): Remarks {
  const value = /^(?:None|undefined|<?nil>?)$/.test(text) ? undefined : parsedValue(text);
  const isPlain =
    typeof value === "number" ||
    (typeof value === "string" && (!text.includes("\\") || QUOTED_WINDOWS_PATH.test(text)));
  return {
    ...(value !== undefined && value !== null && { default: value }),
    ...(!isPlain && { defaultText: text }),
  };
}

/** The words of `a, b` or `"a"|"b c"`, as a field. A list with a phrase in it is a sentence. */
function listAs(field: keyof Remarks, text: string): Remarks | undefined {
  const items = (text.match(/"[^"]*"|[^,|\s][^,|]*/g) ?? []).map((item) => item.trim());
  const isList = items.length > 0 && items.every((item) => /^(?:".*"|\S+)$/.test(item));
  return isList ? { [field]: items.map(unquoted) } : undefined;
}

/** One remark, such as `default: 6`. */
export interface Remark {
  readonly text: string;
  /** Its first words in lower case, if a colon, an equals sign or its end follows them. */
  readonly key: string;
  readonly value: string;
  readonly bracket: string;
}

type RemarkReader = Reader<Remark, Remarks>;

/** A remark with a value, in round or square brackets. */
const keyed = (
  name: string,
  keys: readonly string[],
  read: (remark: Remark) => Remarks | undefined,
): RemarkReader => ({
  name,
  read: (remark) =>
    keys.includes(remark.key) && remark.value && remark.bracket !== "<" ? read(remark) : undefined,
});

/** A remark of one word. */
const bare = (name: string, word: string, brackets: string, remarks: Remarks): RemarkReader => ({
  name,
  read: ({ key, value, bracket }) =>
    key === word && !value && brackets.includes(bracket) ? remarks : undefined,
});

export const REMARKS: readonly RemarkReader[] = [
  keyed("remark: a default", ["default"], ({ value }) => defaultFrom(value.trim())),
  {
    name: "remark: a default with no colon",
    read: ({ text, bracket }) => {
      const value = /^default(?:s to)? (".*"|'[^']*'|\[.*\]|-?\d\S*|true|false)$/s.exec(text)?.[1];
      return value && bracket !== "<" ? defaultFrom(value) : undefined;
    },
  },
  keyed("remark: choices", ["choices", "possible values"], ({ value }) => listAs("choices", value)),
  {
    name: "remark: oclif's choices",
    read: ({ key, value, bracket }) =>
      bracket === "<" && key === "options" ? listAs("choices", value) : undefined,
  },
  keyed("remark: a variable", ["env", "env var"], ({ value }) =>
    /^\w+=?$/.test(value) ? { env: value.replace("=", "") } : undefined,
  ),
  {
    name: "remark: a variable with a dollar",
    read: ({ text, bracket }) =>
      bracket === "[" && /^\$[A-Z_\d]+$/.test(text) ? { env: text.slice(1) } : undefined,
  },
  keyed("remark: why it is deprecated", ["deprecated"], ({ value }) => ({ deprecated: value })),
  keyed("remark: a preset", ["preset"], ({ value }) => ({ preset: parsedValue(value) ?? value })),
  keyed("remark: aliases", ["aliases", "alias"], ({ value }) => listAs("aliases", value)),
  keyed("remark: other flags", ["requires", "implies"], ({ key, value, bracket }) =>
    bracket === "[" && value.startsWith("-") ? listAs(key as keyof Remarks, value) : undefined,
  ),
  bare("remark: required", "required", "([", { required: true }),
  bare("remark: deprecated", "deprecated", "([", { deprecated: true }),
  bare("remark: the default command", "default", "([", { isDefault: true }),
  bare("remark: repeatable", "repeatable", "[", { repeatable: true }),
  {
    name: "remark: yargs' type",
    read: ({ text, bracket }) => (bracket === "[" && isTypeName(text) ? { typeName: text } : undefined),
  },
];

/** Splits the inside of a bracket before each further remark. */
function remarksIn(inner: string): string[] {
  const starts = [0];
  let offset = 0;
  for (const piece of splitOutside(inner, ",;")) {
    const isInChoices = /^ *(?:choices|possible)/i.test(inner.slice(starts.at(-1), offset));
    // Among choices, a lone "default" after a comma is one more of them.
    const isChoice = isInChoices && inner.charAt(offset - 1) === "," && /^ ?[\w-]+$/.test(piece);
    const hasKey = /^\s*(?:default|choices|possible values|env|preset|required|deprecated)\b/i.test(piece);
    if (offset > 0 && hasKey && !isChoice) starts.push(offset);
    offset += piece.length + 1;
  }
  return starts.map((start, index) => inner.slice(start, (starts[index + 1] ?? offset) - 1).trimStart());
}

/** What a bracket says, if every remark in it is understood. */
export function readBracket(bracketed: string): Remarks | undefined {
  let all: Remarks = {};
  for (const remark of remarksIn(bracketed.slice(1, -1))) {
    const text = remark.replaceAll("\n", " ");
    const [, key = "", value = ""] = /^([a-z]+(?: [a-z]+)?)(?: ?[:=] ?(.*))?$/is.exec(text) ?? [];
    const found = firstRead(REMARKS, { text, key: key.toLowerCase(), value, bracket: bracketed.charAt(0) });
    if (!found) return undefined;
    all = { ...all, ...found };
  }
  return all;
}
