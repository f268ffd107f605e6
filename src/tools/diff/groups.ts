// The groups that a command's rules make of its options, for the files that compare those rules.

import type { CommandInterface } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { nameOf, type Parameter } from "./parameter.ts";

export type Group = readonly Parameter[];

export const namesIn = (group: Group): string[] => group.map(({ option }) => nameOf(option));

/** The parameters that some flags or metavars name. A flag that no row shows counts only if such flags can be compared. */
export function parametersNamed(
  names: readonly string[],
  version: CommandInterface,
  { comparable }: Comparison,
): Group {
  const counts = (name: string, { row }: Parameter): boolean =>
    comparable.unlistedSpellings || !row.actual?.flags || Boolean(row.flags?.includes(name));
  return [
    ...new Set(
      names.flatMap((name) => (version.byName.get(name) ?? []).filter((each) => counts(name, each))),
    ),
  ];
}

/** The groups of which a command line may have at most one member. */
export function exclusiveGroups(version: CommandInterface, comparison: Comparison): Group[] {
  return [
    ...version.exclusive.map((names) => parametersNamed(names, version, comparison)),
    ...version.parameters.flatMap((each) =>
      parametersNamed(each.actual.conflicts ?? [], version, comparison).map((other) => [each, other]),
    ),
  ];
}
