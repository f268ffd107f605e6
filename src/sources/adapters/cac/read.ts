// Reads cac's commands and options into `Help`.

import type { CAC, Command } from "cac";
import type { Help, Option } from "../../../core/index.ts";
import { combine, omitUnset, toList, withoutNegation } from "../../../core/internal.ts";
import { parseFlags, type Rule, rulesOf, summaryOrDescription, withActual } from "../shared.ts";
import { commandActualOf, unreadOf } from "../unread.ts";

type CacOption = Command["options"][number];

/** The usage line that cac gives a program whose author wrote none. */
const STOCK_USAGE = "<command> [options]";

/** The alias by which cac marks a command as the default one. Users do not type it. */
const DEFAULT_ALIAS = "!";

/**
 * The rules by which cac reads a command line that matches `command`. When no command matches, cac checks
 * nothing. It refuses extra words only from version 7, which added `checkUnusedArgs`.
 */
function readRules(command: Command | undefined, cli: CAC): Rule[] {
  return rulesOf({
    "unknown-flags": !command || command.config.allowUnknownOptions,
    "extra-words": !command || !("checkUnusedArgs" in command),
    "flags-anywhere": true,
    "camel-case": true,
    negation: true,
    dotted: true,
    "defaults-unused": [command, cli.globalCommand].some((each) => each?.config.ignoreOptionDefaultValue),
  });
}

const aliasesOf = ({ aliasNames }: Command): string[] =>
  aliasNames.filter((alias) => alias !== DEFAULT_ALIAS);

/** cac checks nothing on a command line whose command has no action. */
const unreadOfCommand = (command: Command | undefined): Record<string, unknown> => ({
  "no action": command && !command.commandAction,
});

/** Of several default commands, cac runs the last, and the pages show the first. */
function rivalDefaults(cli: CAC): unknown {
  const defaults = cli.commands.filter(({ isDefaultCommand }) => isDefaultCommand);
  const declarationsOf = ({ rawName, aliasNames, config, options }: Command): unknown => [
    rawName,
    aliasNames,
    config,
    options.map((option) => [option.rawName, option.config]),
  ];
  return defaults.length > 1 && defaults.map(declarationsOf);
}

function readActualOfProgram(rootCommand: Command | undefined, cli: CAC): Help["actual"] {
  // The command with no name is the program itself, and no page lists its aliases.
  const selfAliases = rootCommand && !rootCommand.name ? aliasesOf(rootCommand) : [];
  return commandActualOf({
    selfAliases: selfAliases.length > 0 ? selfAliases : undefined,
    unread: unreadOf({ ...unreadOfCommand(rootCommand), "several default commands": rivalDefaults(cli) }),
  });
}

function readArgument({ value, required, variadic }: Command["args"][number]): Option {
  return omitUnset({ metavar: value, type: "string", required, repeatable: variadic });
}

/** `siblings` are all the options of the option's command. */
function readOption(option: CacOption, siblings: readonly CacOption[], isGlobal: boolean): Option {
  const { rawName, description, config, negated, name, isBoolean } = option;
  const row: Option = {
    ...parseFlags(rawName),
    type: isBoolean ? undefined : "string",
    description,
    // cac gives `--no-color` the default `true`, which is about `color` and would mislead beside the flag.
    default: negated && config.default === true ? undefined : config.default,
    // cac answers `--version` only when no command is named.
    global: isGlobal && name !== "version",
  };
  // `--color` and `--no-color` set one value, which gets the default that was declared last.
  const defaulted = siblings.findLast((each) => each.name === name && each.config.default !== undefined);
  // `--no-color` alone makes `--color` work too.
  const isLoneNegation = negated && !siblings.some((each) => each.name === name && !each.negated);
  return withActual(row, {
    flags: isLoneNegation
      ? [...new Set(toList(row.flags).flatMap((flag) => [flag, withoutNegation(flag)]))]
      : undefined,
    default: defaulted?.config.default,
    unread: unreadOf({ type: config.type }),
  });
}

/** A command's text, arguments, options and examples. cac keeps the program's own in `cli.globalCommand`. */
function readContents(command: Command, cli: CAC): Help {
  const isGlobal = command === cli.globalCommand;
  // Each call of `cli.help()` adds `-h, --help` again, and the map keeps one.
  const options = new Map(command.options.map((option) => [option.rawName, option]));
  const hasStockUsage = isGlobal && command.usageText === STOCK_USAGE;
  return omitUnset({
    ...summaryOrDescription(command.description),
    usage: command.usageText && !hasStockUsage ? [`${cli.name} ${command.usageText}`] : undefined,
    options: [
      ...command.args.map(readArgument),
      ...Array.from(options.values(), (option) => readOption(option, command.options, isGlobal)),
    ],
    examples: command.examples.map((example) => ({
      command: typeof example === "function" ? example(cli.name) : example,
    })),
  });
}

function readNamedCommand(command: Command, cli: CAC): Help {
  return omitUnset({
    name: command.name,
    aliases: aliasesOf(command),
    ...readContents(command, cli),
    // cac lists a command with its whole description, even one of several lines.
    summary: command.description,
    description: undefined,
    isDefault: command.isDefaultCommand,
    parsing: readRules(command, cli),
    actual: commandActualOf({ unread: unreadOf(unreadOfCommand(command)) }),
  });
}

/** The command that has no name, as in `cli.command("[file]")`. cac runs it when no other command matches. */
const namelessCommand = (cli: CAC): Command | undefined => cli.commands.find(({ name }) => !name);

/** A whole program. The text, arguments and options of `rootCommand` are shown as the program's own. */
export function readProgram(cli: CAC, rootCommand: Command | undefined = namelessCommand(cli)): Help {
  const commands = cli.commands.filter(({ name }) => name).map((command) => readNamedCommand(command, cli));
  const root = omitUnset({
    name: cli.name,
    version: cli.globalCommand.versionNumber,
    parsing: readRules(rootCommand, cli),
    actual: readActualOfProgram(rootCommand, cli),
    commands,
    commandOptional: commands.length > 0 && Boolean(namelessCommand(cli)),
  });
  return combine(
    root,
    rootCommand ? readContents(rootCommand, cli) : {},
    readContents(cli.globalCommand, cli),
  );
}
