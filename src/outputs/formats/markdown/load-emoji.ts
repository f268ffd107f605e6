import * as emoji from "./emoji.ts";

/** In the built package, the names of emoji are loaded at the first call. */
export function loadEmoji(): typeof emoji {
  return emoji;
}
