// The programs of the other runtimes, which are development dependencies.

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { root } from "./root.js";
import { isWindows } from "./system.js";

const installed = (path) => join(root, "node_modules", path);
const ENDING = isWindows ? ".exe" : "";

/** A program comes in a package for this platform. Where npm lets an install script run, that may move it to `moved`. */
function findBinary(scope, path, moved) {
  const inPackages = readdirSync(installed(scope)).map((name) => join(scope, name, path + ENDING));
  return [...inPackages, moved].map(installed).find(existsSync);
}

export const bun = findBinary("@oven", "bin/bun", "bun/bin/bun.exe");
export const deno = findBinary("@deno", "deno", `deno/deno${ENDING}`);
export const yarn = installed("@yarnpkg/cli-dist/bin/yarn.js");
