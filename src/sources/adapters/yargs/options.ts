// Reads yargs' options and positionals into rows.

import type { Option } from "../../../core/index.ts";
import { isNegation, omitUnset, toList } from "../../../core/internal.ts";
import { dashed, exclusiveGroups, shortFirst, withActual } from "../shared.ts";
import type { Definition, Handler, Positional } from "./internal-types.ts";
import { BUILT_IN, optionKeys, unindented } from "./internals.ts";
import { flagOf, isIn, isKeyOf, lookUp, type Names, optionNames } from "./names.ts";
import { canNegate, typeOf, variableOf } from "./parsing.ts";
import { unreadOfOption } from "./unread.ts";

/** An option or a positional, with the names under which yargs keeps its settings. */
export interface Row {
  readonly names: Names;
  readonly option: Option;
}

export const positionalsOf = (handler: Handler): Handler["demanded"] => [
  ...handler.demanded,
  ...handler.optional,
];

/** The fields that options and positionals both have, such as the description, the default and the group. */
function readCommon(names: Names, definition: Definition): Option {
  const { options } = definition;
  const description = lookUp(definition.descriptions, names);
  const builtIn = description?.startsWith(BUILT_IN) ? description.slice(BUILT_IN.length) : undefined;
  const group = Object.keys(definition.groups).find((title) => isIn(definition.groups[title] ?? [], names));
  return {
    description: builtIn ? definition.shim.y18n.__(builtIn) : description && unindented(description),
    default: lookUp(options.default, names),
    // yargs takes a number too, whatever its types say.
    defaultText: lookUp(options.defaultDescription, names)?.toString(),
    choices: lookUp(options.choices, names)
      ?.filter((choice) => choice !== undefined)
      .map(String),
    group: group === definition.positionalGroup ? undefined : group?.replace(/:$/, ""),
    hidden: isIn(options.hiddenOptions, names) && !definition.showsHidden,
    deprecated:
      isKeyOf(options.deprecatedOptions, names) && (lookUp(options.deprecatedOptions, names) || true),
  };
}

/** How an option takes the words after its flag. */
interface Arity {
  /** The number of values from `nargs()`. `requiresArg()` makes it NaN. */
  readonly count: number | undefined;
  /** It takes no value. */
  readonly isSwitch: boolean;
  /** It takes every word up to the next flag, as in `--tags a b c`. */
  readonly isGreedy: boolean;
}

function arityOf(names: Names, { options, configuration }: Definition): Arity {
  const count = lookUp(options.narg, names);
  const isSwitch = isIn(options.boolean, names) || isIn(options.count, names) || count === 0;
  const isGreedy =
    isIn(options.array, names) && !isSwitch && !count && configuration["greedy-arrays"] !== false;
  return { count, isSwitch, isGreedy };
}

/** Whether `nargs-eats-options` applies. It does to a set number of values, and not to a list. */
function eatsFlags(names: Names, definition: Definition): boolean {
  const { count, isSwitch } = arityOf(names, definition);
  const isCounted = count !== undefined && !isSwitch && !isIn(definition.options.array, names);
  return isCounted && Boolean(definition.configuration["nargs-eats-options"]);
}

/** A word for the kind of an option's value, from its declared type or else from its default. */
function valueWord(names: Names, { options }: Definition, defaultValue: unknown): string | undefined {
  if (isIn(options.number, names)) return "number";
  if (isIn(options.string, names)) return "string";
  if (isIn(options.normalize, names) || isKeyOf(options.config, names)) return "path";
  return ["string", "number"].find((type) => typeof defaultValue === type);
}

/**
 * An option's metavar. yargs has no names for values, so the type serves: `<number>`. An option with no type
 * and no sign of a value, such as choices, gets none and is shown as a switch.
 */
