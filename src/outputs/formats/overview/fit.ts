/** How much of a command is shown, from least to most. */
export const DETAILS = ["nothing", "name", "usage", "options"] as const;
export type Detail = (typeof DETAILS)[number];

export type Plan<Command> = (command: Command) => Detail;

export interface Problem<Command> {
  readonly chosen: Command;
  /** The commands below the chosen one, by their distance from it. */
  readonly tiers: readonly (readonly Command[])[];
  readonly write: (plan: Plan<Command>) => string;
  /** No more than what showing this much of a command adds to the text. It saves writing what cannot fit. */
  readonly leastCost: (command: Command, detail: Detail) => number;
}

/**
 * The fullest text within `limit`, if there is one. The chosen command comes first. Then all others get
 * a name, then a usage line, then their options, and none gets more than one that is nearer.
 */
export function fit<Command>(
  { chosen, tiers, write, leastCost }: Problem<Command>,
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
    for (const tier of tiers) {
      if (tryShowing(tier, detail)) continue;
      for (const command of tier) {
        if ((text?.length ?? 0) + leastCost(command, detail) <= limit) tryShowing([command], detail);
      }
      return text;
    }
  }
  return text;
}
