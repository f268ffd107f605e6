import type { Help, Option } from "./help.ts";
import { plainValue } from "./plain-value.ts";

/**
 * The fields that are kept even when they are `false`, 0 or an empty list, because that differs from leaving them
 * out.
 */
const KEPT_WHEN_BLANK: readonly string[] = ["attached", "meta", "inherited", "min", "max", "parsing"];

const isBlank = (field: unknown): boolean => !field || (Array.isArray(field) && field.length === 0);

/** Leaves out what is unset, false or an empty list, and makes defaults plain, so that a value reads well as JSON. */
export function omitUnset<Value extends Help | Option>(value: Value): Value {
  const kept: Partial<Value> = {};
  for (const key in value) {
    const field = value[key];
    if (field === undefined) continue;
    if (key === "default" || key === "preset") kept[key] = plainValue(field) as typeof field;
    else if (!isBlank(field) || KEPT_WHEN_BLANK.includes(key)) kept[key] = field;
  }
  return kept as Value;
}
