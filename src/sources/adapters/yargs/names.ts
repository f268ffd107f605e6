// yargs may keep each setting of an option under the option's key or under any alias. These helpers look
// under all.

import { dashed, shortFirst } from "../shared.ts";
import type { Definition } from "./internal-types.ts";

/** An option's names: its key, then its aliases. */
export type Names = readonly [string, ...string[]];

/**
 * For each definition, the key of the option that each alias belongs to. Without it, every lookup would
 * search all aliases.
 */
const keysByAlias = new WeakMap<Definition, Map<string, string>>();

/** All the names of the option that has `key` as its key or as an alias: `["out", "o"]` for either. */
export function optionNames(key: string, definition: Definition): Names {
  const { alias } = definition.options;
  const keys =
    keysByAlias.get(definition) ??
    new Map(
      Object.entries(alias)
        .flatMap(([main, others]) => others.map((other) => [other, main] as const))
        .reverse(),
    );
  const main = keys.get(key) ?? key;
  keysByAlias.set(definition, keys);
  return [main, ...(Object.hasOwn(alias, main) ? (alias[main] ?? []) : [])];
}

/** The flag that notes call an option by: its last long one, or its last short one if it has no long one. */
export const flagOf = (key: string, definition: Definition): string =>
  shortFirst(optionNames(key, definition).map(dashed)).at(-1) ?? key;

/** The value in one of yargs' tables under the first of an option's names that has one. */
export function lookUp<Value>(table: Readonly<Record<string, Value>>, names: Names): Value | undefined {
  return names
    .map((name) => (Object.hasOwn(table, name) ? table[name] : undefined))
    .find((value) => value !== undefined);
}

export const isKeyOf = (table: object, names: Names): boolean =>
  names.some((name) => Object.hasOwn(table, name));
export const isIn = (list: readonly string[], names: Names): boolean =>
  names.some((name) => list.includes(name));
