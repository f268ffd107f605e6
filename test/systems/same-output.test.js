// The files in `stored` were written on Linux. `.ci/windows/run` holds Windows to the same bytes.

import { delimiter, join } from "node:path";
import cmdShim from "cmd-shim";
import { describe, expect, test } from "vitest";
import { page, root, script, writeFiles } from "../support/index.js";
import { filesIn, setUp } from "./brew.js";

const STORED = join(import.meta.dirname, "stored");
const SUCCESS = { status: 0, stderr: "" };

const STEEP = `${page`
  brew steep - Let it stand

  Usage: brew steep [options] LEAF
`}\n`;

const withCrlf = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll("\n", "\r\n")]));

async function expectStored(files, folder) {
  for (const [name, text] of Object.entries(files))
    await expect(text).toMatchFileSnapshot(join(STORED, folder, name));
  // That matcher overlooks line ends, and a file that was not written.
  expect(Object.values(files).join()).not.toContain("\r");
  expect(Object.keys(files)).not.toEqual([]);
}

test("printHelp writes UTF-8, with plain line feeds", () => {
  const code = 'import { printHelp } from "helpwright"; await printHelp({ name: "t", summary: "thé 茶" })';
  expect(script(code)).toMatchObject({ ...SUCCESS, stdout: "t - thé 茶\n\nUsage: t\n" });
});

test("a restyled entry file is read as its adapter prints it, and its action does not run", () => {
  const { entry, run, helpwright, hasActed } = setUp();
  const { stdout } = run([entry, "steep", "--help"]);
  expect(stdout).toContain(STEEP);
  expect(helpwright(["render", entry, "steep"])).toMatchObject({ ...SUCCESS, stdout });
  expect(hasActed()).toBe(false);
  run([entry, "steep", "green"]);
  expect(hasActed()).toBe(true);
});

test.each(["man", "markdown", "html"])(
  "--out writes the same %s, which --check takes with CRLF",
  async (format) => {
    const { cwd, entry, helpwright } = setUp();
    const render = (...more) =>
      helpwright(["render", entry, "--format", format, "--out", "my docs", ...more]);
    const out = join(cwd, "my docs");
    expect(render()).toMatchObject(SUCCESS);
    const files = filesIn(out);
    // Biome would lay out a stored HTML file anew.
    const stored = Object.entries(files).filter(([name]) => /^brew\.\w+$/.test(name));
    await expectStored(Object.fromEntries(stored.map(([name, text]) => [`${name}.txt`, text])), "documents");
    writeFiles(out, withCrlf(files));
    expect(render("--check")).toMatchObject(SUCCESS);
    writeFiles(out, withCrlf({ [stored[0][0]]: stored[0][1].replace("pour", "spill") }));
    expect(render("--check")).toMatchObject({ status: 1, stderr: expect.stringContaining("out of date") });
  },
);

describe("the shim that npm writes on Windows", () => {
  async function withShim() {
    const brew = setUp();
    const bin = join(brew.folder, "my bin");
    await cmdShim(brew.entry, join(bin, "brew"));
    return { ...brew, bin };
  }

  test("leads to the entry file", async () => {
    const { bin, helpwright } = await withShim();
    expect(helpwright(["render", join(bin, "brew.cmd"), "steep"]).stdout).toContain(STEEP);
  });

  test.each(["on PATH", "by its path"])(
    "is run %s, and no folder of this machine is published",
    async (how) => {
      const { bin, helpwright, hasActed } = await withShim();
      const env = { OWN_HELP: "1", PATH: bin + delimiter + process.env.PATH };
      const command = how === "on PATH" ? "brew" : join(bin, "brew");
      const result = helpwright(["render", command, "--run", "--all", "--format", "markdown"], env);
      expect([result, hasActed()]).toMatchObject([SUCCESS, false]);
      expect(result.stdout).toContain("~/.brew.json");
      await expectStored({ "brew.md": result.stdout }, "run");
    },
  );
});

test("the matchers write the same snapshots and interface file, and take them back with CRLF", async () => {
  const { cwd, run } = setUp({
    "my work/vitest.config.js": "export default {};",
    "my work/brew.test.js": `import "helpwright/vitest"; import { readProgram } from "helpwright/testing"; import { expect, test } from "vitest";
      test("help", async () => {
        const help = await readProgram("../pk/bin/cli.js");
        expect(help).toMatchHelpSnapshots({ mask: true, dir: "stored" });
        expect(help).toKeepInterface({ mask: true, dir: "stored" });
      }, 60_000);`,
  });
  const vitest = (env) => run([join(root, "node_modules/vitest/vitest.mjs"), "run"], env);
  expect(vitest()).toMatchObject(SUCCESS);
  const files = filesIn(join(cwd, "stored"));
  const { "interface.help.json": stored, ...pages } = files;
  await expectStored({ ...pages, "interface.txt": stored }, "matchers");
  writeFiles(join(cwd, "stored"), withCrlf(files));
  expect(vitest({ CI: "true" })).toMatchObject(SUCCESS);
});
