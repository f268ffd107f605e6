import { syncBuiltinESMExports } from "node:module";
import os from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { cli } from "../../support/cli.js";
import { project } from "../../support/project.js";
import { homeAt } from "../../support/system.js";

const oven = (manifest, more = "") =>
  project(
    {
      "package.json": JSON.stringify({ name: "oven", description: "Bake bread", bin: "cli.js", ...manifest }),
      "cli.js": `new (require("commander").Command)("oven")${more}.option("--rc <file>", "Settings", require("os").homedir() + "/.oven")
        .option("--in <dir>", "Where, such as " + process.cwd() + "/loaves", process.cwd()).option("--with <dir>", "Moulds", __dirname + "/moulds").parse();`,
    },
    { commander: "commander" },
  );
const render = async (cwd, ...args) =>
  (await cli(["render", "cli.js", ...args], { cwd, env: homeAt("/home/builder") })).stdout;

test("a document has the package's description where the program has none, and the terminal page does not", async () => {
  const nameOf = async (cwd) => /\.SH "?NAME"?\n(.*)/.exec(await render(cwd, "-f", "man"))[1];
  expect(await nameOf(oven())).toBe("oven \\- Bake bread");
  expect(await nameOf(oven({}, '.description("Heat")'))).toBe("oven \\- Heat");
  expect(await nameOf(oven({ name: "bakery", bin: { oven: "cli.js", mixer: "other.js" } }))).not.toContain(
    "Bake",
  );
  expect(await render(oven())).not.toContain("Bake");
});

test("a document has no path of the machine that wrote it, and the terminal page is as printed", async () => {
  const cwd = oven();
  const text = (await render(cwd, "-f", "html")).replace(/<[^>]+>/g, "");
  expect(text).toMatch(/default: ~\/\.oven\].*such as \.\/loaves.*default: \.\]/s);
  const elsewhere = (await cli(["render", "../cli.js", "-f", "markdown"], { cwd: join(cwd, "node_modules") }))
    .stdout;
  expect([elsewhere.includes(cwd), elsewhere]).toEqual([false, expect.stringMatching(/package.?>\/moulds/)]);
  expect(await render(cwd, "-w", "Infinity")).toContain(`[default: ${cwd}]`);
});

test("an account with no home folder can write a document", async () => {
  const spy = vi.spyOn(os, "homedir").mockImplementation(() => {
    throw new Error("uv_os_homedir returned ENOENT");
  });
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  syncBuiltinESMExports();
  expect(await cli(["render", "fixtures/notes.json", "-f", "man"])).toMatchObject({ status: 0, stderr: "" });
});
