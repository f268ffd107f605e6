import { englishLabels } from "../displays/labels.ts";
import { DEFAULT_ORDER, reorder } from "../displays/order.ts";
import { defaultTheme } from "../text/theme.ts";
import type { Settings } from "./types.ts";

export const defaultSettings: Settings = {
  table: {},
  "paragraph-width": Infinity,
  labels: englishLabels,
  "value-separator": " ",
  order: DEFAULT_ORDER,
  theme: defaultTheme,
  long: false,
};

export function mergeSetting(current: unknown, change: unknown): unknown {
  if (Array.isArray(current) && Array.isArray(change)) return reorder(current, change);
  return typeof current === "object" && typeof change === "object" ? { ...current, ...change } : change;
}
