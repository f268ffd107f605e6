import { pathToFileURL } from "node:url";
import { findManifest } from "../paths.ts";
import type { Entry } from "./locate.ts";
import { asModule } from "./thread-code.ts";

/** Node's flag that lets `import.meta.resolve` take a second argument: the file to resolve from. */
const RESOLVE_FROM = "--experimental-import-meta-resolve";
/**
 * Code that starts the oclif program whose `package.json` is the first argument, for a package with no `bin`.
 */
const START_OCLIF =
  'require("node:module").createRequire(process.argv[1])("@oclif/core").run([], require("node:path").dirname(process.argv[1]))';

const TYPESCRIPT = /\.[cm]?tsx?$/;

const urlOf = (specifier: string, parent: string): string =>
  `import.meta.resolve(${JSON.stringify(specifier)}, ${JSON.stringify(pathToFileURL(parent))})`;
const importFrom = (specifier: string, parent: string): string => `await import(${urlOf(specifier, parent)})`;

/**
 * Module hooks that load TypeScript files, and no others, through jiti. jiti's own `jiti/register` would also
 * load the parser's files, and the probe would then not see them.
 */
const JITI_HOOKS = asModule(`let source;
  export const initialize = (jiti) => void (source = 'import { createJiti } from "' + jiti +
    '"; export default await createJiti(import.meta.url).import(import.meta.url);');
  export const load = (url, context, next) =>
    ${TYPESCRIPT}.test(url) ? { format: "module", shortCircuit: true, source } : next(url, context);`);

/**
 * For each package that loads TypeScript, a function from the path of its `package.json` to code that turns
 * the loader on. The code throws if the installed version cannot be used.
 */
const LOADERS: Readonly<Record<string, (manifest: string) => string>> = {
  tsx: (manifest) => importFrom("tsx", manifest),
  jiti: (manifest) => `const data = ${urlOf("jiti", manifest)}; (await import(data)).createJiti(data);
    (await import("node:module")).register(${JSON.stringify(JITI_HOOKS)}, { data })`,
  "@swc-node/register": (manifest) => importFrom("@swc-node/register/esm-register", manifest),
};

/**
 * Node's flags for running a TypeScript file with the first loader that is installed for it and works. There
 * are none for JavaScript, or if no loader is installed: Node may then strip the types itself.
 */
function loaderFlags(file: string): string[] {
  const attempts = Object.entries(TYPESCRIPT.test(file) ? LOADERS : {}).flatMap(([name, turnOn]) => {
    // The loader is resolved from its own package.json, since `import` ignores the NODE_PATH that pnpm sets.
    const manifest = findManifest(name, file);
    return manifest ? [`try { ${turnOn(manifest)}; break found; } catch {}`] : [];
  });
  return attempts.length > 0 ? [RESOLVE_FROM, "--import", asModule(`found: { ${attempts.join(" ")} }`)] : [];
}

/** The arguments with which Node is started on an entry. `path` is the entry file, or a link to that file. */
export function nodeArgs({ file, flags = [], isOclifPackage, specifier }: Entry, path: string): string[] {
  if (isOclifPackage) return ["--eval", START_OCLIF, file];
  if (!specifier) return [...flags, ...loaderFlags(file), path, "--help"];
  const code = `globalThis[Symbol.for("helpwright.probe")].exports(${importFrom(specifier, file)})`;
  return [RESOLVE_FROM, "--input-type=module", "--eval", code, "--", file, "--help"];
}
