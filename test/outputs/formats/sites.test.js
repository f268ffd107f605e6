import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import GithubSlugger from "github-slugger";
import { renderBox, renderHelp } from "helpwright";
import { html, markdown, renderFiles } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { check, textFrom } from "../../support/arbitraries.js";
import { cli } from "../../support/cli.js";
import { ferry, node, notes, root, scratch, writeFiles } from "../../support/index.js";
import { markdownText, nodesOf, parseHtml, parseMarkdown, squeeze, textIn } from "../../support/read-back.js";
import { kiln, TEXTS, TIMES } from "./awkward.js";

test("VitePress builds awkward pages that name no site, and shows their text", () => {
  const texts = [
    "{{.Name}}",
    "{{name}}.txt {{{x}}}",
    "h:m:s and :+1: or :) ;-) <3 8-)",
    "end {.class}",
    "<div v-if=x> & &amp;",
    "::: tip",
    "[[toc]]",
    "see http://localhost:8080/x",
    "<<< @/file",
    "$x$ a|b",
  ];
  const commands = texts.map((text, index) => ({
    name: `c${index}`,
    summary: text,
    options: [
      {
        flags: ["--format"],
        metavar: text,
        description: `a ${text}`,
        choices: [{ value: text, description: "b" }],
      },
    ],
    examples: [{ command: `t ${text}` }],
    sections: [{ title: `S ${text}`, blocks: [text] }],
  }));
  const format = markdown({ anchors: true, frontMatter: ({ summary }) => ({ description: summary }) });
  const site = scratch(Object.fromEntries(renderFiles({ name: "t", commands }, { format })));
  const { status, stdout, stderr } = node([
    join(root, "node_modules/vitepress/bin/vitepress.js"),
    "build",
    site,
  ]);
  expect(status, stdout + stderr).toBe(0);
  for (const [index, text] of texts.entries()) {
    const built = parseHtml(readFileSync(join(site, `.vitepress/dist/t-c${index}.html`), "utf8"));
    const shown = textIn(built.nodes.find(({ nodeName }) => nodeName === "main"));
    expect(shown.split(text).length - 1, shown).toBe(7);
    expect(built.attribute("id")).toContain(`t-c${index}--format`);
  }
});

