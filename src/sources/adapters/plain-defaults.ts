import type { Help } from "../../core/index.ts";
import { MAX_DEPTH, omitUnset } from "../../core/internal.ts";

/** The fields of a command or a branch in which options are found, directly or further down. */
const LISTS = ["options", "inherited", "branches", "commands"];

/**
 * A command, branch or option with plain defaults and presets, at every depth. `above` holds the values that
 * contain it. A value that is malformed, or contains itself, is returned as it is, for rendering to refuse.
 */
function makePlain(value: unknown, above: readonly unknown[]): unknown {
  if (typeof value !== "object" || !value || above.length > MAX_DEPTH || above.includes(value)) return value;
  const fields = value as Readonly<Record<string, unknown>>;
  const plain: Record<string, unknown> = omitUnset({ default: fields.default, preset: fields.preset });
  for (const key of LISTS) {
    const list = fields[key];
    if (!Array.isArray(list)) continue;
    const items = list.map((item) => makePlain(item, [...above, value]));
    if (items.some((item, index) => item !== list[index])) plain[key] = items;
  }
  const changed = Object.entries(plain).filter(([key, field]) => field !== fields[key]);
  if (changed.length === 0) return value;
  // A program's look and other marks are properties that are not enumerable, which the spread drops.
  const copy = { ...value, ...Object.fromEntries(changed) };
  for (const mark of Object.getOwnPropertySymbols(value))
    Object.defineProperty(copy, mark, Object.getOwnPropertyDescriptor(value, mark) ?? {});
  return copy;
}

/**
 * A tree in which every default and preset is JSON: a `Date` becomes a string, and a `Set` a list.
 * If all are JSON already, the result is `help` itself.
 */
export const withPlainDefaults = (help: Help): Help => makePlain(help, []) as Help;
