// What a page tells tools, and readers do not see.
import type { Dialect } from "./dialect.ts";

/** A link definition that nothing uses is a comment even in MDX, and where HTML is left out. */
export const comment = (text: string, { isClassic }: Dialect): string =>
  isClassic ? `<!-- ${text} -->` : `[//]: # "${text.startsWith("markdownlint") ? `<!-- ${text} -->` : text}"`;

/** An index page has a name that an author's page may have, so it says whose it is. */
export const signature = (program: string): string => `Written by helpwright for ${program}.`;
export const signedFor = (source: string): string | undefined =>
  /^(?:<!-- |\[\/\/\]: # ["'])Written by helpwright for ([^\s.]+)\./m.exec(source)?.[1];

interface Setting {
  /** The blocks are a whole page, and no part of someone else's. */
  readonly isPage: boolean;
  readonly hasTitleField: boolean;
}

const isNestedList = (block: string): boolean => /^(?:-|\d+\.) .*\n {4}/s.test(block);

/** The rules of markdownlint that the program's own text, or the site, makes a page break. */
function brokenRules(
  blocks: readonly string[],
  dialect: Dialect,
  { isPage, hasTitleField }: Setting,
): string[] {
  const headings = blocks.flatMap((block) => /^#+ (.*)/.exec(block)?.[1] ?? []);
  const has = (pattern: RegExp): boolean => blocks.some((block) => pattern.test(block));
  const rules = {
    "no-duplicate-heading": new Set(headings).size < headings.length,
    "first-line-heading": !hasTitleField && isPage && !blocks[0]?.startsWith("# "),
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

/** A site's blocks, with what keeps prettier and markdownlint from objecting to them. */
export function withNotices(blocks: readonly string[], dialect: Dialect, setting: Setting): string[] {
  const rules = brokenRules(blocks, dialect, setting);
  return [
    // prettier would move the inside of an item out to two spaces, where the site loses it.
    ...blocks.flatMap((block) =>
      dialect.nestsByFour && isNestedList(block)
        ? [comment("prettier-ignore-start", dialect), block, comment("prettier-ignore-end", dialect)]
        : block,
    ),
    ...(rules.length > 0 ? [comment(`markdownlint-disable-file ${rules.join(" ")}`, dialect)] : []),
  ];
}
