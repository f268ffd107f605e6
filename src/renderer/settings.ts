import { englishLabels } from "../displays/labels.ts";
import { defaultTheme } from "../text/theme.ts";
import type { Settings } from "./types.ts";

export const defaultSettings: Settings = {
  table: {},
  "paragraph-width": Infinity,
  labels: englishLabels,
  theme: defaultTheme,
  long: false,
};

export function mergeSetting(current: unknown, change: unknown): unknown {
  return typeof current === "object" && typeof change === "object" ? { ...current, ...change } : change;
}
