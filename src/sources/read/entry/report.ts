// What the reader and the probe say to each other.
import type { Help } from "../../../core/index.ts";
import type { Environment } from "../../../core/internal.ts";
import type { StartedProcesses } from "../processes.ts";

/** Holds a `Request`. The probe removes it before the program starts. */
export const REQUEST_VARIABLE = "HELPWRIGHT_PROBE";

export interface Request {
  readonly entry: string;
  /** What to call a nameless program. */
  readonly name: string | undefined;
  /** `look` is a renderer or a style that the file exports, or else its program's. */
  readonly wants: readonly ("help" | "look" | "files")[];
  /** The descriptor of the pipe to the reader. */
  readonly channel: number;
  /** The reader's process, without which the program must not live on. */
  readonly reader: number;
  readonly processes: StartedProcesses;
  readonly probe: string;
  /** `NODE_OPTIONS` as it was before the probe was added to it. */
  readonly nodeOptions?: string | undefined;
}

/** What the probe found. */
export interface Found {
  readonly help: Help;
  /** The module exported the value itself, so nothing has checked it. */
  readonly isPlainValue?: boolean;
  /** Neither the program nor the request gave a name, so it has its file's. */
  readonly isUnnamed?: boolean;
  /** A candidate that says all that its printed page would. */
  readonly hasWords?: boolean;
  readonly warnings?: readonly string[];
}

export type Report =
  /** Why there may be nothing to find. The latest counts. */
  | { readonly kind: "reason"; readonly reason: string; readonly hasThrown: boolean }
  | { readonly kind: "files"; readonly paths: readonly string[] }
  /** A parse that was let through. It is the program's if no other follows. */
  | { readonly kind: "candidate"; readonly found: Found }
  /** The program has stopped. With `shared`, its process stays to answer calls to those values. */
  | { readonly kind: "found"; readonly found: Found; readonly pid: number; readonly shared?: unknown };

/** An environment in which Node loads the probe before all else, even the user's own `--require`. */
export function withProbe(env: Environment, request: Request): Environment {
  // Stopping the program in a timer's callback leaves a frame that Node would otherwise abort on.
  const flags = `--no-force-async-hooks-checks --require "${request.probe.replace(/["\\]/g, "\\$&")}"`;
  return {
    ...env,
    NODE_OPTIONS: `${flags} ${env.NODE_OPTIONS ?? ""}`,
    [REQUEST_VARIABLE]: JSON.stringify({ ...request, nodeOptions: env.NODE_OPTIONS }),
  };
}
