import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deserialize } from "node:v8";
import { type Help, HelpError } from "../../index.ts";
import { markComplete, thisNode } from "../../internal.ts";
import { type Entry, loaderFlags, locateEntry } from "./locate.ts";
import { type Found, REQUEST_VARIABLE, type Request } from "./report.ts";

/** How to read an entry file. */
export interface ReadOptions {
  /** The program's name, if neither it nor its package's `bin` gives one. It also chooses among several `bin`s. */
  readonly name?: string | undefined;
  /** Seconds to wait for the program to start parsing. The default is 20. */
  readonly timeout?: number | undefined;
}

export const DEFAULT_TIMEOUT = 20;
const LONGEST_TIMER = 2 ** 31 - 1;
const START_OCLIF =
  'require("node:module").createRequire(process.argv[1])("@oclif/core").run([], require("node:path").dirname(process.argv[1]))';

/** Resolves to how the child ended, in words. Its input is closed and its output thrown away. */
function runProbe(entry: Entry, request: Request, seconds: number): Promise<string> {
  // Stopping the program in a timer's callback leaves a frame that Node would otherwise abort on.
  const flags = [
    "--no-force-async-hooks-checks",
    "--require",
    join(import.meta.dirname, "../cjs/probe.js"),
    ...loaderFlags(entry.file),
  ];
  const script = entry.isOclifPackage ? ["--eval", START_OCLIF, entry.file] : [entry.file, "--help"];
  const env = { ...thisNode().env, [REQUEST_VARIABLE]: JSON.stringify(request) };
  const timeout = Math.min(seconds * 1000, LONGEST_TIMER);
  const child = spawn(thisNode().path, [...flags, ...script], {
    env,
    stdio: "ignore",
    timeout,
    killSignal: "SIGKILL",
  });
  return new Promise((resolve, reject) => {
    child.on("error", reject).on("exit", (status, signal) => {
      if (child.killed)
        resolve(
          `it had not started to parse after ${seconds} s. If it is only slow, allow more with --timeout; else export the program from a module of its own.`,
        );
      else if (status === 0)
        resolve(
          "it ended without calling a parser that helpwright can reach, and it exports neither a Help value nor the program of a supported parser. If the parser is bundled into it, give the source file, or a module that exports the program.",
        );
      else
        resolve(
          `it ended with ${signal ?? `exit status ${status}`} before it started to parse. Run it with --help to see why.`,
        );
    });
  });
}

/** Throws the cause alone, for the caller to say where. */
export async function readEntry(
  source: string,
  { name, timeout = DEFAULT_TIMEOUT }: ReadOptions,
): Promise<Found> {
  const entry = locateEntry(source, name);
  const folder = mkdtempSync(join(tmpdir(), "helpwright-"));
  const [foundFile, reasonFile] = [join(folder, "found"), join(folder, "reason")];
  try {
    const ending = await runProbe(
      entry,
      { entry: entry.file, foundFile, reasonFile, name: entry.name ?? name },
      timeout,
    );
    if (!existsSync(foundFile))
      throw new Error(existsSync(reasonFile) ? readFileSync(reasonFile, "utf8") : ending);
    const found: Found = deserialize(readFileSync(foundFile));
    return found.isPlainValue ? found : { ...found, help: markComplete(found.help) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * The help of the program in an entry file, a link to one or a package folder. The file's top-level
 * code runs, in a child process, up to the moment that it starts to parse. No action runs.
 */
export async function readProgram(source: string | URL, options: ReadOptions = {}): Promise<Help> {
  const path = typeof source === "string" ? source : fileURLToPath(source);
  const { help } = await readEntry(path, options).catch((cause: Error) => {
    throw new HelpError(`${path}: ${cause.message}`, { cause });
  });
  return help;
}
