import { renderHelp } from "helpwright";
import { fromCitty } from "helpwright/citty";
import { expect, test } from "vitest";
import { define } from "../../../fixtures/programs/citty.js";
import { expectNothingLost } from "../../support/differential.js";
import { node, scratch } from "../../support/index.js";
import { project } from "../../support/project.js";

const run = (showUsage, args) => {
  const main = `import { runMain } from "citty"; import { createShowUsage, showUsage } from "helpwright/citty";
    import { define } from "../../fixtures/programs/citty.js";
    const root = define();
    runMain(root, { showUsage: ${showUsage} });`;
  return node(["main.js", ...args], { cwd: scratch({ "main.js": main }), env: { NO_COLOR: "1" } });
};

test.each([["--help"], ["a", "-h"], ["shelf", "list", "--help"], ["add"]].map((args) => [args]))(
  "%j loses nothing, with the same error and exit code",
  (args) => {
    const theirs = run("undefined", args);
    for (const ours of [run("showUsage", args), run("createShowUsage({ root })", args)]) {
      expect(ours).toMatchObject({ status: theirs.status, stderr: theirs.stderr });
      expectNothingLost(theirs.stdout, ours.stdout);
    }
  },
);

test("with the root, a deep command has its full name", () => {
  expect(run("createShowUsage({ root })", ["shelf", "list", "-h"]).stdout).toContain(
    "Usage: pantry shelf list [options]",
  );
});

test("a page loads no command that it does not list", () => {
  expect(run("createShowUsage({ root })", ["add", "-h"]).stdout).not.toContain("loaded shelf");
});

test("reading loads every command and runs none", async () => {
  const logged = [];
  const help = await fromCitty(define((line) => logged.push(line)));
  expect(logged).toEqual(["loaded shelf"]);
  expect(renderHelp(help, { path: ["shelf"] })).toContain("list  Show each shelf (default)");
  expect(renderHelp(help)).toContain("-v, --version");
});

test("a cycle is refused", async () => {
  const loop = { subCommands: {} };
  loop.subCommands.again = () => loop;
  await expect(fromCitty(loop)).rejects.toThrow("in a cycle");
});

test.each([
  ["citty01", "  --version"],
  ["citty", "-v, --version"],
])("with %s the help lists %s, which works, and takes amendments", (installed, flags) => {
  const main = `import { runMain } from "citty"; import { createShowUsage } from "helpwright/citty";
    const showUsage = createShowUsage({ amend: { "": { footer: ["Bye"] } } });
    runMain({ meta: { name: "t", version: "1.2.3" }, run: () => console.log("ran") }, { showUsage });`;
  const cwd = project({ "main.mjs": main }, { citty: installed }, { helpwright: true });
  expect(node(["main.mjs", "--help"], { cwd }).stdout).toMatch(new RegExp(`${flags}.*\n\nBye`));
  expect(node(["main.mjs", "-v"], { cwd }).stdout).toBe(flags.includes("-v,") ? "1.2.3\n" : "ran\n");
});
