// What help without a parser's rules may leave unsaid. Such help was written by hand, or is a stored file that lacks
// `parsing`, `actual` and `type`.

import type { Option } from "../../../core/index.ts";
import { ownOptions, toList } from "../../../core/internal.ts";
import { type CommandInterface, isStandAlone, type Origin } from "../command-interface.ts";
import { both, type Pair } from "../pair.ts";
import { hasUnnamedValue, isArgument, isBuiltIn, type Parameter, valueCount } from "../parameter.ts";

/**
 * Whether `stored` is what plain JSON makes of the default `value`: `null` of an infinity, nothing of a function, and
 * `{}` of a map or set. A date may be stored in local form. `origin` is that of the version which has `value`.
 */
export function isStoredFormOf(stored: unknown, value: unknown, origin: Origin): boolean {
  const isFromParser = Boolean(origin.statedRules);
  if (stored === null) return /^(?:-?Infinity|NaN)$/.test(String(value));
  if (stored === undefined) return isFromParser && /^(?:async )?(?:function\b|[^=]*=>)/.test(String(value));
  if (typeof stored === "string")
    return (
      / GMT[+-]\d{4}/.test(stored) &&
      Date.parse(stored) === Math.floor(Date.parse(String(value)) / 1000) * 1000
    );
  return isFromParser && value !== undefined && JSON.stringify(stored) === "{}";
}

/**
 * Whether an option may only seem to have changed between a switch and a flag with a value. In a stored file
 * that lacks `type`, a flag that takes a value and has no metavar looks like a switch.
 */
export function mayBeStoredAsSwitch(options: Pair<Option>, versions: Pair<Origin>): boolean {
  return (
    options.some((option, side) => versions[side]?.statedRules && hasUnnamedValue(option)) &&
    options.some((option) => valueCount(option) === 0)
  );
}

/** A row shows one variable, and `actual.env` has them all. Gives the new version each old variable that it still reads. */
export function withVariablesStillRead([old, found]: Pair<Parameter>): Pair<Parameter> {
  const [was, is] = both([old, found], ({ option }) => toList(option.env));
  const stillRead = was.filter((variable) => found.row.actual?.env?.includes(variable));
  return [old, { ...found, actual: { ...found.actual, env: [...is, ...stillRead] } }];
}

/** Where only one version has rules, whether a parameter of the new version may only seem to have become required. */
export function mayOmitRequirement(parameter: Parameter, [before, after]: Pair<CommandInterface>): boolean {
  const { option, row } = parameter;
  // The row says "required", and the parser does not insist.
  if (option.required && row.actual?.required === false && !row.actual.oneOf) return true;
  // Without `actual`, an argument that is shown as `[file]` looks optional even though the parser demands it.
  if (isArgument(parameter) && row.actual?.required) return true;
  // Without `commandOptional`, a file does not say what a command with subcommands requires when it runs alone.
  const nowRunsAlone = after.help.commandOptional && !before.help.commandOptional && before.help.commands;
  return Boolean(nowRunsAlone) && !option.global;
}

/**
 * Whether `version` could be an executable of its own, as `other` is, and not say so because it has no rules.
 * It cannot be one if it lists subcommands or further options, since an executable's contents are not in its parent's help.
 */
export function mayBeStandAlone(version: CommandInterface, other: CommandInterface): boolean {
  if (version.statedRules || !isStandAlone(other)) return false;
  const isFurtherOption = ({ flags = [] }: Option): boolean =>
    !isBuiltIn(flags) && flags.some((flag) => !other.byName.has(flag));
  return !version.help.commands?.length && !ownOptions(version.help).some(isFurtherOption);
}
