import type { Option } from "../../../core/index.ts";
import { isNegation, omitUnset, toList } from "../../../core/internal.ts";
import { dashed, shortFirst, toExclusive, withActual } from "../shared.ts";
import type { Definition, Handler } from "./internal-types.ts";
import { BUILT_IN, optionKeys, unindented } from "./internals.ts";
import { flagOf, isIn, isKeyOf, lookUp, type Names, namesOf } from "./names.ts";
import { canNegate, typeOf, variableOf } from "./parsing.ts";

export const positionalsOf = (handler: Handler): Handler["demanded"] => [
  ...handler.demanded,
  ...handler.optional,
];

/** What options and positionals have in common. */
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

/** yargs names no values, so their type stands in. An option with no type and no sign of a value is a switch. */
function metavarOf(names: Names, { options }: Definition, common: Option): Option["metavar"] {
  const count = lookUp(options.narg, names);
  if (isIn(options.boolean, names) || isIn(options.count, names) || count === 0) return undefined;
  const implied = ["string", "number"].find((type) => typeof common.default === type);
  const type =
    (["number", "string"] as const).find((each) => isIn(options[each], names)) ??
    (isIn(options.normalize, names) || isKeyOf(options.config, names) ? "path" : implied);
  if (count && count > 1) return Array.from({ length: count }, () => type ?? "value");
  if (isIn(options.array, names)) return `${type ?? "value"}...`;
  return (
    type ??
    (count !== undefined || common.choices || isKeyOf(options.demandedOptions, names) ? "value" : undefined)
  );
}

function readOption(names: Names, definition: Definition): Option {
  const { options, configuration } = definition;
  const common = readCommon(names, definition);
  const isCount = isIn(options.count, names);
  const longest = names.reduce((a, b) => (b.length > a.length ? b : a));
  const isBuiltIn = lookUp(definition.descriptions, names)?.startsWith(BUILT_IN);
  const prefix = isBuiltIn ? undefined : options.envPrefix;
  const metavar = metavarOf(names, definition, common);
  const isSwitch = isCount || isIn(options.boolean, names) || lookUp(options.narg, names) === 0;
  const count = lookUp(options.narg, names);
  // `requiresArg` is a count of NaN.
  const isGreedy =
    isIn(options.array, names) && !isSwitch && !count && configuration["greedy-arrays"] !== false;
  const isList = isGreedy && count === undefined;
  // What looks like a switch, but was given no type, takes the next word as its value.
  const isUntyped = !isSwitch && !metavar;
  const row = {
    flags: shortFirst(names.map(dashed)),
    metavar,
    type: isSwitch ? undefined : typeOf(names, definition),
    optionalValue: isUntyped || undefined,
    attached: isList || isUntyped ? false : undefined,
    ...common,
    required: isKeyOf(options.demandedOptions, names),
    repeatable: isCount,
    negatable: canNegate(definition) && common.default === true,
    env: prefix === undefined ? undefined : variableOf(longest, prefix),
    requires: lookUp(definition.implied, names)?.flatMap((key) =>
      typeof key === "string" ? [isNegation(key) ? key : flagOf(key, definition)] : [],
    ),
  };
  return withActual(row, {
    required: row.required && common.default === undefined && !isCount,
    default: isCount ? (common.default ?? 0) : undefined,
    attached: isGreedy ? false : undefined,
    // A list with no value takes its default, which is then counted.
    ...(!isSwitch &&
      count !== undefined &&
      !(isGreedy && toList(common.default).length > 0) && { optionalValue: false }),
    env: prefix === undefined ? undefined : names.map((name) => variableOf(name, prefix)),
  });
}

/** Options that only a type or an alias declares parse like any other, and yargs lists them nowhere. */
export function readUnlisted(definition: Definition, rows: ReturnType<typeof readOptions>): Option[] {
  const { conflicts, implied, options } = definition;
  // One that a note names stays out, since a hidden option would take the note away.
  const noted = [conflicts, implied].flatMap((table) => Object.entries(table).flat(2));
  const taken = new Set(["_", ...rows.flatMap(({ names }) => names), ...noted]);
  return Object.keys(options.key).flatMap((key) => {
    const names = namesOf(key, definition);
    if (names.some((name) => taken.has(name))) return [];
    for (const name of names) taken.add(name);
    return [{ ...readOption(names, definition), hidden: true }];
  });
}

/** The positionals of the handlers, then the options, each with its names. */
export function readOptions(
  definition: Definition,
  handlers: readonly Handler[],
): { names: Names; option: Option }[] {
  const positionals = handlers.flatMap((handler) =>
    positionalsOf(handler).map((positional) => {
      const names = [
        ...new Set([...positional.cmd, ...namesOf(positional.cmd[0] ?? "", definition)]),
      ] as unknown as Names;
      const common = readCommon(names, definition);
      const isEmptyList = Array.isArray(common.default) && common.default.length === 0;
      const isInBrackets = !handler.demanded.includes(positional);
      // `positional()` gives a list an empty default, which meets the demand.
      const hasDefault =
        common.default !== undefined ||
        (positional.variadic && isIn(definition.groups[definition.positionalGroup] ?? [], names));
      const isDemanded = isKeyOf(definition.options.demandedOptions, names) && !hasDefault;
      const option = {
        metavar: names.join("|"),
        type: isIn(definition.options.boolean, names) ? undefined : typeOf(names, definition),
        ...common,
        required: !isInBrackets || isDemanded,
        repeatable: positional.variadic,
        // This tells the diff that a file from an earlier release has it as optional.
        actual: isInBrackets && isDemanded ? { required: true } : undefined,
      };
      return { names, option: omitUnset(isEmptyList ? { ...option, default: undefined } : option) };
    }),
  );
  const { groups, positionalGroup } = definition;
  const taken = new Set(["_", ...positionals.flatMap(({ names }) => names)]);
  const named = optionKeys(definition).flatMap((key) => {
    const names = namesOf(key, definition);
    if (names.some((name) => taken.has(name))) return [];
    for (const name of names) taken.add(name);
    const isPositional = isIn(groups[positionalGroup] ?? [], names);
    return [
      {
        names,
        option: isPositional
          ? omitUnset({ metavar: names.join("|"), ...readCommon(names, definition) })
          : readOption(names, definition),
      },
    ];
  });
  return [...positionals, ...named];
}

/** `rows` tells which keys are positionals, which a group names by their metavar. */
export function readExclusive(definition: Definition, rows: ReturnType<typeof readOptions>): string[][] {
  const metavars = new Map(
    rows.flatMap(({ names, option }) =>
      option.flags ? [] : names.map((name) => [name, String(option.metavar)]),
    ),
  );
  const nameOf = (key: string): string => metavars.get(key) ?? flagOf(key, definition);
  const pairs = Object.entries(definition.conflicts).flatMap(([key, others]) =>
    others.filter((other) => typeof other === "string").map((other) => [nameOf(key), nameOf(other)] as const),
  );
  return toExclusive(pairs);
}
