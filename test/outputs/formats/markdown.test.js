import {
  border,
  chapter,
  horizontal,
  inline,
  link,
  renderHelp,
  section,
  styled,
  table,
  title,
  verbatim,
  vertical,
} from "helpwright";
import { markdown, renderFiles } from "helpwright/formats";
import { describe, expect, test } from "vitest";
import { renderDrawn } from "./drawn.js";

/** The Markdown of a box, as a part of a page, which has no front matter. */
const sourceOf = (box, site, help) => renderDrawn(box, markdown({ site, level: 1 }), help);
const expectSource = (_, site, box, expected) => expect(sourceOf(box, site)).toBe(expected);
const code = (text) => styled("code", text);
const strong = (text) => styled("strong", text);
const emphasis = (text) => styled("emphasis", text);
const bullets = (...rows) => table(rows, { meaning: "list" });
const spaced = (...boxes) => vertical(boxes, { gap: 1 });
const NO_SITE = undefined;

describe("text", () => {
  test.each([
    [NO_SITE, "*a* [b] <c> é_é", "\\*a\\* \\[b] \\<c> é\\_é"],
    [NO_SITE, "a  b me@a.example", "a  b me@a.example"],
    [NO_SITE, "{{a}} :+1: :nothing: :)", "&#123;&#123;a\\}\\} &#58;+1: :nothing: &#58;)"],
    [NO_SITE, "import a", "&#105;mport a"],
    [NO_SITE, "1. a", "1\\. a"],
    ["github", "é_é a  b me@a.example", "é_é a &#32;b me&#64;a.example"],
    ["github", "a :+1: :) b", "a `:+1:` &#58;) b"],
    ["vitepress", "a :+1:", "a &#58;+1:"],
    ["docusaurus", "host:port", "host\\:port"],
    ["starlight", "a --b", "a `--b`"],
    ["starlight", "it's", `it<? >'<? ?>s\n\n[//]: # "<!-- markdownlint-disable-file no-inline-html -->"`],
    ["mkdocs", "a <b> ~ *", "a &lt;b> &#126; \\*"],
    ["mkdocs", "!!! note", "&#33;!! note"],
    ["hugo", 'a -- "b"', 'a \\-\\- \\"b\\"'],
    ["jekyll", "{% if a %}", "&#123;% if a %\\}"],
    ["jekyll", "{{ a }}", "&#123;&#123; a \\}\\}"],
  ])("for %s, %s", (site, text, expected) => expectSource(text, site, text, expected));
});

describe("code", () => {
  test.each([
    ["has a longer fence than its backticks", NO_SITE, code("`a"), "`` `a ``"],
    [
      "with braces is an element where the site is unknown",
      NO_SITE,
      code("{{a"),
      "<code>&#123;&#123;a</code>",
    ],
    ["with braces is kept from Vue", "vitepress", code("{{a"), "`{{a`{v-pre}"],
    ["keeps a first space", NO_SITE, inline`a${code(" b")}`, "a` b`"],
    ["gives up a first space on a site", "github", inline`a${code(" b")}`, "a `b`"],
    ["keeps an emoji's name whole", "github", code("a :+1: b"), "`a :+1: b`"],
    ["hides Liquid's tags", "jekyll", code("{% a %} {{ b }}"), '`{{ "{%" }} a %} {{ "{{" }} b }}`'],
    ["hides Liquid's tags in a block", "jekyll", verbatim("{% a %}"), '```text\n{{ "{%" }} a %}\n```'],
    ["hides a shortcode", "hugo", code("{{< a >}}"), "`{{</* a */>}}`"],
    ["is text if a shortcode is open", "hugo", code("{{< a"), "&#123;&#123;\\< a"],
    ["is text if a block has an empty closing tag", "mkdocs", verbatim("a </>\nb"), "a &lt;/>  \nb"],
    ["is fenced outside a list", "mkdocs", verbatim("a"), "```text\na\n```"],
    ["is fenced in a list", "github", table([["a", verbatim("b")]]), "- a\n\n  ```text\n  b\n  ```"],
  ])("%s", expectSource);
});

