// What the files for the parsers have in common.
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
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
  /** The module's top-level functions that are reassigned, to the values of the same names that `patch` returns. */
  readonly replaces?: readonly string[];
}

/** What each file in ./parsers exports as `probe`: how to stop a program of that parser, and how to read it. */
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

/** The package that a file or folder is in. */
export function packageOf(path: string): Package | undefined {
  const folder = dirname(path);
  if (packages.has(folder) || folder === path) return packages.get(folder);
  let manifest: Partial<Package> = {};
  try {
    manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  } catch {
    // Most folders have none.
  }
  const found = manifest.name
    ? { name: manifest.name, version: manifest.version, folder }
    : packageOf(folder);
  return packages.set(folder, found).get(folder);
}

const patched = new WeakSet<object>();
let hasPatched = false;

/** Whether the program has loaded a parser. */
export const hasParser = (): boolean => hasPatched;

/**
 * `take` stops the program or, by returning, lets the call through. A builder that parses or shows
 * help while it is being read gets an empty answer.
 */
export function watchMethods<Self>(
  owner: Methods | undefined,
  names: readonly string[],
  take: (self: Self, name: string) => void,
): void {
  if (!owner || patched.has(owner)) return;
  patched.add(owner);
  hasPatched = true;
  for (const name of names) {
    const original = owner[name];
    if (typeof original !== "function") continue;
    owner[name] = function (this: Self, ...given: unknown[]): unknown {
      if (isReading()) return { _: [] };
      take(this, name);
      return original.apply(this, given);
    };
  }
}

/** Usage lines and examples hold the name, so it is given to the parser before the tree is read. */
export const fallbackName = (): string =>
  request.name ?? basename(request.entry).replace(/\.[cm]?[jt]sx?$/, "");

export const found = (help: Help, hasName: unknown, warnings: readonly string[] = []): Found => ({
  help,
  isUnnamed: !hasName && !request.name,
  warnings,
});
