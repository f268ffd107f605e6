import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { extname } from "node:path";
import type { Renderer, Style } from "../index.ts";
import { lookOf } from "../internal.ts";
import { type Reading, type RunOptions, readEntry } from "./entry/read-entry.ts";
import type { Request } from "./entry/report.ts";
import { Failure, failureAt } from "./failure.ts";
import { readJson } from "./json/read-json.ts";
import { validate } from "./json/validate.ts";

function opening(path: string): string {
  const [file, bytes] = [openSync(path, "r"), Buffer.alloc(256)];
  const size = readSync(file, bytes);
  closeSync(file);
  return bytes.toString("latin1", 0, size);
}

/** Only what says that it is code is run. Anything else is read as JSON, whose errors name the line. */
function isProgram(source: string): boolean {
  const stats = source === "-" ? undefined : statSync(source);
  if (!stats?.isFile()) return stats?.isDirectory() ?? false;
  const extension = extname(realpathSync(source));
  if (/^\.(?:[cm]?[jt]sx?|cmd|ps1)$/i.test(extension)) return true;
  return extension !== ".json" && (extension ? /^#!/ : /^\s*(?:#!|[a-z"'/(])/i).test(opening(source));
}

export async function readSource(
  source: string,
  options: RunOptions,
  wants?: Request["wants"],
): Promise<Reading> {
  try {
    if (!isProgram(source))
      return { help: { ...(options.name && { name: options.name }), ...(await readJson(source)) } };
    const reading = await readEntry(source, options, wants);
    return reading.isPlainValue ? { ...reading, help: validate(reading.help, () => source) } : reading;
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
