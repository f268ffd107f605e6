/** The old and the new version of something. */
export type Pair<Value> = readonly [before: Value, after: Value];

/** Applies one function to the old version and to the new. */
export const both = <From, To>([before, after]: Pair<From>, map: (value: From) => To): Pair<To> => [
  map(before),
  map(after),
];

/** The items that only the old list has, and the items that only the new list has. Neither holds a repeat. */
export function lostAndGained<Item>([before, after]: Pair<readonly Item[]>): Pair<Item[]> {
  const [was, is] = [new Set(before), new Set(after)];
  return [[...was].filter((item) => !is.has(item)), [...is].filter((item) => !was.has(item))];
}
