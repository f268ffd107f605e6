import type { OwnLook } from "../internal.ts";
import { watched } from "./trace.ts";

/** Draws again what failed, to name the display: the innermost changed one that the error passes through. */
export function explainFailure(
  error: unknown,
  renderer: OwnLook["renderer"],
  draw: (watching: OwnLook["renderer"]) => unknown,
): string {
  let culprit: string | undefined;
  const watching = watched(renderer, ({ name, isChanged }, drawDisplay) => {
    try {
      return drawDisplay();
    } catch (cause) {
      if (isChanged) culprit ??= name;
      throw cause;
    }
  });
  try {
    draw(watching);
  } catch {
    // It is the same error.
  }
  const [cause] = String((error as Error | undefined)?.message ?? error).split("\n", 1);
  return `${culprit ? `the display "${culprit}"` : "drawing the page"} fails: ${cause}`;
}
