import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { isParserName, isSupported, type ParserName, unsupported } from "../../../adapters/unsupported.ts";
import type { Found } from "../report.ts";
import { explainFailure, finishLater, finishNow, isReading, request } from "./finish.ts";
import { loaded, readCac, readCitty, readCommander, readOclif, readYargs } from "./readers.ts";

type Exports = Record<
  string,
  (((...given: never[]) => unknown) & { prototype?: Record<string, unknown> }) | undefined
>;

interface Package {
  readonly name: string;
  readonly version: string;
  readonly folder: string;
}

const packages = new Map<string, Package | undefined>();

function packageOf(folder: string): Package | undefined {
  if (packages.has(folder) || folder === dirname(folder)) return packages.get(folder);
  let manifest: Partial<Package> = {};
  try {
    manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  } catch {
    // Most folders have none.
  }
  const found = manifest.name
    ? { name: manifest.name, version: manifest.version ?? "", folder }
    : packageOf(dirname(folder));
  return packages.set(folder, found).get(folder);
}

/** A builder that parses or shows help while it is being read gets an empty answer. */
function replaceMethods(
  prototype: Record<string, unknown> | undefined,
  names: readonly string[],
  take: (self: never) => never,
): void {
  for (const name of names) {
    if (!prototype?.[name]) continue;
    prototype[name] = function (this: never): unknown {
      return isReading() ? { _: [] } : take(this);
    };
  }
}

const patchedYargs = new Set<string>();

/** For each parser, what to do with the exports of one of its files. What is returned takes their place. */
const PATCHES: Readonly<Record<ParserName, (exports: Exports, from: Package) => unknown>> = {
  commander({ Command }) {
    replaceMethods(Command?.prototype, ["parse", "parseAsync", "help", "outputHelp"], (self) =>
      finishNow(() => readCommander(self)),
    );
  },

  yargs(exports, { folder }) {
    // Only the ES modules export the class. Elsewhere an instance has to be made to find it.
    const create = exports.Yargs ?? exports["module.exports"] ?? (typeof exports === "function" && exports);
    if (patchedYargs.has(folder) || !(exports.YargsInstance || create)) return;
    const prototype = exports.YargsInstance?.prototype ?? Object.getPrototypeOf((create as () => object)());
    patchedYargs.add(folder);
    replaceMethods(prototype, ["parse", "parseSync", "parseAsync", "showHelp", "getHelp"], (self) =>
      finishLater(() => readYargs(self)),
    );
  },

  cac(exports) {
    const create = exports.cac as (() => object) | undefined;
    replaceMethods(create && Object.getPrototypeOf(create()), ["parse", "outputHelp"], (self) =>
      finishNow(() => readCac(self)),
    );
  },

  citty(exports) {
    if (!exports.runMain || loaded.runMain) return undefined;
    loaded.runMain = exports.runMain;
    const run = (main: never, options?: { showUsage?: object }): unknown =>
      isReading() || finishLater(() => readCitty(main, options?.showUsage));
    return {
      ...exports,
      runMain: run,
      runCommand: run,
      createMain: (main: never) => (options?: object) => run(main, options),
    };
  },

  "@oclif/core"(exports, { folder }) {
    const core = (): typeof import("@oclif/core") =>
      createRequire(join(folder, "package.json"))("@oclif/core");
    const load = async (options: never): Promise<Found> =>
      readOclif(await core().Config.load(options ?? request.entry), core());
    loaded.oclif ??= core;
    if (exports.helpAddition && exports.run && !exports.Config)
      exports.run = (_: never, options: never): never => finishLater(() => load(options));
    // A command that is run on its own has no configuration that lists it.
    replaceMethods(exports.Command?.prototype, ["_run"], () =>
      finishNow(() => {
        throw new Error(
          "it runs one oclif command directly. Give the package's folder, with an oclif configuration.",
        );
      }),
    );
  },
};

/** Makes a parser hand over its program when it starts to parse. It may return other exports for the file. */
export function intercept(file: string, exports: () => unknown): unknown {
  const from = packageOf(dirname(file));
  if (!from || !isParserName(from.name) || isReading()) return undefined;
  if (isSupported(from.name, from.version)) return PATCHES[from.name](Object(exports()), from);
  // It may be a dependency's, and the program's own parser may still be found.
  explainFailure(unsupported(from.name, from.version).message);
  return undefined;
}
