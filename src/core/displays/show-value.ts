import { colorCodesOf, replaceEscapes } from "../box/escape-sequences.ts";
import { isData } from "../model/plain-value.ts";

/** A replacer for `JSON.stringify`, which would throw on a bigint. */
export const bigintAsText = (_: string, field: unknown): unknown =>
  typeof field === "bigint" ? `${field}` : field;

/** An escape sequence other than a colour stays, so that a value which holds one is shown in quotes. */
const dropIfColor = (sequence: string): string => (colorCodesOf(sequence) === undefined ? sequence : "");

/** Quotes a string only where it would otherwise be invisible or misread. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) {
    return value
      .map((item) => (typeof item === "string" && /[ ,]/.test(item) ? `"${item}"` : showValue(item)))
      .join(", ");
  }
  if (typeof value === "string") {
    const visible = replaceEscapes(value, dropIfColor);
    return /^$|^[\s,]|[\s,]$|[^ -~\u00a0-\uffff]/.test(visible) ? JSON.stringify(visible) : value;
  }
  return isData(value) ? JSON.stringify(value, bigintAsText) : String(value);
}
