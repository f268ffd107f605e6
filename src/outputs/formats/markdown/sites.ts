import type { Dialect } from "./dialect.ts";
import type { SiteName } from "./site-names.ts";

/** What a site's typographer turns into dashes, curled quotes, ellipses and guillemets. */
const TYPOGRAPHY = /["']|-(?=-)|(?<=-)-|\.(?= ?\.)|(?<=\.)\.|>(?=>)|(?<=>)>/;
/** `host:port` would hold the directive `:port`. */
const DIRECTIVE = /:(?=[\p{L}\p{N}])/u;
const HUGO_SHORTCODE = /\{\{(?:<(.*?)>|%(.*?)%)\}\}/gs;

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "gu");

/** Hugo runs shortcodes even in code. Only a whole one can be commented out. */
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
    // That leaves "it's" and "more...". To Markdown this is one piece of HTML; to HTML, text between two comments.
    shieldText: (source) => source.replace(/(?<=[\p{L}\p{N}])(?:'|\.(?: ?\.){2,})/gu, "<? >$&<? ?>"),
  },
  mkdocs: {
    isClassic: true,
    nestsByFour: true,
    // Its HTML parser drops an empty closing tag, even from a code span.
    shieldCode: (code) => (code.includes("</>") ? undefined : code),
    // The last are the marks of extensions that many sites turn on.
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
    shieldCode: withoutShortcodes,
  },
  jekyll: {
    frontMatter: ({ title, description }) => ({ layout: "default", title, description }),
    link: (to) => `${to}.html`,
    isClassic: true,
    escaped: anyOf(TYPOGRAPHY, /\^/),
    // Jekyll 3 cannot turn Liquid off for a page, so Liquid is made to print its own marks.
    shieldCode: (code) => code.replace(/\{[{%]/g, '{{ "$&" }}'),
  },
};
