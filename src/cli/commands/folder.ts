import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, extname, join } from "node:path";
import { Failure, failureAt } from "../../read/failure.ts";

type Files = ReadonlyMap<string, string>;

/**
 * Writes every file aside before it moves any into place, so a failure leaves the earlier ones whole.
 * Moving also replaces a symbolic link, where writing would follow it out of the folder.
 */
export function writeFolder(folder: string, files: Files): void {
  let staging: string | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    staging = mkdtempSync(join(folder, ".helpwright-"));
    for (const [name, text] of files) {
      if (lstatSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory())
        throw new Failure(`${join(folder, name)}: it is a folder, not a file`);
      writeFileSync(join(staging, name), text);
    }
    for (const name of files.keys()) renameSync(join(staging, name), join(folder, name));
  } catch (cause) {
    throw failureAt(folder, cause);
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

/** What is wrong with a folder's files, a line each. */
export function checkFolder(folder: string, files: Files, otherPages: ReadonlySet<string>): string[] {
  const [main = ""] = files.keys();
  const isOfThisProgram = (name: string): boolean =>
    extname(name) === extname(main) && name.startsWith(`${main.slice(0, -extname(main).length)}-`);
  try {
    const stale = [...files].flatMap(([name, text]) => {
      const path = join(folder, name);
      if (!existsSync(path)) return [`${path}: missing`];
      return readFileSync(path, "utf8").replaceAll("\r\n", "\n") === text ? [] : [`${path}: out of date`];
    });
    const leftOver = (existsSync(folder) ? readdirSync(folder) : []).filter(
      (name) => isOfThisProgram(name) && !files.has(name) && !otherPages.has(basename(name, extname(name))),
    );
    return [
      ...stale,
      ...leftOver.map((name) => `${join(folder, name)}: left over; no command has this page`),
    ];
  } catch (cause) {
    throw failureAt(folder, cause);
  }
}
