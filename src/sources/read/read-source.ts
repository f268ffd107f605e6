import type { Renderer, Style } from "../../core/index.ts";
import { lookOf } from "../../core/internal.ts";
import { type EntryOptions, type Reading, readEntry } from "./entry/read-entry.ts";
import type { Request } from "./entry/report.ts";
import { Failure, failureAt } from "./failure.ts";
import { readJson } from "./json/read-json.ts";
import { isJson, isProgram } from "./kind.ts";
import { readHelpText } from "./printed/read-help-text.ts";
import { type WalkOptions, walkHelp } from "./printed/walk/walk-help.ts";
import { readText } from "./read-text.ts";

/** How to read a program. */
export interface ReadOptions extends Omit<EntryOptions, "onFile"> {
  /** The source is a command, by path or on `PATH`: read what it prints for `--help`, and the same for each command that it lists. */
  readonly run?: boolean | undefined;
}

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

export async function readSource(
  source: string,
  options: RunOptions,
  wants?: Request["wants"],
): Promise<Reading> {
  try {
    if (options.run) return { ...(await walkHelp(source, options)), wasRun: true };
    return await (isProgram(source) ? readEntry(source, options, wants) : readFile(source, options));
  } catch (cause) {
    throw failureAt(source, cause);
  }
}

/** Runs a module, an entry file or a package as far as a source would be, for its look alone. */
export function readLook(source: string, { timeout, onFile }: RunOptions): Promise<Reading> {
  return readEntry(source, { timeout, onFile }, ["look"]).catch((cause) =>
    Promise.reject(failureAt(source, cause)),
  );
}

/** The renderer or style that was exported, or else the program's renderer. */
export function lookIn({ exported, help }: Reading, source: string): Renderer | Style {
  const look = exported ?? (lookOf(help)?.renderer as Renderer | undefined);
  if (!look) throw new Failure(`${source}: it exports neither a renderer nor a style`);
  return look;
}
