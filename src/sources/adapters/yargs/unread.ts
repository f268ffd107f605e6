// yargs' settings that may decide which command lines work, and that `Help` has no field for.

import { IN_USE, UNSEEN, type Unread, unreadOf } from "../unread.ts";
import type { Definition, Handler, Middleware, Table } from "./internal-types.ts";
import { isIn, lookUp, type Names } from "./names.ts";
import { authorsFunctionIn } from "./record-calls.ts";

/** The keys of `parserConfiguration()` that the adapter reads in full. Any other, even a future one, is unread. */
const READ_CONFIGURATION: readonly string[] = [
  "boolean-negation",
  "camel-case-expansion",
  "dot-notation",
  "duplicate-arguments-array",
  "greedy-arrays",
  "halt-at-non-option",
  "nargs-eats-options",
  "short-option-groups",
  "sort-commands",
];

/** What the other keys are when the author says nothing, unless that is `false`. */
const CONFIGURATION_DEFAULTS: Table<unknown> = {
  "flatten-duplicate-arrays": true,
  "negation-prefix": "no-",
  "parse-numbers": true,
  "parse-positional-numbers": true,
};

function unreadConfiguration({ configuration }: Definition): Table<unknown> {
  const changed = Object.entries(configuration).filter(
    ([key, value]) => !READ_CONFIGURATION.includes(key) && value !== (CONFIGURATION_DEFAULTS[key] ?? false),
  );
  return Object.fromEntries(changed.map(([key, value]) => [key, [value]]));
}

/** `check()` wraps the author's function in one of yargs' own, which has this message in it. */
const isCheck = (middleware: Middleware): boolean => String(middleware).includes("Argument check failed");

/** The author's functions behind some calls of `check()` or `coerce()`, and which commands they reach. */
function wrappedFunctions(wrappers: readonly Middleware[]): unknown {
  if (!wrappers.every(authorsFunctionIn)) return IN_USE;
  return wrappers.map((each) => [authorsFunctionIn(each), each.global]);
}

/**
 * The entries of `conflicts()` or `implies()` that no flag's row holds. A key may be an argument or an undeclared name,
 * and a number stands for that many words.
 */
function unheldRelations(
  table: Table<readonly unknown[]>,
  isHeld: (key: string, other: string) => boolean,
): unknown[] {
  return Object.entries(table).flatMap(([key, others]) =>
    others.filter((other) => typeof other !== "string" || !isHeld(key, other)).map((other) => [key, other]),
  );
}

/** `flags` and `positionals` are the names of the command's rows. */
export function unreadOfCommand(
  definition: Definition,
  handlers: readonly Handler[],
  { flags, positionals }: Readonly<Record<"flags" | "positionals", readonly string[]>>,
): Unread | undefined {
  const { middleware, options, strictness, defaultHandler, recommendsCommands = UNSEEN } = definition;
  const checks = middleware.filter(isCheck);
  const plain = middleware.filter((each) => each.option === undefined && !isCheck(each));
  const hasRow = (key: string): boolean => flags.includes(key) || positionals.includes(key);
  // `recommendCommands()` refuses a word that is close to a command's name. A strict program refuses it anyway.
  const takesAnyWord =
    Object.keys(definition.handlers).length > 0 &&
    !defaultHandler &&
    !strictness.strict &&
    !strictness.strictCommands;
  return unreadOf({
    ...unreadConfiguration(definition),
    check: wrappedFunctions(checks),
    middleware: [...plain, ...handlers.flatMap(({ middlewares = [] }) => middlewares)].map((each) => [
      each,
      each.applyBeforeValidation,
      each.global,
    ]),
    config: options.configObjects,
    conflicts: unheldRelations(definition.conflicts, (key, other) => hasRow(key) && hasRow(other)),
    implies: unheldRelations(definition.implied, (key) => flags.includes(key)),
    recommendCommands: takesAnyWord && recommendsCommands,
  });
}

export function unreadOfOption(
  names: Names,
  { options, middleware, defaultHandler, configuration }: Definition,
): Unread | undefined {
  const isListOfSeveral = isIn(options.array, names) && Number(lookUp(options.narg, names)) > 1;
  return unreadOf({
    // A list then takes one word, which is too few for its `nargs`.
    "greedy-arrays": isListOfSeveral && configuration["greedy-arrays"] === false,
    coerce: wrappedFunctions(
      middleware.filter(({ option }) => option !== undefined && names.includes(option)),
    ),
    config: lookUp(options.config, names),
    // It rewrites a value as a path, which turns `s3://pots` into `s3:/pots`.
    normalize: isIn(options.normalize, names),
    skipValidation: isIn(options.skipValidation, names),
    // The default command's page lists such an option, and its parser does not know it.
    global: Boolean(defaultHandler) && isIn(options.local, names),
  });
}
