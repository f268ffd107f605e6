import { negationOf, ownOptions, preferredFlag, spellings } from "../../core/internal.ts";
import { matchArguments } from "./arguments.ts";
import { lostAndGained, type Pair } from "./change.ts";
import { implies } from "./conditions.ts";
import { type Context, isMixed, isUneven, runsItself } from "./context.ts";
import { reportLost } from "./lost.ts";
import { isBuiltIn, listedOpposite, mayBeUnlisted } from "./printed.ts";
import { compareRelations } from "./relations.ts";
import { typedAs } from "./spellings.ts";
import { type Accepted, isArgument, lookUp, nameOf, type Surface } from "./surface.ts";
import { compareValues } from "./values.ts";

const isLong = (flag: string): boolean => flag.startsWith("--");

/** Where a command's flags may stand before it, one that every command has is as good as global. */
export function isOnEveryCommand(surface: Surface, { option }: Accepted): boolean {
  const { commands = [] } = surface.help;
  const isOn = (flag: string): boolean =>
    commands.every((command) => ownOptions(command).some(({ flags }) => flags?.includes(flag)));
  return surface.rules.has("flags-anywhere") && !runsItself(surface) && Boolean(option.flags?.some(isOn));
}

/** Whether the version that lacks an option could have it all the same. */
export function mayHave(side: Surface, each: Accepted, context: Context): boolean {
  const { option, isInherited } = each;
  if (isOnEveryCommand(side, each)) return true;
  const [before, after] = context.surfaces;
  if (mayBeUnlisted(option, side, side === before ? after : before)) return true;
  if (!isMixed(context)) return false;
  const isUnprinted = side.isPrinted && (isInherited || Boolean(option.hidden));
  return isUnprinted || isArgument(each) || isBuiltIn(option.flags ?? []);
}

function findSuccessor(
  old: Accepted,
  [before, after]: Pair<Surface>,
  taken: ReadonlySet<Accepted>,
): Accepted | undefined {
  const names = typedAs(old.option, before.rules);
  // A short flag that has passed to another old option is not this one under a new name.
  const isAnother = ({ option }: Accepted): boolean =>
    option.flags?.some((flag) => isLong(flag) && !names.includes(flag) && before.byName.has(flag)) ?? false;
  const candidates = names.flatMap((flag) =>
    lookUp(after, flag).filter((each) => isLong(flag) || !isAnother(each)),
  );
  const fitting = candidates.filter(({ when }) => implies(old.when, when));
  return fitting.find((each) => !taken.has(each)) ?? fitting[0] ?? candidates[0];
}

function compareSpellings([old, found]: Pair<Accepted>, context: Context): void {
  const {
    surfaces: [before, after],
    report,
  } = context;
  const name = nameOf(old.option);
  const isStill = (flag: string): boolean =>
    lookUp(after, flag).includes(found) ||
    // A printed page may give `--no-color` a row of its own.
    (isMixed(context) && after.byName.has(flag)) ||
    // Parsers that negate any flag do so for one that now takes a value, unless it needs one.
    ((after.rules.has("missing-values") || Boolean(found.option.optionalValue)) &&
      after.rules.has("negation") &&
      lookUp(after, flag.replace(/^--no-/, "--")).includes(found));
  const lost = typedAs(old.option, before.rules).filter(
    (flag) => before.byName.get(flag)?.includes(old) && !isStill(flag),
  );
  const declared = lost.filter((flag) => spellings(old.option).includes(flag));
  const kept = preferredFlag(found.option.flags?.filter((flag) => old.option.flags?.includes(flag)));
  // What the parser derives from a lost flag goes without saying. A page need not print every spelling.
  for (const flag of after.isPrinted && !before.isPrinted
    ? []
    : declared.length > 0 || isBuiltIn([name])
      ? declared
      : lost) {
    if (after.byName.has(flag)) report("spellingMoved", flag, name);
    else report("spellingLost", flag, kept ?? nameOf(found.option));
  }
  if (isMixed(context)) return;
  const [had, has] = isUneven(context) ? [old.row, found.row] : [old.option, found.option];
  const [, gained] = lostAndGained([spellings(had), spellings(has)]);
  const [unlisted, listed] = lostAndGained([spellings(old.row), spellings(found.row)]);
  if (gained.length > 0) report("spellingGained", lost.includes(name) ? (kept ?? name) : name, gained);
  else if (listed.length > 0 && !found.isInherited) report("reworded", name, ["flags"]);
  const working = unlisted.filter(isStill);
  if (working.length > 0 && !found.isInherited) report("unlisted", working);
}

