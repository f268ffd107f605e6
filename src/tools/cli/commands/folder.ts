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
import { plainWords } from "../../../outputs/formats/document/site.ts";
import { signedFor } from "../../../outputs/formats/markdown/notices.ts";
import { Failure, failureAt } from "../../../sources/read/failure.ts";

type Files = ReadonlyMap<string, string>;

/** A site's index page is not named after the program, so a file of that name may be someone's own. */
function guardIndex(path: string, text: string): void {
  const program = signedFor(text);
  if (program && existsSync(path) && signedFor(readFileSync(path, "utf8")) !== program)
    throw new Failure(
      `${path}: helpwright did not write this page for ${program}, and will not replace it. Give --out a folder of its own, or delete the file.`,
    );
}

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
      guardIndex(join(folder, name), text);
      writeFileSync(join(staging, name), text);
    }
    for (const name of files.keys()) renameSync(join(staging, name), join(folder, name));
  } catch (cause) {
    throw failureAt(folder, cause);
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
  }
}

interface CheckOptions {
  /** The names, without an extension, of the program's pages that were not asked for. Their files are not left over. */
  readonly otherPages: ReadonlySet<string>;
  /** Whether the text in a file will do for the text that would be written. */
  readonly isSame: (found: string, wanted: string) => boolean;
}

/** A line for each file that is missing from a folder, out of date, or left over from a command that has gone. */
export function checkFolder(folder: string, files: Files, { otherPages, isSame }: CheckOptions): string[] {
  const [[main, mainText] = ["", ""]] = files;
  const program = signedFor(mainText) ?? basename(main, extname(main));
  const others = new Set([...otherPages].flatMap((name) => [name, plainWords(name)]));
  const isOfThisProgram = (name: string): boolean =>
    extname(name) === extname(main) && name.startsWith(`${program}-`);
  try {
    const stale = [...files].flatMap(([name, text]) => {
      const path = join(folder, name);
      if (!existsSync(path)) return [`${path}: missing`];
      const found = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
      return isSame(found, text) ? [] : [`${path}: out of date`];
    });
    const leftOver = (existsSync(folder) ? readdirSync(folder) : []).filter(
      (name) => isOfThisProgram(name) && !files.has(name) && !others.has(basename(name, extname(name))),
    );
    return [
      ...stale,
      ...leftOver.map((name) => `${join(folder, name)}: left over; no command has this page`),
    ];
  } catch (cause) {
    throw failureAt(folder, cause);
  }
}
