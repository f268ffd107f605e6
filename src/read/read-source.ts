import { closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { extname } from "node:path";
import { type ReadOptions, readEntry } from "./entry/read-entry.ts";
import type { Found } from "./entry/report.ts";
import { failureAt } from "./failure.ts";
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
  if (/^\.[cm]?[jt]sx?$/.test(extension)) return true;
  return extension !== ".json" && (extension ? /^#!/ : /^\s*(?:#!|[a-z"'/(])/i).test(opening(source));
}

export async function readSource(source: string, options: ReadOptions): Promise<Found> {
  try {
    if (!isProgram(source))
      return { help: { ...(options.name && { name: options.name }), ...(await readJson(source)) } };
    const found = await readEntry(source, options);
    return found.isPlainValue ? { help: validate(found.help, () => source) } : found;
  } catch (cause) {
    throw failureAt(source, cause);
  }
}
