import type { Help, Option } from "./help.ts";
import { plainValue } from "./plain-value.ts";

/** The fields in which `false`, zero or an empty list says something. */
const LITERAL: readonly string[] = ["attached", "meta", "inherited", "min", "max", "parsing"];

const isBlank = (field: unknown): boolean => !field || (Array.isArray(field) && field.length === 0);

/** Leaves out what is unset, false or an empty list, and makes defaults plain, so that a value reads well as JSON. */
export function omitUnset<Value extends Help | Option>(value: Value): Value {
  const kept: Partial<Value> = {};
  for (const key in value) {
    const field = value[key];
    if (field === undefined) continue;
    if (key === "default" || key === "preset") kept[key] = plainValue(field) as typeof field;
    else if (!isBlank(field) || LITERAL.includes(key)) kept[key] = field;
  }
  return kept as Value;
}
