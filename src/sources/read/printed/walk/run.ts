import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { accessSync, constants, statSync } from "node:fs";
import { resolve } from "node:path";
import { Failure, failureAt } from "../../failure.ts";
import { endFamily, MARK_VARIABLE } from "../../family.ts";
import { onExit } from "../../on-exit.ts";
import type { Output } from "../read-output.ts";

/** What to start, and the arguments that come before a command's names. */
export type Program = readonly [file: string, ...args: string[]];

const MOST_MEGABYTES = 4;
/** How long the output may stay open after the program has ended, because something that it started holds it. */
const GRACE_MS = 250;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const IS_WINDOWS = process.platform === "win32";

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return !IS_WINDOWS;
  } catch {
    return false;
  }
}

/** A bare name is looked up on PATH, as a shell would, unless it is a script in this folder. */
export function findProgram(command: string): Program {
  if (!command) throw new Failure("no command to run");
  const isScript = /\.[cm]?js$/.test(command);
  const stats = isScript || /[\\/]/.test(command) ? statSync(command, { throwIfNoEntry: false }) : undefined;
  if (stats?.isDirectory()) throw new Failure(`${command}: it is a folder, not a command`);
  if (!stats) return [command];
  return isScript && !isExecutable(command) ? [process.execPath, resolve(command)] : [resolve(command)];
}

/** Plain, unwrapped, unpaged and in English, whose headings are the ones that the reader knows. */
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

function causeOf(error: NodeJS.ErrnoException, file: string): string {
  if (error.code === "ENOENT" && !/[\\/]/.test(file)) return "no such command on PATH";
  return error.code === "EACCES" ? "it is not executable" : failureAt("", error).message.slice(2);
}

/** Runs `PROGRAM NAMES... --help` in a process group of its own, of which nothing is left when it settles. */
export function runHelp(
  [file, ...args]: Program,
  names: readonly string[],
  seconds: number,
): Promise<Output> {
  return new Promise((done, fail) => {
    const mark = randomUUID();
    const child = spawn(file, [...args, ...names, "--help"], {
      stdio: ["ignore", "pipe", "pipe"],
      env: { ...environment(), [MARK_VARIABLE]: mark },
      detached: !IS_WINDOWS,
      windowsHide: true,
    });
    const end = (): void => endFamily({ mark, leader: child.pid });
    const forget = onExit(end);
    const chunks: Record<keyof Output, Buffer[]> = { stdout: [], stderr: [] };
    let size = 0;
    let problem: string | undefined;
    const stop = (cause?: string): void => {
      problem ??= cause;
      end();
      child.stdout?.destroy();
      child.stderr?.destroy();
    };
    let timer = setTimeout(
      stop,
      Math.min(seconds * 1000, LONGEST_TIMER_MS),
      `it did not end within ${seconds} s`,
    );
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream]?.on("data", (chunk: Buffer) => {
        size += chunk.length;
        if (size > MOST_MEGABYTES * 2 ** 20) stop(`it printed more than ${MOST_MEGABYTES} MB`);
        else chunks[stream].push(chunk);
      });
    }
    child.on("error", (error) => stop(causeOf(error, file)));
    child.on("exit", (_, signal) => {
      if (signal) problem ??= `it was ended by ${signal}`;
      clearTimeout(timer);
      // Timers run before input is read, so what is already in the pipes gets one more turn.
      timer = setTimeout(() => setImmediate(() => stop()), GRACE_MS);
    });
    child.on("close", () => {
      clearTimeout(timer);
      end();
      forget();
      if (problem) fail(new Failure(problem));
      else
        done({
          stdout: Buffer.concat(chunks.stdout).toString(),
          stderr: Buffer.concat(chunks.stderr).toString(),
        });
    });
  });
}
