import { dashed, shortFirst } from "../shared.ts";
import type { Definition } from "./internal-types.ts";

/** An option's names: its key, then its aliases. */
export type Names = readonly [string, ...string[]];

/** From each alias to its option's key, worked out once for each moment that is read. */
const keysByAlias = new WeakMap<Definition, Map<string, string>>();

export function namesOf(key: string, definition: Definition): Names {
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

export const flagOf = (key: string, definition: Definition): string =>
  shortFirst(namesOf(key, definition).map(dashed)).at(-1) ?? key;

export function lookUp<Value>(table: Readonly<Record<string, Value>>, names: Names): Value | undefined {
  return names
    .map((name) => (Object.hasOwn(table, name) ? table[name] : undefined))
    .find((value) => value !== undefined);
}

export const isKeyOf = (table: object, names: Names): boolean =>
  names.some((name) => Object.hasOwn(table, name));
export const isIn = (list: readonly string[], names: Names): boolean =>
  names.some((name) => list.includes(name));
