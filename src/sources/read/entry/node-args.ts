import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Entry } from "./locate.ts";

const RESOLVE_FROM = "--experimental-import-meta-resolve";
const START_OCLIF =
  'require("node:module").createRequire(process.argv[1])("@oclif/core").run([], require("node:path").dirname(process.argv[1]))';

const TYPESCRIPT = /\.[cm]?tsx?$/;

const urlOf = (specifier: string, parent: string): string =>
  `import.meta.resolve(${JSON.stringify(specifier)}, ${JSON.stringify(pathToFileURL(parent))})`;
const importFrom = (specifier: string, parent: string): string => `await import(${urlOf(specifier, parent)})`;
const asModule = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

/** `jiti/register` would also rewrite the parser's files, out of the probe's sight. This gives jiti the TypeScript alone. */
const JITI_HOOKS = asModule(`let source;
  export const initialize = (jiti) => void (source = 'import { createJiti } from "' + jiti +
    '"; export default await createJiti(import.meta.url).import(import.meta.url);');
  export const load = (url, context, next) =>
    ${TYPESCRIPT}.test(url) ? { format: "module", shortCircuit: true, source } : next(url, context);`);

/** For each TypeScript loader's package, the code that turns it on, or throws. */
const LOADERS: Readonly<Record<string, (manifest: string) => string>> = {
  tsx: (manifest) => importFrom("tsx", manifest),
  jiti: (manifest) => `const data = ${urlOf("jiti", manifest)}; (await import(data)).createJiti(data);
    (await import("node:module")).register(${JSON.stringify(JITI_HOOKS)}, { data })`,
  "@swc-node/register": (manifest) => importFrom("@swc-node/register/esm-register", manifest),
};

/** Turns on the first that works of the loaders that a file can reach. If none does, Node tries alone. */
function loaderFlags(file: string): string[] {
  const attempts = Object.entries(TYPESCRIPT.test(file) ? LOADERS : {}).flatMap(([name, turnOn]) => {
    const folders = createRequire(file).resolve.paths(name) ?? [];
    // It is imported from inside its own package, since `import` does not look in the NODE_PATH that pnpm sets.
    const manifest = folders.map((folder) => join(folder, name, "package.json")).find(existsSync);
    return manifest ? [`try { ${turnOn(manifest)}; break found; } catch {}`] : [];
  });
  return attempts.length > 0 ? [RESOLVE_FROM, "--import", asModule(`found: { ${attempts.join(" ")} }`)] : [];
}

/** What Node is started with. `path` is the entry file, or a link to it. */
export function nodeArgs({ file, flags = [], isOclifPackage, specifier }: Entry, path: string): string[] {
  if (isOclifPackage) return ["--eval", START_OCLIF, file];
  if (!specifier) return [...flags, ...loaderFlags(file), path, "--help"];
  const code = `globalThis[Symbol.for("helpwright.probe")].exports(${importFrom(specifier, file)})`;
  return [RESOLVE_FROM, "--input-type=module", "--eval", code, "--", file, "--help"];
}
