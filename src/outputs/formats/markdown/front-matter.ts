import { HelpError } from "../../../core/index.ts";
import { describeValue } from "../../../core/internal.ts";
import type { Dialect } from "./dialect.ts";

/**
 * Characters that JSON leaves as they are, but that YAML refuses even inside quotes or reads as line breaks.
 */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/** A key that needs no quotes. Words such as `no` do need them, or YAML would read a boolean. */
const PLAIN_KEY = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z_][\w-]*$/i;

/**
 * A value as YAML on one line. It is written as JSON, which is valid YAML and in which a string such as "no"
 * stays a string.
 */
const toYaml = (value: unknown): string =>
  JSON.stringify(value).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const toKey = (key: string): string => (PLAIN_KEY.test(key) ? key : toYaml(key));

/**
 * The YAML that follows a key's colon, as prettier would write it: a list or an object has an entry on each
 * line, and a string that holds `"` is in single quotes, unless it needs a backslash escape.
 */
function toBlock(value: unknown, indent: string): string {
  if (typeof value === "string" && value.includes('"') && !toYaml(value.replace(/["\\]/g, "")).includes("\\"))
    return ` '${value.replaceAll("'", "''")}'`;
  const entries = typeof value === "object" && value !== null ? Object.entries(value) : [];
  const lines = entries.map(([key, inner]) => {
    const block = toBlock(inner, `${indent}  `);
    return `\n${indent}${Array.isArray(value) ? `- ${block.trimStart()}` : `${toKey(key)}:${block}`}`;
  });
  return lines.join("") || ` ${toYaml(value)}`;
}

export type Fields = Readonly<Record<string, unknown>>;

export function checkFields(fields: Fields): Fields {
  if (typeof fields !== "object" || fields === null || Array.isArray(fields) || fields instanceof Promise) {
    throw new HelpError(`frontMatter: expected it to return an object, got ${describeValue(fields)}`);
  }
  return fields;
}

/** The block of front matter. For a site it is laid out as prettier wants, and left out if no field is set. */
export function toFrontMatter(fields: Fields, { isForSite }: Dialect): string[] {
  const lines = Object.entries(JSON.parse(JSON.stringify(fields))).map(
    ([key, value]) => `${toKey(key)}:${isForSite ? toBlock(value, "  ") : ` ${toYaml(value)}`}`,
  );
  return isForSite && lines.length === 0 ? [] : [["---", ...lines, "---"].join("\n")];
}
