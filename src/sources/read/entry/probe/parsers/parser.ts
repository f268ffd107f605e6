// Our parser and `printHelp`, which offer their help to the probe themselves.
import type { Help } from "../../../../../core/index.ts";
import { attachLook, lookOf } from "../../../../../core/internal.ts";
import type { Program } from "../../../../parser/index.ts";
import type { Found } from "../../report.ts";
import { fallbackName, found, type ParserProbe } from "../patching.ts";

export function readOffered(help: Help): Found {
  return found(attachLook({ ...help, name: help.name ?? fallbackName() }, lookOf(help)), help.name);
}

export const probe: ParserProbe = {
  read: (program: Program<unknown>) => ({ help: program.help({ builtIn: true }) }),
};
