import type { Help } from "../../core/index.ts";
import { MAX_DEPTH, omitUnset } from "../../core/internal.ts";

const LISTS = ["options", "inherited", "branches", "commands"];

/** A value that contains itself, or is malformed, is left for a render to refuse. */
function visit(value: unknown, above: readonly unknown[]): unknown {
  if (typeof value !== "object" || !value || above.length > MAX_DEPTH || above.includes(value)) return value;
  const fields = value as Readonly<Record<string, unknown>>;
  const plain: Record<string, unknown> = omitUnset({ default: fields.default, preset: fields.preset });
  for (const key of LISTS) {
    const list = fields[key];
    if (!Array.isArray(list)) continue;
    const items = list.map((item) => visit(item, [...above, value]));
    if (items.some((item, index) => item !== list[index])) plain[key] = items;
  }
  const changed = Object.entries(plain).filter(([key, field]) => field !== fields[key]);
  if (changed.length === 0) return value;
  // A program's look and other marks are symbols that a spread would drop.
  const copy = { ...value, ...Object.fromEntries(changed) };
  for (const mark of Object.getOwnPropertySymbols(value))
    Object.defineProperty(copy, mark, Object.getOwnPropertyDescriptor(value, mark) ?? {});
  return copy;
}

/** A whole tree with every default and preset made plain. It is the same value if none needs it. */
export const withPlainDefaults = (help: Help): Help => visit(help, []) as Help;
