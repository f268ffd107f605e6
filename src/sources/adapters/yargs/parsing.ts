import type { Help, Option } from "../../../core/index.ts";
import { rulesOf } from "../shared.ts";
import type { Definition } from "./internal-types.ts";
import { isIn, isKeyOf, type Names } from "./names.ts";

export const canNegate = ({ configuration }: Definition): boolean =>
  configuration["boolean-negation"] !== false && !configuration["negation-prefix"];

/** How yargs reads the words of the command at a depth. */
export function readRules(definition: Definition, depth: number): Help["parsing"] {
  const { configuration, strictness, handlers, defaultHandler, options } = definition;
  const [all, commands, flags] = strictness;
  const demanded = options.demandedCommands._;
  const hasCommands = Object.keys(handlers).length > 0;
  // Only what is below a command, or could have named one, counts as an unknown command.
  const isCommandDue = depth > 0 || (hasCommands && !defaultHandler);
  const refusesWords = (all || commands) && isCommandDue ? true : all && (defaultHandler || !demanded);
  return rulesOf({
    "unknown-flags": !all && (!flags || configuration["unknown-options-as-args"]),
    "extra-words": !refusesWords && demanded?.max !== 0,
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
  });
}

/** The type of what is not a switch. */
export function typeOf(names: Names, { options }: Definition): Option["type"] {
  if (isIn(options.number, names)) return "number";
  if (isIn(options.normalize, names) || isKeyOf(options.config, names)) return "file";
  return isIn(options.string, names) ? "string" : "any";
}

/** The variable that sets one of an option's names. */
export function variableOf(name: string, prefix: string): string {
  const variable = name
    .replace(/(?<=[a-z])(?=[A-Z])|-/g, "_")
    .replaceAll(".", "__")
    .toUpperCase();
  return [prefix.replace(/_$/, ""), variable].filter(Boolean).join("_");
}
