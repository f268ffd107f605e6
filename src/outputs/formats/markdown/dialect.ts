/** What a site puts in a page's front matter is made of these. */
export interface PageFacts {
  readonly title: string;
  readonly description: string | undefined;
  /** The page's place among linked files, from 1. */
  readonly order: number | undefined;
}

/** How one site's Markdown differs from CommonMark. With nothing set, it is the Markdown for no site. */
export interface Dialect {
  /** Laid out as prettier and markdownlint want it. */
  readonly isTidy?: boolean;
  /** The name of the program's own file, which the site serves for the folder. */
  readonly index?: string;
  /** The address of a file. `from` is the file that has the link. Neither has its extension. */
  readonly link?: (to: string, from: string) => string;
  readonly frontMatter?: (facts: PageFacts) => Readonly<Record<string, unknown>>;
  /** The site draws the front matter's title as the first heading. */
  readonly drawsTitle?: boolean;
  /** What follows a heading to give it an id. Without it, an `a` element comes before the heading. */
  readonly headingId?: (id: string) => string;
  /** The site leaves out HTML. */
  readonly dropsHtml?: boolean;
  /** The parser is older than CommonMark: it knows few escapes, and two spaces as the only line break. */
  readonly isClassic?: boolean;
  /** What is inside a list item must be four spaces in, and cannot be fenced. */
  readonly nestsByFour?: boolean;
  /** The characters that need an escape here, beyond CommonMark's. */
  readonly escaped?: RegExp;
  /** What the site changes even when it is escaped, and so is written as code. */
  readonly asCode?: RegExp;
  /** The site shows `:name:` as an emoji even when it is escaped. */
  readonly forcesEmoji?: boolean;
  /** A last change to the source of text. */
  readonly shieldText?: (source: string) => string;
  /** Hides code from the site's templates. Code that cannot be hidden is written as text. */
  readonly shieldCode?: (code: string) => string | undefined;
  /** What follows a code span that holds `{{`. */
  readonly afterBraces?: string;
}
