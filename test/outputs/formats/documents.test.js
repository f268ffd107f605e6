import fc from "fast-check";
import { createRenderer, link, renderHelp } from "helpwright";
import { html, man, markdown, renderFiles } from "helpwright/formats";
import * as styles from "helpwright/styles";
import { describe, expect, test } from "vitest";
import { splitFirstLine } from "../../../src/core/model/markup.ts";
import { check, textFrom, textsOf } from "../../support/arbitraries.js";
import { ferry, notes, pagesOf } from "../../support/index.js";
import { isInstalled } from "../../support/installed.js";
import {
  manText,
  manWarnings,
  markdownText,
  nodesOf,
  parseHtml,
  parseMarkdown,
  run,
  squeeze,
} from "../../support/read-back.js";

const hasMandoc = isInstalled("mandoc");

const readers = [
  { name: "man", format: man, read: manText, isSkipped: !hasMandoc, runs: 60 },
  { name: "markdown", format: markdown, read: markdownText, runs: 400 },
  { name: "MDX", format: markdown, read: (source) => markdownText(source, { mdx: true }), runs: 400 },
  { name: "html", format: html, read: (source) => parseHtml(source).text, runs: 100 },
];

const SYNTAX = [
  ..."\\`*_[]()<>{}#+-=.!|~$&\"'^:; a1é日\n",
  "\n\n",
  "    ",
  "```",
  ".SH X",
  "\\fB",
  "&amp;",
  "<script>",
  "import a",
  "1. ",
  "https://a.example/_x_",
  "www.a.b",
  "http://",
  "a@b.co",
];
const hostile = textFrom(SYNTAX);

/** The same text in every place where an author can put some. */
const everywhere = (text) => ({
  name: "x",
  summary: text,
  description: text,
  options: [
    { flags: [`--${text}`], description: text },
    { metavar: "M", description: { markup: `a$(b,${text.replace(/[\\$()]/g, "\\$&")})$(i,b)` } },
  ],
  examples: [{ command: text }],
  sections: [{ title: `${text}x`, blocks: [{ label: text, text }] }],
});

describe.each(readers)("$name", ({ format, read, isSkipped, runs }) => {
  test.skipIf(isSkipped)("every description can be read back", () => {
    for (const program of [notes, ferry]) {
      const whole = squeeze(read(renderHelp(program, { format, all: true })));
      for (const { help, path } of pagesOf(program)) {
        const single = squeeze(read(renderHelp(program, { format, path })));
        for (const text of textsOf(help))
          expect([whole, single]).toEqual([
            expect.stringContaining(squeeze(text)),
            expect.stringContaining(squeeze(text)),
          ]);
      }
    }
  });

  test.skipIf(isSkipped)("authors' text stays text", () => {
    const around = (text) => squeeze(read(renderHelp(everywhere(text), { format }))).toLowerCase();
    // A man page puts a summary's first line in NAME, and the rest in DESCRIPTION.
    const [oneLine, twoLines] = [around("zzz"), around("zzz\nYyy")];
    check(
      fc.property(
        // In HTML a bullet becomes a list's own.
        hostile.filter(
          (text) => text.trim() && (format !== html || !/(?:^|\n) *(?:[-*+]|\d+[.)]) /.test(text)),
        ),
        (text) => {
          const [zzz, yyy] = format === man ? splitFirstLine(text) : [text];
          const expected = (yyy ? twoLines : oneLine).replace(/zzz|yyy/g, (name) =>
            squeeze({ zzz, yyy }[name]).toLowerCase(),
          );
          expect(around(text)).toBe(expected);
        },
      ),
      runs,
    );
  });

  test("hidden things leave no trace", () => {
    const everything = renderHelp(ferry, { format, all: true }) + [...renderFiles(ferry, { format })].join();
    expect(everything).not.toMatch(/selftest|wire|packet/);
  });
});

test("one override shows in all four formats", () => {
  const renderer = createRenderer().override("option-flag", (option) => `FLAG${option.flags.length}`);
  for (const format of [undefined, man, markdown, html])
    expect(renderer.render(notes, { format })).toMatch(/FLAG2.*FLAG1.*FLAG1/s);
});

test.each(["page", "title", "usage", "footer", "command-detail"])("so does one of %s", (name) => {
  const renderer = createRenderer().override(name, () => "REPLACED");
  for (const format of [man, markdown, html])
    expect(renderer.render(notes, { format, all: true })).toContain("REPLACED");
});

test.each([
  ["ferry.1", man({ date: "2026-01-31" })],
  ["ferry.md", markdown],
  ["ferry.htm.txt", html({ fragment: true })],
])("the page %s", async (name, format) => {
  await expect(`${renderHelp(ferry, { format })}\n`).toMatchFileSnapshot(`../../snapshots/${name}`);
});

