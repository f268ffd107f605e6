import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";

export const WORKING_TREE = join(import.meta.dirname, "..");

/** Builds a commit in a folder, with today's dependencies and benchmark, whose programs then load that build. */
export function buildCommit(commit, folder) {
  mkdirSync(folder);
  const archive = execFileSync("git", ["archive", commit], { cwd: WORKING_TREE, maxBuffer: 2 ** 30 });
  execFileSync("tar", ["x"], { cwd: folder, input: archive });
  symlinkSync(join(WORKING_TREE, "node_modules"), join(folder, "node_modules"));
  execFileSync("npm", ["run", "--silent", "build"], { cwd: folder, stdio: "inherit" });
  cpSync(import.meta.dirname, join(folder, "bench"), { recursive: true });
  return folder;
}
