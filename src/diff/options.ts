import { isPositional, preferredFlag, spellings } from "../internal.ts";
import { both, lostAndGained, type Pair, type Report } from "./change.ts";
import { type Accepted, implies, nameOf, type Surface } from "./surface.ts";
import { type Context, compareValues } from "./values.ts";

/** From each old option or argument to what it has become. */
export type Successors = ReadonlyMap<Accepted, Accepted>;

const isArgument = ({ option }: Accepted): boolean => isPositional(option);
const isLong = (flag: string): boolean => flag.startsWith("--");

function matchOptions(
  [before, after]: Pair<Surface>,
  context: Context,
  successors: Map<Accepted, Accepted>,
): void {
  const { report } = context;
  const taken = new Set<Accepted>();
  for (const old of before.accepted.filter((each) => !isArgument(each))) {
    const name = nameOf(old.option);
    const names = spellings(old.option).toSorted((a, b) => Number(isLong(b)) - Number(isLong(a)));
    // A short flag that has passed to another old option is not this one under a new name.
    const isAnother = ({ option }: Accepted): boolean =>
      option.flags?.some((flag) => isLong(flag) && !names.includes(flag) && before.byName.has(flag)) ?? false;
    const candidates = names.flatMap((flag) =>
      (after.byName.get(flag) ?? []).filter((each) => isLong(flag) || !isAnother(each)),
    );
    // Branches may each declare a flag of one name.
    const fitting = candidates.filter(({ when }) => implies(old.when, when));
    const found = fitting.find((each) => !taken.has(each)) ?? fitting[0] ?? candidates[0];
    if (!found) {
      report("breaking", `${name} is removed`);
      continue;
    }
    successors.set(old, found);
    taken.add(found);
    const [lost, gained] = lostAndGained([names, spellings(found.option)]);
    for (const flag of lost)
      report(
        "breaking",
        after.byName.has(flag)
          ? `${flag} no longer means ${name}`
          : `${flag} is removed; ${preferredFlag(found.option.flags)} remains`,
      );
    if (gained.length > 0) report("compatible", `${name} can also be typed as ${gained.join(", ")}`);
    if (!implies(old.when, found.when))
      report("breaking", `${name} now depends on ${found.when.map(({ subject }) => subject).join(", ")}`);
    else if (!implies(found.when, old.when)) report("compatible", `${name} now applies in more cases`);
    if (found.isInherited && !old.isInherited) report("compatible", `${name} is now a global option`);
    compareValues([old, found], context);
  }
}

/** An argument is its position, among those under the same conditions. A new name for it is only wording. */
function matchArguments(
  surfaces: Pair<Surface>,
  context: Context,
  successors: Map<Accepted, Accepted>,
): void {
  const [before, after] = both(surfaces, ({ accepted }) => accepted.filter(isArgument));
  const known = after.filter(
    ({ option }) =>
      !(context.mayLackHidden && option.hidden && !surfaces[0].byName.has(String(option.metavar))),
  );
  const placeOf = (each: Accepted, all: readonly Accepted[]): string => {
    const lane = ({ when, option }: Accepted): string => JSON.stringify([when, Boolean(option.trailing)]);
    return lane(each) + all.filter((other) => lane(other) === lane(each)).indexOf(each);
  };
  for (const old of before) {
    const name = nameOf(old.option);
    const inPlace = known.find((each) => placeOf(each, known) === placeOf(old, before));
    const namesake = known.find(({ option }) => nameOf(option) === name);
    const isTaken =
      inPlace &&
      before.some(
        (each) =>
          each !== old && nameOf(each.option) === nameOf(inPlace.option) && nameOf(each.option) !== name,
      );
    const found =
      inPlace && nameOf(inPlace.option) === name ? inPlace : (namesake ?? (isTaken ? undefined : inPlace));
    if (found !== inPlace || !found)
      context.report("breaking", `${name} ${found ? "has moved" : "is removed"}`);
    if (!found) continue;
    successors.set(old, found);
    compareValues([old, found], context);
  }
}

export function compareOptions(surfaces: Pair<Surface>, mayLackHidden: boolean, report: Report): Successors {
  const [before, after] = surfaces;
  const oldFlag = (text: string): string[] => {
    const [flag = ""] = text.split("=", 1);
    const option = after.byName.get(flag)?.[0]?.option;
    const old = option?.flags?.map((each) => before.byName.get(each)?.[0]).find(Boolean);
    if (!old) return mayLackHidden && option?.hidden ? [] : [text];
    return [before.byName.has(flag) ? text : text.replace(flag, nameOf(old.option))];
  };
  const hasWords = Boolean(before.help.commands?.length) || before.accepted.some(isArgument);
  const context = { report, mayLackHidden, hasWords, oldFlag };
  const successors = new Map<Accepted, Accepted>();
  matchArguments(surfaces, context, successors);
  matchOptions(surfaces, context, successors);
  const kept = new Set(successors.values());
  for (const each of after.accepted) {
    if (!kept.has(each) && !(mayLackHidden && each.option.hidden))
      report("compatible", `${nameOf(each.option)} is added`);
  }
  const listed = ({ option, isInherited }: Accepted): boolean =>
    !option.hidden && !isInherited && !isPositional(option);
  const pairs = [...successors].filter(([old, found]) => listed(old) && listed(found));
  const positions = new Map(after.accepted.map((each, index) => [each, index]));
  const order = pairs.map(([, found]) => positions.get(found) ?? 0);
  if (order.some((position, index) => position < (order[index - 1] ?? 0)))
    report("wording", "the options are in a new order");
  return successors;
}
