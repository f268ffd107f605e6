import { randomUUID } from "node:crypto";
import { basename } from "node:path";
import { isWindows } from "../../../../core/internal.ts";
import { causeInOneLine, Failure } from "../../failure.ts";
import { describeRefusal, type Ending, MOST_MEGABYTES, startLimitedChild } from "../../limited-child.ts";
import { onExit } from "../../processes.ts";
import type { Output } from "../read-output.ts";
import { fileOfCommand, isPathOfCommand, type Program } from "./find-program.ts";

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
  // EFTYPE is what Windows says of a file such as kiln.py.
  if (error.code === "EACCES" || error.code === "EFTYPE") return "it is not executable";
  if (error.code !== "ENOENT") return describeRefusal(error);
  if (!fileOfCommand(file)) return isPathOfCommand(file) ? causeInOneLine(error) : "no such command on PATH";
  // The file is there. Windows looks for kiln.exe in place of kiln, and other systems for what follows `#!`.
  return isWindows() ? "it is not executable" : "its interpreter is missing";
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
function withOneWordPath(text: string, path: string): string {
  return path.includes(" ") ? text.replaceAll(`${path} `, () => `./${basename(path)} `) : text;
}

/**
 * The words that make cmd.exe run a batch file. Its arguments need no quotes, since only a plain word is ever run as a
 * command. With /s, cmd.exe takes off the outer quotes and leaves the rest.
 */
const throughCmd = ([file, ...args]: readonly string[]): Program["words"] => [
  process.env.ComSpec ?? "cmd.exe",
  `/d /s /c ""${file}" ${args.join(" ")}"`,
];

/** Runs `PROGRAM NAMES... --help`, such as `kiln pot list --help`, and leaves no process behind. */
export async function runHelp(
  { path, words, env, isBatchFile }: Program,
  names: readonly string[],
  seconds: number,
): Promise<Output> {
  const line = [...words, ...names, "--help"] as const;
  const [file, ...args] = isBatchFile ? throughCmd(line) : line;
  const child = startLimitedChild(file, args, {
    env: { ...environment(), ...env },
    isQuoted: isBatchFile,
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
    stdout: withOneWordPath(ending.stdout, path),
    stderr: withOneWordPath(ending.stderr, path),
  };
}
