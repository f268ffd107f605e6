import type { Choice, Option } from "../../../../core/index.ts";
import { splitOutside, unquoted } from "./line.ts";
import { mayBeLiteral } from "./values.ts";

/** What the remarks of a row say, and the text that is left. */
export type Remarks = { -readonly [Key in keyof Option]: Option[Key] } & {
  text?: string;
  aliases?: string[];
  isDefault?: boolean;
  /** A type that was printed apart from the flags. */
  typeName?: string;
};

/** Begins a remark. After a comma, a lone "default" is one more choice. */
const KEY = /^(?:default|choices|possible values|env|preset|required|deprecated)\b/i;
const OPENER: Readonly<Record<string, string>> = { "]": "[", ")": "(", ">": "<" };

function parsed(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    // 1.10 and a number of twenty digits would not be shown as they were.
    return typeof value === "number" && String(value) !== text ? text : value;
  } catch {
    return /\s/.test(text) && unquoted(text) === text ? undefined : unquoted(text);
  }
}

/** The printed words are kept wherever the value alone would be shown otherwise, or not at all. */
export function defaultFrom(text: string): Remarks {
  const value = /^(?:None|undefined|<?nil>?)$/.test(text) ? undefined : parsed(text);
  const isPlain = typeof value === "number" || (typeof value === "string" && !text.includes("\\"));
  return {
    ...(value !== undefined && value !== null && { default: value }),
    ...(!isPlain && { defaultText: text }),
  };
}

