const BRAND: unique symbol = Symbol.for("helpwright.HelpError");

/** Bad input to helpwright: a malformed `Help`, an unknown command, a mistake in a display. */
export class HelpError extends Error {
  // Node shows the class's name with an uncaught error, and the build would minify it.
  static override readonly name: string = "HelpError";
  override readonly name: string = "HelpError";

  // The engine and each entry point are built with their own copies of this class. `instanceof` must accept an error
  // from any of them.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    return this === HelpError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }
}

/** A short account of a value, for "expected ..., got ...". */
export function describeValue(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  if (value instanceof Promise) return "a promise";
  if (typeof value === "object" && value !== null) return "an object";
  if (typeof value !== "string") return String(value);
  return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}...` : value);
}
