// The options that a command offers: its own, those under a condition, and those that it inherits.

import type { Condition, Help, Option } from "./help.ts";

/** A command, a page or a branch. */
type Owner = Pick<Help, "options" | "branches">;

/** An option, and the conditions of the branches that it is in, outermost first. */
export interface ConditionalOption {
  readonly option: Option;
  readonly when: readonly Condition[];
}

/** A command's own options, then those of its branches, each with its conditions. */
export function conditionalOptions(
  { options = [], branches = [] }: Owner,
  when: readonly Condition[] = [],
): ConditionalOption[] {
  return [
    ...options.map((option) => ({ option, when })),
    ...branches.flatMap((branch) => conditionalOptions(branch, [...when, branch.when])),
  ];
}

/** A command's own options, then those of its branches. */
export function ownOptions(owner: Owner): Option[] {
  return conditionalOptions(owner).map(({ option }) => option);
}

/** A command's own options, and those that it lists as inherited. */
export function ownAndInheritedOptions(command: Owner & Pick<Help, "inherited">): Option[] {
  return [...ownOptions(command), ...(command.inherited ?? [])];
}

/** The options of a command and of every command below it. */
export function optionsInTree(command: Help): Option[] {
  return [...ownOptions(command), ...(command.commands ?? []).flatMap(optionsInTree)];
}

/** What a command offers to the commands below it: all that it inherits, and its own global options. */
export function offeredToSubcommands<Item extends Option>({
  inherited = [],
  options = [],
}: {
  readonly inherited?: readonly Item[] | undefined;
  readonly options?: readonly Item[] | undefined;
}): Item[] {
  return [...inherited, ...options.filter(({ global }) => global)];
}

/** The options without some flags. `-v, --verbose` without `-v` is `--verbose`, and one with no flag left is dropped. */
export function withoutFlags<Item extends Option>(options: readonly Item[], flags: Iterable<string>): Item[] {
  const removed = new Set(flags);
  return options.flatMap((option) => {
    if (!option.flags?.some((flag) => removed.has(flag))) return [option];
    const left = option.flags.filter((flag) => !removed.has(flag));
    return left.length > 0 ? [{ ...option, flags: left }] : [];
  });
}

/** What a command inherits of the options that it is offered. A flag that it declares itself means its own option. */
export function withoutShadowed<Item extends Option>(offered: readonly Item[], command: Help): Item[] {
  return withoutFlags(offered, command.options?.flatMap((option) => option?.flags ?? []) ?? []);
}

/** Whether two options are equal in all but `global`. `meta` may hold a cycle, so it is compared by identity. */
function isSameOption(a: Option, b: Option): boolean {
  const keys = Object.keys({ ...a, ...b }).filter((key) => key !== "global") as (keyof Option)[];
  return keys.every(
    (key) => a[key] === b[key] || (key !== "meta" && JSON.stringify(a[key]) === JSON.stringify(b[key])),
  );
}

/** Leaves out every `inherited` list that only repeats the global options of the commands above. */
export function withoutRedundantInherited(
  { inherited, ...help }: Help,
  offered: readonly Option[] = [],
): Help {
  const visible = (options: readonly Option[]): Option[] => options.filter(({ hidden }) => !hidden);
  const implied = visible(withoutShadowed(offered, help));
  const listed = inherited ? visible(inherited) : implied;
  const isRedundant =
    listed.length === implied.length &&
    listed.every((option, index) => isSameOption(option, implied[index] as Option));
  const below = offeredToSubcommands({ inherited: listed, options: help.options });
  const commands = help.commands?.map((command) => withoutRedundantInherited(command, below));
  return { ...help, ...(!isRedundant && { inherited }), ...(commands && { commands }) };
}
