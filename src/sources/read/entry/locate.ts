import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { readScript, type Script } from "./script.ts";

/** A file to run, and what is known of it beforehand. */
export interface Entry extends Partial<Script> {
  readonly file: string;
  /** From the package's `bin`. */
  readonly name?: string | undefined;
  /** The package's, if this is its main program or its only one. */
  readonly description?: string | undefined;
  /** The folder of its package. */
  readonly root?: string;
  /** The file has other names too, so it may look at the one that it was called by. */
  readonly isShared?: boolean;
  /** The file is the `package.json` of an oclif program that has no `bin`. */
  readonly isOclifPackage?: boolean;
  /** A package to import as if from the file, which is not run. */
  readonly specifier?: string;
}

interface Manifest {
  readonly name?: string;
  readonly bin?: string | Readonly<Record<string, string>>;
  readonly description?: unknown;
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

/** How the nearest package with a `bin` installs a file, or its only program. The first name that is `wanted` wins. */
function installed(
  file: string,
  wanted: readonly (string | undefined)[],
): Pick<Entry, "name" | "isShared" | "description" | "root"> {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = readManifest(folder);
    // A package.json with neither only sets the module type of a folder.
    if (!manifest?.name && !manifest?.bin) continue;
    const bins = binsOf(folder, manifest);
    const own = bins
      .filter(([, target]) => existsSync(target) && realpathSync(target) === file)
      .map(([name]) => name);
    const preferred = [...wanted, basename(manifest.name ?? "")].find((name = "") => own.includes(name));
    const name = preferred ?? own[0] ?? (bins.length === 1 ? bins[0]?.[0] : undefined);
    const { description } = manifest;
    const isMain = bins.length <= 1 || own.length === bins.length || name === basename(manifest.name ?? "");
    return {
      name,
      root: folder,
      isShared: own.length > 1,
      ...(isMain && typeof description === "string" && { description }),
    };
  }
  return {};
}

function entryOfFile(path: string, wanted: readonly (string | undefined)[], known?: string): Entry {
  const script = readScript(path);
  return { ...script, ...installed(script.file, wanted), ...(known && { name: known }) };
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
  return entryOfFile(realpathSync(file), [name], name);
}

/** The file behind a path, a link, a shim or a package folder. `wanted` chooses among a package's programs. */
export function locateEntry(source: string, wanted: string | undefined): Entry {
  const path = realpathSync(source);
  if (statSync(path).isDirectory()) return entryOfPackage(path, wanted);
  return entryOfFile(path, [wanted, basename(source).replace(/\.(?:cmd|ps1)$/i, "")]);
}

/** The same for a look, which can also be a package with no program, by its folder or its name. */
export function locateLook(source: string): Entry {
  const [name] = (!existsSync(source) && PACKAGE_NAME.exec(source)) || [];
  const here = resolve("package.json");
  const folders = (name && createRequire(here).resolve.paths(name)) || [];
  if (name && (readManifest(".")?.name === name || folders.some((each) => existsSync(join(each, name)))))
    return { file: here, specifier: source };
  if (!existsSync(source)) throw new Error("no such file, folder or installed package");
  const path = realpathSync(source);
  const manifest = statSync(path).isDirectory() ? readManifest(path) : undefined;
  if (!manifest || manifest.bin || manifest.oclif) return locateEntry(path, undefined);
  if (manifest.name && manifest.exports)
    return { file: join(path, "package.json"), specifier: manifest.name };
  return locateEntry(createRequire(here).resolve(path), undefined);
}