describe("emphasis", () => {
  test.each([
    ["has markers around words", NO_SITE, inline`a ${strong("b")}, ${emphasis("c")}`, "a **b**, *c*"],
    ["has prettier's markers on a site", "github", strong(emphasis("a")), "**_a_**"],
    ["has a tag after a letter", NO_SITE, inline`a${strong("b")}`, "a<strong>b</strong>"],
    ["has a tag before a letter", NO_SITE, inline`${emphasis("a")}b`, "<em>a</em>b"],
    ["has a tag around signs", NO_SITE, strong("(a)"), "<strong>(a)</strong>"],
    [
      "has tags beside other emphasis",
      NO_SITE,
      horizontal([strong("a"), emphasis(" b "), strong("c")]),
      "<strong>a</strong><em> b </em><strong>c</strong>",
    ],
    [
      "has a tag before strong text",
      NO_SITE,
      horizontal([emphasis("a"), strong(" b")]),
      "<em>a</em><strong> b</strong>",
    ],
    ["has markers before code", NO_SITE, horizontal([strong("a"), code(".b")]), "**a**`.b`"],
    ["is lost before code where the site drops HTML", "hugo", horizontal([strong("a"), code(".b")]), "a`.b`"],
    ["joins its like", NO_SITE, horizontal([strong("a "), strong(styled("note", "b"))]), "**a b**"],
  ])("%s", (_, site, box, expected) => {
    expect(sourceOf(box, site).split("\n")[0]).toBe(expected);
  });
});

describe("a link", () => {
  test.each([
    [
      "has its brackets escaped",
      NO_SITE,
      link("a]", "https://a.example/(b)"),
      "[a\\]](https://a.example/\\(b\\))",
    ],
    [
      "is percent-encoded on a site",
      "github",
      link("a", "https://a.example/(b)"),
      "[a](https://a.example/%28b%29)",
    ],
    ["to localhost is text", NO_SITE, "http://localhost/a", "http\\://localhost/a"],
    [
      "stays apart from the next",
      NO_SITE,
      horizontal([link("a", "https://a.example"), link("b", "https://b.example")]),
      "[a](https://a.example)[b](https://b.example)",
    ],
  ])("%s", expectSource);

  test.each([
    ["github", "kiln-fire.md"],
    ["starlight", "./kiln-fire/"],
    ["hugo", '{{< relref "./kiln-fire.md" >}}'],
    ["jekyll", "kiln-fire.html"],
  ])("to another file on %s is %s, and a web address stays", (site, address) => {
    const help = { name: "kiln", description: "https://a.example/b.md", commands: [{ name: "fire" }] };
    const [source] = renderFiles(help, { format: markdown({ site }) }).values();
    expect(source).toContain(`[\`fire\`](${address})`);
    expect(source).toContain("](https://a.example/b.md)");
  });

  test("leads from a Starlight page to its sibling and to the index", () => {
    const help = { name: "t", commands: [{ name: "a", commands: [{ name: "b" }] }] };
    const source = renderFiles(help, { format: markdown({ site: "starlight" }) }).get("t-a.md");
    expect(source.match(/(?<=\]\()[^)]*/g)).toEqual(["../t-a-b/", "../"]);
  });

  test("leads up only to a parent that has a file", () => {
    const help = { name: "t", commands: [{ name: "a" }] };
    expect(renderFiles(help, { format: markdown }).get("t-a.md")).toContain("## See also\n\n[`t`](t.md)");
    expect(renderHelp(help, { format: markdown, path: ["a"] })).not.toContain("See also");
  });
});

