import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { build } from "esbuild";
import { COMMAND, ESM_ONLY, LAZY, LIBRARIES, PREVIEW, PROBE, RARE, TOOLS } from "./entries.js";
import { inversifyPlugins } from "./inversify.js";
import { onlySealed } from "./only-sealed.js";
import { previewFiles } from "./preview.js";

const loaderName = (name) => `load-${name}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const LAZY_NAMES = Object.keys(LAZY).join("|");
const loader = (name, call) => `let loaded; export const ${loaderName(name)} = () => (loaded ??= ${call});`;

/** Stands for `require` until a file is written, so that esbuild leaves the call alone. */
const PLAIN_REQUIRE = "PLAIN_REQUIRE";

/** The code that takes the place of a `load-NAME.ts`, for each folder of `dist`. */
const LOADERS = {
  cjs: (name) => loader(name, `require("./${name}.js")`),
  // bun's bundler takes these files too. It follows a plain `require`, which Node's ES modules lack.
  // An import of node:module would cost every run, and not only those that show help.
  esm: (name) =>
    loader(
      name,
      `typeof ${PLAIN_REQUIRE} === "function" && ${PLAIN_REQUIRE} !== globalThis.require
        ? ${PLAIN_REQUIRE}("../cjs/${name}.js")
        : process.getBuiltinModule("node:module").createRequire(import.meta.url)("../cjs/${name}.js")`,
    ),
  // Bundlers cannot follow createRequire, so they import the file, which is wrapped in a function.
  portable: (name) => `export { ${loaderName(name)} } from "./${name}.js";`,
};

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

/** An import of another entry point, or of a lazy file, stays an import. */
const linkEntries = (folder) => ({
  name: "link-entries",
  setup(bundler) {
    const linked = Object.entries({ ...LIBRARIES, ...TOOLS, ...PREVIEW, ...(folder === "cjs" && RARE) });
    const entryNames = new Map(linked.map(([name, path]) => [resolve(path), name]));
    bundler.onLoad({ filter: new RegExp(`load-(${LAZY_NAMES})\\.ts$`) }, ({ path }) => ({
      contents: LOADERS[folder](basename(path, ".ts").slice("load-".length)),
    }));
    bundler.onResolve({ filter: new RegExp(`^\\./(${LAZY_NAMES})\\.js$`) }, ({ path }) => ({
      path,
      external: true,
    }));
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, kind }) => {
      const name = kind === "entry-point" ? undefined : entryNames.get(resolve(resolveDir, path));
      return name && { path: `./${name}.js`, external: true, sideEffects: false };
    });
  },
});

/** A CommonJS dependency's `require` of one of Node's modules becomes an import, since an ES module has none. */
const importBuiltIns = {
  name: "import-built-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^\w+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path) ? { path, namespace: "built-in" } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => ({
      contents: `export * from "node:${path}";`,
    }));
  },
};

function bundle(folder, { plugins = [], ...options }) {
  return build({
    ...options,
    format: folder === "cjs" ? "cjs" : "esm",
    bundle: true,
    minify: true,
    // Node prints the line that an uncaught error comes from.
    lineLimit: 80,
    metafile: true,
    write: false,
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20.19",
    external: Object.keys(manifest.peerDependencies),
    define: {
      ...(folder === "esm" && { PREVIEW_FILES: JSON.stringify(previewFiles()) }),
      VERSION: JSON.stringify(manifest.version),
      ...(folder === "cjs" && { "import.meta.dirname": "__dirname" }),
    },
    banner: { js: "/*! helpwright, MIT. For the packages bundled in it, see NOTICES.txt. */" },
    legalComments: "none",
    // As literals these patterns are compiled while the file is parsed, even if they never run.
    supported: { "regexp-set-notation": false, "regexp-unicode-property-escapes": false },
    plugins: [linkEntries(folder), importBuiltIns, ...plugins, ...inversifyPlugins],
  });
}

/** Tools that guess a file's kind, as publint does, miss an `export` that follows a brace. */
const withExportApart = (text) => text.replace(/\}(export\{[^{}]*\};\s*)$/, "}\n$1");

/** One character beyond ASCII, which esbuild leaves in patterns, doubles the size of the loaded source. */
function writeAscii({ path, text }) {
  const toEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    withExportApart(text)
      .replaceAll(PLAIN_REQUIRE, "require")
      .replace(/[\u0080-\uffff]/g, toEscape),
    {
      mode: text.startsWith("#!") ? 0o755 : 0o644,
    },
  );
}

/** Returns the paths of the files that went into the bundles. */
export async function writeBundles() {
  const entries = (folder, entryPoints, plugins) =>
    bundle(folder, { entryPoints, plugins, outdir: `dist/${folder}` });
  const { engine, ...otherLazy } = LAZY;
  const results = await Promise.all([
    entries("cjs", { engine }, [onlySealed]),
    entries("cjs", { ...LIBRARIES, ...otherLazy, ...RARE, ...PROBE, ...TOOLS }),
    entries("esm", { ...LIBRARIES, ...ESM_ONLY, ...COMMAND, ...TOOLS, ...PREVIEW }),
    entries("portable", { ...LIBRARIES, ...ESM_ONLY }),
    ...Object.entries(LAZY).map(([name, path]) =>
      bundle("portable", {
        stdin: { contents: loader(name, `require("./${path}")`), resolveDir: "." },
        outfile: `dist/portable/${name}.js`,
      }),
    ),
  ]);
  results.flatMap(({ outputFiles }) => outputFiles).forEach(writeAscii);
  writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
  return results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