describe("markdown for a site", () => {
  test("front matter is read back by a YAML parser as it was given", () => {
    const text = textFrom([..."\"'\\:#-[]{}&*!|>%@` \n\t\x7f\x85\u2028é", "---", "no", "1"]);
    check(
      fc.property(text, text, fc.constantFrom(undefined, "github"), (key, value, site) => {
        const fields = { [key]: value, list: [value, 1], no: true };
        const [, yaml] = /^---\n(.*?)\n---\n\n# notes/s.exec(
          renderHelp(notes, {
            format: markdown({ site, frontMatter: () => ({ ...fields, unset: undefined }) }),
          }),
        );
        for (const version of ["1.1", "1.2"]) expect(parseYaml(yaml, { version })).toEqual(fields);
      }),
    );
  });

  test("anchors are HTML's ids", () => {
    const help = {
      ...ferry,
      options: [...ferry.options, { metavar: "options", description: "Clashes with its section" }],
    };
    const inHtml = Array.from(
      renderHelp(help, { format: html, all: true }).matchAll(/<(?:dt|section class="chapter") id="(.*?)"/g),
      ([, id]) => id,
    );
    expect(
      Array.from(
        renderHelp(help, { format: markdown({ anchors: true }), all: true }).matchAll(/<a id="(.*?)"/g),
        ([, id]) => id,
      ),
    ).toEqual(inHtml);
    expect(inHtml).toEqual(expect.arrayContaining(["ferry-ship--label", "ferry-options"]));
  });

  test("both come from the command too", async () => {
    expect(
      (await cli(["render", "fixtures/notes.json", "add", "-f", "markdown", "--front-matter", "--anchors"]))
        .stdout,
    ).toMatch(
      /^---\ntitle: "notes add"\ndescription: "Write a new note"\n---\n.*- <a id="notes-add--tag"><\/a>`-t, --tag/s,
    );
  });
});

test("renderFiles takes a user's own format, and a wrapped one", () => {
  const own = {
    write: ({ page, box, files }) => `${files.get(page.path).href}: ${renderBox(box).split("\n")[0]}`,
  };
  expect(renderFiles(notes, { format: own }).get("notes-add.txt")).toBe(
    "notes-add.txt: notes add - Write a new note\n",
  );
  const wrapped = { ...markdown, write: (drawing) => `${markdown.write(drawing)}\nEND` };
  expect(renderFiles(notes, { format: wrapped }).get("notes.md")).toMatch(/\]\(notes-add\.md\).*\nEND\n$/s);
});

test("--check of one command passes beside the page of a sibling with a longer name", async () => {
  const cwd = scratch({
    "h.json": JSON.stringify({ name: "t", commands: [{ name: "add" }, { name: "add-user" }] }),
  });
  const render = (...args) => cli(["render", "h.json", "-o", "out", ...args], { cwd });
  expect([(await render()).status, (await render("add", "--check")).status]).toEqual([0, 0]);
  writeFiles(cwd, { "out/t-add-gone.txt": "" });
  expect((await render("add", "--check")).stderr).toContain("t-add-gone.txt: left over");
});

describe("site", () => {
  test.each([undefined, "github"])("on GitHub each link reaches its own chapter, with site %s", (site) => {
    const slugger = new GithubSlugger();
    const textOf = (node) =>
      nodesOf(node)
        .map(({ value = "" }) => value)
        .join("");
    const nodes = nodesOf(parseMarkdown(renderHelp(kiln, { format: markdown({ site }), all: true })));
    const ids = nodes.map((node) =>
      node.type === "heading" ? slugger.slug(textOf(node)) : /^<a id="(.*)">$/.exec(node.value)?.[1],
    );
    const links = nodes.filter(({ url }) => url?.startsWith("#") && url.length > 1);
    expect(links).toHaveLength(kiln.commands.length + 2);
    for (const link of links) {
      const reached = nodes.slice(ids.indexOf(decodeURIComponent(link.url.slice(1))));
      expect(
        textOf(reached.find(({ type }) => type === "heading"))
          .split(" ")
          .at(-1),
      ).toBe(textOf(link));
    }
  });

  test.each(["github", "docusaurus"])("a parser of %s's Markdown reads every text back", (site) => {
    const files = renderFiles(kiln, { format: markdown({ site }) });
    for (const [index, text] of TEXTS.entries()) {
      const source = files.get(`kiln-t${index}.md`).replace(/^---\n.*?\n---\n/s, "");
      expect(squeeze(markdownText(source, { mdx: site === "docusaurus" })).split(squeeze(text))).toHaveLength(
        TIMES + 1,
      );
    }
  });

  test("Starlight's typographer is left no text to change, and its links lead to folders", () => {
    const files = renderFiles(kiln, { format: markdown({ site: "starlight" }) });
    for (const source of files.values()) {
      const nodes = nodesOf(parseMarkdown(source.replace(/^---\n.*?\n---\n/s, "")));
      expect(nodes.filter(({ type, value }) => type === "text" && /["']|--|\.\.\./.test(value))).toEqual([]);
    }
    expect(files.get("index.md")).toContain("](./kiln-shelf/)");
    expect(files.get("kiln-shelf.md")).toMatch(
      /^---\ntitle: "kiln shelf".*\]\(\.\.\/kiln-shelf-add\/\).*\]\(\.\.\/\)/s,
    );
  });

  test("your front matter goes over the site's, and a part of a page has none", async () => {
    const render = (options) =>
      renderHelp(notes, { format: markdown({ site: "hugo", ...options }), path: ["add"] });
    expect(await render({ frontMatter: () => ({ description: undefined, tags: ["a", { b: 1 }] }) })).toMatch(
      /^---\ntitle: "notes add"\ntags:\n {2}- "a"\n {2}- b: 1\n---\n\nWrite a new note\n/,
    );
    expect(await render({ level: 2 })).toMatch(/^## notes add\n/);
  });

  test("a site that is not known is refused", () => {
    expect(() => markdown({ site: "gatsby" })).toThrow(/site: expected one of github, .*, got "gatsby"/);
  });
});
