// How yargs parses, as far as pages do not show it.

import type { Help, Option } from "../../../core/index.ts";
import { rulesOf } from "../shared.ts";
import type { CommandActual } from "../unread.ts";
import type { Definition } from "./internal-types.ts";
import { isIn, isKeyOf, type Names } from "./names.ts";

/** Whether `--no-cache` turns `--cache` off. A program can disable that, or choose another prefix. */
export const canNegate = ({ configuration }: Definition): boolean =>
  configuration["boolean-negation"] !== false && (configuration["negation-prefix"] ?? "no-") === "no-";

/**
 * Whether yargs' strict modes refuse a word that no argument declares, in a command `depth` levels below the
 * program.
 */
function refusesExtraWords(
  { strictness, handlers, defaultHandler, options }: Definition,
  depth: number,
): boolean {
  const { strict, strictCommands } = strictness;
  // yargs calls a word an unknown command if it follows a command, or stands where a command's name could.
  const isTakenForCommand = depth > 0 || (Object.keys(handlers).length > 0 && !defaultHandler);
  if (isTakenForCommand) return strict || strictCommands;
  // Otherwise the words that `demandCommand()` asks for are let through, unless there is a default command.
  return strict && Boolean(defaultHandler || !options.demandedCommands._);
}

/** The rules by which yargs reads the command line of a command that is `depth` levels below the program. */
export function readRules(definition: Definition, depth: number): Help["parsing"] {
  const { configuration, strictness, handlers, options } = definition;
  const demanded = options.demandedCommands._;
  const hasCommands = Object.keys(handlers).length > 0;
  return rulesOf({
    "unknown-flags":
      !strictness.strict && (!strictness.strictOptions || configuration["unknown-options-as-args"]),
    "extra-words": !refusesExtraWords(definition, depth) && demanded?.max !== 0,
    "needs-word": !hasCommands && demanded?.min,
    "stops-at-word": configuration["halt-at-non-option"],
    "camel-case": configuration["camel-case-expansion"] !== false,
    negation: canNegate(definition),
    dotted: configuration["dot-notation"] !== false,
    "named-arguments": true,
    "no-clusters": configuration["short-option-groups"] === false,
    "missing-values": true,
    "last-wins": configuration["duplicate-arguments-array"] === false,
    "defaults-given": true,
    "defaults-conflict": true,
    "negative-numbers": true,
  });
}

/** The limits of `demandCommand(min, max)`. A least of 1 and a most of 0 are among the rules, and are left out here. */
export function readWordLimits({ options }: Definition): CommandActual {
  const { min = 0, max = Infinity } = options.demandedCommands._ ?? {};
  return { minWords: min > 1 ? min : undefined, maxWords: max > 0 && max < Infinity ? max : undefined };
}

/**
 * The type of an option's or argument's value. With no declared type it is `any`: yargs guesses from what is
 * typed.
 */
export function typeOf(names: Names, { options }: Definition): Option["type"] {
  if (isIn(options.number, names)) return "number";
  if (isIn(options.normalize, names) || isKeyOf(options.config, names)) return "file";
  return isIn(options.string, names) ? "string" : "any";
}

/**
 * The environment variable for one of an option's names: `KILN_DRY_RUN` for `dry-run` or `dryRun`, after
 * `env("KILN")`.
 */
export function variableOf(name: string, prefix: string): string {
  const variable = name
    .replace(/(?<=[a-z])(?=[A-Z])|-/g, "_")
    .replaceAll(".", "__")
    .toUpperCase();
  return [prefix.replace(/_$/, ""), variable].filter(Boolean).join("_");
}
