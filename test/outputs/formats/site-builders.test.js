import { join } from "node:path";
import { expect, test } from "vitest";
import { node, root, scratch } from "../../support/index.js";
import { isInstalled } from "../../support/installed.js";
import { run } from "../../support/read-back.js";
import { checkSite, sourcesFor } from "./built-site.js";

const isMain = ({ nodeName, attrs = [] }) =>
  nodeName === "main" || attrs.some(({ value }) => value === "main");
const LAYOUT = (content) => `<!doctype html><main>${content}</main>`;

function expectQuiet({ status, stdout, stderr }) {
  expect(stdout + stderr).not.toMatch(/warn/i);
  expect(status, stdout + stderr).toBe(0);
}

test("VitePress shows the awkward program as it was written", () => {
  const site = scratch(sourcesFor("vitepress", "."));
  expectQuiet(node([join(root, "node_modules/vitepress/bin/vitepress.js"), "build", site]));
  checkSite(join(site, ".vitepress/dist"), { home: "/cli/", whole: "/whole.html", isContent: isMain });
});

test.skipIf(!isInstalled("mkdocs")).each([["[]"], ["[smarty, attr_list, admonition, def_list, footnotes]"]])(
  "MkDocs does, with the extensions %s",
  (extensions) => {
    const site = scratch({
      ...sourcesFor("mkdocs", "docs"),
      "mkdocs.yml": `site_name: Kiln\nmarkdown_extensions: ${extensions}\n`,
    });
    expectQuiet(run("mkdocs", ["build", "--strict", "-f", join(site, "mkdocs.yml")]));
    checkSite(join(site, "site"), { home: "/cli/", whole: "/whole/", isContent: isMain });
  },
);

test.skipIf(!isInstalled("hugo"))("Hugo does", () => {
  const site = scratch({
    ...sourcesFor("hugo", "content"),
    "config.toml": 'baseURL = "https://example.com/"\ndisableKinds = ["taxonomy", "term"]\n',
    "layouts/_default/single.html": LAYOUT("{{ .Content }}"),
    "layouts/_default/list.html": LAYOUT("{{ .Content }}"),
  });
  expectQuiet(run("hugo", ["--source", site]));
  checkSite(join(site, "public"), { home: "/cli/", whole: "/whole/", isContent: isMain, hasAnchors: false });
});

test.skipIf(!isInstalled("jekyll"))("Jekyll does", () => {
  const site = scratch({ ...sourcesFor("jekyll", "."), "_layouts/default.html": LAYOUT("{{ content }}") });
  expectQuiet(run("jekyll", ["build", "--safe", "--source", site, "--destination", join(site, "_site")]));
  checkSite(join(site, "_site"), { home: "/cli/", whole: "/whole.html", isContent: isMain });
});
