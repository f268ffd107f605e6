import type { Option } from "../index.ts";
import { choiceValue, isPositional, showValue, toList } from "../internal.ts";
import { both, canonical, compareWords, lostAndGained, type Pair, type Report } from "./change.ts";
import { type Accepted, nameOf } from "./surface.ts";

/** What comparing one option needs to know of its command. */
export interface Context {
  readonly report: Report;
  /** The old version may lack what was hidden, so a hidden thing that only the new one has may not be new. */
  readonly mayLackHidden: boolean;
  /** Words that are not options can follow, which an option could swallow. */
  readonly hasWords: boolean;
  /** The old flag for a new one; nothing if the old version is not known to have it. */
  readonly oldFlag: (flag: string) => string[];
}

const valueCount = ({ metavar }: Option): number => toList(metavar || undefined).length;
const takesList = ({ metavar }: Option): boolean => /\w>?\.\.\.[>\]]?$/.test(toList(metavar).at(-1) ?? "");

function compareSyntax(name: string, [before, after]: Pair<Option>, { report, hasWords }: Context): void {
  const [had, has] = both([before, after], valueCount);
  if (had === 0 && has > 0) {
    report(after.optionalValue && after.attached ? "compatible" : "breaking", `${name} now takes a value`);
  } else if (had !== has) {
    report(
      "breaking",
      has === 0 ? `${name} no longer takes a value` : `${name} takes ${has} values, not ${had}`,
    );
  } else if (has > 0) {
    if (before.optionalValue && !after.optionalValue) report("breaking", `${name} now needs its value`);
    if (!before.optionalValue && after.optionalValue)
      report("compatible", `the value of ${name} is now optional`);
    if (after.attached === true && (before.attached === false || !(before.attached || before.optionalValue)))
      report("breaking", `the value of ${name} must now touch it`);
    if (after.attached === false && before.attached === true)
      report("breaking", `the value of ${name} must now be the next word`);
    if (takesList(before) && !takesList(after)) report("breaking", `${name} now takes only one value`);
    if (!takesList(before) && takesList(after))
      report(hasWords ? "breaking" : "compatible", `${name} now takes every word that follows`);
  }
}

function compareChoices(
  name: string,
  [before, after]: Pair<Option>,
  { report, mayLackHidden }: Context,
): void {
  const [had, has] = both([before, after], ({ choices = [] }) =>
    choices.map((choice) => String(choiceValue(choice))),
  );
  const hidden =
    after.choices?.flatMap((choice) =>
      typeof choice === "object" && choice.hidden ? [String(choice.value)] : [],
    ) ?? [];
  const [lost, all] = lostAndGained([had, has]);
  const gained = all.filter((choice) => !(mayLackHidden && hidden.includes(choice)));
  if (had.length === 0 && gained.length > 0) report("breaking", `${name} now accepts only ${showValue(has)}`);
  else if (has.length === 0 && had.length > 0) report("compatible", `${name} now accepts any value`);
  else {
    if (lost.length > 0) report("breaking", `${name} no longer accepts ${showValue(lost)}`);
    if (gained.length > 0) report("compatible", `${name} now also accepts ${showValue(gained)}`);
  }
}

/** For a switch, and for a list, having no default is the same as being off, or empty. */
function effective(value: unknown, option: Option): unknown {
  const isOff = value === false && !option.metavar && !isPositional(option);
  return isOff || (Array.isArray(value) && value.length === 0) ? undefined : (value ?? undefined);
}

function compareMeaning(name: string, [before, after]: Pair<Option>, { report, oldFlag }: Context): void {
  for (const field of ["default", "preset"] as const) {
    const [was, is] = both([before, after], (option) => effective(option[field], option));
    // What had to be given never fell back on anything.
    const wasUsed =
      field === "default" ? !before.required && !after.required : before.optionalValue && after.optionalValue;
    const [from, to] = both([was, is], (value) => (value === undefined ? "none" : showValue(value)));
    if (wasUsed && canonical(was) !== canonical(is) && from !== to)
      report("breaking", `the ${field} of ${name} changed from ${from} to ${to}`);
  }
  if (before.env && before.env !== after.env) report("breaking", `${name} no longer reads ${before.env}`);
  if (after.env && before.env !== after.env) report("compatible", `${name} now reads ${after.env}`);
  if (!before.repeatable !== !after.repeatable)
    report(
      after.repeatable ? "compatible" : "breaking",
      `${name} can ${after.repeatable ? "now" : "no longer"} be repeated`,
    );
  const [freed, needed] = lostAndGained([before.requires ?? [], after.requires?.flatMap(oldFlag) ?? []]);
  if (needed.length > 0) report("breaking", `${name} now requires ${needed.join(", ")}`);
  if (freed.length > 0) report("compatible", `${name} no longer requires ${freed.join(", ")}`);
  const [unset, set] = lostAndGained([before.implies ?? [], after.implies?.flatMap(oldFlag) ?? []]);
  if (set.length > 0) report("breaking", `${name} now implies ${set.join(", ")}`);
  if (unset.length > 0) report("breaking", `${name} no longer implies ${unset.join(", ")}`);
}

/** Compares two versions of one option or argument, in all but their names and whether they are required. */
export function compareValues(pair: Pair<Accepted>, context: Context): void {
  const options = both(pair, ({ option }) => option);
  const name = nameOf(options[0]);
  if (!isPositional(options[0])) compareSyntax(name, options, context);
  compareChoices(name, options, context);
  compareMeaning(name, options, context);
  const hasSameValues =
    valueCount(options[0]) === valueCount(options[1]) && takesList(options[0]) === takesList(options[1]);
  const shown = both(options, (option) => ({
    ...option,
    placeholder: hasSameValues && option.metavar,
    choices: option.choices?.map(
      (choice) => typeof choice === "object" && !choice.hidden && choice.description,
    ),
  }));
  const wordings = both(pair, ({ option, wording }) => ({
    ...wording,
    names: { ...wording.names, argName: toList(option.metavar).join(" ") },
  }));
  compareWords(
    name,
    shown,
    ["description", "details", "placeholder", "defaultText", "choices", "group"],
    wordings,
    context.report,
  );
}
