/** One difference between two versions of a program's help. */
export interface Change {
  /** `breaking`: a command line that worked now fails, or means something else. `compatible`: something is gained or relaxed. */
  readonly level: "breaking" | "compatible" | "wording";
  /** The names that lead to the command, as they were. */
  readonly path: readonly string[];
  readonly message: string;
}

/** The levels of change, in the order in which a report lists them. */
export const LEVELS: readonly Change["level"][] = ["breaking", "compatible", "wording"];
