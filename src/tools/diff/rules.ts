import { isNegation } from "../../core/internal.ts";
import { implies } from "./conditions.ts";
import { type Context, isMixed, isUneven } from "./context.ts";
import { mayHave } from "./options.ts";
import { isPreset } from "./relations.ts";
import { type Accepted, isArgument, nameOf, type Surface } from "./surface.ts";

// The rules that hold between a command's options: which must be given, and which exclude each other.

/** Against a file that has rows alone, a name counts only if a row shows it. */
const named = (names: readonly string[], { byName }: Surface): Accepted[] => [
  ...new Set(
    names.flatMap((name) =>
      (byName.get(name) ?? []).filter(
        ({ row, actual }) => actual.flags || !row.actual?.flags || row.flags?.includes(name),
      ),
    ),
  ),
];

const groupsOf = (surface: Surface): Accepted[][] => [
  ...surface.exclusive.map((names) => named(names, surface)),
  ...surface.accepted.flatMap((each) =>
    named(each.actual.conflicts ?? [], surface).map((other) => [each, other]),
  ),
];

/** Sets of which a command line must have one member: a required option alone, or a required group. */
function requirements(surface: Surface): Accepted[][] {
  const { accepted } = surface;
  const groups = groupsOf(surface).filter(
    (group) => group.length > 1 && group.every(({ option }) => option.required),
  );
  const grouped = new Set(groups.flat());
  // What a default requires is needed on every line.
  const entailed = accepted
    .filter((each) => isPreset(each, surface))
    .flatMap(({ option }) => named(option.requires?.filter((flag) => !isNegation(flag)) ?? [], surface));
  const unless = [
    ...accepted.map(({ actual }) => named(actual.oneOf ?? [], surface)),
    ...entailed.map((each) => [each]),
  ];
  return [
    ...groups,
    ...accepted.filter((each) => each.option.required && !grouped.has(each)).map((each) => [each]),
    ...unless.filter((group) => group.length > 0 && !group.some((each) => isPreset(each, surface))),
  ];
}

const namesIn = (group: readonly Accepted[]): string[] => group.map(({ option }) => nameOf(option));

function compareRequirements(context: Context): void {
  const {
    surfaces: [before, after],
    successors,
    report,
    mayLackHidden,
  } = context;
  const [was, is] = [requirements(before), requirements(after)];
  const kept = new Set(successors.values());
  const isUnknown = (each: Accepted): boolean => {
    const { actual, hidden } = each.row;
    if (actual?.required === false && !actual.oneOf && each.option.required) return true;
    // Earlier releases went by an argument's brackets, though the parser demanded it.
    if (isUneven(context) && isArgument(each) && actual?.required) return true;
    // The first release did not say that a command with commands runs alone, or what it then requires.
    const isForAlone =
      after.help.commandOptional &&
      !before.help.commandOptional &&
      before.help.commands &&
      !each.option.global;
    if (isUneven(context) && isForAlone) return true;
    // A printed page need not say what is required, or name its arguments.
    if (before.isPrinted && (kept.has(each) || (isArgument(each) && !before.accepted.some(isArgument))))
      return true;
    return !kept.has(each) && ((mayLackHidden && Boolean(hidden)) || mayHave(before, each, context));
  };
  const meets = (old: Accepted[], now: Accepted[]): boolean =>
    old.every(
      (each) => now.includes(successors.get(each) as Accepted) || (!successors.has(each) && old.length > 1),
    );
  const subjectIsNew = ({ when }: Accepted): boolean =>
    when.some(
      ({ subject, values }) =>
        values?.[0] !== false && after.byName.has(subject) && !before.byName.has(subject),
    );
  for (const now of is.filter((group) => !group.every(isUnknown) && !group.every(subjectIsNew))) {
    const wasMet = was.some(
      (old) =>
        meets(old, now) &&
        old.some((each) => successors.has(each) && implies(successors.get(each)?.when ?? [], each.when)),
    );
    if (!wasMet) report("required", namesIn(now));
  }
  if (after.isPrinted || isMixed(context)) return;
  for (const old of was.filter((group) => group.every((each) => successors.has(each)))) {
    const mapped = old.map((each) => successors.get(each));
    if (!is.some((now) => now.every((each) => mapped.includes(each) || isUnknown(each))))
      report("optional", namesIn(old));
  }
}

/** The conflicts among the options that both versions have, by their old names. */
function conflictsIn(
  surface: Surface,
  oldName: (each: Accepted) => string | undefined,
): Map<string, string[]> {
  const groups = groupsOf(surface).map((group) =>
    [...new Set(group.flatMap((each) => oldName(each) ?? []))].sort(),
  );
  const pairs = groups.flatMap((names) =>
    names.flatMap((a, index) => names.slice(index + 1).map((b) => [a, b])),
  );
  return new Map(pairs.map((pair) => [pair.join(" "), pair]));
}

export function compareRules(context: Context): void {
  const {
    surfaces: [before, after],
    successors,
    report,
  } = context;
  compareRequirements(context);
  const oldNames = new Map(Array.from(successors, ([old, found]) => [found, nameOf(old.option)]));
  const was = conflictsIn(before, (each) => (successors.has(each) ? nameOf(each.option) : undefined));
  const is = conflictsIn(after, (each) => oldNames.get(each));
  for (const [key, pair] of is) if (!was.has(key) && !before.isPrinted) report("conflict", pair);
  for (const [key, pair] of was) if (!is.has(key) && !after.isPrinted) report("conflictLost", pair);
  for (const group of after.rules.has("defaults-conflict") && !before.isPrinted ? groupsOf(after) : []) {
    const blocker = group.find((each) => !oldNames.has(each) && !each.option.hidden && isPreset(each, after));
    for (const name of group.flatMap((each) => oldNames.get(each) ?? []))
      if (blocker) report("blocked", name, nameOf(blocker.option));
  }
}
