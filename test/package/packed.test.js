import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build } from "esbuild";
import { rollup } from "rollup";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import webpack from "webpack";
import { hasChromium, openPage } from "../support/browser.js";
import { node, root, tsc, writeFiles } from "../support/index.js";
import { canPack, installPacked } from "../support/packed.js";
import { bun } from "../support/runtimes.js";
import { linkPackage } from "../support/system.js";

const outside = mkdtempSync(join(tmpdir(), "helpwright-user-"));
const tarball = join(outside, "package.tgz");
const ENTRIES = [
  "",
  "/styles",
  "/markdown",
  "/locales",
  "/formats",
  "/commander",
  "/yargs",
  "/cac",
  "/citty",
  "/parse-args",
  "/parser",
  "/testing",
  "/explain",
  "/read",
  "/completions",
];

/** Uses the three things that load lazily: the core behind an adapter, string-width and wrap-ansi. */
const PROGRAM = `
  const program = withHelp(new Command("x").description("\\x1b[31m👩‍👩‍👧\\x1b[0m"));
  program.configureOutput({ getOutHasColors: () => true });
  console.log(JSON.stringify([program.helpInformation().split("\\n")[0], createRenderer().use(compact).render({ options: [{ flags: ["-a"] }] })]));`;
const NAMES = {
  helpwright: "createRenderer",
  "helpwright/styles": "compact",
  "helpwright/commander": "withHelp",
  commander: "Command",
};
const source = (line) =>
  Object.entries(NAMES)
    .map(([from, name]) => line(name, from))
    .join("\n") + PROGRAM;
const ESM = source((name, from) => `import { ${name} } from "${from}";`);
const CJS = source((name, from) => `const { ${name} } = require("${from}");`);
const OUTPUT = {
  status: 0,
  stderr: "",
  stdout: `${JSON.stringify(["\x1b[1mx\x1b[22m - \x1b[31m👩‍👩‍👧\x1b[0m", "  -a"])}\n`,
};

beforeEach(({ skip }) => skip(!canPack));
beforeAll(() => {
  if (!canPack) return;
  installPacked(outside);
  for (const peer of ["commander", "cac", "citty", "inversify", "@types"])
    linkPackage(join(root, "node_modules", peer), join(outside, "node_modules", peer));
  writeFiles(outside, {
    "main.mjs": ESM,
    "main.cjs": CJS,
    "mixed.mjs": 'import "./main.cjs"; import { renderHelp } from "helpwright"; renderHelp({});',
    "adapter.mjs":
      'import { withHelp } from "helpwright/commander"; import { Command } from "commander"; withHelp(new Command()).parse();',
  });
});
afterAll(() => rmSync(outside, { recursive: true }));

test.each(["main.mjs", "main.cjs"])("%s runs", (file) => {
  expect(node([file], { cwd: outside })).toMatchObject(OUTPUT);
});

