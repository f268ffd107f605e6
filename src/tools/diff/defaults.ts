import type { Option } from "../../core/index.ts";
import { isNegation, isPositional, showValue, withoutNegation } from "../../core/internal.ts";
import { both, type Pair } from "./change.ts";
import { type Context, isUneven } from "./context.ts";
import type { Accepted } from "./surface.ts";
import { valueCount } from "./syntax.ts";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** Before defaults were made plain, JSON lost infinities, maps, sets and functions, and a date could be in local form. */
function wasStoredAs(stored: unknown, value: unknown, isFromParser: boolean): boolean {
  if (stored === null) return /^(?:-?Infinity|NaN)$/.test(String(value));
  if (stored === undefined) return isFromParser && /^(?:async )?(?:function\b|[^=]*=>)/.test(String(value));
  if (typeof stored === "string")
    return (
      / GMT[+-]\d{4}/.test(stored) &&
      Date.parse(stored) === Math.floor(Date.parse(String(value)) / 1000) * 1000
    );
  return isFromParser && value !== undefined && JSON.stringify(stored) === "{}";
}

/** Whether two plain values are the same, but for the order of fields and for what `isAlike` allows. */
function isSame(was: unknown, is: unknown, isAlike: (was: unknown, is: unknown) => boolean): boolean {
  if (was === is || isAlike(was, is)) return true;
  if (!isRecord(was) || !isRecord(is) || Array.isArray(was) !== Array.isArray(is)) return false;
  return Object.keys({ ...was, ...is }).every((key) => isSame(was[key], is[key], isAlike));
}

/** For a switch, and for a list, having no default is the same as being off, or empty. */
function effective(value: unknown, option: Option): unknown {
  const isOff =
    (value === false || (value === 0 && option.repeatable)) && !option.metavar && !isPositional(option);
  return isOff || (Array.isArray(value) && value.length === 0) ? undefined : (value ?? undefined);
}

/**
 * `--no-cache` and `--cache` set one value, which goes by the second name.
 * There is no name where `--cache` will report the change itself.
 */
function nameOfDefault(name: string, pair: Pair<Accepted>, { surfaces }: Context): string | undefined {
  if (!isNegation(name) || pair.every(({ actual }) => actual.default === undefined)) return name;
  const [was, is] = both(surfaces, ({ accepted }) =>
    accepted.find(
      ({ option, isInherited }) =>
        isInherited === pair[1].isInherited && option.flags?.includes(withoutNegation(name)),
    ),
  );
  if (
    was &&
    is &&
    !isSame(effective(was.option.default, was.option), effective(is.option.default, is.option), () => false)
  )
    return undefined;
  return is ? withoutNegation(name) : name;
}

export function compareDefaults(name: string, pair: Pair<Accepted>, context: Context): void {
  const [before, after] = both(pair, ({ option }) => option);
  const [oldVersion, newVersion] = both(
    pair,
    ({ wording: { version } }) => version?.match(/\d+\.\d[\w.+-]*/)?.[0] ?? version,
  );
  const followsVersion = (was: unknown, is: unknown): boolean =>
    typeof was === "string" &&
    Boolean(oldVersion && newVersion) &&
    was.split(oldVersion ?? "").join(newVersion) === is;
  const isAlike = (was: unknown, is: unknown): boolean =>
    followsVersion(was, is) || (!context.surfaces[0].parsing && wasStoredAs(was, is, isUneven(context)));
  const takeNoValue = (option: Option): boolean => Boolean(option.optionalValue) || valueCount(option) === 0;
  const isUsed = {
    // What had to be given never fell back on anything. What the author describes, such as "now", varies by itself.
    default:
      !before.required &&
      !after.required &&
      !(before.defaultText && before.defaultText === after.defaultText),
    preset: takeNoValue(before) && takeNoValue(after) && valueCount(before) === valueCount(after),
  };
  for (const field of ["default", "preset"] as const) {
    const subject = field === "default" ? nameOfDefault(name, pair, context) : name;
    if (!subject || !isUsed[field] || isSame(before[field], after[field], isAlike)) continue;
    const [was, is] = both([before, after], (option) =>
      field === "default" ? effective(option.default, option) : option.preset,
    );
    if (was === undefined || is === undefined ? was !== is : showValue(was) !== showValue(is))
      context.report("fallback", subject, field, was, is);
  }
}
