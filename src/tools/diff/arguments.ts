import { both } from "./change.ts";
import { implies } from "./conditions.ts";
import { type Context, isExact, isMixed } from "./context.ts";
import { type Accepted, isArgument, nameOf } from "./surface.ts";
import { compareValues } from "./values.ts";

/** The arguments that are counted with this one. */
const laneOf = ({ when, option }: Accepted, all: readonly Accepted[]): Accepted[] =>
  all.filter(
    (other) =>
      implies(when, other.when) && implies(other.when, when) && !option.trailing === !other.option.trailing,
  );

/** A parser may add an argument's other names to its first. */
const firstName = ({ option }: Accepted): string => nameOf(option).replace(/\|.*|>$/, "");

/** An argument is its position, among those under the same conditions. A new name for it is only wording. */
export function matchArguments(context: Context): void {
  const { surfaces, report, successors, mayLackHidden } = context;
  if (isMixed(context)) return;
  const [before, after] = both(surfaces, ({ accepted }) => accepted.filter(isArgument));
  const known = after.filter(
    ({ option }) => !(mayLackHidden && option.hidden && !surfaces[0].byName.has(String(option.metavar))),
  );
  for (const old of before) {
    const isNamesake = (each: Accepted): boolean => firstName(each) === firstName(old);
    const inPlace = laneOf(old, known)[laneOf(old, before).indexOf(old)];
    const isTaken =
      inPlace && before.some((each) => firstName(each) === firstName(inPlace) && !isNamesake(each));
    const found =
      inPlace && isNamesake(inPlace) ? inPlace : (known.find(isNamesake) ?? (isTaken ? undefined : inPlace));
    if (found !== inPlace || !found) report(found ? "moved" : "removed", nameOf(old.option));
    if (!found) continue;
    successors.set(old, found);
    compareValues([old, found], context);
  }
  const trailing = after.find(({ option }) => option.trailing);
  if (isExact(context) && trailing && before.length > 0 && !before.some(({ option }) => option.trailing))
    report("trailing", nameOf(trailing.option));
}