test("the README's example, unchanged, gives a man page and a snapshot in its own look", () => {
  const [, example] = /^```ts\n(.*?)^```/ms.exec(readFileSync(join(root, "README.md"), "utf8"));
  const cwd = writeFiles(outside, {
    "brew.mjs": example,
    "snap.mjs": `import { readProgram, snapshot } from "helpwright/testing";
      console.log(snapshot(await readProgram("brew.mjs")));`,
  });
  const printed = node(["brew.mjs", "--help"], { cwd }).stdout;
  expect(printed).toMatch(/╭─ Options.*--minutes N /s);
  expect(node(["snap.mjs"], { cwd }).stdout).toBe(printed);
  const render = ["node_modules/helpwright/dist/esm/cli.js", "render", "brew.mjs", "-f", "man", "-o", "man"];
  expect(node(render, { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(join(cwd, "man/brew.1"), "utf8")).toContain("\\fB\\-\\-minutes\\fR \\fIN\\fR");
});

const esbuild = (format, more) => async (input, outfile) => {
  // commander itself needs a require in an ESM bundle.
  const js =
    format === "esm"
      ? 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);'
      : "";
  const options = { bundle: true, minify: true, platform: "node", logLevel: "silent", banner: { js } };
  return (await build({ entryPoints: [input], outfile, format, ...options, ...more })).warnings;
};

const BUNDLERS = {
  "esbuild.mjs": esbuild("esm"),
  "esbuild.cjs": esbuild("cjs"),
  // With conditions of its own, esbuild ignores "module".
  "esbuild-with-conditions.cjs": esbuild("cjs", { conditions: ["production"] }),
  async "rollup.mjs"(input, file) {
    const warnings = [];
    const plugins = [nodeResolve({ exportConditions: ["node"] }), commonjs()];
    await (await rollup({ input, plugins, onwarn: (each) => warnings.push(each) })).write({ file });
    return warnings;
  },
  async "webpack.cjs"(entry, file) {
    const output = { path: dirname(file), filename: basename(file) };
    const { compilation } = await promisify(webpack)({
      entry,
      output,
      target: "node",
      mode: "production",
      optimization: { minimize: false },
    });
    return [...compilation.errors, ...compilation.warnings];
  },
};

/** Bundles into a folder that has no node_modules above it. */
async function bundled(file, bundler) {
  const alone = mkdtempSync(join(tmpdir(), "helpwright-bundle-"));
  onTestFinished(() => rmSync(alone, { recursive: true }));
  expect(await BUNDLERS[bundler](join(outside, file), join(alone, bundler))).toEqual([]);
  return { code: readFileSync(join(alone, bundler), "utf8"), run: () => node([bundler], { cwd: alone }) };
}

describe.each(Object.keys(BUNDLERS))("a user's bundle, %s", (bundler) => {
  test.each(
    bundler.includes("conditions") ? ["main.mjs", "main.cjs"] : ["main.mjs", "main.cjs", "mixed.mjs"],
  )("of %s runs, and holds the engine once", async (file) => {
    const { code, run } = await bundled(file, bundler);
    expect(run()).toMatchObject(OUTPUT);
    // The build may break a long string over two lines, with a backslash.
    expect(code.replaceAll("\\\n", "").match(/a command contains itself/g)).toHaveLength(1);
  });
});

describe("bun", () => {
  test.each([
    ["--target=node", "main.mjs", process.execPath],
    ["--target=node", "mixed.mjs", process.execPath],
    ["--target=bun", "main.mjs", bun],
    ["--compile", "main.mjs", undefined],
  ])("build %s of %s runs with no node_modules beside it", (mode, file, runtime) => {
    const alone = mkdtempSync(join(tmpdir(), "helpwright-bundle-"));
    onTestFinished(() => rmSync(alone, { recursive: true }));
    const bundle = join(alone, runtime ? "bundle.mjs" : "program");
    execFileSync(bun, ["build", mode, join(outside, file), "--outfile", bundle], { cwd: alone });
    const run = spawnSync(runtime ?? bundle, runtime ? [bundle] : [], {
      cwd: alone,
      encoding: "utf8",
      env: {},
    });
    expect(run).toMatchObject(OUTPUT);
  });
});

test.runIf(hasChromium)("the library, its styles, languages and formats run in a browser", async () => {
  writeFiles(outside, {
    "browser.mjs": `import { createRenderer, renderHelp } from "helpwright"; import { panels } from "helpwright/styles";
      import { html, man, markdown, overview, svg } from "helpwright/formats"; import { de } from "helpwright/locales";
      import { markdownText } from "helpwright/markdown";
      const help = { name: "jar", summary: "Keep **jars** :tada: \\x1b[31m👩‍👩‍👧\\x1b[0m", options: [{ flags: ["-a"] }] };
      const renderer = createRenderer().use(panels).use(markdownText).set("labels", de);
      globalThis.pages = [renderHelp(help, { color: true }), ...[undefined, html, man, markdown, overview, svg].map((format) => renderer.render(help, { format }))];
      console.log(JSON.stringify(pages));`,
  });
  const options = { bundle: true, write: false, platform: "browser", logLevel: "silent" };
  const { outputFiles, warnings } = await build({ entryPoints: [join(outside, "browser.mjs")], ...options });
  const page = await openPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  expect([warnings, await page.evaluate("pages")]).toEqual([
    [],
    JSON.parse(node(["browser.mjs"], { cwd: outside }).stdout),
  ]);
});

test("subpaths resolve under TypeScript 5 with module: commonjs", () => {
  const code = ENTRIES.map((entry, index) => `export * as entry${index} from "helpwright${entry}";`).join(
    "\n",
  );
  writeFiles(outside, { "old.ts": `${code}\nimport { withHelp } from "helpwright/commander"; withHelp(1);` });
  const options = [
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--module",
    "commonjs",
    "--target",
    "es2022",
    "old.ts",
  ];
  // attw brings a TypeScript 5. One of our own would take the place of ours in `.bin`.
  const { stdout } = node(
    [join(root, "node_modules/@arethetypeswrong/core/node_modules/typescript/bin/tsc"), ...options],
    { cwd: outside },
  );
  expect(stdout.match(/error TS.*/g)).toEqual([expect.stringMatching(/TS2345.*'number'.*'Command'/)]);
});

test("a style and a renderer add little to a bundle", async () => {
  const [alone, restyled] = [
    await bundled("adapter.mjs", "esbuild.mjs"),
    await bundled("main.mjs", "esbuild.mjs"),
  ];
  expect(restyled.code.length / alone.code.length).toBeLessThan(1.15);
});

test("every entry point's types pass strict tsc, from both module systems", () => {
  const code = ENTRIES.map((entry, index) => `export * as entry${index} from "helpwright${entry}";`).join(
    "\n",
  );
  writeFiles(outside, { "types.mts": code, "types.cts": code });
  for (const module of ["node16", "nodenext"]) {
    expect(tsc(["types.mts", "types.cts"], outside, ["--module", module])).toMatchObject({
      stdout: "",
      status: 0,
    });
  }
});

test.each([
  ["publint", "--strict", tarball],
  ["attw", tarball, "--exclude-entrypoints", "vitest"],
])("%s finds nothing", (tool, ...args) => {
  const { status, stdout } = spawnSync(`npx --no -- ${tool} "${args.join('" "')}"`, {
    cwd: root,
    shell: true,
    encoding: "utf8",
  });
  expect(status, stdout).toBe(0);
});