/** The flags of its own that a command still declares, and no longer gets. */
function seizedFrom(old: Accepted, [, after]: Pair<Surface>): string[] {
  const declared = old.isInherited ? [] : ownOptions(after.help).flatMap(({ flags = [] }) => flags);
  return (old.option.flags ?? []).filter((flag) => after.seized.has(flag) && declared.includes(flag));
}

function matchOptions(context: Context): void {
  const { surfaces, report, successors } = context;
  const [before, after] = surfaces;
  const taken = new Set<Accepted>();
  for (const old of before.accepted.filter((each) => !isArgument(each))) {
    const name = nameOf(old.option);
    const seized = seizedFrom(old, surfaces);
    for (const flag of seized) report("seized", flag, after.seized.get(flag) ?? "");
    const flags = old.option.flags?.filter((flag) => !seized.includes(flag)) ?? [];
    if (flags.length === 0) continue;
    const found = findSuccessor(
      seized.length > 0 ? { ...old, option: { ...old.option, flags } } : old,
      surfaces,
      taken,
    );
    if (!found) {
      if (!mayHave(after, old, context)) reportLost(old, context);
      continue;
    }
    successors.set(old, found);
    taken.add(found);
    if (seized.length === 0) compareSpellings([old, found], context);
    if (!isMixed(context)) {
      if (!implies(old.when, found.when))
        report(
          "dependent",
          name,
          found.when.map(({ subject }) => subject),
        );
      else if (!implies(found.when, old.when)) report("lessDependent", name);
      if (found.isInherited && !old.isInherited) report("global", name);
    }
    // `--no-color`, once an option of its own, has no default in common with `--color`.
    if (!found.option.flags?.map(negationOf).includes(name)) compareValues([old, found], context);
  }
}

/** A required flag that a command above reads first can never be given. */
function findUnreachable({ surfaces: [before, after], report }: Context): void {
  const unreachable = ({ help, seized }: Surface): string[] =>
    ownOptions(help).flatMap((option) =>
      option.required && option.flags?.length && option.flags.every((flag) => seized.has(flag))
        ? nameOf(option)
        : [],
    );
  const [, flags] = lostAndGained([unreachable(before), unreachable(after)]);
  for (const flag of flags) report("seized", flag, after.seized.get(flag) ?? "");
}

export function compareOptions(context: Context): void {
  const {
    surfaces: [before, after],
    report,
    successors,
    mayLackHidden,
  } = context;
  matchArguments(context);
  matchOptions(context);
  findUnreachable(context);
  for (const pair of successors) compareRelations(pair, context);
  const kept = new Set(successors.values());
  // Earlier releases did not read every hidden option.
  const mayBeOld = mayLackHidden || isUneven(context);
  for (const each of after.accepted) {
    const isRepeated = each.isInherited && (each.option.flags ?? []).some((flag) => before.byName.has(flag));
    if (
      !kept.has(each) &&
      !isRepeated &&
      !(mayBeOld && each.option.hidden) &&
      !mayHave(before, each, context) &&
      !(after.isPrinted && listedOpposite(each.option, before, after))
    )
      report("added", nameOf(each.option));
  }
  const listed = (each: Accepted): boolean => !each.option.hidden && !each.isInherited && !isArgument(each);
  const pairs = [...successors].filter(([old, found]) => listed(old) && listed(found));
  const positions = new Map(after.accepted.map((each, index) => [each, index]));
  const order = pairs.map(([, found]) => positions.get(found) ?? 0);
  if (!isMixed(context) && order.some((position, index) => position < (order[index - 1] ?? 0)))
    report("reordered", "options");
}
