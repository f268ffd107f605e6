import { createRenderer } from "helpwright";
import { html, man, markdown } from "helpwright/formats";
import { markdownText } from "helpwright/markdown";
import { describe, expect, test } from "vitest";
import { cli } from "../../support/cli.js";
import { page, script } from "../../support/index.js";
import { isInstalled } from "../../support/installed.js";
import { manText, manWarnings, nodesOf, parseHtml, parseMarkdown } from "../../support/read-back.js";

describe("markdownText", () => {
  const renderer = createRenderer().use(markdownText);
  const description = page`
    Use \`jar\` on a <file>, **not** on <b>*two*</b>
    or <host:port>. See [the guide](https://example.com/guide), [not this](javascript:x).

    - one, which is long enough to wrap in a narrow terminal
      1. nested
    - two

    ~~~sh
    jar fill  <file>
    ~~~

    | Lid | Use |
    | --- | --- |
    | \`a|b\` | jam |

    [FILE]: explained
  `
    .replaceAll("\\`", "`")
    .replace("a|b", "a\\|b");
  const help = { name: "t", description };

  test("in a terminal", () => {
    expect(renderer.render(help, { width: 50 }).split("t\n\n").at(-1)).toBe(page`
      Use jar on a <file>, not on <b>two</b> or
      <host:port>. See the guide
      (https://example.com/guide), not this
      (javascript:x).

      - one, which is long enough to wrap in a narrow
        terminal
        1. nested
      - two

        jar fill  <file>

      Lid  Use
      a|b  jam

      [FILE]: explained
    `);
  });

  test("in documents, with no raw HTML and no script's address", () => {
    const { nodes, attribute, text, errors } = parseHtml(renderer.render(help, { format: html }));
    const tags = nodes.map(({ nodeName }) => nodeName);
    expect(tags).toEqual(expect.arrayContaining(["code", "strong", "em", "ul", "ol", "pre", "th", "td"]));
    expect([tags.includes("b"), errors, attribute("href"), text.includes("<host:port>")]).toEqual([
      false,
      [],
      ["https://example.com/guide"],
      true,
    ]);
    const written = nodesOf(parseMarkdown(renderer.render(help, { format: markdown }), { mdx: true }));
    expect(written.map(({ type }) => type)).toEqual(
      expect.arrayContaining(["inlineCode", "strong", "link", "list", "code", "table"]),
    );
    expect(written.map(({ value }) => value)).toContain("a|b");
  });

  test.skipIf(!isInstalled("mandoc"))("in a man page", () => {
    const roff = renderer.render(
      { ...help, summary: "S", options: [{ flags: ["-a"], description, details: "More" }] },
      { format: man },
    );
    expect(manWarnings(roff)).toBe("");
    expect(manText(roff)).toMatch(/- one.*\n\n? +1\. nested.*Lid: a\|b\n +Use: jam/s);
  });

  test("is on request, also from the command, and its parser is loaded at first use", async () => {
    const input = JSON.stringify({ summary: "Use `jar`" });
    const titleWith = async (...flags) =>
      (await cli(["render", "-", ...flags], { input })).stdout.split("\n")[0];
    expect([await titleWith(), await titleWith("--markdown")]).toEqual(["Use `jar`", "Use jar"]);
    const code = `import { createRequire } from "node:module"; import { createRenderer } from "helpwright"; import { markdownText } from "helpwright/markdown";
      for (const summary of ["plain", "*not*"]) createRenderer().use(markdownText).render({ summary }), console.log(Object.keys(createRequire(process.cwd()).cache).some((path) => path.includes("commonmark")));`;
    expect(script(code).stdout).toBe("false\ntrue\n");
  });
});
