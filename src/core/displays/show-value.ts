import { isData } from "../model/is-data.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it finds
const COLOUR_CODES = /\x1b\[[\d;:]*m/g;

/** A replacer for `JSON.stringify`, which would throw on a bigint. */
export const bigintAsText = (_: string, field: unknown): unknown =>
  typeof field === "bigint" ? `${field}` : field;

/** Quotes a string only where it would otherwise be invisible or misread. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) {
    return value
      .map((item) => (typeof item === "string" && /[ ,]/.test(item) ? `"${item}"` : showValue(item)))
      .join(", ");
  }
  if (typeof value === "string") {
    const visible = value.replace(COLOUR_CODES, "");
    return /^$|^[\s,]|[\s,]$|[^ -~\u00a0-\uffff]/.test(visible) ? JSON.stringify(visible) : value;
  }
  return isData(value) ? JSON.stringify(value, bigintAsText) : String(value);
}
