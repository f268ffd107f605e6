import type { Help } from "../../../../../core/index.ts";
import type { Program } from "../../../../parser/index.ts";
import { type Kind, recognise } from "../../../recognise.ts";
import type { Found } from "../../report.ts";
import { request } from "../channel.ts";
import { isReading } from "../finish.ts";
import { cac, readCac } from "./cac.ts";
import { citty, readCitty } from "./citty.ts";
import { commander, readCommander } from "./commander.ts";
import { oclif, readOclif } from "./oclif.ts";
import { parseArgsAdapter, readParseArgs } from "./parse-args.ts";
import type { Exports, ModuleMark } from "./parser.ts";
import { readYargs, yargs } from "./yargs.ts";

const PARSERS = [citty, commander, yargs, cac, oclif, parseArgsAdapter];

export const MARKS: readonly ModuleMark[] = PARSERS.flatMap(({ mark }) => mark ?? []);

/** Shows a module to each parser's file. It may return other exports for it. */
export function intercept(file: string, exports: unknown): unknown {
  if (isReading()) return undefined;
  for (const { patch } of PARSERS) {
    try {
      const replacement = patch(Object(exports) as Exports, file);
      if (replacement) return replacement;
    } catch {
      // Any module passes here, and its exports may be getters that throw.
    }
  }
  return undefined;
}

const READERS: Readonly<Record<Kind, (value: never) => Found | Promise<Found>>> = {
  yargs: readYargs,
  commander: readCommander,
  cac: readCac,
  citty: readCitty,
  oclif: readOclif,
  parseArgs: readParseArgs,
  parser: (program: Program<unknown>) => ({ help: program.help({ builtIn: true }) }),
  help: (help: Help) => ({ help: { name: request.name, ...help }, isPlainValue: true }),
};

/** How to read a value that a module exports, if it is a program or a `Help` value. */
export function readerFor(value: unknown): (() => Found | Promise<Found>) | undefined {
  const kind = recognise(value);
  return kind && (() => READERS[kind](value as never));
}
