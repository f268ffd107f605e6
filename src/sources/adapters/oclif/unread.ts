// oclif's settings that may decide which command lines work, and that `Help` has no field for.

import type { Interfaces } from "@oclif/core";
import { type Unread, unreadOf } from "../unread.ts";
import type { CachedCommand, Declaration, Flag } from "./parsing.ts";

/** The private fields of one of a command's `constraints`. */
export interface Constraint {
  readonly constrainedFlags?: readonly string[];
  /** What follows `when` or `unless`. It holds the author's functions. */
  readonly topLevelCondition?: unknown;
  readonly constraintApplicatorFunctionHolder?: {
    /** oclif's complaint about a line with these flags, or the empty string. It calls no function of the author's. */
    applyConstraintApplicatorFunction(flags: Readonly<Record<string, boolean>>): string;
  };
}

/**
 * A constraint keeps its number and its other flags in a closure. They show in its complaints about one of these lines:
 * no flag, each of its own flags alone, and every flag.
 */
function describeConstraint(constraint: Constraint, allFlags: readonly string[]): unknown {
  const { constrainedFlags = [], topLevelCondition, constraintApplicatorFunctionHolder: holder } = constraint;
  const complaints = [[], ...constrainedFlags.map((flag) => [flag]), allFlags].map((given) =>
    holder?.applyConstraintApplicatorFunction(Object.fromEntries(given.map((flag) => [flag, true]))),
  );
  // `when` and `unless` differ only in their classes.
  return [constrainedFlags, complaints, topLevelCondition, Object(topLevelCondition).constructor.name];
}

/**
 * Each flag that has a default and a rule, with that rule. Unlike `exclusive`, the rules `exactlyOne` and `some` count a
 * default as if the flag had been typed.
 */
function rulesWithDefaults({ flags = {} }: CachedCommand): Record<string, unknown> {
  const declarations = Object.entries(flags).map(([name, flag]) => ({ name, ...(flag as Flag).declaration }));
  const defaulted = declarations.filter((each) => each.default !== undefined);
  const groups = declarations.flatMap(({ name, exactlyOne }) => (exactlyOne ? [[name, ...exactlyOne]] : []));
  return {
    "exactlyOne with a default": defaulted.flatMap(({ name }) =>
      groups.filter((group) => group.includes(name)).map((group) => [name, group]),
    ),
    "relationships with a default": defaulted
      .filter(({ relationships }) => relationships?.some(({ type }) => type === "some"))
      .map(({ name }) => name),
  };
}

export function unreadOfCommand(command: CachedCommand): Record<string, unknown> {
  const allFlags = Object.keys(command.flags ?? {});
  return {
    ...rulesWithDefaults(command),
    constraints: command.constraints?.map((each) => describeConstraint(each, allFlags)),
    '"--"': command["--"] === false,
  };
}

/** The hooks that run before a command, and so can refuse or change its line. */
const EARLY_HOOKS: readonly string[] = [
  "init",
  "preparse",
  "prerun",
  "command_incomplete",
  "command_not_found",
];

export function unreadOfProgram({ pjson }: Interfaces.Config): Record<string, unknown> {
  const {
    additionalHelpFlags,
    additionalVersionFlags,
    binAliases,
    flexibleTaxonomy,
    hooks = {},
  } = pjson.oclif ?? {};
  return {
    additionalHelpFlags,
    additionalVersionFlags,
    binAliases,
    flexibleTaxonomy,
    hooks: Object.entries(hooks).filter(([event]) => EARLY_HOOKS.includes(event)),
  };
}

export function unreadOfDeclaration(
  declaration: Declaration,
  { isWithheld, hasOwnParser }: Readonly<Record<"isWithheld" | "hasOwnParser", boolean>>,
): Unread | undefined {
  const { parse, min, max, allowStdin, ignoreStdin, relationships = [] } = declaration;
  return unreadOf({
    // The author's function is given the declaration, and these are the fields of it that such functions mostly read.
    parse: hasOwnParser && [parse, min, max],
    default: isWithheld && declaration.default !== undefined && [declaration.default],
    allowStdin,
    ignoreStdin,
    // An entry that is no string has a `when` function.
    relationships: relationships.filter(({ flags }) => flags.some((flag) => typeof flag !== "string")),
  });
}
