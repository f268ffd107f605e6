// Reads commander's options and arguments into rows.

import type { Argument, Command, Option as CommanderOption, Help as Helper } from "commander";
import type { Option } from "../../../core/index.ts";
import { exclusiveGroups, parseFlags, withActual } from "../shared.ts";
import { argumentsOf, commandsDownTo, fieldsOf, isCustom, type OptionFields } from "./internals.ts";
import { readType, switchDefault } from "./parsing.ts";
import { unreadOfArgument, unreadOfOption } from "./unread.ts";

/**
 * The flag that notes call an option by. Of two long flags, as in `--ws, --workspace`, commander's `long` is
 * the second.
 */
const flagOf = (option: CommanderOption): string => option.long ?? option.short ?? option.flags;

/** The group for one of commander's headings: `Output` for `Output:`. */
export const groupOf = (heading: string | undefined): string | undefined => heading?.replace(/:$/, "");

/**
 * The options of a command and of those above it, nearest first, by attribute. `--cache` and `--no-cache`
 * share `cache`.
 */
function optionsByAttribute(command: Command): Map<string, CommanderOption[]> {
  const byAttribute = new Map<string, CommanderOption[]>();
  for (const { options } of commandsDownTo(command).reverse()) {
    for (const option of options) {
      const attribute = option.attributeName();
      byAttribute.set(attribute, [...(byAttribute.get(attribute) ?? []), option]);
    }
  }
  return byAttribute;
}

/**
 * Returns a function that says what to type to set an attribute, as a list of one word or none:
 * `--dry-run` for `dryRun`, `--no-color` for `color` and `false`, and `--level=3` for `level` and `3`.
 */
function flagFinder(command: Command): (attribute: string, value?: unknown) => string[] {
  let byAttribute: Map<string, CommanderOption[]> | undefined;
  return (attribute, value) => {
    byAttribute ??= optionsByAttribute(command);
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

/**
 * An option's description and the notes after it, such as the default and the choices. If the author has
 * replaced `optionDescription`, the text from that method is all there is, since it writes its own notes.
 */
function optionText(option: CommanderOption, helper: Helper): Option {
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
      ...optionText(option, helper),
      required: option.mandatory && option.defaultValue === undefined,
      implies: Object.entries((option as OptionFields).implied ?? {}).flatMap(([name, value]) =>
        findFlag(name, value),
      ),
      group: groupOf(option.helpGroupHeading),
    };
    return withActual(row, {
      // Only a switch's default is recorded. The default of a value may be a secret that the author's text
      // leaves out.
      default: takesValue ? undefined : switchDefault(option, command),
      preset: option.required ? undefined : option.presetArg,
      choices: option.argChoices,
      env: option.envVar ? [option.envVar] : undefined,
      checks,
      unread: unreadOfOption(option, command, helper, (attribute) => findFlag(attribute).length > 0),
    });
  };
}

/** The groups of a command's flags that cannot be given together, from the options' `conflicts()`. */
export function readExclusive(command: Command): string[][] {
  const findFlag = flagFinder(command);
  return exclusiveGroups(
    command.options.flatMap((option) =>
      ((option as OptionFields).conflictsWith ?? []).flatMap((name) =>
        findFlag(name).map((other) => [flagOf(option), other] as const),
      ),
    ),
  );
}

/**
 * An argument's description and notes, or only the text from `argumentDescription` if the author has replaced
 * that.
 */
function argumentText(argument: Argument, name: string, command: Command, helper: Helper): Option {
  if (isCustom(helper, "argumentDescription")) return { description: helper.argumentDescription(argument) };
  return {
    description: argument.description || fieldsOf(command)._argsDescription?.[name],
    default: argument.defaultValue,
    defaultText: argument.defaultValueDescription,
    choices: argument.argChoices,
  };
}

/**
 * A command's positionals. One that the author's `visibleArguments` leaves out stays in the usage line, with
 * no text.
 */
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
    const isListed = listed?.includes(name) !== false;
    const row = {
      // `[-- args...]` is how authors write what follows `--`.
      metavar: name.replace(/^-- +/, ""),
      type,
      trailing: name.startsWith("-- "),
      ...(isListed && argumentText(argument, name, command, helper)),
      required: argument.required,
      repeatable: argument.variadic,
    };
    return withActual(row, {
      // commander does not ask for the `--`.
      trailing: false,
      choices: argument.argChoices,
      checks,
      unread: unreadOfArgument(argument, !isListed || isCustom(helper, "argumentDescription")),
    });
  });
}
