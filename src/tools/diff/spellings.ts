// Compares the flags of two versions of one option.

import { isNegation, oppositeOf, preferredFlag, spellings, withoutNegation } from "../../core/internal.ts";
import { type CommandInterface, lookUp } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { lostAndGained, type Pair } from "./pair.ts";
import { acceptedFlags, isBuiltIn, nameOf, type Parameter, valueCount } from "./parameter.ts";

/**
 * Whether `flag` now has a row of its own, and still sets the value of `found`. A parser that negates any flag keeps
 * one value for `--color` and `--no-color`, whether they are declared as one option or as two.
 */
function isDeclaredOpposite(flag: string, found: Parameter, after: CommandInterface): boolean {
  const owners = after.byName.get(flag) ?? [];
  return (
    after.rules.has("negation") &&
    Boolean(found.option.flags?.includes(oppositeOf(flag) ?? "")) &&
    owners.some(({ option }) => valueCount(option) === 0)
  );
}

/** Whether typing `flag` in the new version sets the option `found`. */
function stillSets(flag: string, found: Parameter, { after, comparable }: Comparison): boolean {
  if (lookUp(after, flag).includes(found) || isDeclaredOpposite(flag, found, after)) return true;
  if (!comparable.flagOwners && after.byName.has(flag)) return true;
  // A parser that negates any flag still takes `--no-color` once `--color` has a value, unless the value is required.
  const worksWithoutValue = after.rules.has("missing-values") || Boolean(found.option.optionalValue);
  const isNegatable = after.rules.has("negation") && found.actual.negatable !== false;
  return worksWithoutValue && isNegatable && lookUp(after, withoutNegation(flag)).includes(found);
}

/** Of an option's lost flags, those to report. If `--dry-run` is lost, the `--dryRun` derived from it goes unmentioned. */
function worthReporting(lost: readonly string[], { option }: Parameter): readonly string[] {
  const declared = lost.filter((flag) => spellings(option).includes(flag));
  return declared.length > 0 || isBuiltIn([nameOf(option)]) ? declared : lost;
}

/** Reports the opposites that an option has gained. `--no-lid` may be new, or may have been an option of its own. */
function reportOpposites(
  flags: readonly string[],
  name: string,
  { before, comparable, report }: Comparison,
): void {
  const hadOwnValue = (flag: string): boolean =>
    comparable.parserRules && !before.rules.has("negation") && before.byName.has(flag);
  const fresh = flags.filter((flag) => !hadOwnValue(flag));
  if (fresh.length > 0) report("oppositeGained", name, fresh);
  // Both old options gain an opposite, and one report is enough.
  for (const flag of flags.filter(hadOwnValue).filter(isNegation)) report("oppositesJoined", name, flag);
}

/** Reports the flags that an option has gained, and those that its row has begun or ceased to show. */
function compareListedFlags(
  [old, found]: Pair<Parameter>,
  workingName: string,
  comparison: Comparison,
): void {
  const { comparable, report } = comparison;
  const [had, has] = comparable.unlistedSpellings ? [old.option, found.option] : [old.row, found.row];
  const [, gained] = lostAndGained([spellings(had), spellings(has)]);
  // `--no-cache` is not another way to type `--cache`, though `--async` may be one to type `--no-wait`.
  const opposites = gained.filter(
    (flag) => isNegation(flag) !== isNegation(workingName) && spellings(has).includes(oppositeOf(flag) ?? ""),
  );
  const synonyms = gained.filter((flag) => !opposites.includes(flag));
  if (synonyms.length > 0) report("spellingGained", workingName, synonyms);
  reportOpposites(opposites, workingName, comparison);
  if (found.isInherited) return;
  const [unlisted, listed] = lostAndGained([spellings(old.row), spellings(found.row)]);
  if (gained.length === 0 && listed.length > 0) report("reworded", nameOf(old.option), ["flags"]);
  const working = unlisted.filter((flag) => stillSets(flag, found, comparison));
  if (working.length > 0) report("unlisted", working);
}

export function compareSpellings([old, found]: Pair<Parameter>, comparison: Comparison): void {
  const { before, after, comparable, report } = comparison;
  const name = nameOf(old.option);
  const lost = acceptedFlags(old.option, before.rules).filter(
    (flag) => before.byName.get(flag)?.includes(old) && !stillSets(flag, found, comparison),
  );
  const kept = preferredFlag(found.option.flags?.filter((flag) => old.option.flags?.includes(flag)));
  for (const flag of comparable.lostSpellings ? worthReporting(lost, old) : []) {
    if (after.byName.has(flag)) report("spellingMoved", flag, name);
    else report("spellingLost", flag, kept ?? nameOf(found.option));
  }
  if (comparable.gainedSpellings)
    compareListedFlags([old, found], lost.includes(name) ? (kept ?? name) : name, comparison);
}
