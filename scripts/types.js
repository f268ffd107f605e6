import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../package.json" with { type: "json" };

const isEsModule = (name) =>
  JSON.parse(readFileSync(join("node_modules", name, "package.json"), "utf8")).type === "module";

/** The packages that our declarations may import and that are ES modules, such as inversify and cac. */
const ESM_PACKAGES = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  isEsModule,
);
const ESM_IMPORT = RegExp(`^import (?:type )?(.* from "(?:${ESM_PACKAGES.join("|")})")`, "gm");

/** A CommonJS declaration file can import from an ES module only with `import type` and this attribute. */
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
      writeFileSync(path, format === "cjs" ? text.replace(ESM_IMPORT, asTypeImport) : text);
    }
  }
  rmSync("dist/types", { recursive: true });
}
