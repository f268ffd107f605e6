import type { Option } from "./help.ts";

/** What an option's value is. `any`: the parser takes a value or none. */
export type OptionType = "string" | "integer" | "number" | "file" | "directory" | "any";

/** One way in which parsers differ. docs/model.md says what each means. */
export type ParsingRule =
  | "unknown-flags"
  | "extra-words"
  | "needs-word"
  | "runs-alone"
  | "stand-alone"
  | "parent-first"
  | "flags-first"
  | "flags-anywhere"
  | "commands-first"
  | "colon-paths"
  | "stops-at-word"
  | "camel-case"
  | "negation"
  | "dotted"
  | "named-arguments"
  | "prefixes"
  | "no-clusters"
  | "dashed-values"
  | "missing-values"
  | "last-wins"
  | "defaults-given"
  | "defaults-conflict"
  | "defaults-unused"
  | "negative-numbers"
  | "optional-clusters";

type Replaceable =
  | "flags"
  | "metavar"
  | "required"
  | "repeatable"
  | "optionalValue"
  | "attached"
  | "trailing"
  | "negatable"
  | "default"
  | "defaultText"
  | "preset"
  | "choices";

/**
 * Settings that may decide which command lines work, and that `Help` has no field for. Each goes by the parser's own
 * name for it, and its value changes when the setting does: `{ coerce: "9f2c" }`.
 */
export type Unread = Readonly<Record<string, string>>;

/** What the parser does with an option, where its row says otherwise or nothing. */
export interface Actual extends Pick<Option, Replaceable> {
  /** Every variable that sets it. */
  readonly env?: readonly string[] | undefined;
  /** Flags that cannot be given with it. */
  readonly conflicts?: readonly string[] | undefined;
  /** Flags of which a command line needs at least one. */
  readonly oneOf?: readonly string[] | undefined;
  /** What else a value must be, such as `an existing file`. `custom` is a function of the program's own. */
  readonly checks?: readonly string[] | undefined;
  /** Its values are the next words, even those that look like flags. */
  readonly takesFlags?: boolean | undefined;
  readonly unread?: Unread | undefined;
}

/** What the parser does with a command, beyond its `parsing`. */
export interface CommandActual {
  /** On the program: the revision of what adapters record. Missing means 1, which lacks these fields. */
  readonly revision?: number | undefined;
  /** How many words a command line must have, and may have, that are neither a command nor a declared argument. */
  readonly minWords?: number | undefined;
  readonly maxWords?: number | undefined;
  /** Words that can stand where a subcommand would, and run this command itself: `kiln fire` means `kiln`. */
  readonly selfAliases?: readonly string[] | undefined;
  readonly unread?: Unread | undefined;
}

/** The separator in a check such as `a list split at ,` or `a list split at , (INT)`, and the type of the items. */
export function listInCheck(check: string): { separator: string; itemType: string | undefined } | undefined {
  const [, separator, itemType] = /^a list split at (.+?)(?: \((\w+)\))?$/.exec(check) ?? [];
  return separator === undefined ? undefined : { separator, itemType };
}
