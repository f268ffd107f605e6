import * as unicode from "./unicode.ts";

/** In the built package, string-width is loaded at the first call. Most text never needs it. */
export function loadUnicode(): typeof unicode {
  return unicode;
}
