import { englishLabels } from "../displays/labels.ts";
import { defaultTheme } from "../formats/text/theme.ts";
import { describe, HelpError } from "../model/error.ts";
import { didYouMean } from "../model/suggest.ts";
import type { Settings } from "./types.ts";

export const defaultSettings: Settings = {
  table: {},
  "paragraph-width": Infinity,
  labels: englishLabels,
  theme: defaultTheme,
  long: false,
};

export function checkSetting(name: string, value: unknown): void {
  if (!Object.hasOwn(defaultSettings, name)) {
    throw new HelpError(`There is no setting "${name}".${didYouMean(name, Object.keys(defaultSettings), 0)}`);
  }
  const expected = typeof defaultSettings[name as keyof Settings];
  if (typeof value !== expected || value === null || Number.isNaN(value)) {
    throw new HelpError(
      `The setting "${name}" takes ${expected === "object" ? "an" : "a"} ${expected}, got ${describe(value)}.`,
    );
  }
}

export function mergeSetting(current: unknown, change: unknown): unknown {
  return typeof current === "object" && typeof change === "object" ? { ...current, ...change } : change;
}
