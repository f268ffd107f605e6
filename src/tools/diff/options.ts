import { negationOf, ownOptions } from "../../core/internal.ts";
import { matchArguments } from "./arguments.ts";
import { type CommandInterface, lookUp } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { compareDefaults, reportDefaultFromNegation } from "./defaults.ts";
import { reportLostOption } from "./lost-options.ts";
import { lostAndGained, type Pair } from "./pair.ts";
import { acceptedFlags, guarantees, isArgument, isLong, nameOf, type Parameter } from "./parameter.ts";
import { runsItself } from "./positional-words.ts";
import { compareRelations } from "./relations.ts";
import { reportSharedFlags } from "./shared-flags.ts";
import { compareSpellings } from "./spellings.ts";
import { compareValues } from "./values.ts";

/** If a subcommand's flags may be typed before its name, an option that every subcommand declares works like a global one. */
function isOnEverySubcommand(command: CommandInterface, { option }: Parameter): boolean {
  const { commands = [] } = command.help;
  const isOnAll = (flag: string): boolean =>
    commands.every((each) => ownOptions(each).some(({ flags }) => flags?.includes(flag)));
  return command.rules.has("flags-anywhere") && !runsItself(command) && Boolean(option.flags?.some(isOnAll));
}

/** Whether `version` could accept an option or argument that only the other version lists. */
export function mayAccept(
  version: CommandInterface,
  parameter: Parameter,
  { comparable }: Comparison,
): boolean {
  return isOnEverySubcommand(version, parameter) || comparable.mayHaveParameter(version, parameter);
}

/** The new option that an old one's flags now mean. One that applies wherever the old did, and is not `taken`, is preferred. */
function findSuccessor(
  old: Parameter,
  taken: ReadonlySet<Parameter>,
  { before, after }: Comparison,
): Parameter | undefined {
  const oldFlags = acceptedFlags(old.option, before.rules);
  // If `-v` has passed from `--verbose` to the existing `--version`, then `--verbose` has not been renamed.
  const isAnotherOldOption = ({ option }: Parameter): boolean =>
    option.flags?.some((flag) => isLong(flag) && !oldFlags.includes(flag) && before.byName.has(flag)) ??
    false;
  const candidates = oldFlags.flatMap((flag) =>
    lookUp(after, flag).filter((each) => isLong(flag) || !isAnotherOldOption(each)),
  );
  const fitting = candidates.filter(({ when }) => guarantees(old.when, when));
  return fitting.find((each) => !taken.has(each)) ?? fitting[0] ?? candidates[0];
}

/** The flags of an old option that the command still declares, but that a command above now reads first. */
function newlyIntercepted(old: Parameter, after: CommandInterface): string[] {
  const isDeclared = (flag: string): boolean =>
    !old.isInherited && ownOptions(after.help).some(({ flags }) => flags?.includes(flag));
  return (old.option.flags ?? []).filter((flag) => after.interceptedFlags.has(flag) && isDeclared(flag));
}

function reportIntercepted(flags: readonly string[], { after, report }: Comparison): void {
  for (const flag of flags) report("intercepted", flag, after.interceptedFlags.get(flag) ?? "");
}

/** Compares where an option applies: under which conditions, and whether it comes from a command above. */
function compareScope([old, found]: Pair<Parameter>, { comparable, report }: Comparison): void {
  if (!comparable.optionScope) return;
  const name = nameOf(old.option);
  const subjects = found.when.map(({ subject }) => subject);
  if (!guarantees(old.when, found.when)) report("dependent", name, subjects);
  else if (!guarantees(found.when, old.when)) report("lessDependent", name);
  if (found.isInherited && !old.isInherited) report("global", name);
}

/** Finds and returns the new option that an old one has become, and reports how the two differ, or that there is none. */
function matchOption(
  old: Parameter,
  taken: ReadonlySet<Parameter>,
  comparison: Comparison,
): Parameter | undefined {
  const { after } = comparison;
  const intercepted = newlyIntercepted(old, after);
  reportIntercepted(intercepted, comparison);
  const flags = old.option.flags?.filter((flag) => !intercepted.includes(flag)) ?? [];
  if (flags.length === 0) return undefined;
  const found = findSuccessor({ ...old, option: { ...old.option, flags } }, taken, comparison);
  if (!found) {
    if (!mayAccept(after, old, comparison)) reportLostOption(old, comparison);
    return undefined;
  }
  if (intercepted.length === 0) compareSpellings([old, found], comparison);
  compareScope([old, found], comparison);
  // Where the option `--no-color` has become the negation of `--color`, their rows' defaults mean opposite things. An
  // `actual` default is about `--color` in both.
  const isNowNegation = found.option.flags?.map(negationOf).includes(nameOf(old.option));
  if (!isNowNegation) compareValues([old, found], comparison);
  else if (old.actual.default !== undefined) compareDefaults(nameOf(old.option), [old, found], comparison);
  return found;
}

/** The required options of a command that can never be given, because a command above reads each of their flags first. */
function unreachableOptions({ help, interceptedFlags }: CommandInterface): string[] {
  return ownOptions(help)
    .filter(
      ({ required, flags }) => required && flags?.length && flags.every((flag) => interceptedFlags.has(flag)),
    )
    .map(nameOf);
}

function reportAdded(comparison: Comparison): void {
  const { before, after, comparable, report, successors } = comparison;
  const kept = new Set(successors.values());
  const mayBeOld = (parameter: Parameter): boolean => {
    const { option, isInherited } = parameter;
    return (
      (isInherited && (option.flags ?? []).some((flag) => before.byName.has(flag))) ||
      (Boolean(option.hidden) && !comparable.gainedHiddenOptions) ||
      mayAccept(before, parameter, comparison) ||
      comparable.wasListedAsOpposite(option)
    );
  };
  for (const added of after.parameters.filter((each) => !kept.has(each) && !mayBeOld(each))) {
    report("added", nameOf(added.option));
    reportDefaultFromNegation(added, comparison);
  }
}

function compareOrder({ after, comparable, report, successors }: Comparison): void {
  const isListed = (each: Parameter): boolean =>
    !each.option.hidden && !each.isInherited && !isArgument(each);
  const positions = new Map(after.parameters.map((each, index) => [each, index]));
  const order = [...successors]
    .filter((pair) => pair.every(isListed))
    .map(([, found]) => positions.get(found) ?? 0);
  if (comparable.wording && order.some((position, index) => position < (order[index - 1] ?? 0)))
    report("reordered", "options");
}

/** Compares the options and arguments of two versions of a command, and fills in `comparison.successors`. */
export function compareOptions(comparison: Comparison): void {
  const { before, after, successors } = comparison;
  matchArguments(comparison);
  const taken = new Set<Parameter>();
  for (const old of before.parameters.filter((each) => !isArgument(each))) {
    const found = matchOption(old, taken, comparison);
    if (!found) continue;
    successors.set(old, found);
    taken.add(found);
  }
  const [, unreachable] = lostAndGained([unreachableOptions(before), unreachableOptions(after)]);
  reportIntercepted(unreachable, comparison);
  for (const pair of successors) compareRelations(pair, comparison);
  reportSharedFlags(comparison);
  reportAdded(comparison);
  compareOrder(comparison);
}
