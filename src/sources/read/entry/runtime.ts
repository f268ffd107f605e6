// The probe works only in Node.js. bun and Deno would start the entry file without it, and the program's action would
// run. So under those, the file is given to the `node` on `PATH`.
import { spawnSync } from "node:child_process";
import { delimiter, dirname } from "node:path";
import { commandFilesOnPath } from "../paths.ts";

/** The oldest Node that the probe works in, as in `engines` of package.json. */
const [LEAST_MAJOR, LEAST_MINOR] = [20, 19];
/** Prints Node's version, or nothing in a runtime that only stands in for it, as the `node` of `bunx --bun` does. */
const PRINT_VERSION = 'const { bun, deno, node } = process.versions; console.log(bun || deno ? "" : node)';
const ANSWER_MS = 20_000;

/** The name of the runtime that helpwright is running in, unless that is Node. */
export function otherRuntime(): "bun" | "Deno" | undefined {
  if (process.versions.bun) return "bun";
  return process.versions.deno ? "Deno" : undefined;
}

function isRecentNode(file: string): boolean {
  const { stdout } = spawnSync(file, ["--eval", PRINT_VERSION], { encoding: "utf8", timeout: ANSWER_MS });
  const [major = 0, minor = 0] = String(stdout).split(".").map(Number);
  return major > LEAST_MAJOR || (major === LEAST_MAJOR && minor >= LEAST_MINOR);
}

let nodeOnPath: string | undefined;

/** The Node that runs an entry file, and the variables that it needs. Throws if there is none. */
export function findNode(): { readonly node: string; readonly env: NodeJS.ProcessEnv } {
  if (!otherRuntime()) return { node: process.execPath, env: {} };
  nodeOnPath ??= commandFilesOnPath("node").find(isRecentNode);
  if (!nodeOnPath)
    throw new Error(
      `it was not run, since ${otherRuntime()} cannot stop a program at its parser, and Node.js ${LEAST_MAJOR}.${LEAST_MINOR} or later is not on PATH. Install that, or add --run to read what the program prints for --help.`,
    );
  // A launcher that starts `node` by name must get the real one too.
  return { node: nodeOnPath, env: { PATH: dirname(nodeOnPath) + delimiter + process.env.PATH } };
}
