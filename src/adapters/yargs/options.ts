import type { Option } from "../../index.ts";
import { tidy } from "../../internal.ts";
import { dashed, shortFirst, toExclusive } from "../shared.ts";
import type { Definition, Handler } from "./internals.ts";

const UNTRANSLATED = "__yargsString__:";

/** An option's names: its key, then its aliases. */
export type Names = readonly [string, ...string[]];

const positionalsOf = (handler: Handler): Handler["demanded"] => [...handler.demanded, ...handler.optional];

function namesOf(key: string, { options: { alias } }: Definition): Names {
  const main = Object.keys(alias).find((name) => alias[name]?.includes(key)) ?? key;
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
  const builtIn = description?.startsWith(UNTRANSLATED) ? description.slice(UNTRANSLATED.length) : undefined;
  const group = Object.keys(definition.groups).find((title) => isIn(definition.groups[title] ?? [], names));
  return {
    description: builtIn ? (options.__?.(builtIn) ?? builtIn) : description,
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
    (isIn(options.normalize, names) ? "path" : implied);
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
  const isBuiltIn = lookUp(definition.descriptions, names)?.startsWith(UNTRANSLATED);
  const canNegate = configuration["boolean-negation"] !== false && !configuration["negation-prefix"];
  return tidy({
    flags: shortFirst(names.map(dashed)),
    metavar: metavarOf(names, definition, common),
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
  const { descriptions, options, groups, positionalGroup } = definition;
  const taken = new Set(["_", ...positionals.flatMap(({ names }) => names)]);
  const keys = [descriptions, options.demandedOptions, options.default]
    .flatMap(Object.keys)
    .concat(...Object.values(groups));
  const named = keys.flatMap((key) => {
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

export function readExclusive(definition: Definition): string[][] {
  const pairs = Object.entries(definition.conflicts).flatMap(([key, others]) =>
    others
      .filter((other) => typeof other === "string")
      .map((other) => [flagOf(key, definition), flagOf(other, definition)] as const),
  );
  return toExclusive(pairs);
}
