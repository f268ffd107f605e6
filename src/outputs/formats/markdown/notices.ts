// Comments in a page of Markdown, which readers do not see: orders to prettier and markdownlint, and our
// signature.
import type { Dialect } from "./dialect.ts";

/**
 * A comment: in HTML for a parser that `isClassic`, and otherwise an unused link definition,
 * `[//]: # "text"`, which also works in MDX and where HTML is removed. markdownlint reads only HTML comments,
 * so its orders are an HTML comment inside the definition.
 */
export const comment = (text: string, { isClassic }: Dialect): string =>
  isClassic ? `<!-- ${text} -->` : `[//]: # "${text.startsWith("markdownlint") ? `<!-- ${text} -->` : text}"`;

/**
 * The text of the comment that ends an index file. By it, the `index.md` that we wrote is told from one that
 * an author wrote.
 */
export const signature = (program: string): string => `Written by helpwright for ${program}.`;
/** The program that a file's signature names, or `undefined` if the file has no signature. */
export const signedFor = (source: string): string | undefined =>
  /^(?:<!-- |\[\/\/\]: # ["'])Written by helpwright for ([^\s.]+)\./m.exec(source)?.[1];

interface PageShape {
  /** The blocks make a page of their own, and do not go inside a page of the user's. */
  readonly isWholePage: boolean;
  /** The page's front matter has a `title`. */
  readonly hasTitleField: boolean;
}

const isNestedList = (block: string): boolean => /^(?:-|\d+\.) .*\n {4}/s.test(block);

/**
 * The rules of markdownlint that a page cannot keep, because of the program's own text or of what the site
 * needs.
 */
function brokenRules(
  blocks: readonly string[],
  dialect: Dialect,
  { isWholePage, hasTitleField }: PageShape,
): string[] {
  const headings = blocks.flatMap((block) => /^#+ (.*)/.exec(block)?.[1] ?? []);
  const has = (pattern: RegExp): boolean => blocks.some((block) => pattern.test(block));
  const rules = {
    "no-duplicate-heading": new Set(headings).size < headings.length,
    "first-line-heading": !hasTitleField && isWholePage && !blocks[0]?.startsWith("# "),
    "single-title": hasTitleField && has(/^# /),
    "commands-show-output": has(/(?:`text\n+|\n\n {8}) *\$ /),
    "no-emphasis-as-heading": has(/^(\*\*|_)[^\n]*\1$/),
    "no-inline-html": has(/<\? >|<\/(?:em|strong)>/),
    "link-fragments": has(/^#.*\{#[^}]*[^\w}-][^}]*\}$/),
    "ul-indent": dialect.nestsByFour && has(/^(?:-|\d+\.) .*\n {4}- /s),
    "code-block-style": dialect.nestsByFour && has(/^(?:-|\d+\.) .*\n\n {8}/s),
  };
  return Object.entries(rules).flatMap(([rule, isBroken]) => (isBroken ? rule : []));
}

/**
 * Adds comments to a page's blocks that turn off prettier around some lists, and turn off the markdownlint
 * rules that the page breaks.
 */
export function withLinterComments(blocks: readonly string[], dialect: Dialect, shape: PageShape): string[] {
  const rules = brokenRules(blocks, dialect, shape);
  return [
    // prettier would indent an item's content by two spaces, and a site that needs four would then show it
    // outside the item.
    ...blocks.flatMap((block) =>
      dialect.nestsByFour && isNestedList(block)
        ? [comment("prettier-ignore-start", dialect), block, comment("prettier-ignore-end", dialect)]
        : block,
    ),
    ...(rules.length > 0 ? [comment(`markdownlint-disable-file ${rules.join(" ")}`, dialect)] : []),
  ];
}
