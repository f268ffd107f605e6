import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const ESM_ONLY_TYPES = /^import (?:type )?(.* from "(?:inversify|cac|citty)")/gm;

const asTypeImport = (_, rest) =>
  `import type ${rest.replace(/\btype /g, "")} with { "resolution-mode": "import" }`;

/** TypeScript reads a declaration as ESM or CommonJS by its folder, so each format gets a copy. */
export function writeTypes() {
  const options = ["--noEmit", "false", "--emitDeclarationOnly", "--noCheck", "--outDir", "dist/types"];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...options], { stdio: "inherit" });
  for (const file of readdirSync("dist/types", { recursive: true }).filter((name) =>
    name.endsWith(".d.ts"),
  )) {
    const text = readFileSync(join("dist/types", file), "utf8").replace(/("\.[^"]*)\.ts"/g, '$1.js"');
    for (const format of ["esm", "cjs"]) {
      const path = join("dist", format, "types", file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, format === "cjs" ? text.replace(ESM_ONLY_TYPES, asTypeImport) : text);
    }
  }
  rmSync("dist/types", { recursive: true });
}
