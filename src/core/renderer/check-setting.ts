import { englishLabels } from "../displays/labels.ts";
import { AUTHORED, DEFAULT_ORDER } from "../displays/order.ts";
import { describeValue, HelpError } from "../model/error.ts";
import { loadEngine } from "./load-engine.ts";
import { defaultSettings } from "./settings.ts";
import type { Settings } from "./types.ts";

function checkFields(setting: string, fields: object, type: "string" | "function", known?: string[]): void {
  for (const [key, field] of Object.entries(fields)) {
    if (known && !known.includes(key))
      throw new HelpError(`${setting}.${key}: unknown.${loadEngine().didYouMean(key, known)}`);
    // A role may be set to undefined, to take its colour away.
    if (typeof field !== type && (known || field !== undefined))
      throw new HelpError(`${setting}.${key}: expected a ${type}, got ${describeValue(field)}`);
  }
}

function checkOrder(ids: unknown): void {
  if (!Array.isArray(ids))
    throw new HelpError(`The setting "order" takes a list of section ids, got ${describeValue(ids)}.`);
  for (const [index, id] of ids.entries()) {
    if (ids.indexOf(id) < index)
      throw new HelpError(`order[${index}]: ${describeValue(id)} is listed twice.`);
    if (typeof id === "string" && (DEFAULT_ORDER.includes(id) || id.startsWith(AUTHORED))) continue;
    const hint =
      loadEngine().didYouMean(String(id), DEFAULT_ORDER) ||
      ` One of your own is "${AUTHORED}" and its title.`;
    throw new HelpError(`order[${index}]: there is no section ${describeValue(id)}.${hint}`);
  }
}

export function checkSetting(name: string, value: unknown): void {
  if (!Object.hasOwn(defaultSettings, name)) {
    throw new HelpError(
      `There is no setting "${name}".${loadEngine().didYouMean(name, Object.keys(defaultSettings))}`,
    );
  }
  if (name === "order") checkOrder(value);
  const expected = typeof defaultSettings[name as keyof Settings];
  if (typeof value !== expected || value === null || Number.isNaN(value)) {
    throw new HelpError(
      `The setting "${name}" takes ${expected === "object" ? "an" : "a"} ${expected}, got ${describeValue(value)}.`,
    );
  }
  if (name === "labels") checkFields(name, value as object, "string", Object.keys(englishLabels));
  if (name === "theme") checkFields(name, value as object, "function");
}
