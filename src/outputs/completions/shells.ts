/** The shells that a script can be written for. */
export const SHELLS = ["bash", "zsh", "fish"] as const;

/** A shell that a script can be written for. */
export type Shell = (typeof SHELLS)[number];
