/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

/** The items before the first that fails the test. */
export function takeWhile<Item>(
  items: readonly Item[],
  test: (item: Item, index: number) => boolean,
): Item[] {
  const end = items.findIndex((item, index) => !test(item, index));
  return items.slice(0, end === -1 ? undefined : end);
}
