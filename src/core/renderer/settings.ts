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

export const isSetting = (name: string): name is keyof Settings => Object.hasOwn(defaultSettings, name);

/** What `set` makes of a setting: `order` is rearranged, an object gains the new fields, and any other value is replaced. */
export function mergeSetting(current: unknown, change: unknown): unknown {
  if (Array.isArray(current)) return reorder(current, change as string[]);
  return typeof current === "object" ? { ...current, ...(change as object) } : change;
}
