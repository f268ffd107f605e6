import type { Help, Option } from "./help.ts";

/** The fields in which `false` or an empty list says something. */
const LITERAL: readonly string[] = ["default", "preset", "attached", "meta", "inherited"];

const isBlank = (field: unknown): boolean => !field || (Array.isArray(field) && field.length === 0);

/** Leaves out what is unset, false or an empty list, so that a value reads well as JSON. */
export function tidy<Value extends Help | Option>(value: Value): Value {
  const kept: Partial<Value> = {};
  for (const key in value) {
    const field = value[key];
    if (LITERAL.includes(key) ? field !== undefined : !isBlank(field)) kept[key] = field;
  }
  return kept as Value;
}
