import { check, refuse } from "./check.ts";
import {
  type Branch,
  type Choice,
  type Group,
  type Help,
  isPositional,
  MAX_DEPTH,
  namesOf,
  type Option,
  toList,
} from "./help.ts";
import { fillNames, type Names } from "./markup.ts";
import type { Page, PageOption } from "./page.ts";

/** What the options of one command are prepared with. */
export interface OptionContext {
  readonly names: Names;
  readonly long: boolean;
  readonly exclusive: Page["exclusive"];
  /** The exclusive groups that each name is in. */
  readonly groupsOf: ReadonlyMap<string, Page["exclusive"]>;
  /** The options and arguments of this command and those above, by name. It is empty if nothing will look in it. */
  readonly named: ReadonlyMap<string, Option>;
}

/**
 * The options of these commands, under each of their names. Unless `needsAll`, the map only has to tell whether
 * a name is a hidden option's, so the options before the first hidden one are skipped.
 */
function optionsByName(lineage: readonly Help[], needsAll: boolean): Map<string, Option> {
  const named = new Map<string, Option>();
  const add = (option: Option): void => {
    if (!option || !(needsAll || option.hidden || named.size > 0)) return;
    for (const name of toList(namesOf(option))) named.set(name, option);
  };
  const visit = (owner: Help | Branch, depth: number): void => {
    toList((owner as Help)?.inherited).forEach(add);
    toList(owner?.options).forEach(add);
    if (depth > MAX_DEPTH) refuse(".branches", `nested over ${MAX_DEPTH} deep, or in a cycle`);
    for (const branch of toList(owner?.branches)) visit(branch, depth + 1);
  };
  for (const command of lineage) visit(command, 0);
  return named;
}

/** `lineage` is the commands from the program down to this one, and `groups` the exclusive groups that apply. */
export function createOptionContext(
  lineage: readonly Help[],
  names: Names,
  long: boolean,
  groups: Page["exclusive"],
): OptionContext {
  const named = optionsByName(lineage, groups.length > 0);
  const exclusive = groups
    .map((group) => group.filter((name) => !named.get(name)?.hidden))
    .filter((group) => group.length > 1);
  const groupsOf = new Map<string, (readonly string[])[]>();
  for (const group of exclusive) {
    for (const name of group) {
      if (!groupsOf.has(name)) groupsOf.set(name, []);
      groupsOf.get(name)?.push(group);
    }
  }
  return { names, long, exclusive, groupsOf, named };
}

export function prepareGroup(group: Group | undefined, names: Names): Group | undefined {
  if (typeof group !== "object" || !group.description) return group;
  return { ...group, description: fillNames(group.description, names) };
}

const groupsWith = (option: Option, { groupsOf }: OptionContext): Page["exclusive"] =>
  namesOf(option).flatMap((name) => groupsOf.get(name) ?? []);

/** A name as a note shows it: an argument is put in angle brackets, so that `FILE` reads `<FILE>`. */
function nameInNote(name: string, { named }: OptionContext): string {
  const option = named.get(name);
  return option && isPositional(option) && !/^[<[{]/.test(name) ? `<${name}>` : name;
}

function conflictsOf(option: Option, context: OptionContext): string[] | undefined {
  if (context.exclusive.length === 0) return undefined;
  const others = [...new Set(groupsWith(option, context).flat())].filter(
    (name) => !namesOf(option).includes(name),
  );
  return others.length > 0 ? others.map((name) => nameInNote(name, context)) : undefined;
}

function withRequiredGroup(option: PageOption, context: OptionContext): PageOption {
  const group = groupsWith(option, context).find((names) =>
    names.every((name) => context.named.get(name)?.required),
  );
  return group ? { ...option, oneRequired: group.map((name) => nameInNote(name, context)) } : option;
}

/**
 * A `toString` for a choice that is an object, so that `choices.join()` in a display gives the values whichever
 * shape they have.
 */
const AS_VALUE: PropertyDescriptor = {
  value(this: { readonly value: unknown }): string {
    return String(this.value);
  },
};

function prepareChoice(choice: Choice, names: Names): Choice {
  if (typeof choice !== "object") return choice;
  const { description } = choice;
  const copy = description ? { ...choice, description: fillNames(description, names) } : { ...choice };
  return Object.defineProperty(copy, "toString", AS_VALUE);
}

function prepareOption(option: Option, context: OptionContext): PageOption {
  const { description, details, choices, group, requires, implies, actual } = option;
  const isReady = typeof description !== "object" && typeof group !== "object";
  const related = actual?.conflicts ?? actual?.oneOf;
  const hasMore =
    details || requires || implies || related || choices?.some((choice) => typeof choice === "object");
  const conflicts = conflictsOf(option, context);
  // Most options need no change, and copying every one would slow a render.
  if (isReady && !hasMore && !conflicts) return option;
  const names = { argName: toList(option.metavar).join(" "), ...context.names };
  const isShown = (flag: string): boolean => !context.named.get(flag.split("=")[0] ?? flag)?.hidden;
  // `Object.assign`, because adding fields to a spread copy is several times slower.
  return Object.assign({}, option, {
    description: description && fillNames(description, names),
    details: context.long && details ? fillNames(details, names) : undefined,
    choices: choices
      ?.filter((choice) => typeof choice !== "object" || !choice.hidden)
      .map((choice) => prepareChoice(choice, names)),
    group: prepareGroup(group, names),
    requires: requires?.filter(isShown),
    implies: implies?.filter(isShown),
    actual: related
      ? { ...actual, conflicts: actual?.conflicts?.filter(isShown), oneOf: actual?.oneOf?.filter(isShown) }
      : actual,
    conflicts,
  });
}

export function prepareOptions(
  options: readonly Option[],
  context: OptionContext,
  place: string,
): PageOption[] {
  check("options", options, () => place);
  return options.filter((option) => !option.hidden).map((option) => prepareOption(option, context));
}

export function prepareBranches(owner: Help | Branch, context: OptionContext, place: string): Branch[] {
  return (owner.branches ?? []).flatMap((branch, index) => {
    const here = `${place}.branches[${index}]`;
    check("branch", branch, () => here);
    if (context.named.get(branch.when.subject)?.hidden) return [];
    const description = branch.description && fillNames(branch.description, context.names);
    const options = prepareOptions(branch.options ?? [], context, `${here}.options`).map((option) =>
      withRequiredGroup(option, context),
    );
    const branches = prepareBranches(branch, context, here);
    const hasContent = description || options.length > 0 || branches.length > 0;
    return hasContent ? [{ when: branch.when, description, options, branches }] : [];
  });
}
