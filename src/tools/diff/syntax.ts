import type { Option } from "../../core/index.ts";
import { hasListMetavar, takesFurtherWords, toList } from "../../core/internal.ts";
import { both, type Pair } from "./change.ts";
import { type Context, hasPrinted, hasWords, isExact, isUneven } from "./context.ts";

/** With no name for its value, one that takes a value or none looks like a switch. */
const isUntyped = ({ metavar, optionalValue, type }: Option): boolean =>
  !metavar && Boolean(optionalValue || type === "any");

export const valueCount = (option: Option): number =>
  isUntyped(option) ? 1 : toList(option.metavar || undefined).length;

/** A parser says whether a list takes the words that follow. Otherwise its name has to. */
function takesList(option: Option, context: Context): boolean {
  if (option.attached === false) return takesFurtherWords(option);
  return hasListMetavar(option) && !isExact(context);
}

/** Whether every line with a switch means the same, now that the switch may take a value. */
function staysSwitch([before, after]: Pair<Option>, context: Context): boolean {
  const [{ parsing }, { rules }] = context.surfaces;
  if (!after.optionalValue || !parsing) return Boolean(after.optionalValue && after.attached);
  if (!after.attached && hasWords(context.surfaces[0])) return false;
  // Alone, such a flag gives its default, or an empty value of its type.
  if (rules.has("missing-values"))
    return after.type === "any" && !hasListMetavar(after) && after.default === undefined;
  // In `-vq`, the q would now be the value.
  return (
    !before.flags?.some((flag) => /^-[^-]$/.test(flag)) && (before.preset ?? true) === (after.preset ?? true)
  );
}

/** A parser that fills in a missing value still checks what it filled in. */
function failsAlone(option: Option, { surfaces: [{ rules }] }: Context): boolean {
  if (!rules.has("missing-values") || option.default !== undefined || hasListMetavar(option)) return false;
  return Boolean(option.type === "number" ? option.required : option.choices?.length);
}

/** Compares how the values of a flag are typed. */
export function compareSyntax(name: string, options: Pair<Option>, context: Context): void {
  const { surfaces, report } = context;
  const [before, after] = options;
  const [had, has] = both(options, valueCount);
  // The first release read a flag with no type as a switch.
  if (
    isUneven(context) &&
    options.some((each, side) => surfaces[side]?.parsing && isUntyped(each)) &&
    had * has === 0 &&
    !hasPrinted(context)
  )
    return;
  if (had === 0 && has > 0) report(staysSwitch(options, context) ? "valueAllowed" : "valueGained", name);
  else if (had > 0 && has === 0) report("valueLost", name);
  else if (had !== has) report("valueCount", name, had, has);
  if (had !== has || has === 0) return;
  if (before.optionalValue && !after.optionalValue && !failsAlone(before, context))
    report("valueNeeded", name);
  if (!before.optionalValue && after.optionalValue) {
    const couldBeDashed =
      surfaces[0].rules.has("dashed-values") &&
      (before.choices?.some((each) => /^-\D/.test(`${each}`)) ?? true);
    report(couldBeDashed ? "dashedValue" : "valueOptional", name);
  }
  if (after.attached === true && (before.attached === false || !(before.attached || before.optionalValue)))
    report("attached", name);
  if (after.attached === false && before.attached === true) report("detached", name);
  // An earlier release did not always know which lists take the words that follow.
  if (isUneven(context) && before.repeatable && after.repeatable) return;
  const [wasList, isList] = both(options, (option) => takesList(option, context));
  const collects = (after.repeatable || hasListMetavar(after)) && !surfaces[1].rules.has("last-wins");
  if (wasList && !isList) report(collects ? "oneAtATime" : "listLost", name);
  if (!wasList && isList) report(hasWords(surfaces[0]) ? "swallows" : "listGained", name);
}
