import { execFileSync, execSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { builtFile } from "./built-file.js";
import { root, writeFiles } from "./index.js";
import { isInstalled } from "./installed.js";

export const canPack = isInstalled("npm") && isInstalled("tar");

/** Writes `package.tgz` into a folder, and unpacks it in the folder's `node_modules`. */
export function installPacked(folder) {
  // The files that npm packs, without running the build again under the other tests.
  const [staged, tarball] = [join(folder, "node_modules/helpwright"), join(folder, "package.tgz")];
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  writeFiles(staged, { "package.json": JSON.stringify(manifest) });
  cpSync(builtFile(), join(staged, "dist"), { recursive: true });
  // On Windows, npm is a batch file, and so needs a shell.
  const name = execSync("npm pack --silent", { cwd: staged, encoding: "utf8" }).trim();
  renameSync(join(staged, name), tarball);
  rmSync(staged, { recursive: true });
  mkdirSync(staged);
  execFileSync("tar", ["xf", "../../package.tgz", "--strip-components=1"], { cwd: staged });
}
