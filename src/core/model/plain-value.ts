/**
 * Whether a value is an object that `String()` would show as "[object Object]", unlike a URL or a date. It asks for
 * no prototype, since under jest objects come from another realm.
 */
export function isData(value: unknown): value is object {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  return typeof value.toString !== "function" || /^\[object \w+\]$/.test(value.toString());
}

/** Gives the text that stands for a value which JSON cannot hold, such as a function. */
type ToText = (value: unknown) => string;

/**
 * Makes a value fit for JSON, and returns the very same list or object if it already is. `above` holds the values
 * that contain it, to throw at a cycle.
 */
function convert(value: unknown, above: readonly unknown[], toText: ToText): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (value === null || value === undefined || typeof value === "string" || typeof value === "boolean")
    return value;
  if (above.includes(value)) throw value;
  const inner = (each: unknown): unknown => convert(each, [...above, value], toText);
  // `instanceof` would miss a value from another realm, as under jest.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "Set") return Array.from(value as Set<unknown>, inner);
  if (tag === "Map") return inner(Object.fromEntries(value as Map<string, unknown>));
  const json = (value as { toJSON?: () => unknown }).toJSON?.();
  if (typeof json === "string") return json;
  if (!Array.isArray(value) && !isData(value)) return toText(value);
  if (json !== undefined && json !== value) return inner(json);
  const fields = Object.entries(value).map(([key, field]) => [key, inner(field), field]);
  if (fields.every(([, plain, field]) => plain === field)) return value;
  return Array.isArray(value) ? fields.map(([, plain]) => plain) : Object.fromEntries(fields);
}

/** A default as JSON can hold it, and the same on every machine: a date in ISO form, a set as a list. */
export function plainValue(value: unknown, toText: ToText = String): unknown {
  try {
    return convert(value, [], toText);
  } catch {
    return `[${Object(value).constructor?.name ?? "Object"}]`;
  }
}
