// Two options of one command can have the same flag, as when `-c, --check` is added beside `-c, --config <file>`.
// `parseArgs` and oclif then give `-c` to the first, while cac and citty mix the two up.

import { spellings } from "../../core/internal.ts";
import { type CommandInterface, offeredBy } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { both } from "./pair.ts";
import { guarantees, nameOf, type Parameter, valueCount } from "./parameter.ts";

/**
 * Two options with one label are taken for the same, as when a command repeats a global option to describe it anew.
 * The label leaves out defaults and types, so a difference in those goes unnoticed.
 */
const labelOf = ({ option }: Parameter): string => `${nameOf(option)} ${valueCount(option)}`;

/** Options in two branches count only if one branch lies within the other, though other branches may apply together too. */
const areRivals = (a: Parameter, b: Parameter): boolean =>
  labelOf(a) !== labelOf(b) && (guarantees(a.when, b.when) || guarantees(b.when, a.when));

/** Where a flag may stand before the command's name, a global flag that the command declares again is still in play. */
const globalsInPlay = ({ rules, parent }: CommandInterface): Parameter[] =>
  rules.has("flags-anywhere") ? offeredBy(parent) : [];

/** By flag, the labels of the options that have it, in order. Only flags that an option of the command competes for. */
function contestedFlags(command: CommandInterface, { comparable }: Comparison): Map<string, string> {
  const own = command.parameters.filter(({ isInherited }) => !isInherited);
  const owners = new Map<string, Parameter[]>();
  for (const each of [...own, ...globalsInPlay(command)]) {
    for (const flag of spellings(comparable.unlistedSpellings ? each.option : each.row))
      owners.set(flag, [...(owners.get(flag) ?? []), each]);
  }
  const isContested = (all: readonly Parameter[]): boolean =>
    all.some((a) => !a.isInherited && all.some((b) => areRivals(a, b)));
  return new Map(
    [...owners].filter(([, all]) => isContested(all)).map(([flag, all]) => [flag, all.map(labelOf).join()]),
  );
}

/** Reports each old flag for which options now compete, unless the same ones did before. */
export function reportSharedFlags(comparison: Comparison): void {
  const { before, after, comparable, report } = comparison;
  if (!comparable.sharedFlags) return;
  const [was, is] = both([before, after], (command) => contestedFlags(command, comparison));
  for (const [flag, owners] of is)
    if (before.byName.has(flag) && was.get(flag) !== owners) report("flagShared", flag);
}
