// Finds the options that can never be used. yargs counts a default as given, even `false`, so an option that conflicts
// with one that has a default is always refused.

import { isNegation, withoutNegation } from "../../core/internal.ts";
import type { CommandInterface } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { exclusiveGroups, type Group, parametersNamed } from "./groups.ts";
import { nameOf, type Parameter } from "./parameter.ts";
import { isAlwaysGiven } from "./relations.ts";

/** An option that requires `--no-lid` conflicts with `--lid`. */
function conflictsByNegation(version: CommandInterface, comparison: Comparison): Group[] {
  return version.parameters.flatMap((each) => {
    const flags = each.option.requires?.filter(isNegation).map(withoutNegation) ?? [];
    return parametersNamed(flags, version, comparison).map((other) => [each, other]);
  });
}

/** From each option that can never be used, to the option whose default is in its way. */
function blockersIn(version: CommandInterface, comparison: Comparison): Map<Parameter, Parameter> {
  if (!version.rules.has("defaults-conflict")) return new Map();
  const groups = [...exclusiveGroups(version, comparison), ...conflictsByNegation(version, comparison)];
  return new Map(
    groups.flatMap((group) =>
      group.flatMap((each) => {
        const blocker = group.find((other) => other !== each && isAlwaysGiven(other, version));
        return blocker ? [[each, blocker] as const] : [];
      }),
    ),
  );
}

/** Reports each old option that could be used, and now cannot. */
export function reportBlocked(comparison: Comparison): void {
  const { before, after, comparable, successors, report } = comparison;
  const [were, are] = [blockersIn(before, comparison), blockersIn(after, comparison)];
  const kept = new Set(successors.values());
  const mayHaveBeenHidden = (blocker: Parameter): boolean =>
    Boolean(blocker.option.hidden) && !kept.has(blocker) && !comparable.gainedHiddenOptions;
  for (const [old, found] of successors) {
    const blocker = are.get(found);
    if (blocker && !were.has(old) && !mayHaveBeenHidden(blocker))
      report("blocked", nameOf(old.option), nameOf(blocker.option));
  }
}
