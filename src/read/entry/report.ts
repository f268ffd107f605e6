import type { Help } from "../../index.ts";

/** The variable through which the child is told where to report, and what to call a nameless program. */
export const REQUEST_VARIABLE = "HELPWRIGHT_PROBE";

export interface Request {
  readonly entry: string;
  /** Written once, with a serialised `Found`. */
  readonly foundFile: string;
  /** Holds the latest reason why there may be nothing to find. */
  readonly reasonFile: string;
  readonly name: string | undefined;
}

/** What the child found. */
export interface Found {
  readonly help: Help;
  /** The module exported the value itself, so nothing has checked it. */
  readonly isPlainValue?: boolean;
  /** Neither the program nor the request gave a name, so it has its file's. */
  readonly isUnnamed?: boolean;
  readonly warnings?: readonly string[];
}