function metavarOf(names: Names, definition: Definition, common: Option): Option["metavar"] {
  const { options } = definition;
  const { count, isSwitch } = arityOf(names, definition);
  if (isSwitch) return undefined;
  const word = valueWord(names, definition, common.default);
  if (count && count > 1) return Array.from({ length: count }, () => word ?? "value");
  if (isIn(options.array, names)) return `${word ?? "value"}...`;
  const hasSignOfValue = count !== undefined || common.choices || isKeyOf(options.demandedOptions, names);
  return word ?? (hasSignOfValue ? "value" : undefined);
}

/**
 * The environment variables for an option after `env()`: `all` that set it, and the one `shown`, from its
 * longest name.
 */
function variablesOf(
  names: Names,
  { options: { envPrefix }, descriptions }: Definition,
): { shown?: string; all?: string[] } {
  const isBuiltIn = lookUp(descriptions, names)?.startsWith(BUILT_IN);
  if (envPrefix === undefined || isBuiltIn) return {};
  const longest = names.reduce((a, b) => (b.length > a.length ? b : a));
  return { shown: variableOf(longest, envPrefix), all: names.map((name) => variableOf(name, envPrefix)) };
}

/** The flags that must be given with an option. yargs' `implies()` means that, and sets no value. */
function requiredFlags(names: Names, definition: Definition): string[] | undefined {
  return lookUp(definition.implied, names)
    ?.filter((key) => typeof key === "string")
    .map((key) => (isNegation(key) ? key : flagOf(key, definition)));
}

/** A switch that is on by default is of use only in its `--no-` form. */
const showsNegation = (common: Option, definition: Definition): true | undefined =>
  (canNegate(definition) && common.default === true) || undefined;

function readOption(names: Names, definition: Definition): Option {
  const { options } = definition;
  const common = readCommon(names, definition);
  const { count, isSwitch, isGreedy } = arityOf(names, definition);
  const isCounter = isIn(options.count, names);
  const metavar = metavarOf(names, definition, common);
  const variables = variablesOf(names, definition);
  const isList = isGreedy && count === undefined;
  // An option with no type looks like a switch, and yet takes the next word as its value.
  const isUntyped = !isSwitch && !metavar;
  // A list that is typed with no value takes its default, which then meets `requiresArg()`.
  const hasDefaultList = isGreedy && toList(common.default).length > 0;
  const needsValue = !isSwitch && count !== undefined && !hasDefaultList;
  const row = {
    flags: shortFirst(names.map(dashed)),
    metavar,
    type: isSwitch ? undefined : typeOf(names, definition),
    optionalValue: isUntyped || undefined,
    attached: isList || isUntyped ? false : undefined,
    ...common,
    required: isKeyOf(options.demandedOptions, names),
    repeatable: isCounter,
    negatable: showsNegation(common, definition),
    env: variables.shown,
    requires: requiredFlags(names, definition),
  };
  return withActual(row, {
    // A default meets the demand for an option.
    required: row.required && common.default === undefined,
    // A counter's default is 0, and its `--no-verbose` counts as one more `--verbose`.
    ...(isCounter && { required: false, default: common.default ?? 0, negatable: false }),
    attached: isGreedy ? false : undefined,
    optionalValue: needsValue ? false : undefined,
    env: variables.all,
    takesFlags: eatsFlags(names, definition) || undefined,
    unread: unreadOfOption(names, definition),
  });
}

/** Whether `positional()` was called for one of these names. */
const isInPositionalGroup = (names: Names, { groups, positionalGroup }: Definition): boolean =>
  isIn(groups[positionalGroup] ?? [], names);

