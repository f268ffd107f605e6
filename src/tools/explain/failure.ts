import { HelpError } from "../../core/index.ts";
import type { OwnLook } from "../../core/internal.ts";
import { watched } from "./trace.ts";

/** The innermost line of the author's own code in a stack trace, as in "look.ts:12". */
function placeIn(stack: string): string | undefined {
  const frames = stack.split("\n").filter((line) => /^\s+at /.test(line));
  const own = frames.find(
    (line) => /:\d+:\d+\)?$/.test(line) && !/node:|node_modules|[\\/]dist[\\/](?:cjs|esm)[\\/]/.test(line),
  );
  return own && /([^\\/( ]+:\d+):\d+\)?$/.exec(own)?.[1];
}

/**
 * A sentence that names the display to blame for an error. It draws the page again while watching, and blames the
 * innermost overridden display that the error passes through.
 */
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
  const { message = String(error), stack = "" }: Partial<Error> = Object(error);
  const place = error instanceof HelpError ? undefined : placeIn(stack);
  const subject = culprit ? `the display "${culprit}"` : "drawing the page";
  return `${subject} fails${place ? ` at ${place}` : ""}: ${message.split("\n", 1)[0]}`;
}
