import { horizontal } from "../box/stack.ts";
import { styled, together } from "../box/text.ts";
import { choiceValue, isPositional, type Option } from "../model/help.ts";
import type { PageOption } from "../model/page.ts";
import { type Note, type Providers, provide } from "./contract.ts";
import type { Labels } from "./labels.ts";

/** Quotes a string only where it would otherwise be invisible or misread. */
export function showValue(value: unknown): string {
  if (Array.isArray(value)) {
    return value
      .map((item) => (typeof item === "string" && /[ ,]/.test(item) ? `"${item}"` : showValue(item)))
      .join(", ");
  }
  if (typeof value === "string")
    return /^$|^[\s,]|[\s,]$|[^ -~\u00a0-\uffff]/.test(value) ? JSON.stringify(value) : value;
  const isData = typeof value === "object" && value?.toString === Object.prototype.toString;
  return isData
    ? JSON.stringify(value, (_, field) => (typeof field === "bigint" ? `${field}` : field))
    : String(value);
}

export function hasDescribedChoices({ choices }: Option): boolean {
  return choices?.some((choice) => typeof choice === "object" && choice.description) ?? false;
}

export function deprecation({ deprecated }: Pick<Option, "deprecated">, labels: Labels): Note {
  return { label: labels.deprecated, value: typeof deprecated === "string" ? deprecated : undefined };
}

function defaultOf(option: Option): string | undefined {
  if (option.defaultText) return option.defaultText;
  const isUnsetSwitch = option.default === false && !option.metavar && !isPositional(option);
  return isUnsetSwitch || option.default === undefined || option.default === null
    ? undefined
    : showValue(option.default);
}

function notesOf(option: PageOption, labels: Labels): Note[] {
  const notes: Note[] = [];
  const add = (label: string, value: string | undefined): unknown => value && notes.push({ label, value });
  if (option.deprecated) notes.push(deprecation(option, labels));
  // The usage line tells whether an argument is required, and that one of a group is.
  if (option.required && !isPositional(option) && !option.conflicts) notes.push({ label: labels.required });
  if (option.repeatable && !isPositional(option)) notes.push({ label: labels.repeatable });
  if (!hasDescribedChoices(option))
    add(labels.choices, option.choices && showValue(option.choices.map(choiceValue)));
  add(labels.default, defaultOf(option));
  if (option.preset !== undefined) add(labels.preset, showValue(option.preset));
  add(labels.env, option.env);
  add(labels.requires, option.requires?.join(", "));
  add(labels.implies, option.implies?.join(", "));
  add(labels.conflicts, option.conflicts?.join(", "));
  return notes;
}

export const noteDisplays = {
  // [default: ~/notes] [env: NOTES_DIR]
  "option-notes": provide(
    ["note", "labels"],
    (note, labels) => (option) =>
      horizontal(
        notesOf(option, labels).map((remark) => note(remark)),
        { gap: 1 },
      ),
  ),

  // [default: ~/notes]
  note: provide(
    [],
    () =>
      ({ label, value }) =>
        together(styled("note", value ? `[${label}: ${value}]` : `[${label}]`)),
  ),
} satisfies Partial<Providers>;