/** A positional from a command's notation, with the settings that its builder gave it. */
function readPositional(positional: Positional, handler: Handler, definition: Definition): Row {
  const { options } = definition;
  const names = [
    ...new Set([...positional.cmd, ...optionNames(positional.cmd[0] ?? "", definition)]),
  ] as unknown as Names;
  const common = readCommon(names, definition);
  const isInBrackets = !handler.demanded.includes(positional);
  // A default meets `demandOption()`, and `positional()` gives a list an empty default.
  const hasDefault =
    common.default !== undefined || (positional.variadic && isInPositionalGroup(names, definition));
  const isDemanded = isKeyOf(options.demandedOptions, names) && !hasDefault;
  const isEmptyList = Array.isArray(common.default) && common.default.length === 0;
  // A stored file that lacks `actual.required` has such an argument as optional, and the diff must not call that a
  // change. So it is recorded although the row says the same.
  const demand = isInBrackets && isDemanded && { required: true };
  const unread = unreadOfOption(names, definition);
  const option = omitUnset({
    metavar: names.join("|"),
    type: isIn(options.boolean, names) ? undefined : typeOf(names, definition),
    ...common,
    default: isEmptyList ? undefined : common.default,
    required: !isInBrackets || isDemanded,
    repeatable: positional.variadic,
    actual: demand || unread ? { ...demand, ...(unread && { unread }) } : undefined,
  });
  return { names, option };
}

/**
 * The names of each option among `keys`, once for each option, apart from those that have an `excluded` name.
 */
function distinctOptions(
  keys: readonly string[],
  excluded: readonly unknown[],
  definition: Definition,
): Names[] {
  // `_` is yargs' key for the words that no positional takes.
  const taken = new Set(["_", ...excluded]);
  return keys.flatMap((key) => {
    const names = optionNames(key, definition);
    if (names.some((name) => taken.has(name))) return [];
    for (const name of names) taken.add(name);
    return [names];
  });
}

/**
 * The options that yargs parses and never lists, such as one declared by `boolean("fast")` alone. They are
 * read as hidden.
 */
export function readUnlisted(definition: Definition, listed: readonly Row[]): Option[] {
  const { conflicts, implied, options } = definition;
  // An option named by `conflicts()` or `implies()` is left out, because pages drop a note that names a
  // hidden option.
  const inNotes = [conflicts, implied].flatMap((table) => Object.entries(table).flat(2));
  const excluded = [...listed.flatMap(({ names }) => names), ...inNotes];
  // `choices()`, `nargs()`, `alias()` and `normalize()` each make an option without adding it to `key`.
  const { key, choices, narg, alias, normalize } = options;
  const keys = [...[key, choices, narg, alias].flatMap(Object.keys), ...normalize];
  return distinctOptions(keys, excluded, definition).map((names) => ({
    ...readOption(names, definition),
    hidden: true,
  }));
}

/** What yargs lists for a command: the positionals in the notations of its `handlers`, then its options. */
export function readRows(definition: Definition, handlers: readonly Handler[]): Row[] {
  const positionals = handlers.flatMap((handler) =>
    positionalsOf(handler).map((positional) => readPositional(positional, handler, definition)),
  );
  const positionalNames = positionals.flatMap(({ names }) => names);
  const others = distinctOptions(optionKeys(definition), positionalNames, definition).map((names) => ({
    names,
    // `positional()` can describe an argument that no notation names.
    option: isInPositionalGroup(names, definition)
      ? omitUnset({ metavar: names.join("|"), ...readCommon(names, definition) })
      : readOption(names, definition),
  }));
  return [...positionals, ...others];
}

/**
 * The groups of options that `conflicts()` keeps apart. A positional among the `rows` is named by its
 * metavar.
 */
export function readExclusive(definition: Definition, rows: readonly Row[]): string[][] {
  const metavars = new Map(
    rows.flatMap(({ names, option }) =>
      option.flags ? [] : names.map((name) => [name, String(option.metavar)]),
    ),
  );
  const nameOf = (key: string): string => metavars.get(key) ?? flagOf(key, definition);
  const pairs = Object.entries(definition.conflicts).flatMap(([key, others]) =>
    others.filter((other) => typeof other === "string").map((other) => [nameOf(key), nameOf(other)] as const),
  );
  return exclusiveGroups(pairs);
}