describe("a block", () => {
  const [a, b] = [table([["a", "x"]]), table([["b", "y"]])];
  const rows = [
    ["Key", "Use"],
    [code("a|b"), "Grey"],
  ];

  test.each([
    ["heading escapes a last #", NO_SITE, section("C#", "a"), "## C\\#\n\na"],
    ["heading hides its last punctuation from a linter", "github", section("Go!", "a"), "## Go&#33;\n\na"],
    ["in a border goes a level down", NO_SITE, border("", section("S", "a")), "### S\n\na"],
    [
      "in a border skips no level on a site",
      "github",
      border("", section("S", section("T", "a"))),
      "## S\n\n### T\n\na",
    ],
    [
      "term with code in it is one code span",
      NO_SITE,
      table([[inline`${styled("flag", "-a")}, b`, "x"]]),
      "- `-a, b`: x",
    ],
    ["of bullets has stars", NO_SITE, bullets(["-", "a"]), "* a"],
    ["of numbers keeps them", NO_SITE, bullets(["3.", "a"], ["4.", "b\nc"]), "3. a\n4. b\\\n   c"],
    ["of numbers from 1 keeps them on a site", "github", bullets(["1.", "a"], ["2.", "b"]), "1. a\n2. b"],
    [
      "of other numbers has them as text on a site",
      "github",
      bullets(["1.", "a"], ["3.", "b"]),
      "- 1\\. a\n- 3\\. b",
    ],
    [
      "list is tight",
      NO_SITE,
      table([
        ["a", "x\n\ny"],
        ["b", "z"],
      ]),
      "- a: x\n\n  y\n- b: z",
    ],
    [
      "list is loose on a site if an item is",
      "github",
      table([
        ["a", "x\n\ny"],
        ["b", "z"],
      ]),
      "- a: x\n\n  y\n\n- b: z",
    ],
    [
      "list joins the list before it",
      "github",
      spaced(
        table([
          ["a", "x"],
          ["c", "z"],
        ]),
        b,
      ),
      "- a: x\n\n- c: z\n\n- b: y",
    ],
    [
      "list stays tight beside text",
      "github",
      spaced(
        "w",
        table([
          ["a", "x"],
          ["c", "z"],
        ]),
        "w",
      ),
      "w\n\n- a: x\n- c: z\n\nw",
    ],
    [
      "list is kept from the next for an old parser",
      "jekyll",
      spaced("w", a, b, "w"),
      "w\n\n- a: x\n\n<!-- end of list -->\n\n- b: y\n\nw",
    ],
    [
      "grid is plain",
      NO_SITE,
      table(rows, { meaning: "grid" }),
      "| Key | Use |\n| --- | --- |\n| `a\\|b` | Grey |",
    ],
    [
      "grid is padded on a site",
      "github",
      table(rows, { meaning: "grid" }),
      "| Key    | Use  |\n| ------ | ---- |\n| `a\\|b` | Grey |",
    ],
    [
      "grid has no code with a bar for an old parser",
      "jekyll",
      table([[code("a|b"), code("c")]], { meaning: "grid" }),
      "| a&#124;b | `c` |\n| -------- | --- |",
    ],
  ])("%s", expectSource);

  test("grid has an option's anchor in the first cell", () => {
    const box = table([["A", "B"], { cells: ["a", "b"], anchor: "-a" }], { meaning: "grid" });
    expect(renderDrawn(box, markdown({ anchors: true }))).toContain('| <a id="help-a"></a>a | b |');
  });
});

describe("a chapter's id", () => {
  const help = { name: "cc", commands: [{ name: "c" }, { name: "c-command" }] };
  const c = chapter(["cc", "c"], "x");
  const idsOf = (box, site) => sourceOf(box, site, help).match(/(?<=<a id="|\{#)[^"}]*/g);

  test.each([
    ["is the command's name", NO_SITE, c, ["cc-c"]],
    ["avoids the id of an earlier heading", NO_SITE, spaced(section("cc c++", "x"), c), ["cc-c-command"]],
    ["avoids the id of an earlier title", NO_SITE, spaced(title("cc c#"), c), ["cc-c-command"]],
    ["avoids that id on a site", "vitepress", spaced(section("cc.c", "x"), c), ["cc-c-command"]],
    [
      "avoids the id of another chapter",
      NO_SITE,
      spaced(section("cc c", "x"), c, chapter(["cc", "c-command"], "x")),
      ["cc-c-command-command", "cc-c-command"],
    ],
  ])("%s", (_, site, box, expected) => expect(idsOf(box, site)).toEqual(expected));

  test.each([
    ["github", '<a id="cc-c"></a>\n\n## cc c\n\nx'],
    ["vitepress", "## cc c {#cc-c}\n\nx"],
    ["docusaurus", "## cc c \\{#cc-c}\n\nx"],
  ])("on %s is written as %j", (site, expected) =>
    expect(sourceOf(c, site, help)).toBe(`# cc\n\n${expected}`),
  );

  test("goes on the title, even after text", () => {
    const box = chapter(["cc", "c"], spaced("x", title("C")));
    expect(sourceOf(box, "hugo", help)).toBe("# cc\n\nx\n\n## C {#cc-c}");
  });

  test("is an element if the chapter's title has no name", () => {
    expect(sourceOf(chapter(["x"], title(" ", "y")), "hugo", help)).toBe('# cc\n\n<a id="x"></a>\n\ny');
  });

  test("of the only command stays its name", () => {
    expect(sourceOf(link("top", ["Cc"]), "github", { name: "Cc" })).toBe("# Cc\n\n[top](#Cc)");
  });
});

