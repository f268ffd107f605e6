// A new thread is given its code as text, and not as a path. Under Yarn's Plug'n'Play our files lie in a zip file,
// which only the main thread is sure to be able to read.
import { readFileSync } from "node:fs";
import { builtFile } from "./built-file.ts";

/** The text of a file in the package's `dist`. */
export const builtCode = (name: string): string => readFileSync(builtFile(name), "utf8");

/** A URL from which Node loads `code` as an ES module. */
export const asModule = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;
