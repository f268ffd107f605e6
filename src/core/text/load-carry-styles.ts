import * as carryStyles from "./carry-styles.ts";

/** In the built package, wrap-ansi is loaded at the first call. Only text that an author coloured needs it. */
export function loadCarryStyles(): typeof carryStyles {
  return carryStyles;
}
