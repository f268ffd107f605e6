import type { Option } from "../../index.ts";
import { tidy } from "../../internal.ts";
import { dashed, shortFirst, toExclusive } from "../shared.ts";
import type { Definition, Handler } from "./internal-types.ts";
import { BUILT_IN, optionKeys } from "./internals.ts";

/** An option's names: its key, then its aliases. */
export type Names = readonly [string, ...string[]];

export const positionalsOf = (handler: Handler): Handler["demanded"] => [
  ...handler.demanded,
  ...handler.optional,
];

/** From each alias to its option's key, worked out once for each moment that is read. */
const keysByAlias = new WeakMap<Definition, Map<string, string>>();

function namesOf(key: string, definition: Definition): Names {
  const { alias } = definition.options;
  const keys =
    keysByAlias.get(definition) ??
    new Map(
      Object.entries(alias)
        .flatMap(([main, others]) => others.map((other) => [other, main] as const))
        .reverse(),
    );
  const main = keys.get(key) ?? key;
  keysByAlias.set(definition, keys);
  return [main, ...(Object.hasOwn(alias, main) ? (alias[main] ?? []) : [])];
}

const flagOf = (key: string, definition: Definition): string =>
  shortFirst(namesOf(key, definition).map(dashed)).at(-1) ?? key;

function lookUp<Value>(table: Readonly<Record<string, Value>>, names: Names): Value | undefined {
  return names
    .map((name) => (Object.hasOwn(table, name) ? table[name] : undefined))
    .find((value) => value !== undefined);
}

const isKeyOf = (table: object, names: Names): boolean => names.some((name) => Object.hasOwn(table, name));
const isIn = (list: readonly string[], names: Names): boolean => names.some((name) => list.includes(name));

/** What options and positionals have in common. */
function readCommon(names: Names, definition: Definition): Option {
  const { options } = definition;
  const description = lookUp(definition.descriptions, names);
  const builtIn = description?.startsWith(BUILT_IN) ? description.slice(BUILT_IN.length) : undefined;
  const group = Object.keys(definition.groups).find((title) => isIn(definition.groups[title] ?? [], names));
  return {
    description: builtIn ? definition.shim.y18n.__(builtIn) : description,
    default: lookUp(options.default, names),
    defaultText: lookUp(options.defaultDescription, names),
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
  const variable = longest
    .replace(/(?<=[a-z])(?=[A-Z])|-/g, "_")
    .replaceAll(".", "__")
    .toUpperCase();
  const isBuiltIn = lookUp(definition.descriptions, names)?.startsWith(BUILT_IN);
  const canNegate = configuration["boolean-negation"] !== false && !configuration["negation-prefix"];
  const metavar = metavarOf(names, definition, common);
  const isSwitch = isCount || isIn(options.boolean, names) || lookUp(options.narg, names) === 0;
  const isList =
    isIn(options.array, names) &&
    !isSwitch &&
    !isKeyOf(options.narg, names) &&
    configuration["greedy-arrays"] !== false;
  // What looks like a switch, but was given no type, takes the next word as its value.
  const isUntyped = !isSwitch && !metavar;
  return tidy({
    flags: shortFirst(names.map(dashed)),
    metavar,
    optionalValue: isUntyped,
    attached: isList || isUntyped ? false : undefined,
    ...common,
    required: isKeyOf(options.demandedOptions, names),
    repeatable: isCount,
    negatable: canNegate && common.default === true,
    env:
      options.envPrefix === undefined || isBuiltIn
        ? undefined
        : [options.envPrefix.replace(/_$/, ""), variable].filter(Boolean).join("_"),
    requires: lookUp(definition.implied, names)?.flatMap((key) =>
      typeof key === "string" ? [key.startsWith("--no-") ? key : flagOf(key, definition)] : [],
    ),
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
      const option = {
        metavar: names.join("|"),
        ...common,
        required: handler.demanded.includes(positional),
        repeatable: positional.variadic,
      };
      return { names, option: tidy(isEmptyList ? { ...option, default: undefined } : option) };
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
          ? tidy({ metavar: names.join("|"), ...readCommon(names, definition) })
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
