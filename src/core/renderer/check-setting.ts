import { englishLabels } from "../displays/labels.ts";
import { AUTHORED, DEFAULT_ORDER } from "../displays/order.ts";
import { describeValue, HelpError } from "../model/error.ts";
import { loadEngine } from "./load-engine.ts";
import { defaultSettings, isSetting } from "./settings.ts";

function checkLabels(labels: object): void {
  const known = Object.keys(englishLabels);
  for (const [name, label] of Object.entries(labels)) {
    if (!known.includes(name))
      throw new HelpError(`labels.${name}: unknown.${loadEngine().didYouMean(name, known)}`);
    if (typeof label !== "string")
      throw new HelpError(`labels.${name}: expected a string, got ${describeValue(label)}`);
  }
}

function checkTheme(theme: object): void {
  for (const [role, paint] of Object.entries(theme)) {
    // A role may be set to undefined, to take its colour away.
    if (typeof paint !== "function" && paint !== undefined)
      throw new HelpError(`theme.${role}: expected a function, got ${describeValue(paint)}`);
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
  if (!isSetting(name)) {
    throw new HelpError(
      `There is no setting "${name}".${loadEngine().didYouMean(name, Object.keys(defaultSettings))}`,
    );
  }
  if (name === "order") checkOrder(value);
  const expected = typeof defaultSettings[name];
  if (typeof value !== expected || value === null || Number.isNaN(value)) {
    throw new HelpError(
      `The setting "${name}" takes ${expected === "object" ? "an" : "a"} ${expected}, got ${describeValue(value)}.`,
    );
  }
  if (name === "labels") checkLabels(value as object);
  if (name === "theme") checkTheme(value as object);
}
