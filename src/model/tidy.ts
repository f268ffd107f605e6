import type { Help, Option } from "./help.ts";

/** Leaves out what is unset, false or an empty list, so that a value reads well as JSON. */
export function tidy<Value extends Help | Option>(value: Value): Value {
  const isSet = ([key, field]: [string, unknown]): boolean =>
    ["default", "preset", "attached", "meta", "inherited"].includes(key)
      ? field !== undefined
      : Boolean(field) && !(Array.isArray(field) && field.length === 0);
  return Object.fromEntries(Object.entries(value).filter(isSet)) as Value;
}
