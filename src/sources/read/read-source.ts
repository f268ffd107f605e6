import type { Renderer, Style } from "../../core/index.ts";
import { lookOf } from "../../core/internal.ts";
import { locateEntry } from "./entry/locate.ts";
import { type EntryOptions, originOf, type Reading, readEntry } from "./entry/read-entry.ts";
import type { Request } from "./entry/report.ts";
import { Failure, failureAt } from "./failure.ts";
import { readJson } from "./json/read-json.ts";
import { readHelpText } from "./printed/read-help-text.ts";
import { fileOfCommand, isPathOfCommand } from "./printed/walk/find-program.ts";
import { type WalkOptions, walkHelp } from "./printed/walk/walk-help.ts";
import { readText } from "./read-text.ts";
import { isJson, isProgram } from "./source-kind.ts";

/** How to read a program. */
export interface ReadOptions extends Omit<EntryOptions, "onFile"> {
  /** The source is a command, by path or on `PATH`: read what it prints for `--help`, and the same for each command that it lists. */
  readonly run?: boolean | undefined;
}

/** `ReadOptions`, and the callbacks with which the helpwright command watches files and shows progress. */
export interface RunOptions extends ReadOptions, EntryOptions, Pick<WalkOptions, "onProgress"> {}

async function readFile(source: string, { name }: ReadOptions): Promise<Reading> {
  const place = source === "-" ? "standard input" : source;
  const text = await readText(source, place);
  if (isJson(source, text)) return { help: { ...(name && { name }), ...readJson(text, place) } };
  try {
    const help = readHelpText(text, { name });
    return { help, isUnnamed: !help.name };
  } catch (cause) {
    throw failureAt(place, cause);
  }
}

/** What its package says of a command that is a Node.js entry file. Any other command has no package of ours to ask. */
function packageOfCommand(command: string, name: string | undefined): Partial<Reading> {
  try {
    return isProgram(command) ? originOf(locateEntry(command, name)) : {};
  } catch {
    return {};
  }
}

async function runCommand(command: string, options: RunOptions): Promise<Reading> {
  const walked = await walkHelp(command, options);
  const file = isPathOfCommand(command) && fileOfCommand(command);
  return { ...(file && packageOfCommand(file, options.name)), ...walked, wasRun: true };
}

/**
 * Reads any source: a command (with `run`), an entry file or package folder, `Help` JSON, or a saved help
 * page. `wants` applies to entry files only. Every error is a `Failure` that names the source.
 */
export async function readSource(
  source: string,
  options: RunOptions,
  wants?: Request["wants"],
): Promise<Reading> {
  try {
    if (options.run) return await runCommand(source, options);
    return await (isProgram(source) ? readEntry(source, options, wants) : readFile(source, options));
  } catch (cause) {
    throw failureAt(source, cause);
  }
}

/**
 * Runs a module, an entry file or an installed package in order to get the renderer or style that it exports
 * or uses. A program is stopped before it parses. Pass the result to `lookIn`.
 */
export function readLook(source: string, { timeout, onFile }: RunOptions): Promise<Reading> {
  return readEntry(source, { timeout, onFile }, ["look"]).catch((cause) =>
    Promise.reject(failureAt(source, cause)),
  );
}

/**
 * The renderer or style that a source exports or, failing that, its program's own renderer. Throws if neither
 * exists.
 */
export function lookIn({ exported, help }: Reading, source: string): Renderer | Style {
  const look = exported ?? (lookOf(help)?.renderer as Renderer | undefined);
  if (!look) throw new Failure(`${source}: it exports neither a renderer nor a style`);
  return look;
}
