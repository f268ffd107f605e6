// Types and helpers for the files in ./parsers, each of which patches one parser.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Help } from "../../../../core/index.ts";
import type { Found } from "../report.ts";
import { request } from "./channel.ts";
import { isReading } from "./finish.ts";

export type Methods = Record<string, unknown>;
export type Exports = Record<
  string,
  (((...given: never[]) => unknown) & { prototype?: Methods }) | undefined
>;

/**
 * How to know a parser's ES module by its source text. The probe sees the exports of every CommonJS module,
 * but those of an ES module only if the module hooks have added code to it.
 */
export interface ModuleSignature {
  /** The source must match all of these. */
  readonly patterns: readonly RegExp[];
  /**
   * The module's top-level functions that are reassigned, to the values of the same names that `patch`
   * returns.
   */
  readonly replaces?: readonly string[];
}

/**
 * What each file in ./parsers exports as `probe`: how to stop a program of that parser, and how to read it.
 */
export interface ParserProbe {
  readonly signature?: ModuleSignature;
  /**
   * Called for each module that loads. If the module is this parser, `patch` wraps the functions that parse,
   * so that calling one reads the program. A truthy result replaces the module's exports.
   */
  readonly patch?: (exports: Exports, file: string) => unknown;
  /** Reads a program that the entry file exports without parsing. */
  readonly read: (program: never) => Found | Promise<Found>;
}

export interface Package {
  readonly name: string;
  readonly version: string | undefined;
  readonly folder: string;
}

const packages = new Map<string, Package | undefined>();

/**
 * The nearest package with a name around a file or folder. Results are kept, since every loaded module is
 * looked up.
 */
export function packageOf(path: string): Package | undefined {
  const folder = dirname(path);
  if (packages.has(folder) || folder === path) return packages.get(folder);
  let manifest: Partial<Package> = {};
  try {
    manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  } catch {
    // Most folders have no package.json.
  }
  const found = manifest.name
    ? { name: manifest.name, version: manifest.version, folder }
    : packageOf(folder);
  return packages.set(folder, found).get(folder);
}

/** The files on the stack, other than the probe's and Node's own, with the nearest first. */
export function callingFiles(): string[] {
  const places = new Error().stack?.matchAll(/^ +at (?:async )?(?:.*? \()?(.+):\d+:\d+\)?$/gm) ?? [];
  return Array.from(places, ([, place = ""]) =>
    place.startsWith("file:") ? fileURLToPath(place) : place,
  ).filter((file) => file !== request.probe && existsSync(file));
}

const patched = new WeakSet<object>();
let hasPatched = false;

/** Whether the program has loaded a parser whose methods the probe watches, such as commander or yargs. */
export const hasParser = (): boolean => hasPatched;

/**
 * Makes the named methods of `owner` call `onCall` first. `onCall` either stops the program, or returns to
 * let the method run. Once the program is being read, the methods do nothing and return an empty result,
 * since a yargs builder may parse or show help while the adapter runs it.
 */
export function watchMethods<Self>(
  owner: Methods | undefined,
  names: readonly string[],
  onCall: (self: Self, name: string) => void,
): void {
  if (!owner || patched.has(owner)) return;
  patched.add(owner);
  hasPatched = true;
  for (const name of names) {
    const original = owner[name];
    if (typeof original !== "function") continue;
    owner[name] = function (this: Self, ...given: unknown[]): unknown {
      if (isReading()) return { _: [] };
      onCall(this, name);
      return original.apply(this, given);
    };
  }
}

/**
 * The name for a program that has none: from `--name` or the package's `bin`, or else the entry file's. Give
 * it to the parser before reading, because the parser writes the name into usage lines and examples.
 */
export const fallbackName = (): string =>
  request.name ?? basename(request.startedAs).replace(/\.[cm]?[jt]sx?$/, "");

/**
 * A `Found` for a program's help. `ownName` is truthy if the program named itself, without `fallbackName`.
 */
export const toFound = (help: Help, ownName: unknown, warnings: readonly string[] = []): Found => ({
  help,
  isUnnamed: !ownName && !request.name,
  warnings,
});
