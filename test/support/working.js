// What makes a document work, checked with real readers.

import { join } from "node:path";
import { html, man, markdown, renderFiles } from "helpwright/formats";
import { expect } from "vitest";
import { pagesOf, scratch } from "./index.js";
import { isInstalled } from "./installed.js";
import { nodesOf, parseHtml, parseMarkdown, run, textIn } from "./read-back.js";

const [hasMandoc, hasLexgrog] = ["mandoc", "lexgrog"].map(isInstalled);

const READERS = {
  html(source) {
    const { nodes, attribute, errors } = parseHtml(source);
    expect(errors).toEqual([]);
    const main = nodes.find(({ nodeName }) => nodeName === "main");
    return {
      headings: nodes
        .filter(({ nodeName }) => /^h\d$/.test(nodeName))
        .map((node) => [+node.nodeName[1], textIn(node)]),
      ids: attribute("id"),
      links: attribute("href"),
      text: textIn(main),
    };
  },
  markdown(source) {
    const nodes = nodesOf(parseMarkdown(source));
    const links = nodes.flatMap(({ url }) => url ?? []);
    return {
      headings: nodes.filter(({ type }) => type === "heading").map((node) => [node.depth, textIn(node)]),
      ids: nodes.flatMap(({ type, value }) => (type === "html" && /id="(.*?)"/.exec(value)?.[1]) || []),
      links,
      text: nodes.map(({ type, value = "" }) => (type === "html" ? "" : value)).join(""),
    };
  },
};
const FORMATS = { html, markdown: markdown({ anchors: true }) };

const optionsIn = ({ options = [], branches = [] }) => [...options, ...branches.flatMap(optionsIn)];
const anchorOf = ({ flags, metavar }) => flags?.at(-1) ?? `-${metavar}`;

/** An option counts as shown where its description is, and a command in a whole tree where `isShown` says. */
export function expectWorkingDocuments(renderer, program, isShown = () => true) {
  const pages = pagesOf(program).map(({ help, path }) => ({
    help,
    path,
    title: [program.name, ...path].join(" "),
    id: [program.name, ...path].join("-"),
  }));
  const expectEntry = ({ headings, ids, text }, { help, title, id }, level) => {
    expect(
      headings.filter(([depth, words]) => depth === level && words.includes(title)),
      title,
    ).not.toEqual([]);
    for (const option of optionsIn(help).filter(({ hidden }) => !hidden)) {
      if (text.includes(option.description)) expect(ids).toContain(id + anchorOf(option));
    }
    expect(ids.length).toBe(new Set(ids).size);
  };
  const expectLinks = ({ links, ids }, files) => {
    const own = links.filter((link) => !link.startsWith("https:"));
    expect(
      own.filter((link) => !(link.startsWith("#") ? ids.includes(link.slice(1)) : files?.has(link))),
    ).toEqual([]);
  };
  for (const [name, format] of Object.entries(FORMATS)) {
    const whole = READERS[name](renderer.render(program, { format, all: true }));
    expectLinks(whole);
    for (const page of pages.filter(({ path }) => path.length === 0 || isShown(path))) {
      expectEntry(whole, page, page.path.length > 0 ? 2 : 1);
      if (page.path.length > 0) expect(whole.ids).toContain(page.id);
    }
    const files = renderFiles(program, { renderer, format });
    for (const page of pages) {
      const file = READERS[name](files.get(page.id + format.extension));
      expectEntry(file, page, 1);
      expectLinks(file, files);
    }
  }

  const whole = renderer.render(program, { format: man, all: true });
  for (const { title } of pages.filter(({ path }) => path.length > 0 && isShown(path)))
    expect(whole).toMatch(new RegExp(`^\\.SH ".*${title.toUpperCase()}`, "m"));
  const files = new Map([...renderFiles(program, { renderer, format: man }), ["all.1", `${whole}\n`]]);
  const folder = scratch(Object.fromEntries(files));
  const paths = [...files.keys()].map((name) => join(folder, name));
  if (hasMandoc) expect(run("mandoc", ["-Tlint", "-Wwarning", ...paths]).stdout).toBe("");
  if (!hasLexgrog) return;
  const names = run("lexgrog", paths).stdout.trim().split("\n");
  expect(names.map((line) => /: "(\S+) - \S/.exec(line)?.[1])).toEqual([
    ...pages.map(({ id }) => id),
    program.name,
  ]);
}
