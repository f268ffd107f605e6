import { cpSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { onTestFinished } from "vitest";
import { builtFile } from "./built-file.js";
import { root, writeFiles } from "./index.js";
import { linkPackage, removeFolder } from "./system.js";

const isDeclarations = (path) => basename(path) === "types";

/**
 * A user's project, outside ours. `packages` maps the names that it imports to our installed versions.
 * With `helpwright`, it has a copy of the package, which then finds those versions too. The package's
 * declarations are hundreds of files, so they are copied only with `types`.
 */
export function project(files, packages = {}, { helpwright = false, types = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "helpwright-project-"));
  onTestFinished(() => removeFolder(folder));
  for (const [name, installed] of Object.entries(packages))
    linkPackage(join(root, "node_modules", installed), join(folder, "node_modules", name));
  for (const part of helpwright ? [builtFile(), join(root, "package.json")] : [])
    cpSync(part, join(folder, "node_modules/helpwright", basename(part)), {
      recursive: true,
      filter: (path) => types || !isDeclarations(path),
    });
  return writeFiles(folder, files);
}
