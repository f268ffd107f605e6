// Some programs parse twice: a first parse looks ahead for a flag or two, such as `--config`, and the second
// is the real one. The probe must let the first go on, and stop the second.
import { type Found, withWarning } from "../report.ts";

/** A parse with more described options than this is taken for the real one, and not for a look ahead. */
const MOST_DESCRIBED = 2;

/** What the probe can tell about a parser when the program calls it to parse. */
export interface Parse {
  /**
   * Given `--help`, the parser would print help or an error, or run an action or a command, and not just
   * return.
   */
  readonly wouldAct: boolean;
  /** The names of the parser's options that have a description. */
  readonly described: readonly string[];
  /** The code that called the parser also turns help on, so a parse with help is still to come. */
  readonly turnsHelpOnLater?: boolean;
}

const mayLookAhead = ({ wouldAct, described }: Parse): boolean => !wouldAct && !described.includes("help");

/**
 * Whether a parse only looks ahead for a few flags, so that the probe should let it go on and wait for the
 * next.
 */
export const looksAhead = (parse: Parse): boolean =>
  mayLookAhead(parse) && (parse.described.length <= MOST_DESCRIBED || parse.turnsHelpOnLater === true);

/** Adds a warning if the parse that was read has no `--help`, and so may have been only a look ahead. */
export function withLookAheadWarning(found: Found, parse: Parse): Found {
  const warning =
    "its parser has no --help. If that parse only looks ahead for a few flags, this is not the program's help: give a module that exports the program.";
  return mayLookAhead(parse) ? withWarning(found, warning) : found;
}
