/** One difference between two versions of a program's help. */
export interface Change {
  /** `breaking`: a command line that worked now fails, or means something else. `compatible`: something is gained or relaxed. */
  readonly level: "breaking" | "compatible" | "wording";
  /** The names that lead to the command, as they were. */
  readonly path: readonly string[];
  readonly message: string;
}

/** The two versions of something. */
export type Pair<Value> = readonly [before: Value, after: Value];

export const both = <From, To>([before, after]: Pair<From>, map: (value: From) => To): Pair<To> => [
  map(before),
  map(after),
];

/** What only the first list has, and what only the second. */
export function lostAndGained<Item>([before, after]: Pair<readonly Item[]>): Pair<Item[]> {
  const [was, is] = [new Set(before), new Set(after)];
  return [[...was].filter((item) => !is.has(item)), [...is].filter((item) => !was.has(item))];
}
