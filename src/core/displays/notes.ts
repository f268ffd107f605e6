import { horizontal } from "../box/stack.ts";
import { styled, together } from "../box/text.ts";
import { isNegation, preferredFlag } from "../model/flags.ts";
import { choiceValue, isPositional, type Option } from "../model/help.ts";
import type { PageOption } from "../model/page.ts";
import { type Note, type NoteId, type Providers, provide } from "./contract.ts";
import { type Labels, phraseText } from "./labels.ts";
import { joinNotes } from "./place-notes.ts";
import { showValue } from "./show-value.ts";

export function hasDescribedChoices({ choices }: Option): boolean {
  return choices?.some((choice) => typeof choice === "object" && choice.description) ?? false;
}

export function deprecation({ deprecated }: Pick<Option, "deprecated">, labels: Labels): Note {
  return {
    id: "deprecated",
    label: labels.deprecated,
    value: typeof deprecated === "string" ? deprecated : undefined,
  };
}

function defaultOf(option: Option): string | undefined {
  if (option.defaultText) return option.defaultText;
  if (option.default === undefined || option.default === null) return undefined;
  // A switch that is off by default needs no note. Nor does `--no-cache` with the default `true`, which is the value
  // of "cache" when the switch is not given.
  const isUnsetSwitch =
    typeof option.default === "boolean" &&
    !option.metavar &&
    !isPositional(option) &&
    (!option.default || isNegation(preferredFlag(option.flags) ?? ""));
  return isUnsetSwitch ? undefined : showValue(option.default);
}

export function notesOf(option: PageOption, labels: Labels): Note[] {
  const notes: Note[] = [];
  const add = (id: NoteId, value: string | undefined): unknown =>
    value && notes.push({ id, label: labels[id], value, option });
  if (option.deprecated) notes.push({ ...deprecation(option, labels), option });
  // The usage line already shows that an argument is required. For an option in an exclusive group, only one of the
  // group is.
  if (option.required && !isPositional(option) && !option.conflicts)
    notes.push({ id: "required", label: labels.required, option });
  if (option.oneRequired)
    add("required", phraseText({ label: "expectedChoice", values: { values: option.oneRequired } }, labels));
  if (option.repeatable && !isPositional(option))
    notes.push({ id: "repeatable", label: labels.repeatable, option });
  if (option.choices && !hasDescribedChoices(option))
    add("choices", showValue(option.choices.map(choiceValue)));
  add("default", defaultOf(option));
  if (option.preset !== undefined) add("preset", showValue(option.preset));
  add("env", option.env);
  add("requires", option.requires?.join(", "));
  add("implies", option.implies?.join(", "));
  add("conflicts", option.conflicts?.join(", "));
  return notes;
}

export const noteDisplays = {
  // [default: ~/notes] [env: NOTES_DIR]
  "option-notes": provide(["note-list", "labels"], (list, labels) => (option) => {
    const notes = notesOf(option, labels);
    return notes.length > 0 ? list(notes) : "";
  }),

  "note-list": provide(["note"], (note) => (notes) => joinNotes(notes.map((each) => note(each)))),

  // [default: ~/notes]
  note: provide(["prose"], (prose) => ({ id, label, value }) => {
    if (!value) return together(styled("note", `[${label}]`));
    // The reason for a deprecation is the author's own text, so it goes through `prose`. Other values are data.
    const text =
      id === "deprecated" ? horizontal([`[${label}: `, prose(value), "]"]) : `[${label}: ${value}]`;
    return together(styled("note", text));
  }),
} satisfies Partial<Providers>;