function listFrom(text: string): string[] | undefined {
  const items = (text.match(/"[^"]*"|[^,|\s][^,|]*/g) ?? []).map((item) => item.trim());
  return items.length > 0 && items.every((item) => /^(?:".*"|\S+)$/.test(item))
    ? items.map(unquoted)
    : undefined;
}

function readItem(item: string, bracket: string): Remarks | undefined {
  const [, label = "", value = ""] = /^([a-z]+(?: [a-z]+)?)(?: ?[:=] ?(.*))?$/is.exec(item) ?? [];
  const [key, isSquare] = [label.toLowerCase(), bracket === "["];
  const list = (field: keyof Remarks): Remarks | undefined => listFrom(value) && { [field]: listFrom(value) };
  if (bracket === "<") return key === "options" ? list("choices") : undefined;
  if (isSquare && /^\$[A-Z_\d]+$/.test(item)) return { env: item.slice(1) };
  const plain = /^default(?:s to)? (".*"|'[^']*'|\[.*\]|-?\d\S*|true|false)$/s.exec(item)?.[1];
  if (plain) return defaultFrom(plain);
  if (!value) {
    if (key === "required" || key === "deprecated") return { [key]: true };
    if (key === "default") return { isDefault: true };
    if (!isSquare) return undefined;
    if (key === "repeatable") return { repeatable: true };
    return /^(?:boolean|string|number|array|count)$/.test(item) ? { typeName: key } : undefined;
  }
  if (key === "default") return defaultFrom(value.trim());
  if (key === "choices" || key === "possible values") return list("choices");
  if (/^env(?: var)?$/.test(key)) return /^\w+=?$/.test(value) ? { env: value.replace("=", "") } : undefined;
  if (key === "deprecated") return { deprecated: value };
  if (key === "preset") return { preset: parsed(value) ?? value };
  if (key === "aliases" || key === "alias") return list("aliases");
  return isSquare && (key === "requires" || key === "implies") && value.startsWith("-")
    ? list(key)
    : undefined;
}

/** One bracket may hold several remarks, as in `(choices: "a", "b", default: "a")`. All must be understood. */
function readBracket(text: string): Remarks | undefined {
  const inner = text.slice(1, -1);
  const items: string[][] = [];
  let offset = 0;
  for (const piece of splitOutside(inner, ",;")) {
    const isChoice =
      inner.charAt(offset - 1) === "," &&
      /^ ?[\w-]+$/.test(piece) &&
      /^(?:choices|possible)/i.test(items.at(-1)?.[0] ?? "");
    if (offset === 0 || (KEY.test(piece.trimStart()) && !isChoice)) items.push([piece.trimStart()]);
    else items.at(-1)?.push(inner.charAt(offset - 1), piece);
    offset += piece.length + 1;
  }
  const read = items.map((item) => readItem(item.join("").replaceAll("\n", " "), text.charAt(0)));
  return read.every(Boolean) ? read.reduce((all, each) => Object.assign(all ?? {}, each), {}) : undefined;
}

/** Where the bracket opens that closes just before `end`, else -1. */
function openerOf(text: string, end: number): number {
  const closer = text.charAt(end - 1);
  const opener = OPENER[closer];
  for (let offset = end - 1, depth = 0; opener && offset >= 0; offset--) {
    if (text.charAt(offset) === closer) depth++;
    else if (text.charAt(offset) === opener && --depth === 0) return offset;
  }
  return -1;
}

/** In `(default auto)` the word is a value, and in `(default mode)` it is none. */
const namesValue = (word: string): boolean =>
  /^[a-z]+$/.test(word)
    ? mayBeLiteral(word) && !/^(?:behaviou?r|action|setting|option)s?$/.test(word)
    : /^[\w./][\w./:+-]*$/.test(word);

/** A description that ends with `, one of (ash|salt)`. */
export function closingChoices(text: string): Remarks {
  const found = /, one of \(([\w.-]+(?:\|[\w.-]+)+)\)$/.exec(text);
  return found ? { text: text.slice(0, found.index), choices: found[1]?.split("|") } : {};
}

/** clap lists them last: "Possible values:", and then "- name: meaning". */
function describedChoices(text: string): Remarks {
  const start = text.lastIndexOf("Possible values:\n");
  const rows = start < 0 ? [] : text.slice(start).split("\n").slice(1);
  const found = rows.map((row) => /^ *- ([^\s:]+)(?:: +(\S.*))?$/.exec(row));
  if (rows.length === 0 || !found.every(Boolean)) return { text };
  const choices = found.map(
    (row): Choice => (row?.[2] ? { value: row[1] ?? "", description: row[2] } : (row?.[1] ?? "")),
  );
  return { text: text.slice(0, start).trimEnd(), choices };
}

/**
 * Takes the bracketed remarks off both ends of a description. One that is not understood, that `accepts`
 * refuses or that says a thing twice stays in the text, with all before it.
 */
export function readRemarks(
  given: string,
  accepts: (remark: Remarks) => boolean,
  hasValue: boolean = false,
): Remarks {
  const remarks: Remarks = {};
  const take = (bracket: string): boolean => {
    const word = hasValue && /^\(default (\S+)\)$/.exec(bracket)?.[1];
    const found = word && namesValue(word) ? defaultFrom(word) : readBracket(bracket);
    const repeats = (key: string): boolean =>
      key in remarks || (key.startsWith("default") && ("default" in remarks || "defaultText" in remarks));
    if (!found || !accepts(found) || Object.keys(found).some(repeats)) return false;
    Object.assign(remarks, found);
    return true;
  };
  // A full stop may follow a default. In a later sentence, that may be the default of something else.
  const isStopped = /[([]default[^()[\]]{1,200}[)\]]\.$/i.test(given) && !/[.!?]\s+\p{Lu}/u.test(given);
  const unstopped = isStopped ? given.slice(0, -1) : given;
  let text = unstopped;
  for (let start = openerOf(text, text.length); start >= 0; start = openerOf(text, text.length)) {
    // yargs leaves no space where its remarks just fit.
    const touches =
      /[^\s\])]/.test(text.charAt(start - 1)) &&
      !/^\[(?:[a-z]+\]|default: |choices: )/.test(text.slice(start));
    if (touches || !take(text.slice(start))) break;
    text = text.slice(0, start).trimEnd();
  }
  if (isStopped && (text === unstopped || /[^.!?:;,]$/.test(text))) text += ".";
  for (let lead = leadOf(text); lead && take(lead); lead = leadOf(text))
    text = text.slice(lead.length).trimStart();
  return { ...remarks, ...(remarks.choices ? { text } : describedChoices(text)) };
}

const leadOf = (text: string): string | undefined =>
  /^(?:\(required\)|\[(?:default|env): [^\]]*\])(?= )/.exec(text)?.[0];
