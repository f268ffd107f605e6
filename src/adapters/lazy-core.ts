/**
 * Loads the core at the moment that help is shown, so that other runs do not pay for it. Parsers
 * ask for help synchronously, so this file is always built as CommonJS, which bundlers can follow.
 */
export function loadCore(): typeof import("../index.ts") {
  return require("../index.ts");
}
