import type { Help } from "../../core/index.ts";
import type { Pair } from "./change.ts";
import type { Report } from "./findings.ts";
import { type Accepted, isArgument, type Surface } from "./surface.ts";

/** The comparison of two versions of one command. */
export interface Context {
  readonly surfaces: Pair<Surface>;
  readonly report: Report;
  /** The old version may lack what was hidden, so a hidden thing that only the new one has may not be new. */
  readonly mayLackHidden: boolean;
  /** From each old option or argument to what it has become. */
  readonly successors: Map<Accepted, Accepted>;
}

/** Both versions were read from a parser, so that what one leaves out is not so. */
export const isExact = ({ surfaces }: Context): boolean => surfaces.every(({ parsing }) => parsing);

/** One version is from a parser, and the other from a file that does not say how it parsed. */
export const isUneven = ({ surfaces: [before, after] }: Context): boolean =>
  !before.parsing !== !after.parsing;

export const hasPrinted = ({ surfaces }: Context): boolean => surfaces.some(({ isPrinted }) => isPrinted);

/** One version is printed and the other defined, so they differ in much that the program did not change. */
export const isMixed = ({ surfaces: [before, after] }: Context): boolean =>
  before.isPrinted !== after.isPrinted;

export const defaultOf = ({ commands }: Help): Help | undefined =>
  commands?.find(({ isDefault }) => isDefault);

export const runsAlone = ({ help }: Surface): boolean =>
  Boolean(
    !help.commands?.length || help.commandOptional || help.parsing?.includes("runs-alone") || defaultOf(help),
  );

/** Its own arguments and rules decide, and not a command's. */
export const runsItself = (surface: Surface): boolean => runsAlone(surface) && !defaultOf(surface.help);

/** How many words it takes that are not flags, their values or commands. */
export function roomForWords({ accepted, parsing }: Surface): number {
  const words = accepted.filter(isArgument);
  return parsing?.includes("extra-words") || words.some(({ option }) => option.repeatable)
    ? Infinity
    : words.length;
}

/** Words that are not options can follow, which an option could swallow. */
export const hasWords = (surface: Surface): boolean =>
  (Boolean(surface.help.commands?.length) && !surface.rules.has("commands-first")) ||
  roomForWords(surface) > 0;
