// Compares the `requires` and `implies` of two versions of one option. Each entry is a flag, or a flag and a value: `--format=json`.

import { isNegation } from "../../core/internal.ts";
import type { CommandInterface } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { lostAndGained, type Pair } from "./pair.ts";
import { nameOf, type Parameter } from "./parameter.ts";

/** Whether an option counts as given on every command line, because it has a default and its parser counts defaults. */
export const isAlwaysGiven = ({ option }: Parameter, { rules }: CommandInterface): boolean =>
  rules.has("defaults-given") && option.default !== undefined;

const flagIn = (entry: string): string => entry.split("=", 1)[0] ?? "";

/** One version's entries, with each flag replaced by its option's old name, so that a renamed option is not a change. */
function withOldNames(
  entries: readonly string[],
  version: CommandInterface,
  comparison: Comparison,
): string[] {
  const { before, after, comparable, successors } = comparison;
  return entries.flatMap((entry) => {
    const flag = flagIn(entry);
    const inNew = after.byName.get(flag)?.[0];
    const inOld = version === before ? before.byName.get(flag)?.[0] : undefined;
    // The old version, too, may name an option by a flag that only the new version records.
    const old = inOld ?? [...successors].findLast(([, found]) => found === inNew)?.[0];
    if (old) return old.option.flags && !isNegation(flag) ? entry.replace(flag, nameOf(old.option)) : entry;
    return version === after && inNew?.option.hidden && !comparable.gainedHidden ? [] : entry;
  });
}

/** Whether every command line that used to work gives a flag: it was required already, or its default now counts. */
function isGivenAnyway(flag: string, { before, after, successors }: Comparison): boolean {
  const old = before.byName.get(flag)?.[0];
  const found = old ? successors.get(old) : after.byName.get(flag)?.[0];
  const wasRequired = old?.option.required && !before.exclusive.some((group) => group.includes(flag));
  return !isNegation(flag) && Boolean(wasRequired || (found && isAlwaysGiven(found, after)));
}

/** Whether a flag counted as given on every command line because of its default, and has lost that default. */
function hasLostDefault(flag: string, { before, after, comparable, successors }: Comparison): boolean {
  const old = before.byName.get(flag)?.[0];
  const found = old && successors.get(old);
  if (!old || !found || isNegation(flag)) return false;
  const [was, is] = comparable.statedByBoth([old, found]);
  return isAlwaysGiven(was, before) && !isAlwaysGiven(is, after);
}

export function compareRelations(pair: Pair<Parameter>, comparison: Comparison): void {
  const { before, after, comparable, report } = comparison;
  const [{ option: was }, { option: is }] = comparable.statedByBoth(pair);
  const name = nameOf(was);
  const changesIn = (field: "requires" | "implies"): Pair<string[]> =>
    lostAndGained([
      withOldNames(was[field] ?? [], before, comparison),
      withOldNames(is[field] ?? [], after, comparison),
    ]);

  const [noLongerRequired, nowRequired] = changesIn("requires");
  const needed = withOldNames(is.requires ?? [], after, comparison).filter((flag) =>
    nowRequired.includes(flag) ? !isGivenAnyway(flag, comparison) : hasLostDefault(flag, comparison),
  );
  if (needed.length > 0) report("requires", name, needed);
  if (noLongerRequired.length > 0) report("requiresLost", name, noLongerRequired);

  const [noLongerImplied, nowImplied] = changesIn("implies");
  // Implying an option that is itself new changes no value that an old command line had.
  const isNewOption = (entry: string): boolean =>
    after.byName.has(flagIn(entry)) && !before.byName.has(flagIn(entry));
  if (nowImplied.length > 0)
    report(nowImplied.every(isNewOption) ? "impliesNew" : "implies", name, nowImplied);
  if (noLongerImplied.length > 0) report("impliesLost", name, noLongerImplied);
}
