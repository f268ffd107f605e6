import { randomUUID } from "node:crypto";
import { accessSync, constants, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { Failure, failureAt } from "../../failure.ts";
import { type Ending, MOST_MEGABYTES, startLimitedChild } from "../../limited-child.ts";
import { onExit } from "../../processes.ts";
import type { Output } from "../read-output.ts";

/** The file to start and its first arguments: `["kiln"]`, or `[node, "/bin/kiln.js"]` for a script. */
export type Program = readonly [file: string, ...args: string[]];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return process.platform !== "win32";
  } catch {
    return false;
  }
}

/**
 * How to start the command that the user named. A bare name such as `kiln` is left to be found on PATH, but
 * `kiln.js` is first looked for in the current folder. A script that is not executable is given to Node.
 */
export function findProgram(command: string): Program {
  if (!command) throw new Failure("no command to run");
  const isScript = /\.[cm]?js$/.test(command);
  const stats = isScript || /[\\/]/.test(command) ? statSync(command, { throwIfNoEntry: false }) : undefined;
  if (stats?.isDirectory()) throw new Failure(`${command}: it is a folder, not a command`);
  if (!stats) return [command];
  return isScript && !isExecutable(command) ? [process.execPath, resolve(command)] : [resolve(command)];
}

/**
 * Asks a program for help with no colour, wrapping or pager, and in English, whose headings we can recognise.
 */
function environment(): NodeJS.ProcessEnv {
  const { FORCE_COLOR: _, CLICOLOR_FORCE: __, LC_ALL, ...inherited } = process.env;
  return {
    ...inherited,
    ...(LC_ALL && { LC_CTYPE: LC_ALL }),
    LC_MESSAGES: "C",
    LANGUAGE: "en",
    COLUMNS: "1000",
    NO_COLOR: "1",
    PAGER: "cat",
    MANPAGER: "cat",
    GIT_PAGER: "cat",
  };
}

function whyNotStarted(error: NodeJS.ErrnoException, file: string): string {
  if (error.code === "ENOENT" && !/[\\/]/.test(file)) return "no such command on PATH";
  return error.code === "EACCES" ? "it is not executable" : failureAt("", error).message.slice(2);
}

/**
 * Why a run's output cannot be trusted. An exit status is no reason: many programs print help and exit with
 * 1.
 */
function whyIncomplete({ isLate, hasTooMuchOutput, signal }: Ending, seconds: number): string | undefined {
  if (isLate) return `it did not end within ${seconds} s`;
  if (hasTooMuchOutput) return `it printed more than ${MOST_MEGABYTES} MB`;
  return signal ? `it was ended by ${signal}` : undefined;
}

/** A program may print the path that we started. The reader drops a path, but cannot tell where one with spaces begins. */
function withOneWordPath(text: string, file: string, [script]: readonly string[]): string {
  const path = script ?? file;
  return path.includes(" ") ? text.replaceAll(`${path} `, () => `./${basename(path)} `) : text;
}

/** Runs `PROGRAM NAMES... --help`, such as `kiln pot list --help`, and leaves no process behind. */
export async function runHelp(
  [file, ...args]: Program,
  names: readonly string[],
  seconds: number,
): Promise<Output> {
  const child = startLimitedChild(file, [...args, ...names, "--help"], {
    env: environment(),
    processes: { readingId: randomUUID() },
    seconds,
    onTooMuchOutput: "end",
  });
  const removeHandler = onExit(child.end);
  const ending = await child.ended
    .catch((error) => Promise.reject(new Failure(whyNotStarted(error, file))))
    .finally(removeHandler);
  const problem = whyIncomplete(ending, seconds);
  if (problem) throw new Failure(problem);
  return {
    stdout: withOneWordPath(ending.stdout, file, args),
    stderr: withOneWordPath(ending.stderr, file, args),
  };
}
