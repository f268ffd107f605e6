// Works out how to start the command that the user gave with `--run`.
import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { isWindows } from "../../../../core/internal.ts";
import { otherRuntime } from "../../entry/runtime.ts";
import { readThroughShim } from "../../entry/script.ts";
import { Failure } from "../../failure.ts";
import { commandFilesAt, commandFilesOnPath, isExecutable, isFile } from "../../paths.ts";

export interface Program {
  /** The program's own file, or a bare name that is left to the system to find. */
  readonly path: string;
  /** The words that start it: `["kiln"]`, or `[node, "/bin/kiln.js"]` for a script. */
  readonly words: readonly [file: string, ...args: string[]];
  readonly env?: Readonly<Record<string, string>>;
  /** It is a batch file, which only cmd.exe can run. */
  readonly isBatchFile?: boolean;
}

/** Whether our own runtime can run a file of this name. bun and Deno run TypeScript too. */
const isScript = (command: string): boolean =>
  (otherRuntime() ? /\.[cm]?[jt]s$/ : /\.[cm]?js$/).test(command);

const isBatchFile = (path: string): boolean => isWindows() && /\.(?:bat|cmd)$/i.test(path);

/**
 * Whether a command means a file, and not a name on `PATH`. `kiln` is never the file of that name in the current folder,
 * but `kiln.js` is, and on Windows `kiln.cmd`.
 */
export function isPathOfCommand(command: string): boolean {
  const mayBeHere = isScript(command) || isBatchFile(command);
  return /[\\/]/.test(command) || (mayBeHere && isFile(command));
}

/** The file that a command means, if there is one. */
export function fileOfCommand(command: string): string | undefined {
  if (!isPathOfCommand(command)) return commandFilesOnPath(command)[0];
  return [...commandFilesAt(command), command].find(isFile);
}

/**
 * In place of a link, npm on Windows installs a batch file that starts the program: a shim. One that does not name
 * `node.exe` starts a compiled program, or a script for another runtime.
 */
function fromBatchFile(path: string): Program {
  const script = readFileSync(path, "latin1").includes("node.exe") && readThroughShim(path);
  if (!script) return { path, words: [path], isBatchFile: true };
  return { path: script.file, words: [process.execPath, ...script.flags, script.file], env: script.env };
}

/** How to start a command. A script that is not executable is given to our own runtime. */
export function findProgram(command: string): Program {
  if (!command) throw new Failure("no command to run");
  const file = fileOfCommand(command);
  if (file && isBatchFile(file)) return fromBatchFile(resolve(file));
  if (!isPathOfCommand(command)) return { path: command, words: [command] };
  if (!file && statSync(command, { throwIfNoEntry: false })?.isDirectory())
    throw new Failure(`${command}: it is a folder, not a command`);
  const path = resolve(file ?? command);
  return { path, words: file && isScript(path) && !isExecutable(path) ? [process.execPath, path] : [path] };
}
