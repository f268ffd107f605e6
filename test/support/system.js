// What differs between the systems that the tests run on.

import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export const isWindows = process.platform === "win32";
export const isWine = isWindows && "WINEPREFIX" in process.env;

/** For `runIf`: gives `condition` and, if that is false, says why tests are skipped. */
export function skipUnless(condition, reason) {
  if (!condition) process.stderr.write(`Some tests are skipped, since ${reason}.\n`);
  return condition;
}

export const hasSh = () => skipUnless(!isWindows, "Windows has no sh");
export const hasSignals = () => skipUnless(!isWindows, "Windows has no signals");

/** The variables that name the home folder. */
export const homeAt = (folder) => ({ HOME: folder, USERPROFILE: folder });

/** The variables without which no program runs well. Without wine's own, Node hangs when it next needs a random seed. */
export const BASIC_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env)
    .map(([name, value]) => [isWindows ? name.toUpperCase() : name, value])
    .filter(([name]) => name === "PATH" || (isWindows && /^(?:SYSTEMROOT|COMSPEC|TEMP|WINE.*)$/.test(name))),
);

/** On Windows, a folder cannot be deleted until the last process in it has quite gone. `rmSync` would not try again. */
export const removeFolder = (folder) => rm(folder, { recursive: true, force: true, maxRetries: 20 });

/** Whether a link to a file can be made. On Windows that needs a privilege, and wine makes nothing. */
export function canLinkFiles() {
  const folder = mkdtempSync(join(tmpdir(), "helpwright-link-"));
  try {
    symlinkSync(process.execPath, join(folder, "link"));
  } catch {}
  const isMade = existsSync(join(folder, "link"));
  rmSync(folder, { recursive: true });
  return skipUnless(isMade, "this system makes no links to files");
}

/** Copies a package, and below it each package that it needs and that is not in `above`. */
function copyPackage(source, target, above = []) {
  cpSync(source, target, { recursive: true, filter: (path) => !/\.(?:map|md)$/.test(path) });
  if (!existsSync(join(source, "package.json"))) return;
  const { dependencies, optionalDependencies } = JSON.parse(
    readFileSync(join(source, "package.json"), "utf8"),
  );
  const { resolve } = createRequire(join(source, "package.json"));
  const needed = Object.keys({ ...dependencies, ...optionalDependencies })
    .map((name) => [
      name,
      resolve
        .paths(`${name}/`)
        .map((folder) => join(folder, name))
        .find(existsSync),
    ])
    .filter(([, folder]) => folder && !above.includes(folder));
  const visible = [...above, ...needed.map(([, folder]) => folder)];
  for (const [name, folder] of needed) copyPackage(folder, join(target, "node_modules", name), visible);
}

/** Installs a package at `target` as a link to `source`, or as a copy where no link is made, as under wine. */
export function linkPackage(source, target) {
  mkdirSync(dirname(target), { recursive: true });
  try {
    symlinkSync(source, target, "junction");
  } catch (error) {
    if (error.code !== "ENOTSUP") throw error;
    copyPackage(source, target);
  }
}
