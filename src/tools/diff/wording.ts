import { plainText, type Text } from "../../core/index.ts";
import { fillNames } from "../../core/internal.ts";
import type { Pair } from "./change.ts";
import type { Report } from "./findings.ts";

/** Where some words stand: what their markup's names are, and the version, which is never reported. */
export interface Wording {
  readonly names: Parameters<typeof fillNames>[1];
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
      ? plainText(fillNames(value as Text, wording.names))
      : String(value || "");
  return wording.version ? text.replaceAll(wording.version, "\0") : text;
}

/** Reports each of some fields whose words differ, and a change in hiding or deprecation. */
export function compareWords<
  Owner extends { readonly hidden?: boolean | undefined; readonly deprecated?: boolean | string | undefined },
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
  if (changed.length > 0) report("reworded", subject, changed);
  if (!before.hidden !== !after.hidden) report(after.hidden ? "hidden" : "unhidden", subject);
  if (differs("deprecated")) report("deprecation", subject, after.deprecated);
}
