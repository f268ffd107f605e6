// Some programs parse twice: first for a flag or two, such as --config, and then in earnest.
import type { Found } from "../report.ts";

/** A parse with more described options than this is stopped, in case it is the program's. */
const MOST_DESCRIBED = 2;

/** What is known of a parser as it starts to parse. */
export interface Parse {
  /** It would print help or an error for `--help`, or has an action or a command to run. */
  readonly wouldAct: boolean;
  /** The names of its options that have a description. */
  readonly described: readonly string[];
}

const mayLookAhead = ({ wouldAct, described }: Parse): boolean => !wouldAct && !described.includes("help");

/** Whether to let a parse through, and wait for the next. */
export const looksAhead = (parse: Parse): boolean =>
  mayLookAhead(parse) && parse.described.length <= MOST_DESCRIBED;

/** Says so if what was read may not be the program. */
export function withDoubt(found: Found, parse: Parse): Found {
  const doubt =
    "its parser has no --help. If that parse only looks ahead for a few flags, this is not the program's help: give a module that exports the program.";
  return mayLookAhead(parse) ? { ...found, warnings: [...(found.warnings ?? []), doubt] } : found;
}
