import * as escapes from "./escapes.ts";

/** In the built package, wrap-ansi is loaded at the first call. Only text that an author coloured needs it. */
export function loadEscapes(): typeof escapes {
  return escapes;
}
