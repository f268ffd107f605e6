import { HelpError } from "../../index.ts";
import { describe } from "../../internal.ts";

/** YAML refuses these even inside quotes, or reads them as line breaks. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
const PLAIN_KEY = /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z_][\w-]*$/i;

/** JSON is YAML, and no value in it can be taken for anything but itself. */
const toYaml = (value: unknown): string =>
  JSON.stringify(value).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

export function toFrontMatter(fields: Readonly<Record<string, unknown>> | undefined): string {
  if (typeof fields !== "object" || fields === null || Array.isArray(fields) || fields instanceof Promise) {
    throw new HelpError(`frontMatter: expected it to return an object, got ${describe(fields)}`);
  }
  const lines = Object.entries(JSON.parse(JSON.stringify(fields))).map(
    ([key, value]) => `${PLAIN_KEY.test(key) ? key : toYaml(key)}: ${toYaml(value)}`,
  );
  return ["---", ...lines, "---"].join("\n");
}
