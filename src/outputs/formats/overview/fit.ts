/** How much of a command is shown, from least to most. */
export const DETAILS = ["nothing", "name", "usage", "options"] as const;
export type Detail = (typeof DETAILS)[number];

/** Says how much to show of each command. */
export type Plan<Command> = (command: Command) => Detail;

/** A tree of commands that is to be written within a limit. */
export interface FitRequest<Command> {
  /** The command whose overview was asked for. */
  readonly chosen: Command;
  /** The commands below `chosen`, level by level: its subcommands, then theirs, and so on. */
  readonly levels: readonly (readonly Command[])[];
  /** The whole text for a plan. */
  readonly write: (plan: Plan<Command>) => string;
  /**
   * The fewest characters that the text grows by when a command is raised to `detail` from the detail before.
   * A plan that cannot fit is then not written, which keeps a tree of n commands from taking n² steps.
   */
  readonly leastCost: (command: Command, detail: Detail) => number;
}

/**
 * The fullest text of at most `limit` characters, or `undefined` if not even the chosen command's name fits.
 * The chosen command gets as much as fits. Then, level by level, the others get a name, then a usage line,
 * then their options, but never more than the chosen command has. At the first level that does not fit whole,
 * those of its commands that fit are raised, and the search ends.
 */
export function fit<Command>(
  { chosen, levels, write, leastCost }: FitRequest<Command>,
  limit: number,
): string | undefined {
  let plan = new Map<Command, Detail>();
  let text: string | undefined;
  const tryShowing = (commands: readonly Command[], detail: Detail): boolean => {
    const next = new Map(plan);
    for (const command of commands) next.set(command, detail);
    const written = write((command) => next.get(command) ?? "nothing");
    if (written.length <= limit) [plan, text] = [next, written];
    return plan === next;
  };

  const most = DETAILS.findLast((detail) => detail !== "nothing" && tryShowing([chosen], detail));
  for (const detail of DETAILS.slice(1, DETAILS.indexOf(most ?? "nothing") + 1)) {
    for (const level of levels) {
      if (tryShowing(level, detail)) continue;
      for (const command of level) {
        if ((text?.length ?? 0) + leastCost(command, detail) <= limit) tryShowing([command], detail);
      }
      return text;
    }
  }
  return text;
}
