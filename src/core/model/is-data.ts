/** Whether a value is an object with no text of its own. It may come from another realm, as under jest. */
export function isData(value: unknown): value is object {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  return typeof value.toString !== "function" || /^\[object \w+\]$/.test(value.toString());
}
