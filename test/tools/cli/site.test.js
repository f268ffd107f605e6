import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { scratch, writeFiles } from "../../support/index.js";

function setUp(files = {}) {
  const help = { name: "T", commands: [{ name: "c++", summary: "Pass --fast" }] };
  const cwd = scratch({ "h.json": JSON.stringify(help), ...files });
  return {
    cwd,
    render: (...args) => cli(["render", "h.json", ...args], { cwd }),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}

test("--site writes a folder, writes it again, and checks it", async () => {
  const { cwd, render } = setUp();
  const hugo = (...args) => render("--site", "hugo", "--out", "out", ...args);
  expect([(await hugo()).status, (await hugo()).status, (await hugo("--check")).status]).toEqual([0, 0, 0]);
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(["_index.md", "t-c-plus-plus.md"]);
  writeFiles(cwd, { "out/t-gone.md": "", "out/guide.md": "" });
  expect((await hugo("--check")).stderr).toMatch(/date:\n {2}out.t-gone\.md: left over.*\n$/);
});

test("an index page of someone else's is not replaced", async () => {
  const { cwd, render, read } = setUp({ "README.md": "# Mine\n" });
  expect(await render("--site", "github", "--out", ".")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("README.md: helpwright did not write this page"),
  });
  expect([read("README.md"), readdirSync(cwd).sort()]).toEqual(["# Mine\n", ["README.md", "h.json"]]);
});

test("--into takes the site's escapes and no front matter, and --check knows them from plain text", async () => {
  const { render, read } = setUp({ "page.md": "# Page\n\n<!-- helpwright --><!-- /helpwright -->\n" });
  await render("--into", "page.md");
  expect((await render("--into", "page.md", "--site", "hugo", "--check")).status).toBe(1);
  await render("--into", "page.md", "--site", "hugo");
  expect(read("page.md")).toMatch(/-->\n\n## T\n.*Pass \\-\\-fast/s);
});

test("--site takes no other format", async () => {
  expect(await setUp().render("--site", "hugo", "-f", "man")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--site writes Markdown"),
  });
});
