import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { build } from "esbuild";

/** Each entry point is one file, because every further file adds to start-up time. */
const LIBRARIES = {
  index: "src/index.ts",
  styles: "src/styles/index.ts",
  formats: "src/formats/index.ts",
  commander: "src/adapters/commander/index.ts",
  yargs: "src/adapters/yargs/index.ts",
  cac: "src/adapters/cac.ts",
  citty: "src/adapters/citty.ts",
  oclif: "src/adapters/oclif/index.ts",
  "parse-args": "src/adapters/parse-args.ts",
  parser: "src/parser/index.ts",
  testing: "src/testing/index.ts",
  explain: "src/explain/index.ts",
};
const ESM_ONLY = { vitest: "src/testing/vitest.ts", cli: "src/cli/main.ts" };
const CJS_ONLY = { "lazy-core": "src/adapters/lazy-core.ts" };

const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const entryNames = new Map(
  Object.entries({ ...LIBRARIES, ...CJS_ONLY }).map(([name, path]) => [resolve(path), name]),
);

/** An import of another entry point stays an import, so the core exists once. */
const linkEntries = {
  name: "link-entries",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir, kind }) => {
      const name = kind === "entry-point" ? undefined : entryNames.get(resolve(resolveDir, path));
      return name && { path: name in CJS_ONLY ? `../cjs/${name}.js` : `./${name}.js`, external: true };
    });
  },
};

/**
 * inversify generates code only for `jitless: false`, which helpwright's containers never ask for.
 * Reading a bundle is most of its start-up time, so the generators are left out.
 */
const omitJit = {
  name: "omit-jit",
  setup(bundler) {
    bundler.onLoad({ filter: /@inversifyjs.*Jit\.js$/ }, ({ path }) => ({
      contents: `export let ${basename(path, ".js")};`,
    }));
  },
};

/**
 * Each `bind` searches 32 maps for plans to invalidate, a tenth of start-up, though all are empty
 * until the first `get`. This makes it skip the search until there is a plan or a child container.
 */
const skipEmptyInvalidation = {
  name: "skip-empty-invalidation",
  setup(bundler) {
    const insertions = {
      "export class PlanResultCacheService {": "#isInUse = false;",
      "invalidateServiceBinding(invalidation) {": "if (!this.#isInUse) return;",
      "set(options, planResult) {": "this.#isInUse = true;",
      "setNonCachedServiceNode(node, context) {": "this.#isInUse = true;",
      "subscribe(subscriber) {": "this.#isInUse = true;",
    };
    bundler.onLoad({ filter: /PlanResultCacheService\.js$/ }, ({ path }) => {
      let contents = readFileSync(path, "utf8");
      for (const [anchor, code] of Object.entries(insertions)) {
        if (!contents.includes(anchor)) throw new Error(`inversify has changed: ${path} lacks "${anchor}"`);
        contents = contents.replace(anchor, anchor + code);
      }
      return { contents };
    });
  },
};

function bundle(format, entryPoints) {
  return build({
    entryPoints,
    format,
    outdir: `dist/${format}`,
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    platform: "node",
    mainFields: ["module", "main"],
    target: "node20.19",
    external: Object.keys(manifest.peerDependencies ?? {}),
    define: { VERSION: JSON.stringify(manifest.version) },
    banner: { js: "/*! helpwright, MIT. For the packages bundled in it, see NOTICES.txt. */" },
    legalComments: "none",
    // As literals these patterns are compiled while the file is parsed, even if they never run.
    supported: { "regexp-set-notation": false, "regexp-unicode-property-escapes": false },
    plugins: [linkEntries, omitJit, skipEmptyInvalidation],
  });
}

/** One character beyond ASCII, which esbuild leaves in patterns, doubles the size of the loaded source. */
function writeBundles(results) {
  const toEscape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  for (const { path, text } of results.flatMap(({ outputFiles }) => outputFiles)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text.replace(/[\u0080-\uffff]/g, toEscape), {
      mode: text.startsWith("#!") ? 0o755 : 0o644,
    });
  }
}

function writeNotices(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const packages = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...packages].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copyright|notice)/i.test(file));
    return [
      `${name} ${version} (${license})`,
      ...files.map((file) => readFileSync(join(folder, file), "utf8")),
    ].join("\n\n");
  });
  writeFileSync("dist/NOTICES.txt", notices.join(`\n${"-".repeat(80)}\n`));
}

const ESM_ONLY_TYPES = /^import type .* from "(?:inversify|cac|citty)"/gm;

/** TypeScript reads a declaration as ESM or CommonJS by its folder, so each format gets a copy. */
function writeTypes() {
  const options = ["--noEmit", "false", "--emitDeclarationOnly", "--noCheck", "--outDir", "dist/types"];
  execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...options], { stdio: "inherit" });
  for (const file of readdirSync("dist/types", { recursive: true }).filter((name) =>
    name.endsWith(".d.ts"),
  )) {
    const text = readFileSync(join("dist/types", file), "utf8").replace(/("\.[^"]*)\.ts"/g, '$1.js"');
    for (const format of ["esm", "cjs"]) {
      const path = join("dist", format, "types", file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(
        path,
        format === "cjs" ? text.replace(ESM_ONLY_TYPES, '$& with { "resolution-mode": "import" }') : text,
      );
    }
  }
  rmSync("dist/types", { recursive: true });
}

async function writeJsonSchema() {
  const { outputFiles } = await build({
    entryPoints: ["src/cli/sources/schema.ts"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const { helpFile, definitions } = await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  );
  const schema = { title: "helpwright Help", ...toJsonSchema(helpFile, { definitions }) };
  writeFileSync("dist/help.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
}

rmSync("dist", { recursive: true, force: true });
const results = await Promise.all([
  bundle("esm", { ...LIBRARIES, ...ESM_ONLY }),
  bundle("cjs", { ...LIBRARIES, ...CJS_ONLY }),
]);
writeBundles(results);
writeNotices(results);
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
writeTypes();
await writeJsonSchema();
