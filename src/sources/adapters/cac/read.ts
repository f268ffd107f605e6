// Reads cac's commands and options into `Help`.

import type { CAC, Command } from "cac";
import type { Help, Option } from "../../../core/index.ts";
import { combine, omitUnset } from "../../../core/internal.ts";
import { parseFlags, type Rule, rulesOf, summaryOrDescription } from "../shared.ts";

/** The usage line that cac gives a program whose author wrote none. */
const STOCK_USAGE = "<command> [options]";

/** The alias by which cac marks a command as the default one. Users do not type it. */
const DEFAULT_ALIAS = "!";

/**
 * The rules by which cac reads a command line that matches `command`. When no command matches, cac checks
 * nothing. It refuses extra words only from version 7, which added `checkUnusedArgs`.
 */
function readRules(command: Command | undefined): Rule[] {
  return rulesOf({
    "unknown-flags": !command || command.config.allowUnknownOptions,
    "extra-words": !command || !("checkUnusedArgs" in command),
    "camel-case": true,
    negation: true,
    dotted: true,
  });
}

function readArgument({ value, required, variadic }: Command["args"][number]): Option {
  return omitUnset({ metavar: value, type: "string", required, repeatable: variadic });
}

function readOption(option: Command["options"][number], isGlobal: boolean): Option {
  const { rawName, description, config, negated, name, isBoolean } = option;
  return omitUnset({
    ...parseFlags(rawName),
    type: isBoolean ? undefined : "string",
    description,
    // cac gives `--no-color` the default `true`, which is about `color` and would mislead beside the flag.
    default: negated && config.default === true ? undefined : config.default,
    // cac answers `--version` only when no command is named.
    global: isGlobal && name !== "version",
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
      ...Array.from(options.values(), (option) => readOption(option, isGlobal)),
    ],
    examples: command.examples.map((example) => ({
      command: typeof example === "function" ? example(cli.name) : example,
    })),
  });
}

function readNamedCommand(command: Command, cli: CAC): Help {
  return omitUnset({
    name: command.name,
    aliases: command.aliasNames.filter((alias) => alias !== DEFAULT_ALIAS),
    ...readContents(command, cli),
    // cac lists a command with its whole description, even one of several lines.
    summary: command.description,
    description: undefined,
    isDefault: command.isDefaultCommand,
    parsing: readRules(command),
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
    parsing: readRules(rootCommand),
    commands,
    commandOptional: commands.length > 0 && Boolean(namelessCommand(cli)),
  });
  return combine(
    root,
    rootCommand ? readContents(rootCommand, cli) : {},
    readContents(cli.globalCommand, cli),
  );
}
