// Writes the three folders of `dist`: cjs, esm and portable. docs/architecture.md says who uses each.
import { mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import manifest from "../package.json" with { type: "json" };
import { COMMAND, LAZY, LIBRARIES, MATCHERS, PROBE, PROBE_HOOKS, RELAY, TOOLS } from "./entries.js";
import {
  importBuiltIns,
  linkEntries,
  loadAtFirstUse,
  loaderCode,
  PLAIN_REQUIRE,
  precompute,
} from "./plugins.js";
import { previewFiles } from "./preview.js";

/**
 * The engine's replacement for reflect-metadata, which keeps inversify from changing the global `Reflect`.
 */
const METADATA = "./src/core/renderer/metadata.ts";
const ENGINE_OPTIONS = { alias: { "reflect-metadata/lite": METADATA }, inject: [METADATA] };

const displayNames = precompute("src/core/displays/names.ts");

async function bundle(folder, options) {
  const { outputFiles, metafile } = await build({
    bundle: true,
    platform: "node",
    target: "node20.19",
    format: folder === "cjs" ? "cjs" : "esm",
    mainFields: ["module", "main"],
    external: Object.keys(manifest.peerDependencies),
    plugins: [linkEntries, loadAtFirstUse(folder), importBuiltIns, displayNames],
    minify: true,
    // Lines are kept short because Node prints the whole line that an uncaught error comes from.
    lineLimit: 80,
    // As literals, patterns such as /\p{L}/u are compiled while the file loads, even if they never run.
    supported: { "regexp-set-notation": false, "regexp-unicode-property-escapes": false },
    banner: { js: "/*! helpwright, MIT. For the packages bundled in it, see NOTICES.txt. */" },
    // Tools that guess a file's kind, as publint does, miss an `export` in the middle of a line.
    footer: { js: folder === "cjs" ? "" : "export {};" },
    legalComments: "none",
    metafile: true,
    write: false,
    ...options,
  });
  mkdirSync(`dist/${folder}`, { recursive: true });
  for (const { path, text } of outputFiles) {
    const mode = text.startsWith("#!") ? 0o755 : 0o644;
    writeFileSync(path, text.replaceAll(PLAIN_REQUIRE, "require"), { mode });
  }
  return Object.keys(metafile.inputs);
}

const bundleEntries = (folder, entryPoints, options) =>
  bundle(folder, { entryPoints, outdir: `dist/${folder}`, ...options });

/**
 * Bundles a file that is loaded at first use, for `cjs` and `portable`. The files in `esm` load the copy in
 * `cjs`.
 */
function bundleLazy([name, path]) {
  const options = name === "engine" ? ENGINE_OPTIONS : {};
  const stdin = { contents: loaderCode(name, `require("./${path}")`), resolveDir: "." };
  return [
    bundleEntries("cjs", { [name]: path }, options),
    bundle("portable", { stdin, outfile: `dist/portable/${name}.js`, ...options }),
  ];
}

/** Writes every bundle, and returns the paths of the source files that went into them. */
export async function writeBundles() {
  const forCjs = { define: { "import.meta.dirname": "__dirname" } };
  const forCommand = {
    define: { VERSION: JSON.stringify(manifest.version), PREVIEW_FILES: JSON.stringify(previewFiles()) },
  };
  const inputs = await Promise.all([
    bundleEntries("cjs", { ...LIBRARIES, ...TOOLS, ...PROBE, ...RELAY }, forCjs),
    bundleEntries("esm", { ...LIBRARIES, ...MATCHERS, ...TOOLS, ...PROBE_HOOKS }),
    bundleEntries("esm", COMMAND, forCommand),
    bundleEntries("portable", { ...LIBRARIES, ...MATCHERS }),
    ...Object.entries(LAZY).flatMap(bundleLazy),
  ]);
  return inputs.flat();
}
