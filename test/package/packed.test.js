import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { node, root, tsc, writeFiles } from "../support/index.js";

const outside = mkdtempSync(join(tmpdir(), "helpwright-user-"));
const tarball = join(outside, "package.tgz");
const ENTRIES = [
  "",
  "/styles",
  "/formats",
  "/commander",
  "/yargs",
  "/cac",
  "/citty",
  "/parse-args",
  "/parser",
  "/testing",
  "/explain",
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

beforeAll(() => {
  // The files that npm packs, without running the build again under the other tests.
  const staged = join(outside, "node_modules/helpwright");
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  writeFiles(staged, { "package.json": JSON.stringify(manifest) });
  execFileSync("cp", ["-r", join(root, "dist"), staged]);
  const name = execFileSync("npm", ["pack", "--silent"], { cwd: staged, encoding: "utf8" }).trim();
  execFileSync("mv", [join(staged, name), tarball]);
  rmSync(staged, { recursive: true });
  mkdirSync(staged);
  execFileSync("tar", ["xf", tarball, "--strip-components=1", "-C", staged]);
  for (const peer of ["commander", "cac", "citty", "inversify", "@types"])
    symlinkSync(join(root, "node_modules", peer), join(outside, "node_modules", peer));
  writeFiles(outside, { "main.mjs": ESM, "main.cjs": CJS });
});
afterAll(() => rmSync(outside, { recursive: true }));

test.each(["main.mjs", "main.cjs"])("%s runs", (file) => {
  expect(node([file], { cwd: outside })).toMatchObject(OUTPUT);
});

test.each([
  ["main.mjs", "esm"],
  ["main.mjs", "cjs"],
  ["main.cjs", "cjs"],
])("%s runs from a user's %s bundle", (file, format) => {
  const alone = mkdtempSync(join(tmpdir(), "helpwright-bundle-"));
  const outfile = join(alone, format === "esm" ? "out.mjs" : "out.cjs");
  // commander itself needs a require in an ESM bundle.
  const banner = {
    js:
      format === "esm"
        ? 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);'
        : "",
  };
  const { warnings } = buildSync({
    entryPoints: [join(outside, file)],
    bundle: true,
    minify: true,
    platform: "node",
    format,
    outfile,
    banner,
    logLevel: "silent",
  });
  const result = node([outfile], { cwd: alone });
  rmSync(alone, { recursive: true });
  expect({ ...result, warnings }).toMatchObject({ ...OUTPUT, warnings: [] });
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

test("the core loads no other entry point", () => {
  expect(readFileSync(join(root, "dist/esm/index.js"), "utf8").match(/(?:from|import\(?)"[^"]+"/g)).toEqual([
    'import("node:child_process"',
  ]);
});

test.each([
  ["publint", "--strict", tarball],
  ["attw", tarball, "--profile", "node16", "--exclude-entrypoints", "vitest"],
])("%s finds nothing", (tool, ...args) => {
  const { status, stdout } = spawnSync(join(root, "node_modules/.bin", tool), args, { encoding: "utf8" });
  expect(status, stdout).toBe(0);
});
