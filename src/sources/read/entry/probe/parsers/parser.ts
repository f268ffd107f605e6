// Our own parser, and `printHelp`. Neither needs patching, since both look for the probe and pass it their
// help.
import type { Help } from "../../../../../core/index.ts";
import { attachLook, lookOf } from "../../../../../core/internal.ts";
import type { Program } from "../../../../parser/index.ts";
import type { Found } from "../../report.ts";
import { fallbackName, type ParserProbe, toFound } from "../patching.ts";

/** Reads the help that our parser or `printHelp` has passed to the probe. It gets a name if it has none. */
export function readOffered(help: Help): Found {
  return toFound(attachLook({ ...help, name: help.name ?? fallbackName() }, lookOf(help)), help.name);
}

export const probe: ParserProbe = {
  read: (program: Program<unknown>) => ({ help: program.help({ builtIn: true }) }),
};
