import { check, refuse } from "./check.ts";
import { type Branch, type Group, type Help, MAX_DEPTH, type Option, toList } from "./help.ts";
import { type Names, substitute } from "./markup.ts";
import type { Page, PageOption } from "./page.ts";

/** What the options of one command are prepared with. */
export interface Scope {
  readonly names: Names;
  readonly long: boolean;
  readonly exclusive: Page["exclusive"];
  /** Flags of hidden options, here or above, which no note may mention. */
  readonly hidden: ReadonlySet<string>;
}

/** The flags of the options that the outermost-first `commands` hide. */
export function hiddenFlags(commands: readonly Help[]): ReadonlySet<string> {
  const hidden = new Set<string>();
  const visit = (owner: Help | Branch, depth: number): void => {
    for (const option of toList(owner?.options)) {
      if (!option?.hidden && hidden.size === 0) continue;
      for (const flag of toList(option?.flags)) hidden[option.hidden ? "add" : "delete"](flag);
    }
    if (depth > MAX_DEPTH) refuse(".branches", `nested over ${MAX_DEPTH} deep, or in a cycle`);
    for (const branch of toList(owner?.branches)) visit(branch, depth + 1);
  };
  for (const command of commands) visit(command, 0);
  return hidden;
}

export function prepareGroup(group: Group | undefined, names: Names): Group | undefined {
  if (typeof group !== "object" || !group.description) return group;
  return { ...group, description: substitute(group.description, names) };
}

function conflictsOf({ flags = [] }: Option, { exclusive }: Scope): string[] | undefined {
  if (exclusive.length === 0) return undefined;
  const groups = exclusive.filter((group) => group.some((flag) => flags.includes(flag)));
  const others = groups.length > 0 ? [...new Set(groups.flat())].filter((flag) => !flags.includes(flag)) : [];
  return others.length > 0 ? others : undefined;
}

function prepareOption(option: Option, scope: Scope): PageOption {
  const { description, details, choices, group, requires, implies } = option;
  const isReady = typeof description !== "object" && typeof group !== "object";
  const hasMore = details || requires || implies || choices?.some((choice) => typeof choice === "object");
  const conflicts = conflictsOf(option, scope);
  // Copying an object of unknown shape is slow, and most options need no change.
  if (isReady && !hasMore && !conflicts) return option;
  const names = { ...scope.names, argName: toList(option.metavar).join(" ") };
  return {
    ...option,
    description: description && substitute(description, names),
    details: scope.long && details ? substitute(details, names) : undefined,
    choices: choices?.map((choice) =>
      typeof choice === "object" && choice.description
        ? { ...choice, description: substitute(choice.description, names) }
        : choice,
    ),
    group: prepareGroup(group, names),
    requires: requires?.filter((flag) => !scope.hidden.has(flag)),
    implies: implies?.filter((flag) => !scope.hidden.has(flag.split("=")[0] ?? flag)),
    conflicts,
  };
}

export function prepareOptions(owner: Help | Branch, scope: Scope, place: string): PageOption[] {
  const options = owner.options ?? [];
  check("options", options, () => `${place}.options`);
  return options.filter((option) => !option.hidden).map((option) => prepareOption(option, scope));
}

export function prepareBranches(owner: Help | Branch, scope: Scope, place: string): Branch[] {
  return (owner.branches ?? []).flatMap((branch, index) => {
    const here = `${place}.branches[${index}]`;
    check("branch", branch, () => here);
    if (scope.hidden.has(branch.when.subject)) return [];
    const description = branch.description && substitute(branch.description, scope.names);
    const options = prepareOptions(branch, scope, here);
    const branches = prepareBranches(branch, scope, here);
    const hasContent = description || options.length > 0 || branches.length > 0;
    return hasContent ? [{ when: branch.when, description, options, branches }] : [];
  });
}

/** The global options above a command, less the flags that the command itself declares. */
export function withoutShadowed(offered: readonly PageOption[], own: Help): PageOption[] {
  const taken = new Set(own.options?.flatMap((option) => option?.flags ?? []));

  return offered.flatMap((option) => {
    if (!option.flags?.some((flag) => taken.has(flag))) return [option];
    const flags = option.flags.filter((flag) => !taken.has(flag));
    return flags.length > 0 ? [{ ...option, flags }] : [];
  });
}
