import type { Condition, Help, Option } from "../../core/index.ts";
import {
  choiceValue,
  conditionalOptions,
  isPositional,
  namesOf,
  spellings,
  toList,
  withoutShadowed,
} from "../../core/internal.ts";
import type { Entry } from "./options.ts";

/** The options that a command's line can hold. */
export interface Scope {
  readonly own: readonly Entry[];
  readonly inherited: readonly Entry[];
  /** Marks are numbered on from the commands above, so those of two commands on one line never meet. */
  readonly lastId: number;
}

const isCalled = (option: Option, name: string): boolean =>
  namesOf(option).includes(name) || spellings(option).includes(name);

/** The marks that show that a condition does not hold. Until one is made, the subject may still come. */
function refuting({ subject, values = [] }: Condition, entries: readonly Entry[]): string[] {
  const names = [subject, subject.replace(/^<(.*)>$/, "$1"), ...subject.split("|")];
  const subjects = entries.filter(({ option }) => names.some((name) => isCalled(option, name)));
  return subjects.flatMap(({ option, id }) => {
    const choices = toList(option.choices).map((choice) => String(choiceValue(choice)));
    const allowed = values.map(String);
    if (choices.some((choice) => allowed.includes(choice)))
      return choices.flatMap((choice, index) => (allowed.includes(choice) ? [] : [`${id}.${index}`]));
    if (values.length > 1) return [];
    if (values[0] === false) return [option.negatable ? `${id}.yes` : id];
    return option.negatable ? [`${id}.no`] : [];
  });
}

function inheritedBy(help: Help, above: Scope, isPrinted: boolean, newId: () => string): Entry[] {
  const all = [...above.own, ...above.inherited].filter(({ option }) => !isPositional(option));
  const offered = all.filter((entry) => entry.option.global || above.inherited.includes(entry));
  const unshadowed = (entry: Entry): Entry[] =>
    withoutShadowed([entry.option], help).map((option) => ({ ...entry, option }));
  if (!help.inherited) return offered.flatMap(unshadowed);
  const listed = help.inherited.flatMap((option) => {
    const source = all.find((entry) => option.flags?.some((flag) => isCalled(entry.option, flag)));
    // A required option that is listed, but not global, is accepted only before the command.
    if (isPositional(option) || (source?.option.required && !offered.includes(source))) return [];
    return [{ option, id: source?.id ?? newId(), blockers: source?.blockers ?? [], isPrinted }];
  });
  // One that the page does not list may still be typed, and its value is no command.
  const unlisted = offered.filter(({ id }) => !listed.some((entry) => entry.id === id)).flatMap(unshadowed);
  return [...listed, ...unlisted.map((entry) => ({ ...entry, option: { ...entry.option, hidden: true } }))];
}

export function scopeOf(help: Help, above: Scope, isPrinted: boolean): Scope {
  let { lastId } = above;
  const newId = (): string => String(++lastId);
  const ids = new Map<string | Option, string>();
  const declared = conditionalOptions(help);
  const own = declared.map(({ option }): Entry => {
    // A flag that several branches declare is one flag.
    const key = option.flags?.join(" ") || option;
    const id = ids.get(key) ?? newId();
    ids.set(key, id);
    return { option, id, blockers: [], isPrinted };
  });
  const inherited = inheritedBy(help, above, isPrinted, newId);

  const visible = [...own, ...inherited, ...above.own];
  const groups = (help.exclusive ?? []).map((group) =>
    group.flatMap((name) => visible.find(({ option }) => isCalled(option, name))?.id ?? []),
  );
  const block = (entry: Entry, conditions: readonly Condition[] = []): Entry => {
    const rivals = groups.filter((group) => group.includes(entry.id)).flat();
    const refuted = conditions.flatMap((condition) => refuting(condition, [...own, ...inherited]));
    const blockers = new Set([...entry.blockers, ...rivals.filter((id) => id !== entry.id), ...refuted]);
    return { ...entry, blockers: [...blockers] };
  };
  return {
    own: own.map((entry, index) => block(entry, declared[index]?.when)),
    inherited: inherited.map((entry) => block(entry)),
    lastId,
  };
}
