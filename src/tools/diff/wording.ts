import { plainText, type Text } from "../../core/index.ts";
import { fillNames, type Names } from "../../core/internal.ts";
import type { Report } from "./findings.ts";
import type { Pair } from "./pair.ts";

/** What is needed, besides a text itself, to compare it with another version's. */
export interface TextContext {
  /** What the names in markup, such as `$(tname)`, stand for. */
  readonly names: Names;
  /** The program's version. A text that changes only in quoting it has not been reworded. */
  readonly version: string | undefined;
}

/** The words that a reader would see in a field of any shape, with a fixed mark in place of the program's version. */
function visibleText(value: unknown, context: TextContext): string {
  if (Array.isArray(value))
    return value
      .map((each) => visibleText(each, context))
      .filter(Boolean)
      .join("\n");
  if (typeof value === "object" && value !== null && !("markup" in value)) {
    return visibleText(
      Object.entries(value)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([, field]) => field),
      context,
    );
  }
  const text =
    typeof value === "object" && value
      ? plainText(fillNames(value as Text, context.names))
      : String(value || "");
  return context.version ? text.replaceAll(context.version, "\0") : text;
}

/** Whether a reader would see a change between two versions of a field. */
export function readsDifferently([before, after]: Pair<unknown>, [was, is]: Pair<TextContext>): boolean {
  // A version as short as "1" also matches the 1 in "Fires 1 pot", so the texts must differ with the version left in too.
  return (
    visibleText(before, was) !== visibleText(after, is) &&
    visibleText(before, { ...was, version: undefined }) !== visibleText(after, { ...is, version: undefined })
  );
}

/** Reports which `fields` of a command or option read differently, and a change in its hiding or deprecation. */
export function compareWording<
  Owner extends { readonly hidden?: boolean | undefined; readonly deprecated?: boolean | string | undefined },
>(
  subject: string,
  [before, after]: Pair<Owner>,
  fields: readonly (keyof Owner & string)[],
  contexts: Pair<TextContext>,
  report: Report,
): void {
  const differs = (field: keyof Owner): boolean => readsDifferently([before[field], after[field]], contexts);
  const changed = fields.filter(differs);
  if (changed.length > 0) report("reworded", subject, changed);
  if (!before.hidden !== !after.hidden) report(after.hidden ? "hidden" : "unhidden", subject);
  if (differs("deprecated")) report("deprecation", subject, after.deprecated);
}
