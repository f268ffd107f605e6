// commander's settings that may decide which command lines work, and that `Help` has no field for.

import type { EventEmitter } from "node:events";
import type { Argument, Command, Option as CommanderOption, Help as Helper } from "commander";
import { type Unread, unreadOf } from "../unread.ts";
import { fieldsOf, isCustom, type OptionFields } from "./internals.ts";
import { readType } from "./parsing.ts";

/** A path as it is on every machine. Of `/home/me/kiln/bin/fire.js`, only `fire.js` is. */
const portable = (path: string | null | undefined): string | undefined =>
  path?.replace(/^(?:\w:)?[\\/](?:.*[\\/])?/, "");

export function unreadOfCommand(command: Command): Unread | undefined {
  const {
    _lifeCycleHooks: hooks,
    _helpOption,
    _helpCommand,
    _executableFile,
    _executableDir,
  } = fieldsOf(command);
  return unreadOf({
    'hook("preSubcommand")': hooks?.preSubcommand,
    'hook("preAction")': hooks?.preAction,
    // With such a listener, commander lets an unknown command through.
    'on("command:*")': (command as unknown as EventEmitter).listenerCount("command:*") > 0,
    // A hidden help option or command is on no list that the adapter reads.
    addHelpOption: _helpOption?.hidden && _helpOption.flags,
    addHelpCommand: _helpCommand && fieldsOf(_helpCommand)._hidden && _helpCommand.name(),
    executableFile: portable(_executableFile),
    // An absolute folder is usually the program's own, whose name differs from one checkout to the next.
    executableDir: portable(_executableDir) === _executableDir && _executableDir,
  });
}

/** The author's own function that parses a value. It may have replaced the one that `choices()` installs. */
function ownParser(target: Argument | CommanderOption): unknown {
  const { parseArg, argChoices } = target;
  const isOwn = argChoices ? !String(parseArg).includes("argChoices") : readType(target).checks;
  return isOwn && parseArg;
}

/**
 * A default that no row holds, because the author's method writes the whole text. One that is described in words is
 * left out, since it may differ at each run.
 */
function defaultOffThePage(target: Argument | CommanderOption, hasOwnText: boolean): unknown {
  const isOffThePage = hasOwnText && target.defaultValue !== undefined && !target.defaultValueDescription;
  return isOffThePage && [target.defaultValue];
}

/** The value that the program itself gave an option before parsing, which works like a default. */
function presetByProgram(option: CommanderOption, command: Command): unknown {
  const name = option.attributeName();
  const value: unknown = command.getOptionValue?.(name);
  const isFromCommander = ["default", "cli", "env", "implied"].includes(
    command.getOptionValueSource?.(name) ?? "",
  );
  return "getOptionValueSource" in command && !isFromCommander && value !== undefined && [value];
}

/** Where `--color` and `--no-color` disagree about their default, commander's version and their order decide. */
function disputedDefault(option: CommanderOption, command: Command): unknown {
  const name = option.attributeName();
  const isRival = (other: CommanderOption): boolean =>
    other.attributeName() === name && ![undefined, option.defaultValue].includes(other.defaultValue);
  const isDisputed = option.defaultValue !== undefined && command.options.some(isRival);
  return isDisputed && [command.getOptionValue?.(name)];
}

/** `isOption` tells whether an attribute, such as `dryRun`, belongs to an option. */
export function unreadOfOption(
  option: CommanderOption,
  command: Command,
  helper: Helper,
  isOption: (attribute: string) => boolean,
): Unread | undefined {
  const takesValue = option.required || option.optional;
  return unreadOf({
    argParser: ownParser(option),
    default:
      defaultOffThePage(option, takesValue && isCustom(helper, "optionDescription")) ||
      disputedDefault(option, command),
    setOptionValue: presetByProgram(option, command),
    implies: Object.entries((option as OptionFields).implied ?? {}).filter(([name]) => !isOption(name)),
  });
}

export function unreadOfArgument(argument: Argument, hasOwnText: boolean): Unread | undefined {
  return unreadOf({ argParser: ownParser(argument), default: defaultOffThePage(argument, hasOwnText) });
}
