import { plainText, type Text } from "../index.ts";
import { substitute } from "../internal.ts";

/** One difference between two versions of a program's help. */
export interface Change {
  /** `breaking`: a command line that worked now fails, or means something else. `compatible`: something is gained or relaxed. */
  readonly level: "breaking" | "compatible" | "wording";
  /** The names that lead to the command, as they were. */
  readonly path: readonly string[];
  readonly message: string;
}

export type Report = (level: Change["level"], message: string) => void;

/** The two versions of something. */
export type Pair<Value> = readonly [before: Value, after: Value];

export const both = <From, To>([before, after]: Pair<From>, map: (value: From) => To): Pair<To> => [
  map(before),
  map(after),
];

/** As a stored file would have it, with its fields in one order. */
export function canonical(value: unknown): string {
  const sorted = (_: string, field: unknown): unknown => {
    if (typeof field === "bigint") return `${field}`;
    const isRecord = typeof field === "object" && field !== null && !Array.isArray(field);
    return isRecord ? Object.fromEntries(Object.entries(field).sort(([a], [b]) => (a < b ? -1 : 1))) : field;
  };
  return JSON.stringify(value ?? null, sorted);
}

/** Where some words stand: what their markup's names are, and the version, which is never reported. */
export interface Wording {
  readonly names: Parameters<typeof substitute>[1];
  readonly version: string | undefined;
}

/** The words that a reader would see in any field. */
function wordsIn(value: unknown, wording: Wording): string {
  if (Array.isArray(value))
    return value
      .map((each) => wordsIn(each, wording))
      .filter(Boolean)
      .join("\n");
  if (typeof value === "object" && value !== null && !("markup" in value)) {
    return wordsIn(
      Object.entries(value)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, field]) => field),
      wording,
    );
  }
  const text =
    typeof value === "object" && value
      ? plainText(substitute(value as Text, wording.names))
      : String(value || "");
  return wording.version ? text.replaceAll(wording.version, "\0") : text;
}

/** Reports each of some fields whose words differ, and a change in hiding or deprecation. */
export function compareWords<
  Owner extends { readonly hidden?: boolean | undefined; readonly deprecated?: unknown },
>(
  subject: string,
  [before, after]: Pair<Owner>,
  fields: readonly (keyof Owner & string)[],
  [was, is]: Pair<Wording>,
  report: Report,
): void {
  // A version as short as "1" is also found where it is not meant, so text that is the same as it stands is the same.
  const differs = (field: keyof Owner): boolean =>
    wordsIn(before[field], was) !== wordsIn(after[field], is) &&
    wordsIn(before[field], { ...was, version: undefined }) !==
      wordsIn(after[field], { ...is, version: undefined });
  const changed = fields.filter(differs);
  if (changed.length > 0) report("wording", `${subject} has new wording: ${changed.join(", ")}`);
  if (!before.hidden !== !after.hidden)
    report("wording", `${subject} is ${after.hidden ? "now" : "no longer"} hidden`);
  if (differs("deprecated"))
    report(
      "wording",
      `${subject} is ${after.deprecated ? "deprecated" : "no longer deprecated"}${typeof after.deprecated === "string" ? `: ${after.deprecated}` : ""}`,
    );
}

/** What only the first list has, and what only the second. */
export function lostAndGained<Item>([before, after]: Pair<readonly Item[]>): Pair<Item[]> {
  const [was, is] = [new Set(before), new Set(after)];
  return [[...was].filter((item) => !is.has(item)), [...is].filter((item) => !was.has(item))];
}
