/** The facts about a page from which a site's front matter is made. */
export interface PageFacts {
  readonly title: string;
  readonly description: string | undefined;
  /** The page's position among linked files, from 1. A single document has none. */
  readonly order: number | undefined;
}

/** How one site's Markdown differs from CommonMark. The empty dialect `{}` is for a user who names no site. */
export interface Dialect {
  /**
   * The user named a site. The Markdown is then also laid out so that prettier and markdownlint accept it
   * unchanged.
   */
  readonly isForSite?: boolean;
  /** The name of the top command's file, such as "README", which the site serves as the folder's page. */
  readonly index?: string;
  /** The address by which the file `from` links to the file `to`. Both are names without the extension. */
  readonly link?: (to: string, from: string) => string;
  readonly frontMatter?: (facts: PageFacts) => Readonly<Record<string, unknown>>;
  /** The site draws the front matter's title as the first heading, so the Markdown leaves that heading out. */
  readonly drawsTitle?: boolean;
  /**
   * The text after a heading that gives the heading an id, such as `{#id}`. If unset, an `a` element carries
   * the id.
   */
  readonly headingId?: (id: string) => string;
  /** The site removes HTML from Markdown, so tags such as `<a id>` and `<em>` are of no use. */
  readonly dropsHtml?: boolean;
  /**
   * The site's parser is older than CommonMark: it knows few backslash escapes, and only two spaces make a
   * line break.
   */
  readonly isClassic?: boolean;
  /**
   * The site needs what is inside a list item to be indented by four spaces, and reads no fenced code there.
   */
  readonly nestsByFour?: boolean;
  /** Matches each character that needs an escape on this site, beyond those that need one in CommonMark. */
  readonly escaped?: RegExp;
  /**
   * Matches text that the site changes even when it is escaped, such as `--`. Such text is written as a code
   * span.
   */
  readonly asCode?: RegExp;
  /** The site shows `:name:` as an emoji even when it is escaped, so such a name is written as a code span. */
  readonly forcesEmoji?: boolean;
  /** Changes text that is already escaped, to protect it from what the site would still do to it. */
  readonly protectText?: (source: string) => string;
  /**
   * Changes code so that the site shows it as written. It returns `undefined` if it cannot, and the code is
   * then written as text.
   */
  readonly protectCode?: (code: string) => string | undefined;
  /** Text to put after a code span that holds `{{`, to keep the site's templates out of the span: `{v-pre}`. */
  readonly afterBraces?: string;
}
