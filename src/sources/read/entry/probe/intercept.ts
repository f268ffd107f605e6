// Passes each module that the program loads, and each value that it exports, to the files in ./parsers.
import { KNOWN_PARSERS, looksLikeHelp, parserOf } from "../../known-parsers.ts";
import type { Found } from "../report.ts";
import { request } from "./channel.ts";
import { isReading } from "./finish.ts";
import type { Exports, ModuleSignature, ParserProbe } from "./patching.ts";

/**
 * The probe only runs as a bundle, and for a path with a variable esbuild bundles every file in the folder.
 */
const probeFor = (name: string): ParserProbe => require(`./parsers/${name}.ts`).probe;

const PROBES = KNOWN_PARSERS.map(({ name }) => probeFor(name));

export const SIGNATURES: readonly ModuleSignature[] = PROBES.flatMap(({ signature }) => signature ?? []);

/** Lets each parser's probe patch a module that has just loaded. Returns the module's new exports, if any. */
export function intercept(file: string, exports: unknown): unknown {
  if (isReading()) return undefined;
  for (const { patch } of PROBES) {
    try {
      const replacement = patch?.(Object(exports) as Exports, file);
      if (replacement) return replacement;
    } catch {
      // Every module of the program comes here, and its exports may be getters that throw.
    }
  }
  return undefined;
}

/** A function that reads an exported value, if the value is a parser's program or looks like `Help`. */
export function readerFor(value: unknown): (() => Found | Promise<Found>) | undefined {
  const parser = parserOf(value);
  if (parser) return () => probeFor(parser.name).read(value as never);
  if (looksLikeHelp(value)) return () => ({ help: { name: request.name, ...value }, isPlainValue: true });
  return undefined;
}