test.each([
  "javascript:alert(1)",
  " JavaScript:alert(1)",
  "java\nscript:alert(1)",
  "data:text/html,x",
  "vbscript://x/y",
])("%j is not made a link", (href) => {
  const renderer = createRenderer().override("footer", () => link("click", href));
  const help = { description: `${href} javascript://%0aalert(1)` };
  expect(parseHtml(renderer.render(help, { format: html })).attribute("href")).toEqual([]);
  expect(
    nodesOf(parseMarkdown(renderer.render(help, { format: markdown }))).filter(({ type }) => type === "link"),
  ).toEqual([]);
});

describe("man", () => {
  test.skipIf(!hasMandoc)("mandoc has no warning, in any style", () => {
    const renderers = [
      createRenderer(),
      ...Object.values(styles)
        .filter((style) => typeof style === "function")
        .map((style) => createRenderer().use(style)),
    ];
    for (const renderer of renderers) {
      const pages = [
        renderer.render(ferry, { format: man, all: true }),
        ...renderFiles(ferry, { format: man, renderer }).values(),
      ];
      for (const roff of pages) expect(manWarnings(roff.trimEnd())).toBe("");
    }
  });

  test.skipIf(!hasMandoc)("nor for any text", () => {
    check(
      fc.property(
        hostile,
        (text) => void expect(manWarnings(renderHelp(everywhere(text), { format: man }))).toBe(""),
      ),
      60,
    );
  });

  test.skipIf(!isInstalled("groff"))("groff formats it", () => {
    expect(
      run("groff", ["-man", "-Tutf8", "-ww", "-z"], `${renderHelp(ferry, { format: man, all: true })}\n`),
    ).toMatchObject({ status: 0, stderr: "" });
  });

  test("its header and references follow the options", () => {
    const roff = renderHelp(ferry, {
      format: man({ date: "2026-02-01", section: 8, manual: "Harbour" }),
      path: ["machine"],
    });
    expect(roff.split("\n")[0]).toBe('.TH "FERRY\\-MACHINE" "8" 2026-02-01 "ferry 3.4.0" "Harbour"');
    expect(roff).toContain('.SH "SEE ALSO"\n\\fBferry\\fR(8), \\fBferry\\-machine\\-add\\fR(8),');
    expect(() => man({ date: "2026-02-30" })).toThrow("date: expected a date as YYYY-MM-DD");
    expect(() => man({ section: "../1" })).toThrow("section: expected a digit");
  });
});

describe("html", () => {
  test("a tree is one valid page whose links all lead somewhere", () => {
    const { errors, attribute, nodes } = parseHtml(renderHelp(ferry, { format: html, all: true }));
    const ids = attribute("id");
    expect(errors).toEqual([]);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids).toEqual(expect.arrayContaining(["ferry-machine-add", "ferry-ship--label"]));
    expect(ids).toEqual(
      expect.arrayContaining(
        attribute("href")
          .filter((href) => href.startsWith("#"))
          .map((href) => href.slice(1)),
      ),
    );
    expect(
      nodes
        .filter(({ nodeName }) => ["h1", "nav", "main", "script", "link"].includes(nodeName))
        .map(({ nodeName }) => nodeName),
    ).toEqual(["nav", "main", "h1"]);
  });
});

describe("files", () => {
  test("link to each other", () => {
    const files = renderFiles(ferry, { format: markdown });
    expect([...files.keys()]).toEqual(
      [
        "ferry",
        "ferry-ship",
        "ferry-rollback",
        "ferry-machine",
        "ferry-machine-add",
        "ferry-machine-list",
        "ferry-push",
      ].map((name) => `${name}.md`),
    );
    expect(files.get("ferry-machine.md")).toMatch(
      /\[`add`\]\(ferry-machine-add\.md\).*Global options.*\[`ferry`\]\(ferry\.md\)/s,
    );
    const pages = renderFiles(ferry, { format: html });
    const hrefs = [...pages.values()]
      .flatMap((source) => parseHtml(source).attribute("href"))
      .filter((href) => !/^(#|https)/.test(href));
    expect(new Set(hrefs)).toEqual(new Set(pages.keys()));
  });

  test("have safe and distinct names, which man pages refer to", () => {
    const commands = ["../../etc", "a/b", "a-b", "A-B", "a-b-2", "", "日本", "x".repeat(300)].map((name) => ({
      name,
    }));
    const files = renderFiles({ name: "con", commands }, { format: man });
    expect([...files.keys()]).toEqual([
      "con_.1",
      "con-.-.-etc.1",
      "con-a-b.1",
      "con-a-b-2.1",
      "con-A-B-3.1",
      "con-a-b-2-2.1",
      "con_-2.1",
      "con-日本.1",
      `con-${"x".repeat(68)}.1`,
    ]);
    expect(files.get("con_.1")).toContain("con\\-A\\-B\\-3\\fR(1)");
  });
});
