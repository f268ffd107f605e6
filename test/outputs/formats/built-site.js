// Reads a site that a real builder made from the awkward program.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { renderHelp } from "helpwright";
import { markdown, renderFiles } from "helpwright/formats";
import { nodesOf, parseHtml, textIn } from "../../support/read-back.js";
import { kiln, TEXTS, TIMES } from "./awkward.js";

/** The linked files in `cli/`, and the whole tree as `whole.md` beside that folder. */
export function sourcesFor(site, folder) {
  const format = markdown({ site });
  return Object.fromEntries([
    ...Array.from(renderFiles(kiln, { format }), ([name, text]) => [`${folder}/cli/${name}`, text]),
    [`${folder}/whole.md`, `${renderHelp(kiln, { format, all: true })}\n`],
  ]);
}

const attribute = ({ attrs = [] }, wanted) => attrs.find(({ name }) => name === wanted)?.value;
const isHeading = ({ nodeName }) => /^h[1-6]$/.test(nodeName);
const named = (nodes, name) => nodes.filter(({ nodeName }) => nodeName === name);
const shown = (node) =>
  textIn(node)
    .replace(/[\u200b\uf0c1¶]/g, "")
    .trim();

/** `isContent` picks the element that holds the Markdown, and `home` and `whole` are addresses. */
export function checkSite(built, { home, whole, isContent, hasAnchors = true }) {
  const open = (url) => {
    const path = join(built, decodeURIComponent(url.pathname));
    const file = [join(path, "index.html"), `${path}.html`, path].find(existsSync);
    assert.ok(file, `${url.pathname} is missing`);
    const nodes = nodesOf(parseHtml(readFileSync(file, "utf8")).nodes.find(isContent));
    return { url, nodes, text: textIn(nodes[0]) };
  };
  const linkOn = ({ url, nodes }, name) => {
    const link = named(nodes, "a").find((each) => textIn(each) === name && nodesOf(each).length > 2);
    assert.ok(link, `${url.pathname} has no link to ${name}`);
    return new URL(attribute(link, "href"), url);
  };
  const [top, all] = [home, whole].map((path) => open(new URL(path, "https://example.com")));

  const visit = (command, page, path) => {
    assert.ok(page.text.includes(command.summary), `${path}: ${page.text}`);
    if (TEXTS.includes(command.summary))
      assert.equal(page.text.split(command.summary).length - 1, TIMES, page.text);
    for (const child of command.commands ?? []) {
      const childPath = `${path} ${child.name}`;
      const below = open(linkOn(page, child.name));
      assert.equal(open(linkOn(below, path)).text, page.text, `the way up from ${childPath}`);
      visit(child, below, childPath);
      const id = decodeURIComponent(linkOn(all, child.name).hash.slice(1));
      const reached = all.nodes.findIndex((node) => attribute(node, "id") === id);
      assert.ok(reached >= 0, `nothing has the id ${id}`);
      assert.equal(shown(all.nodes.slice(reached).find(isHeading)), childPath);
    }
  };
  visit(kiln, top, "kiln");

  for (const { text, nodes } of [top, all]) {
    for (const written of [...kiln.description.split("\n"), kiln.examples[0].command, ...TEXTS])
      assert.ok(text.includes(written), `${written} is not in ${text}`);
    assert.doesNotMatch(text, /helpwright|markdownlint|prettier|end of list/);
    const [config, glaze, dryRun] = named(nodes, "li").filter((item) => shown(item).startsWith("-"));
    assert.equal(shown(config), "-c, --config <FILE>: Where settings are [default: ~/x]");
    assert.equal(shown(dryRun), "--dry-run: Light nothing [requires: --glaze]");
    assert.ok(config.parentNode === dryRun.parentNode, "the options are one list");
    assert.deepEqual(named(nodesOf(glaze).slice(1), "li").map(shown), [
      "matte: Doesn't shine",
      "gloss: Shines",
    ]);
    assert.match(textIn(named(nodesOf(glaze), "pre")[0]), /^mix \{\{\.Parts\}\} --fine\n?sieve <2>/);
    assert.match(shown(glaze), /Mix it well\./);
    assert.equal(
      nodesOf(glaze).some((node) => attribute(node, "id") === "kiln--glaze"),
      hasAnchors,
    );
  }
}
