import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

/** A file to run, and what is known of it beforehand. */
export interface Entry {
  readonly file: string;
  /** From the package's `bin`. */
  readonly name: string | undefined;
  /** The file is the `package.json` of an oclif program that has no `bin`. */
  readonly isOclifPackage?: boolean;
}

interface Manifest {
  readonly name?: string;
  readonly bin?: string | Readonly<Record<string, string>>;
  readonly oclif?: unknown;
}

const TYPESCRIPT_LOADERS = ["tsx", "jiti/register", "@swc-node/register/esm-register"];
/** pnpm, and npm on Windows, put a shell script in `.bin` where others put a link. */
const SHIM = /^#!.*\bsh\b[\s\S]*?"\$basedir\/(\.\.\/[^"]+)"/;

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

/** The name under which the nearest package with a `bin` installs a file, or its only program. */
function installedName(file: string, typed: string): string | undefined {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = readManifest(folder);
    // A package.json with neither only sets the module type of a folder.
    if (!manifest?.name && !manifest?.bin) continue;
    const bins = binsOf(folder, manifest);
    const own = bins
      .filter(([, target]) => existsSync(target) && realpathSync(target) === file)
      .map(([name]) => name);
    const preferred = [typed, basename(manifest.name ?? "")].find((name) => own.includes(name));
    return preferred ?? own[0] ?? (bins.length === 1 ? bins[0]?.[0] : undefined);
  }
  return undefined;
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
  return { file: realpathSync(file), name };
}

/** The file behind a path, a link or a package folder. `wanted` chooses among a package's programs. */
export function locateEntry(source: string, wanted: string | undefined): Entry {
  const path = realpathSync(source);
  if (statSync(path).isDirectory()) return entryOfPackage(path, wanted);
  const text = readFileSync(path, "utf8");
  const [, shimmed] = SHIM.exec(text) ?? [];
  if (!shimmed && /^#!.*\b(?:(?:ba|z|da)?sh|python\d*|perl|ruby)\s*$/m.test(text.split("\n", 1)[0] ?? "")) {
    throw new Error("it is not a Node.js script. Give the JavaScript file that it starts.");
  }
  const file = shimmed ? realpathSync(resolve(dirname(path), shimmed)) : path;
  return { file, name: installedName(file, basename(source)) };
}

/** Node's flags for a TypeScript loader that is installed beside a file that needs one. */
export function loaderFlags(file: string): string[] {
  for (const loader of /\.[cm]?tsx?$/.test(file) ? TYPESCRIPT_LOADERS : []) {
    const [name = ""] = /^(?:@[^/]+\/)?[^/]+/.exec(loader) ?? [];
    const folders = createRequire(file).resolve.paths(loader) ?? [];
    if (!folders.some((folder) => existsSync(join(folder, name)))) continue;
    // A loader may be for `import` alone, so it is resolved as one, from beside the file.
    const code = `await import(await import.meta.resolve(${JSON.stringify(loader)},${JSON.stringify(pathToFileURL(file))}))`;
    return [
      "--experimental-import-meta-resolve",
      "--import",
      `data:text/javascript,${encodeURIComponent(code)}`,
    ];
  }
  return [];
}
