import { HelpError } from "../../../core/index.ts";
import { describeValue } from "../../../core/internal.ts";

/** YAML refuses these even inside quotes, or reads them as line breaks. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const PLAIN_KEY = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z_][\w-]*$/i;

/** JSON is YAML, and no value in it can be taken for anything but itself. */
const toYaml = (value: unknown): string =>
  JSON.stringify(value).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const toKey = (key: string): string => (PLAIN_KEY.test(key) ? key : toYaml(key));

/** A value after its key or dash, in a form that prettier keeps. */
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

export function toFrontMatter(fields: Fields, isTidy: boolean | undefined): string[] {
  const lines = Object.entries(JSON.parse(JSON.stringify(fields))).map(
    ([key, value]) => `${toKey(key)}:${isTidy ? toBlock(value, "  ") : ` ${toYaml(value)}`}`,
  );
  return isTidy && lines.length === 0 ? [] : [["---", ...lines, "---"].join("\n")];
}
