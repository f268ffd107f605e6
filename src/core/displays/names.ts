import { builtInDisplays } from "./index.ts";

/**
 * The names of the built-in displays. The build replaces this file with the finished list, so that `override` can
 * refuse a wrong name without loading any display. See `precompute` in scripts/plugins.js.
 */
export const DISPLAY_NAMES: readonly string[] = Object.keys(builtInDisplays);
