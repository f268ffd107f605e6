import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { createRenderer, renderBox, renderHelp } from "helpwright";
import { html, man, markdown, renderFiles, svg } from "helpwright/formats";
import { ja } from "helpwright/locales";
import { markdownText } from "helpwright/markdown";
import { panels } from "helpwright/styles";
import stringWidth from "string-width";
import { describe, expect, test } from "vitest";
import { parse as parseYaml } from "yaml";
import { check, textFrom } from "../support/arbitraries.js";
import { cli, ferry, node, notes, page, root, scratch, script, writeFiles } from "../support/index.js";
import {
  isInstalled,
  manText,
  manWarnings,
  nodesOf,
  parseHtml,
  parseMarkdown,
  run,
  squeeze,
} from "../support/read-back.js";

const commandsOf = (count) => ({
  name: "t",
  commands: Array.from({ length: count }, (_, index) => ({ name: `c${index}` })),
});
const textIn = (element) =>
  nodesOf(element)
    .map(({ value = "" }) => value)
    .join("");

test("VitePress builds awkward pages, and shows their text", () => {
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
      fc.property(text, text, (key, value) => {
        const fields = { [key]: value, list: [value, 1], no: true };
        const [, yaml] = /^---\n(.*?)\n---\n\n# notes/s.exec(
          renderHelp(notes, { format: markdown({ frontMatter: () => ({ ...fields, unset: undefined }) }) }),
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

  test("both come from the command too", () => {
    expect(
      cli(["render", "fixtures/notes.json", "add", "-f", "markdown", "--front-matter", "--anchors"]).stdout,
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

describe("man", () => {
  const whatis = (help, options) =>
    run("lexgrog", [
      join(scratch({ "t.1": `${renderHelp(help, { format: man, ...options })}\n` }), "t.1"),
    ]).stdout.replace(/^.*?: "|"\n$/g, "");

  test
    .skipIf(!isInstalled("lexgrog"))
    .each([
      "Gère le café",
      'It\'s `a` \\ "b" ~/c',
      `see ${"a/b".repeat(22)}`,
      "前回の実行から変更されたファイルを、もう一方へコピーします。".repeat(2),
    ])("whatis reads %s", (summary) => {
    expect(whatis({ name: "t", summary })).toBe(`t - ${summary}`);
    const roff = `${renderHelp({ name: "t", summary }, { format: man })}\n`;
    expect([manWarnings(roff), run("groff", ["-man", "-Tutf8", "-ww", "-z"], roff).stderr]).toEqual(["", ""]);
    expect(squeeze(manText(roff)).split(squeeze(summary))).toHaveLength(2);
    expect(whatis({ name: "t", description: `${summary.split("。")[0]}. More.` })).toBe(
      `t - ${summary.split("。")[0]}.`,
    );
  });

  test
    .skipIf(!isInstalled("mandoc"))
    .each(["前回の実行から変更されたファイルをもう一方へコピー", "โปรแกรมนี้ใช้สำหรับคัดลอกไฟล์ที่เปลี่ยนแปลง"])(
    "%s wraps, and groff adds no space to it",
    (words) => {
      const description = words.repeat(8);
      const roff = renderHelp({ name: "t", summary: "S", description }, { format: man });
      expect(manWarnings(roff)).toBe("");
      expect(
        manText(roff)
          .split("\n")
          .filter((line) => stringWidth(line) > 80),
      ).toEqual([]);
      expect(squeeze(manText(roff))).toContain(description);
      const { stdout, stderr } = run("groff", ["-man", "-Tutf8", "-ww"], `${roff}\n`);
      expect([stdout.replace(/\n */g, ""), stderr]).toEqual([expect.stringContaining(description), ""]);
    },
  );

  test.skipIf(!isInstalled("lexgrog"))(
    "whatis finds a page with no summary, and one in another language",
    () => {
      const format = { ...man, style: (renderer) => man.style(renderer).set("labels", ja) };
      expect([whatis(commandsOf(1), { path: ["c0"] }), whatis(notes, { format })]).toEqual([
        "t-c0 - t c0",
        `notes - ${notes.summary}`,
      ]);
    },
  );

  test("an author's standard sections are merged with ours", () => {
    const sections = [
      { title: "ENVIRONMENT", blocks: ["Also HOME"] },
      { title: "See also", blocks: ["ls(1)"] },
    ];
    const roff = renderHelp({ ...notes, sections }, { format: man });
    expect(roff.match(/^\.SH .*/gm).slice(-2)).toEqual(['.SH "ENVIRONMENT"', '.SH "SEE ALSO"']);
    expect(roff).toMatch(/OPTIONS(?!(?:.*\.SH){3}).*Also HOME.*NOTES_DIR.*ls\(1\).*notes\\-add/s);
  });

  test("a page that is numbered after a clash has that name in NAME", () => {
    const help = { name: "t", commands: [{ name: "a-b" }, { name: "a", commands: [{ name: "b" }] }] };
    expect(renderFiles(help, { format: man }).get("t-a-b-2.1")).toContain(
      '.SH "NAME"\nt\\-a\\-b\\-2 \\- t a b\n',
    );
  });
});

describe("html", () => {
  test("bullets and numbers become lists, nested as they are indented", () => {
    expect(
      renderHelp(
        { description: "Steps:\n1. one\n   - a\n     more\n   - b\n2. two\nDone" },
        { format: html({ fragment: true }) },
      ).replaceAll("\n", ""),
    ).toContain(
      '<p>Steps:</p><ol><li value="1">one<ul><li>a<br>more</li><li>b</li></ul></li><li value="2">two</li></ol><p>Done</p>',
    );
  });

  test("a right-to-left language turns the page, and not what is typed", () => {
    const help = { name: "t", options: [{ flags: ["--out"], description: "כמו --in" }] };
    expect(renderHelp(help, { format: html({ lang: "he" }) })).toMatch(
      /<html lang="he" dir="rtl">.*<pre dir="ltr".*<code dir="ltr"><span class="flag">--out.*כמו <bdi dir="ltr">--in<\/bdi>/s,
    );
    expect(renderHelp(help, { format: html({ lang: "de" }) })).not.toContain("dir=");
  });

  test("the side list is short before the current page, leads to every other, and grows with the commands", () => {
    const [few, many] = [100, 1000].map((count) => renderFiles(commandsOf(count), { format: html }));
    const size = (files) => [...files.values()].join("").length;
    expect(size(many) / size(few)).toBeLessThan(11);
    for (const source of few.values())
      expect(source.slice(0, source.indexOf('aria-current="')).split("<li>").length - 1).toBeLessThanOrEqual(
        8,
      );
    expect(parseHtml(few.get("t-c50.html")).attribute("href")).toEqual(
      expect.arrayContaining(["t.html", "t-c49.html", "t-c51.html"]),
    );
    expect(parseHtml(few.get("t.html")).attribute("href")).toEqual(expect.arrayContaining([...few.keys()]));
  });
});

describe("svg", () => {
  const help = {
    name: "t",
    options: [{ flags: ["--a"], description: "日本 <b> & 👩‍👩‍👧 \x1b[38;5;196;48;2;1;2;3mred\x1b[0m end" }],
  };
  const renderer = createRenderer()
    .use(panels)
    .set("theme", { flag: (text) => `\x1b[93m${text}\x1b[39m` });
  const source = renderer.render(help, { format: svg, width: 50 });

  test("holds the terminal's text, each piece in its own cells", () => {
    const lines = parseHtml(source).nodes.filter(({ nodeName }) => nodeName === "text");
    expect(lines.map(textIn)).toEqual(renderer.render(help, { width: 50 }).split("\n").filter(Boolean));
    for (const { childNodes } of lines) {
      const cells = childNodes.map(({ attrs }) => (attrs.find(({ name }) => name === "x").value - 18) / 9);
      expect(cells).toEqual(
        childNodes.map((_, index) => stringWidth(childNodes.slice(0, index).map(textIn).join(""))),
      );
    }
  });

  test("has the theme's colours and the author's, and needs nothing else", () => {
    expect(source).toMatch(/fill="#010203".*fill="#f5dc94">--a<.*fill="#ff0000">red</s);
    expect(source.replace("http://www.w3.org/2000/svg", "")).not.toMatch(/href|url\(|http|<script/);
    expect(cli(["render", "fixtures/notes.json", "-f", "svg"], { env: { COLUMNS: "30" } }).stdout).toBe(
      `${renderHelp(notes, { format: svg })}\n`,
    );
  });
});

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

  test("is on request, also from the command, and its parser is loaded at first use", () => {
    const input = JSON.stringify({ summary: "Use `jar`" });
    expect(
      [[], ["--markdown"]].map((flags) => cli(["render", "-", ...flags], { input }).stdout.split("\n")[0]),
    ).toEqual(["Use `jar`", "Use jar"]);
    const code = `import { createRequire } from "node:module"; import { createRenderer } from "helpwright"; import { markdownText } from "helpwright/markdown";
      for (const summary of ["plain", "*not*"]) createRenderer().use(markdownText).render({ summary }), console.log(Object.keys(createRequire(process.cwd()).cache).some((path) => path.includes("commonmark")));`;
    expect(script(code).stdout).toBe("false\ntrue\n");
  });
});

test("--check of one command passes beside the page of a sibling with a longer name", () => {
  const cwd = scratch({
    "h.json": JSON.stringify({ name: "t", commands: [{ name: "add" }, { name: "add-user" }] }),
  });
  const render = (...args) => cli(["render", "h.json", "-o", "out", ...args], { cwd });
  expect([render().status, render("add", "--check").status]).toEqual([0, 0]);
  writeFiles(cwd, { "out/t-add-gone.txt": "" });
  expect(render("add", "--check").stderr).toContain("t-add-gone.txt: left over");
});
