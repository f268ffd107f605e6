// Which options take a path, and how a path is written so that it is the same on every system.

import { type Option, toList } from "./help.ts";
import { plainText } from "./markup.ts";

/**
 * Words which suggest that a value is a path, as in `--config`, `<outDir>` or "The input file", but not
 * "direction".
 */
const NAMES_A_PATH =
  /(?:^|[^a-z])(?:file|path|dir(?:s?(?![a-z])|ector|name)|folder|config|(?:in|out)put|(?:out|src|dest)(?![a-z]))|(?:file|path|dir)s?(?:$|[^a-z])/i;

/** Most parsers have no type for paths, so a value is taken for one if its metavar, flags or description say so. */
export function seemsToBePath({ type, metavar, flags, description }: Option): boolean {
  if (type === "file" || type === "directory") return true;
  const words = [...toList(metavar), ...toList(flags), plainText(description)].join(" ");
  return NAMES_A_PATH.test(words.replace(/profile/gi, ""));
}

/** `out/man` for `out\man`, and for `out\\man`, as a program that prints its defaults as JSON has it. */
export const withSlashes = (path: string): string => path.replace(/\\+/g, "/");
