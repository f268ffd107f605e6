// Some tests need another program, and are skipped without it. In CI that would hide a fault, so it fails.
import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

/** The path of the first of these that is installed. Each is a command's name, or a file's whole path. */
export function findInstalled(...names) {
  const folders = process.env.PATH.split(delimiter);
  const found = names
    .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
    .find(existsSync);
  if (found) return found;
  if (process.env.CI) throw new Error(`${names[0]} is not installed, and CI skips no test. See .ci/run.`);
  process.stderr.write(`${names[0]} is not installed, so the checks that need it are skipped.\n`);
}

export const isInstalled = (name) => Boolean(findInstalled(name));
