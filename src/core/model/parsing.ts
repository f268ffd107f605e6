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
  | "defaults-conflict";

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
}
