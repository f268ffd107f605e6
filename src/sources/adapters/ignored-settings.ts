// The words of `lint` for a parser's help setting that helpwright's pages do not follow. Only the probe, which reads
// an entry file, loads this file and the `ignored.ts` of each adapter.

import type { Displays } from "../../core/index.ts";

/** What takes the place of a parser's setting: a display to override, or a setting of the renderer. */
export type Replacement = keyof Displays | { readonly setting: string };

export function ignoredSetting(name: string, replacement: Replacement): string {
  const advice =
    typeof replacement === "string"
      ? `override "${replacement}"`
      : `set "${replacement.setting}" on the renderer`;
  return `${name} has no effect on helpwright's pages: ${advice}`;
}

/** The warnings for those names in `table` that pass `isUsed`. */
export function ignoredIn(
  table: Readonly<Record<string, Replacement>>,
  isUsed: (name: string) => unknown,
): string[] {
  return Object.entries(table).flatMap(([name, replacement]) =>
    isUsed(name) ? ignoredSetting(name, replacement) : [],
  );
}

/** For a hook that has `errors`, and was not given it. */
export const ERRORS_NOT_HOOKED = "the parser draws its own errors, unless withHelp is given errors: true";
/** For a parser whose adapter has no such option. */
export const ERRORS_OUT_OF_REACH = "this parser draws its own errors";
