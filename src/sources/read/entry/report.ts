// The messages between the reader, which is helpwright's own process, and the probe in the program's process.
import type { Help } from "../../../core/index.ts";
import type { Environment } from "../../../core/internal.ts";
import type { StartedProcesses } from "../started-processes.ts";

/**
 * The environment variable that carries a `Request`, as JSON. The probe deletes it before the program starts.
 */
export const REQUEST_VARIABLE = "HELPWRIGHT_PROBE";

/** What the reader tells the probe as it starts the program. */
export interface Request {
  /** The path of the entry file. */
  readonly entry: string;
  /** The path by which it is started: `entry`, or a link to it. */
  readonly startedAs: string;
  /** The name to use if the program does not give itself one. */
  readonly name: string | undefined;
  /**
   * What to report: the program's help; a renderer or style that the file exports; the files that the program
   * reads.
   */
  readonly wants: readonly ("help" | "look" | "files")[];
  /** The file descriptor of the pipe to the reader. */
  readonly channel: number;
  /** The reader's process id. The probe ends the program if that process is gone. */
  readonly reader: number;
  readonly processes: StartedProcesses;
  /** The path of the probe's built file. */
  readonly probe: string;
  /** Under Yarn's Plug'n'Play, the project's `.pnp.cjs`. Node cannot load the probe from its zip file before that. */
  readonly zipSupport?: string | undefined;
  /** `NODE_OPTIONS` as it was before the probe was added to it. */
  readonly nodeOptions?: string | undefined;
}

/** A request as the probe holds it. `group` is the id of the reading's first process, and so of its process group. */
export type ProbeRequest = Request & { readonly group: number };

/** The help that was read from a program, and what the caller should know about it. */
export interface Found {
  readonly help: Help;
  /**
   * `help` is an object that the module exported, and not an adapter's result, so it has yet to be validated.
   */
  readonly isPlainValue?: boolean;
  /** Neither the program nor the request gave a name, so `help` has the file's name or none. */
  readonly isUnnamed?: boolean;
  /**
   * The `parseArgs` config has a name or descriptions of its own, so the page that the program prints is not
   * needed.
   */
  readonly hasOwnText?: boolean;
  readonly warnings?: readonly string[];
  /** For `lint`: a sentence for each help setting of the parser that helpwright does not follow. */
  readonly ignoredSettings?: readonly string[];
  /** For `lint`: why the program never calls the `error` display, if it does not. */
  readonly whyErrorIsUnused?: string | undefined;
}

export function withWarning(found: Found, warning: string): Found {
  return { ...found, warnings: [...(found.warnings ?? []), warning] };
}

export type Report =
  /**
   * Why the program cannot be read, for use if no "found" follows. A later reason replaces an earlier one.
   */
  | { readonly kind: "reason"; readonly reason: string; readonly hasThrown: boolean }
  | { readonly kind: "files"; readonly paths: readonly string[] }
  /**
   * What was read at a parse that was allowed to go on. It is used if the program ends with no other parse.
   */
  | { readonly kind: "candidate"; readonly found: Found }
  /** A `parseArgs` call with `strict: false` was taken for a look-ahead, and was not read. */
  | { readonly kind: "lax-parse-args" }
  /**
   * The program was stopped and read. `shared` is an encoded `Shared`: if it is set, process `pid` stays to
   * answer calls.
   */
  | { readonly kind: "found"; readonly found: Found; readonly pid: number; readonly shared?: unknown };

/** Adds to an environment what makes Node load the probe first, even before the user's own `--require`. */
export function withProbe(env: Environment, request: Request): Environment {
  // Without the first flag, Node aborts on a corrupt async stack if the program is stopped in a timer's
  // callback.
  const flags = ["--no-force-async-hooks-checks"];
  for (const file of [request.zipSupport, request.probe])
    if (file) flags.push(`--require "${file.replace(/["\\]/g, "\\$&")}"`);
  return {
    ...env,
    NODE_OPTIONS: `${flags.join(" ")} ${env.NODE_OPTIONS ?? ""}`,
    [REQUEST_VARIABLE]: JSON.stringify({ ...request, nodeOptions: env.NODE_OPTIONS }),
  };
}
