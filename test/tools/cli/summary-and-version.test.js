// What a man page needs and a program may not give: --summary, --version-string, its package's words, and warnings.
import { describe, expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { scratch } from "../../support/index.js";

const BARE = "Usage: kiln [options]\n\nOptions:\n  --vent  Open it\n";
const asMan = (source, cwd, ...more) => cli(["render", source, "-f", "man", ...more], { cwd });

describe("--summary and --version-string", () => {
  const WORDS = ["--summary", "Bake clay", "--version-string", "9.1"];

  test("take the place of a definition's", async () => {
    const cwd = scratch({
      "kiln.json": JSON.stringify({ name: "kiln", version: "1.0", summary: "Fire pots" }),
    });
    const read = async (...flags) =>
      JSON.parse((await cli(["render", "kiln.json", "-f", "json", ...flags], { cwd })).stdout);
    expect(await read(...WORDS)).toEqual({ name: "kiln", version: "9.1", summary: "Bake clay" });
    expect(await read(...WORDS.slice(0, 2))).toEqual({ name: "kiln", version: "1.0", summary: "Bake clay" });
    expect(await read(...WORDS.slice(2))).toEqual({ name: "kiln", version: "9.1", summary: "Fire pots" });
  });

  test("reach the man page, with no warning", async () => {
    const { stdout, stderr } = await asMan("kiln.txt", scratch({ "kiln.txt": BARE }), ...WORDS);
    expect(stdout).toMatch(/"kiln 9\.1".*\nkiln \\- Bake clay\n/s);
    expect(stderr).toBe("");
  });

  test("leave a printed page its first sentence", async () => {
    const cwd = scratch({ "kiln.txt": `Pots must be dry. Wet ones crack.\n\n${BARE}` });
    const read = async (...flags) =>
      JSON.parse((await cli(["render", "kiln.txt", "-f", "json", ...flags], { cwd })).stdout);
    expect(await read(...WORDS)).toMatchObject({
      summary: "Bake clay",
      description: "Pots must be dry.\n\nWet ones crack.",
    });
    expect((await read(...WORDS.slice(2))).description).toBe("Wet ones crack.");
  });

  test("keep a program's own look", async () => {
    const code = `import { createRenderer, printHelp } from "helpwright";
      printHelp({ name: "kiln" }, { renderer: createRenderer().override("title", (page) => "** " + page.summary) });`;
    expect(
      (await cli(["render", "kiln.js", ...WORDS], { cwd: scratch({ "kiln.js": code }) })).stdout,
    ).toContain("** Bake clay");
  });
});

describe("a man page warns", () => {
  test("of a program with no summary, and other formats do not", async () => {
    const cwd = scratch({ "kiln.txt": BARE });
    expect(await asMan("kiln.txt", cwd)).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(
        /^helpwright: kiln.txt: warning: the program has no summary.*--summary\.\n$/,
      ),
    });
    expect((await cli(["render", "kiln.txt", "-f", "markdown"], { cwd })).stderr).toBe("");
  });

  test("of the commands with no summary whose pages it writes", async () => {
    const commands = [{ name: "fire" }, { name: "cool", description: "Wait." }];
    const cwd = scratch({ "kiln.json": JSON.stringify({ name: "kiln", summary: "Fire pots", commands }) });
    expect((await asMan("kiln.json", cwd)).stderr).toBe("");
    expect((await asMan("kiln.json", cwd, "--out", "man")).stderr).toMatch(
      /^[^\n]*have no summary for their man pages: kiln fire\.\n/,
    );
  });

  test("of a synopsis that the page did not print", async () => {
    const cwd = scratch({ "kiln.txt": "Fire pots\n\nOptions:\n  --vent  Open it" });
    expect((await asMan("kiln.txt", cwd, "--name", "kiln")).stderr).toMatch(/its page has no usage line/);
  });
});

describe("an entry file's package, with --run,", () => {
  const packaged = (page, bin = "cli.cjs") =>
    scratch({
      "package.json": JSON.stringify({ name: "kiln", version: "3.2.1", description: "Bake clay", bin }),
      "cli.cjs": `console.log(${JSON.stringify(page)})`,
    });

  test("gives the summary and the version that the page lacks", async () => {
    const { stdout, stderr } = await asMan("cli.cjs", packaged(BARE), "--run");
    expect(stdout).toMatch(/"kiln 3\.2\.1".*\nkiln \\- Bake clay\n/s);
    expect(stderr).toBe("");
  });

  test("gives way to the page's own", async () => {
    const { stdout } = await asMan("cli.cjs", packaged(`kiln 1.0 - Fire pots\n\n${BARE}`), "--run");
    expect(stdout).toMatch(/"kiln 1\.0".*\nkiln \\- Fire pots\n/s);
  });

  test("gives no version to a file that is not one of its programs", async () => {
    expect((await asMan("cli.cjs", packaged(BARE, "other.cjs"), "--run")).stdout).not.toContain("3.2.1");
  });
});
