import type { Pair, Report } from "./change.ts";
import type { Successors } from "./options.ts";
import { type Accepted, implies, nameOf, type Surface } from "./surface.ts";

// The rules that hold between a command's options: which must be given, and which exclude each other.

const groupsOf = ({ exclusive, byName }: Surface): Accepted[][] =>
  exclusive.map((names) => [...new Set(names.flatMap((name) => byName.get(name) ?? []))]);

/** Sets of which a command line must have one member: a required option alone, or a required exclusive group. */
function requirements(surface: Surface): Accepted[][] {
  const groups = groupsOf(surface).filter(
    (group) => group.length > 1 && group.every(({ option }) => option.required),
  );
  const grouped = new Set(groups.flat());
  return [
    ...groups,
    ...surface.accepted.filter((each) => each.option.required && !grouped.has(each)).map((each) => [each]),
  ];
}

const namesIn = (group: readonly Accepted[]): string =>
  (group.length > 1 ? "one of " : "") + group.map(({ option }) => nameOf(option)).join(", ");

function compareRequirements(
  [before, after]: Pair<Surface>,
  successors: Successors,
  isUnknown: (each: Accepted) => boolean,
  report: Report,
): void {
  const [was, is] = [requirements(before), requirements(after)];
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
    if (!wasMet) report("breaking", `${namesIn(now)} is now required`);
  }
  for (const old of was.filter((group) => group.every((each) => successors.has(each)))) {
    const mapped = old.map((each) => successors.get(each));
    if (!is.some((now) => now.every((each) => mapped.includes(each) || isUnknown(each))))
      report("compatible", `${namesIn(old)} is no longer required`);
  }
}

/** The conflicts among the options that both versions have, by their old names. */
function conflictsIn(surface: Surface, oldName: (each: Accepted) => string | undefined): Set<string> {
  const groups = groupsOf(surface).map((group) => group.flatMap((each) => oldName(each) ?? []).sort());
  return new Set(
    groups.flatMap((names) =>
      names.flatMap((a, index) =>
        names
          .slice(index + 1)
          .filter((b) => b !== a)
          .map((b) => `${a} and ${b}`),
      ),
    ),
  );
}

export function compareRules(
  surfaces: Pair<Surface>,
  successors: Successors,
  mayLackHidden: boolean,
  report: Report,
): void {
  const oldNames = new Map(Array.from(successors, ([old, found]) => [found, nameOf(old.option)]));
  compareRequirements(
    surfaces,
    successors,
    (each) => mayLackHidden && Boolean(each.option.hidden) && !oldNames.has(each),
    report,
  );
  const was = conflictsIn(surfaces[0], (each) => (successors.has(each) ? nameOf(each.option) : undefined));
  const is = conflictsIn(surfaces[1], (each) => oldNames.get(each));
  for (const pair of is) if (!was.has(pair)) report("breaking", `${pair} can no longer be used together`);
  for (const pair of was) if (!is.has(pair)) report("compatible", `${pair} can now be used together`);
}
