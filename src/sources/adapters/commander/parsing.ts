import type { Argument, Command, Option as CommanderOption } from "commander";
import type { Help, Option } from "../../../core/index.ts";
import { type Actual, rulesOf } from "../shared.ts";
import { argumentsOf, fieldsOf } from "./internals.ts";

/** How commander reads the words of one command. */
export function readRules(command: Command): Help["parsing"] {
  const fields = fieldsOf(command);
  const hasCommands = command.commands.length > 0;
  const isPositional = fields._enablePositionalOptions || fields._passThroughOptions;
  return rulesOf({
    // An unknown flag is then an argument, and needs room as one.
    "unknown-flags":
      fields._allowUnknownOption && (fields._allowExcessArguments || argumentsOf(command).length > 0),
    "extra-words": fields._allowExcessArguments,
    "runs-alone": hasCommands && fields._actionHandler,
    "stand-alone": fields._executableHandler,
    "parent-first": !isPositional,
    "flags-first": isPositional && hasCommands,
    "stops-at-word": fields._passThroughOptions,
    "dashed-values": true,
  });
}

/** Of a program's own functions, only JavaScript's are known. `choices` installs one too. */
export function readType({
  parseArg,
  argChoices,
}: Argument | CommanderOption): Pick<Option, "type"> & Actual {
  const parse: unknown = argChoices ? undefined : parseArg;
  if (parse === Number.parseInt) return { type: "integer" };
  if (parse === Number.parseFloat || parse === Number) return { type: "number" };
  return parse ? { checks: ["custom"] } : { type: "string" };
}

/** Alone, `--no-cache` makes the cache true by default. Beside `--cache` it may not. */
export function switchDefault(option: CommanderOption, command: Command): unknown {
  if (!option.negate || option.defaultValue !== undefined) return option.defaultValue;
  const name = option.attributeName();
  const isAlone = !command.options.some((each) => !each.negate && each.attributeName() === name);
  return isAlone || command.getOptionValue?.(name) === true || undefined;
}
