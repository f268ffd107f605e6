// Finds the file to run for a path or a package, and what the package's `package.json` says about it.
import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { findManifest, realPath } from "../paths.ts";
import { readScript, type Script } from "./script.ts";

/** An entry file to run, and what its first line and its package say about it. */
export interface Entry extends Partial<Script> {
  readonly file: string;
  /** The link to `file` that the user gave, unless another of the file's names was asked for. */
  readonly link?: string;
  /** The program's name, from the `bin` field of its package. */
  readonly name?: string | undefined;
  /** The package's description, if this file is the package's main or only program. */
  readonly description?: string | undefined;
  /** The package's version, if this file is one of its programs. */
  readonly version?: string | undefined;
  /** The folder of the package that the file is in. */
  readonly root?: string;
  /**
   * The package installs this file under several names, so the file may check which name it was called by.
   */
  readonly hasSeveralNames?: boolean;
  /** The file is the `package.json` of an oclif program that has no `bin`. */
  readonly isOclifPackage?: boolean;
  /** A package to import, in place of running `file`. The name is resolved as if `file` had imported it. */
  readonly specifier?: string;
}

interface Manifest {
  readonly name?: string;
  readonly bin?: string | Readonly<Record<string, string>>;
  readonly description?: unknown;
  readonly version?: unknown;
  readonly exports?: unknown;
  readonly oclif?: unknown;
}

const PACKAGE_NAME = /^(?:@[\w.-]+\/)?\w[\w.-]*/;

function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return undefined;
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (cause) {
    throw new Error(`${path} is not valid JSON: ${(cause as Error).message}`);
  }
}

function binsOf(folder: string, { name = "", bin = {} }: Manifest = {}): [name: string, file: string][] {
  const bins = typeof bin === "string" ? [[basename(name), bin] as const] : Object.entries(bin);
  return bins.map(([each, file]) => [each, resolve(folder, file)]);
}

/**
 * What the nearest package around a file says about that file. If `bin` has several names for the file, the
 * first of `wanted` among them is chosen. A file that `bin` does not list takes the name of the package's
 * only program.
 */
function packageFactsOf(
  file: string,
  wanted: readonly (string | undefined)[],
): Pick<Entry, "name" | "hasSeveralNames" | "description" | "version" | "root"> {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = readManifest(folder);
    // A package.json with no `name` and no `bin` is there only to set the module type of its folder.
    if (!manifest?.name && !manifest?.bin) continue;
    const bins = binsOf(folder, manifest);
    const own = bins
      .filter(([, target]) => existsSync(target) && realPath(target) === file)
      .map(([name]) => name);
    const preferred = [...wanted, basename(manifest.name ?? "")].find((name = "") => own.includes(name));
    const name = preferred ?? own[0] ?? (bins.length === 1 ? bins[0]?.[0] : undefined);
    const { description, version } = manifest;
    const isMain = bins.length <= 1 || own.length === bins.length || name === basename(manifest.name ?? "");
    return {
      name,
      root: folder,
      hasSeveralNames: own.length > 1,
      ...(isMain && typeof description === "string" && { description }),
      ...(own.length > 0 && typeof version === "string" && { version }),
    };
  }
  return {};
}

function entryOfFile(path: string, wanted: readonly (string | undefined)[], known?: string): Entry {
  const script = readScript(path);
  return { ...script, ...packageFactsOf(script.file, wanted), ...(known && { name: known }) };
}

function entryOfPackage(folder: string, wanted: string | undefined): Entry {
  const manifest = readManifest(folder);
  if (!manifest) throw new Error("it is a folder with no package.json. Give the program's entry file.");
  const bins = binsOf(folder, manifest);
  if (bins.length === 0 && manifest.oclif)
    return { file: join(folder, "package.json"), name: undefined, isOclifPackage: true };
  if (bins.length === 0) throw new Error('its package.json has no "bin". Give the program\'s entry file.');
  const isOneFile = new Set(bins.map(([, file]) => file)).size === 1;
  const [name, file] =
    bins.find(([each]) => each === wanted) ??
    bins.find(([each]) => each === basename(manifest.name ?? "")) ??
    (isOneFile ? bins[0] : undefined) ??
    [];
  if (!file)
    throw new Error(
      `it has several programs. Choose one with --name: ${bins.map(([each]) => each).join(", ")}.`,
    );
  if (!existsSync(file)) throw new Error(`its "bin", ${file}, does not exist. Build the package first.`);
  return entryOfFile(realPath(file), [name], name);
}

/**
 * The entry file that a path leads to. The path may be the file, a link or a shim in `.bin`, or a package's
 * folder. `wanted` is the name of the program to choose if the package has several.
 */
export function locateEntry(source: string, wanted: string | undefined): Entry {
  const path = realPath(source);
  if (statSync(path).isDirectory()) return entryOfPackage(path, wanted);
  const entry = entryOfFile(path, [wanted, basename(source).replace(/\.(?:cmd|ps1)$/i, "")]);
  const isLinkToFile = entry.file === path && lstatSync(source).isSymbolicLink();
  const isOtherNameWanted = entry.hasSeveralNames && entry.name === wanted;
  return isLinkToFile && !isOtherNameWanted ? { ...entry, link: resolve(source) } : entry;
}

/**
 * The module to load for a renderer or a style. `source` may be anything that `locateEntry` takes, and also a
 * package that has no program, given by its folder or by its installed name.
 */
export function locateLook(source: string): Entry {
  const [name] = (!existsSync(source) && PACKAGE_NAME.exec(source)) || [];
  const here = resolve("package.json");
  if (name && (readManifest(".")?.name === name || findManifest(name, here)))
    return { file: here, specifier: source };
  if (!existsSync(source)) throw new Error("no such file, folder or installed package");
  const path = realPath(source);
  const manifest = statSync(path).isDirectory() ? readManifest(path) : undefined;
  if (!manifest || manifest.bin || manifest.oclif) return locateEntry(path, undefined);
  if (manifest.name && manifest.exports)
    return { file: join(path, "package.json"), specifier: manifest.name };
  return locateEntry(createRequire(here).resolve(path), undefined);
}
