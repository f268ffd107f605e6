import type { Dialect } from "./dialect.ts";
import type { SiteName } from "./site-names.ts";

/** What a site's typographer turns into dashes, curled quotes, ellipses and guillemets. */
const TYPOGRAPHY = /["']|-(?=-)|(?<=-)-|\.(?= ?\.)|(?<=\.)\.|>(?=>)|(?<=>)>/;
/**
 * A colon before a word. A site that has directives would read `:port` in `host:port` as a directive, and
 * drop it.
 */
const DIRECTIVE = /:(?=[\p{L}\p{N}])/u;
const HUGO_SHORTCODE = /\{\{(?:<(.*?)>|%(.*?)%)\}\}/gs;

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "gu");

/**
 * Hugo runs a shortcode such as `{{< ref >}}` even in code, so each is commented out in Hugo's own way, and
 * is then shown as written. That is impossible for an unclosed shortcode and for `<!--more-->`, which give
 * `undefined`.
 */
function withoutShortcodes(code: string): string | undefined {
  if (/\{\{[<%]|<!--more-->/.test(code.replace(HUGO_SHORTCODE, ""))) return undefined;
  return code.replace(HUGO_SHORTCODE, (all) => `${all.slice(0, 3)}/*${all.slice(3, -3)}*/${all.slice(-3)}`);
}

export const SITES: Readonly<Record<SiteName, Dialect>> = {
  github: { index: "README", forcesEmoji: true },
  vitepress: {
    frontMatter: ({ description }) => ({ description }),
    headingId: (id) => `{#${id}}`,
    afterBraces: "{v-pre}",
  },
  docusaurus: {
    frontMatter: ({ title, description, order }) => ({ title, description, sidebar_position: order }),
    drawsTitle: true,
    headingId: (id) => `\\{#${id}}`,
    escaped: anyOf(DIRECTIVE),
    forcesEmoji: true,
  },
  starlight: {
    frontMatter: ({ title, description, order }) => ({ title, description, sidebar: order && { order } }),
    drawsTitle: true,
    link: (to, from) => (from === "index" ? "./" : "../") + (to === "index" ? "" : `${to}/`),
    escaped: anyOf(DIRECTIVE),
    // Astro's typographer runs on the parsed text, and spares only code and HTML.
    asCode: anyOf(
      /"[^"]*"|(?<![\p{L}\p{N}])'[^']*'(?![\p{L}\p{N}])|[\w-]*--[\w-]*/u,
      /"|`{2,}|(?<![\p{L}\p{N}])'+|(?<![\p{L}\p{N}.])\.(?: ?\.){2,}/u,
    ),
    // The marks in "it's" and "more..." would look wrong as code, so they go between `<? >` and `<? ?>`.
    // Markdown reads all that as one piece of HTML, which the typographer spares, and a browser reads it as
    // text between two comments.
    protectText: (source) => source.replace(/(?<=[\p{L}\p{N}])(?:'|\.(?: ?\.){2,})/gu, "<? >$&<? ?>"),
  },
  mkdocs: {
    isClassic: true,
    nestsByFour: true,
    // The HTML parser of MkDocs drops the empty closing tag `</>`, even from a code span.
    protectCode: (code) => (code.includes("</>") ? undefined : code),
    // The second pattern is the syntax of extensions that many sites turn on: `^a^`, `==a==`, `++key++`,
    // `+/-` and `(c)`.
    escaped: anyOf(TYPOGRAPHY, /\^|=(?==)|\+(?=\+\w|\/-)|\((?=(?:c|r|tm)\))/),
  },
  hugo: {
    index: "_index",
    frontMatter: ({ title, description, order }) => ({ title, description, weight: order }),
    drawsTitle: true,
    link: (to) => `{{< relref "./${to}.md" >}}`,
    headingId: (id) => `{#${id}}`,
    dropsHtml: true,
    escaped: anyOf(TYPOGRAPHY),
    protectCode: withoutShortcodes,
  },
  jekyll: {
    frontMatter: ({ title, description }) => ({ layout: "default", title, description }),
    link: (to) => `${to}.html`,
    isClassic: true,
    escaped: anyOf(TYPOGRAPHY, /\^/),
    // Jekyll 3 cannot turn Liquid off for a page, so `{{` and `{%` are written as Liquid strings: `{{ "{%" }}`.
    protectCode: (code) => code.replace(/\{[{%]/g, '{{ "$&" }}'),
  },
};
