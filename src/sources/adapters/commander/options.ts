import type { Argument, Command, Option as CommanderOption, Help as Helper } from "commander";
import type { Option } from "../../../core/index.ts";
import { parseFlags, toExclusive, withActual } from "../shared.ts";
import { argumentsOf, fieldsOf, isCustom, lineage, type OptionFields } from "./internals.ts";
import { readType, switchDefault } from "./parsing.ts";

const flagOf = (option: CommanderOption): string => option.long ?? option.short ?? option.flags;

export const groupOf = (heading: string | undefined): string | undefined => heading?.replace(/:$/, "");

/** Finds the flag that sets an option's value, from the name of that value. */
function flagFinder(command: Command): (attribute: string, value?: unknown) => string[] {
  let byAttribute: Map<string, CommanderOption[]> | undefined;
  return (attribute, value) => {
    if (!byAttribute) {
      byAttribute = new Map();
      for (const option of lineage(command)
        .reverse()
        .flatMap(({ options }) => options)) {
        byAttribute.set(option.attributeName(), [...(byAttribute.get(option.attributeName()) ?? []), option]);
      }
    }
    const matches = byAttribute.get(attribute) ?? [];
    const option = matches.find(({ negate }) => negate === (value === false)) ?? matches[0];
    if (!option) return [];
    return [
      value === undefined || typeof value === "boolean"
        ? flagOf(option)
        : `${flagOf(option)}=${String(value)}`,
    ];
  };
}

/** An author's own `optionDescription` has already said what it wants of the default and the rest. */
function textOf(option: CommanderOption, helper: Helper): Option {
  if (isCustom(helper, "optionDescription")) return { description: helper.optionDescription(option) };
  const showsDefault =
    option.required || option.optional || (!option.negate && typeof option.defaultValue === "boolean");
  return {
    description: option.description,
    default: showsDefault ? option.defaultValue : undefined,
    defaultText: showsDefault ? option.defaultValueDescription : undefined,
    preset: option.optional ? option.presetArg : undefined,
    choices: option.argChoices,
    env: option.envVar,
  };
}

/** Returns a function that reads an option of `command` as `helper` describes it. */
export function optionReader(command: Command): (option: CommanderOption, helper: Helper) => Option {
  const findFlag = flagFinder(command);
  return (option, helper) => {
    const takesValue = option.required || option.optional;
    const { type, checks } = takesValue ? readType(option) : {};
    const row = {
      ...parseFlags(option.flags),
      type,
      ...textOf(option, helper),
      required: option.mandatory && option.defaultValue === undefined,
      implies: Object.entries((option as OptionFields).implied ?? {}).flatMap(([name, value]) =>
        findFlag(name, value),
      ),
      group: groupOf(option.helpGroupHeading),
    };
    return withActual(row, {
      // A value's default that the author's own text leaves out may be a secret.
      default: takesValue ? undefined : switchDefault(option, command),
      preset: option.required ? undefined : option.presetArg,
      choices: option.argChoices,
      env: option.envVar ? [option.envVar] : undefined,
      checks,
    });
  };
}

export function readExclusive(command: Command): string[][] {
  const findFlag = flagFinder(command);
  return toExclusive(
    command.options.flatMap((option) =>
      ((option as OptionFields).conflictsWith ?? []).flatMap((name) =>
        findFlag(name).map((other) => [flagOf(option), other] as const),
      ),
    ),
  );
}

function argumentText(argument: Argument, name: string, command: Command, helper: Helper): Option {
  if (isCustom(helper, "argumentDescription")) return { description: helper.argumentDescription(argument) };
  return {
    description: argument.description || fieldsOf(command)._argsDescription?.[name],
    default: argument.defaultValue,
    defaultText: argument.defaultValueDescription,
    choices: argument.argChoices,
  };
}

/** An argument that the author's `visibleArguments` leaves out stays in the usage line, with no text. */
export function readArguments(command: Command, helper: Helper): Option[] {
  // In commander 7 an argument is a plain object, and a listed one has a `term`.
  const nameOf = (argument: Argument & { term?: string }): string =>
    argument.term ?? (typeof argument.name === "function" ? argument.name() : String(argument.name));
  const listed = isCustom(helper, "visibleArguments")
    ? helper.visibleArguments(command).map(nameOf)
    : undefined;
  return argumentsOf(command).map((argument) => {
    const name = nameOf(argument);
    const { type, checks } = readType(argument);
    const row = {
      // `[-- args...]` is how authors write what follows `--`.
      metavar: name.replace(/^-- +/, ""),
      type,
      trailing: name.startsWith("-- "),
      ...(listed?.includes(name) !== false && argumentText(argument, name, command, helper)),
      required: argument.required,
      repeatable: argument.variadic,
    };
    return withActual(row, {
      trailing: false,
      choices: argument.argChoices,
      checks,
    });
  });
}
