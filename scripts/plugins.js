import { isBuiltin } from "node:module";
import { basename, resolve } from "node:path";
import { buildSync } from "esbuild";
import { COMMAND, LAZY, LIBRARIES, TOOLS } from "./entries.js";

const entryNames = new Map(
  Object.entries({ ...LIBRARIES, ...COMMAND, ...TOOLS }).map(([name, path]) => [resolve(path), name]),
);

/**
 * Leaves an import of another entry point out of the bundle, so that a program loads only one copy of each.
 */
export const linkEntries = {
  name: "link-entries",
  setup(bundler) {
    bundler.onResolve({ filter: /\.ts$/ }, ({ path, resolveDir, kind }) => {
      const name = kind === "entry-point" ? undefined : entryNames.get(resolve(resolveDir, path));
      return name && { path: `./${name}.js`, external: true, sideEffects: false };
    });
  },
};

/** The function that `load-NAME.ts` exports: `loadCommanderHelp` for "commander-help". */
const loaderName = (name) => `load-${name}`.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

export const loaderCode = (name, load) =>
  `let loaded; export const ${loaderName(name)} = () => (loaded ??= ${load});`;

/**
 * A placeholder that bundles.js replaces with `require` in the finished files. esbuild would replace a real
 * `require` in an ES module with its own helper.
 */
export const PLAIN_REQUIRE = "PLAIN_REQUIRE";

const LOADERS = {
  cjs: (name) => loaderCode(name, `require("./${name}.js")`),
  // Under Node, `createRequire` is fetched only when needed, since importing node:module would slow every
  // run. The branch with a plain `require` is for bun's bundler, which also takes these files and follows
  // nothing else.
  esm: (name) =>
    loaderCode(
      name,
      `typeof ${PLAIN_REQUIRE} === "function" && ${PLAIN_REQUIRE} !== globalThis.require
        ? ${PLAIN_REQUIRE}("../cjs/${name}.js")
        : process.getBuiltinModule("node:module").createRequire(import.meta.url)("../cjs/${name}.js")`,
    ),
  // Other bundlers follow only an import. The file's code is wrapped in a function, so it still runs late.
  portable: (name) => `export { ${loaderName(name)} } from "./${name}.js";`,
};

/**
 * Replaces each `load-NAME.ts`, which in the source imports its module at once, with a loader that loads the
 * module at the first call.
 */
export const loadAtFirstUse = (folder) => ({
  name: "load-at-first-use",
  setup(bundler) {
    for (const name of Object.keys(LAZY)) {
      bundler.onLoad({ filter: RegExp(`load-${name}\\.ts$`) }, () => ({ contents: LOADERS[folder](name) }));
      bundler.onResolve({ filter: RegExp(`^\\./${name}\\.js$`) }, ({ path }) => ({ path, external: true }));
    }
  },
});

/** A CommonJS dependency's `require("fs")` becomes an import, since an ES module has no `require`. */
export const importBuiltIns = {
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

/** Replaces a file that exports only data with that data, so that what it is computed from stays out of the bundle. */
export function precompute(path) {
  const { outputFiles } = buildSync({
    entryPoints: [path],
    bundle: true,
    format: "esm",
    platform: "node",
    write: false,
  });
  const contents = import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`).then(
    (exported) =>
      Object.entries(exported)
        .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
        .join("\n"),
  );
  return {
    name: "precompute",
    setup(bundler) {
      bundler.onLoad({ filter: RegExp(`${basename(path)}$`) }, async (file) =>
        file.path === resolve(path) ? { contents: await contents } : undefined,
      );
    },
  };
}
