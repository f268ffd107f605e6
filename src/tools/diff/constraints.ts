// Compares which of a command's options must be given, and which exclude each other.

import { isNegation } from "../../core/internal.ts";
import { reportBlocked } from "./blocked.ts";
import type { CommandInterface } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { exclusiveGroups, type Group, namesIn, parametersNamed } from "./groups.ts";
import { mayAccept } from "./options.ts";
import type { Pair } from "./pair.ts";
import { guarantees, nameOf, type Parameter } from "./parameter.ts";
import { isAlwaysGiven } from "./relations.ts";

/** Required options that exclude each other, which `Help` takes for alternatives. */
function alternativesIn(version: CommandInterface, comparison: Comparison): Group[] {
  return exclusiveGroups(version, comparison).filter(
    (group) => group.length > 1 && group.every(({ option }) => option.required),
  );
}

/** The groups of which a command line must have at least one member. A required option is a group of one. */
function requiredGroups(version: CommandInterface, comparison: Comparison): Group[] {
  const { parameters } = version;
  const named = (names: readonly string[] = []): Group => parametersNamed(names, version, comparison);
  const hasDefault = (each: Parameter): boolean => isAlwaysGiven(each, version);
  const alternatives = alternativesIn(version, comparison);
  const grouped = new Set(alternatives.flat());
  // If `--out` has a default and requires `--format`, every command line needs `--format`.
  const requiredByDefaults = parameters
    .filter(hasDefault)
    .flatMap(({ option }) => named(option.requires?.filter((flag) => !isNegation(flag))));
  // Each member of a group may name the whole group, in an order of its own. In one order, it is reported once.
  const inOrder = (group: Group): Group => parameters.filter((each) => group.includes(each));
  const unlessDefaulted = [
    ...parameters.map(({ actual }) => inOrder(named(actual.oneOf))),
    ...requiredByDefaults.map((each) => [each]),
  ];
  return [
    ...alternatives,
    ...parameters.filter((each) => each.option.required && !grouped.has(each)).map((each) => [each]),
    ...unlessDefaulted.filter((group) => group.length > 0 && !group.some(hasDefault)),
  ];
}

/** Whether every command line that met the old required group `old` meets the new required group `now`. */
function satisfies(old: Group, now: Group, { successors }: Comparison): boolean {
  const isStillEnough = (each: Parameter): boolean => {
    const found = successors.get(each);
    // A member that is gone is reported as removed, and need not be reported again here.
    return !found || now.includes(found);
  };
  const appliedWhereverItDoes = (each: Parameter): boolean => {
    const found = successors.get(each);
    return found !== undefined && guarantees(found.when, each.when);
  };
  return old.every(isStillEnough) && old.some(appliedWhereverItDoes);
}

/** Whether a parameter applies only when a new option is given, which no old command line does. */
function dependsOnNewOption({ when }: Parameter, { before, after }: Comparison): boolean {
  return when.some(
    ({ subject, values }) =>
      values?.[0] !== false && after.byName.has(subject) && !before.byName.has(subject),
  );
}

/** The groups in which an option that was required alone now has required rivals, if it is unknown what that means. */
function doubtfulAlternatives(comparison: Comparison): Group[] {
  const { before, after, comparable, successors } = comparison;
  if (comparable.alternatives) return [];
  const oldAlternatives = alternativesIn(before, comparison).flat();
  const requiredAlone = [...successors]
    .filter(([old]) => old.option.required && !oldAlternatives.includes(old))
    .map(([, found]) => found);
  return alternativesIn(after, comparison).filter((group) =>
    group.some((each) => requiredAlone.includes(each)),
  );
}

/** Returns a test of whether the old version could have required a parameter of the new one, without saying so. */
function unstatedRequirementTest(comparison: Comparison): (parameter: Parameter) => boolean {
  const { before, comparable, successors } = comparison;
  const kept = new Set(successors.values());
  return (each) => {
    const isNew = !kept.has(each);
    const mayHaveBeenHidden = Boolean(each.row.hidden) && !comparable.gainedHidden;
    return (
      comparable.mayHaveBeenRequired(each, { isNew }) ||
      (isNew && (mayHaveBeenHidden || mayAccept(before, each, comparison)))
    );
  };
}

function reportGainedRequirements([was, is]: Pair<Group[]>, comparison: Comparison): void {
  const mayHaveBeenRequired = unstatedRequirementTest(comparison);
  for (const now of is) {
    const breaksNothing =
      now.every(mayHaveBeenRequired) ||
      now.every((each) => dependsOnNewOption(each, comparison)) ||
      was.some((old) => satisfies(old, now, comparison));
    if (!breaksNothing) comparison.report("required", namesIn(now));
  }
}

function reportLostRequirements([was, is]: Pair<Group[]>, comparison: Comparison): void {
  const { successors, report } = comparison;
  const mayHaveBeenRequired = unstatedRequirementTest(comparison);
  for (const old of was.filter((group) => group.every((each) => successors.has(each)))) {
    const members = old.map((each) => successors.get(each));
    if (!is.some((now) => now.every((each) => members.includes(each) || mayHaveBeenRequired(each))))
      report("optional", namesIn(old));
  }
}

function compareRequirements(comparison: Comparison): void {
  const { before, after, comparable, report } = comparison;
  const [was, is] = [requiredGroups(before, comparison), requiredGroups(after, comparison)];
  reportGainedRequirements([was, is], comparison);
  const doubtful = doubtfulAlternatives(comparison);
  for (const group of doubtful) report("requiredRivals", namesIn(group));
  // Each member of a doubtful group may still be required by itself.
  const mayBeRequired = [...is, ...doubtful.flat().map((each) => [each])];
  if (comparable.lostRequirements) reportLostRequirements([was, mayBeRequired], comparison);
}

/** Every two options that share an exclusive group, by their old names. An option that `oldNames` lacks is left out. */
function conflictingPairs(
  groups: readonly Group[],
  oldNames: ReadonlyMap<Parameter, string>,
): Map<string, string[]> {
  const pairs = groups
    .map((group) => [...new Set(group.flatMap((each) => oldNames.get(each) ?? []))].sort())
    .flatMap((names) => names.flatMap((a, index) => names.slice(index + 1).map((b) => [a, b])));
  return new Map(pairs.map((pair) => [pair.join(" "), pair]));
}

function compareConflicts(comparison: Comparison): void {
  const { before, after, comparable, successors, report } = comparison;
  const oldNames = new Map(
    [...successors].flatMap((pair) => pair.map((each) => [each, nameOf(pair[0].option)])),
  );
  const was = conflictingPairs(exclusiveGroups(before, comparison), oldNames);
  const is = conflictingPairs(exclusiveGroups(after, comparison), oldNames);
  for (const [key, pair] of is) if (comparable.gainedConflicts && !was.has(key)) report("conflict", pair);
  for (const [key, pair] of was) if (comparable.lostConflicts && !is.has(key)) report("conflictLost", pair);
  if (comparable.gainedConflicts) reportBlocked(comparison);
}

export function compareConstraints(comparison: Comparison): void {
  compareRequirements(comparison);
  compareConflicts(comparison);
}