describe("front matter", () => {
  const help = { name: "kiln", summary: "Fire pots. Well.", commands: [{ name: "fire" }] };
  const pageOf = (options, renderOptions) => renderDrawn("a", markdown(options), help, renderOptions);
  const own = (fields) => ({ frontMatter: () => fields });

  test.each([
    [{ site: "github" }, "# kiln\n\na"],
    [{ site: "vitepress" }, '---\ndescription: "Fire pots."\n---\n\n# kiln\n\na'],
    [{ site: "hugo" }, '---\ntitle: "kiln"\ndescription: "Fire pots."\n---\n\na'],
    [{ site: "hugo", ...own({ title: undefined }) }, '---\ndescription: "Fire pots."\n---\n\n# kiln\n\na'],
    [{ site: "hugo", level: 2, ...own({ title: "K" }) }, '---\ntitle: "K"\n---\n\n## kiln\n\na'],
    [{ site: "github", ...own({}) }, "# kiln\n\na"],
    [own({}), "---\n---\n\n# kiln\n\na"],
    [own({ title: "K" }), '---\ntitle: "K"\n---\n\na'],
  ])("with %j is %j", (options, expected) => expect(pageOf(options)).toBe(expected));

  test.each([
    ['say "a"', `a: 'say "a"'`],
    ['"\n', 'a: "\\"\\n"'],
    [null, "a: null"],
    [[], "a: []"],
    [{ no: [1] }, 'a:\n  "no":\n    - 1'],
  ])("on a site has %j as %j", (value, expected) => {
    expect(pageOf({ site: "github", ...own({ a: value }) })).toBe(`---\n${expected}\n---\n\n# kiln\n\na`);
  });

  test.each([["text"], [null], [[]], [Promise.resolve({})]])("is refused as %j", (fields) => {
    expect(() => pageOf(own(fields))).toThrow("frontMatter: expected it to return an object");
  });

  test("has the title that was drawn, or else the command's path", () => {
    const format = markdown({ site: "hugo" });
    expect(renderDrawn(title("Oven"), format, help)).toMatch(/^---\ntitle: "Oven"/);
    expect(renderDrawn(section("S", title("Oven")), format, help)).toMatch(/^---\ntitle: "kiln"/);
  });

  test("has each file's position", () => {
    const files = renderFiles(help, { format: markdown({ site: "starlight" }) });
    expect(files.get("kiln-fire.md")).toMatch(/^---\ntitle: "kiln fire"\nsidebar:\n {2}order: 2\n---/);
  });

  test("is left out of an error", () => {
    expect(renderHelp(help, { format: markdown({ site: "hugo" }), error: { message: "No" } })).not.toContain(
      "---",
    );
  });
});

describe("a comment", () => {
  test.each([
    ["no rule", "github", "a", undefined],
    ["no rule", "github", table([["a", table([["b", table([["c", verbatim("d")]])]])]]), undefined],
    ["no rule", "mkdocs", table([["a", "b"]]), undefined],
    ["no-duplicate-heading", "github", spaced(section("S", "a"), section("S", "a")), "no-duplicate-heading"],
    ["first-line-heading", "github", spaced("a", title("t")), "first-line-heading"],
    ["single-title", "jekyll", "a", "single-title"],
    ["ul-indent", "mkdocs", table([["a", table([["b", "c"]])]]), "ul-indent"],
    ["code-block-style", "mkdocs", table([["a", verbatim("b")]]), "code-block-style"],
  ])("turns off %s of markdownlint on %s (%#)", (_, site, box, rules) => {
    const source = renderDrawn(box, markdown({ site }), { name: "t" });
    expect(/markdownlint-disable-file (.*?) -->/.exec(source)?.[1]).toBe(rules);
  });

  test("keeps prettier from a list that is nested by four", () => {
    expect(sourceOf(table([["a", "x\n\ny"]]), "mkdocs")).toBe(
      "<!-- prettier-ignore-start -->\n\n- a: x\n\n    y\n\n<!-- prettier-ignore-end -->",
    );
  });

  test("keeps indented code out of the list before it", () => {
    const box = table([["a", spaced(table([["b", "c"]]), verbatim("d"))]]);
    expect(sourceOf(box, "mkdocs")).toContain("- b: c\n\n    <!-- end of list -->\n\n        d");
  });

  test.each([
    ["github", '\n\n[//]: # "Written by helpwright for t."\n'],
    ["mkdocs", "\n\n<!-- Written by helpwright for t. -->\n"],
  ])("signs only the index file on %s", (site, ending) => {
    const [index, other] = renderFiles(
      { name: "t", commands: [{ name: "a" }] },
      { format: markdown({ site }) },
    ).values();
    expect(index.slice(-ending.length)).toBe(ending);
    expect(other).not.toContain("helpwright");
  });
});

test.each([
  [{}, false],
  [{ site: "github" }, true],
  [{ site: "hugo" }, false],
])("with %j, it is %s that options have anchors", (options, hasAnchors) => {
  const source = renderHelp({ name: "t", options: [{ flags: ["-a"] }] }, { format: markdown(options) });
  expect(source.includes('<a id="t-a">')).toBe(hasAnchors);
});
