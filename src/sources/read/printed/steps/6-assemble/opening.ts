// Reads the text above the lists: a banner, a title, a summary and the description.

import type { Help } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { BLANK, type Line, paragraphsOf, toText, withText } from "../../syntax/line.ts";
import { type Decision, decide } from "../../syntax/rule.ts";
import { unwrap } from "../4-unwrap/index.ts";
import type { PageContext } from "../5-read/entry.ts";
import { splitSummary } from "./summary.ts";
import { readTitleLine, versionInBanner } from "./title-line.ts";

/** A line that stands before any words about what the program does. */
export interface TopLine {
  readonly line: Line;
  /** It is above the usage lines. */
  readonly isAtTop: boolean;
  /** The line directly above, if that was a credit. */
  readonly credit: Line | undefined;
  readonly callers: readonly string[];
}

/** A notice is shown above the page, as its `header`. A credit, such as an author or a licence, goes to the `footer`. */
type Place = "notice" | "credit";

const matching = (name: string, answer: Place, pattern: RegExp): Decision<TopLine, Place> => ({
  name,
  applies: ({ line }) => pattern.test(line.content),
  answer,
});

const LICENCE_PARAGRAPH =
  /^(?:This (?:program )?is (?:free software|distributed in)|There is NO WARRANTY|You should have received)/;
const WARNING =
  /^\W{0,3}(?:warn(?:ing)?|error|deprecat\w+|notice|\w+Warning)\b\W{0,2}[: ]|^\S+: (?:warning|error|unrecognized|unknown|invalid|illegal)\b/i;

/** A line that fits no rule begins the description. */
export const TOP_LINES: readonly Decision<TopLine, Place>[] = [
  {
    name: "the program's own warning",
    applies: ({ line, isAtTop }) => isAtTop && WARNING.test(line.content),
    answer: "notice",
  },
  matching("a banner between ornaments", "notice", /^([*=#~-]{2,9}) .* \1$/),
  {
    name: "a banner with a version",
    applies: ({ line, callers }) => versionInBanner(line.content, callers) !== undefined,
    answer: "credit",
  },
  matching(
    "a legal notice",
    "credit",
    /^(?:Copyright |\([Cc]\) |© ?|Licen[sc]ed? |Released under )|\([Cc]\) [^()]{0,60}\b(?:19|20)\d\d/,
  ),
  matching("a paragraph of the GPL's notice", "credit", LICENCE_PARAGRAPH),
  matching(
    "an author",
    "credit",
    /^(?:\S+ ){1,4}<\S{1,80}@\S{1,80}>(?:$|[,:])|^(?:By:|Authors?:|Written by) |^\S+ v\S+ by \p{Lu}/u,
  ),
  matching("a home page", "credit", /^(?:[\w ]{1,20}: +)?<?https?:\/\/\S+$/),
  {
    name: "a drawing",
    applies: ({ line }) => line.content.length > 3 && !/\p{L}{2}/u.test(line.content),
    answer: "credit",
  },
  {
    name: "the rest of a credit",
    applies: ({ line, credit }) =>
      credit !== undefined && (line.indent > credit.indent || LICENCE_PARAGRAPH.test(credit.content)),
    answer: "credit",
  },
];

/** Takes the banners and the title off the first pieces of a page's text. */
class Top {
  readonly notices: string[] = [];
  readonly credits: Line[] = [];
  version: string | undefined;
  readonly #callers: readonly string[];

  constructor(callers: readonly string[]) {
    this.#callers = callers;
  }

  /** Returns the line without the program's name and version, which may leave it blank. */
  #withoutTitle(line: Line): Line {
    const { version, rest } = readTitleLine(line.content, this.#callers);
    if ((version && this.version) || WARNING.test(line.content)) return line;
    this.version ??= version;
    return rest ? withText(line, " ".repeat(line.indent) + rest) : BLANK;
  }

  /** Returns a piece from its first words about the program on. */
  takeFrom(piece: readonly Line[], isAtTop: boolean): Line[] {
    let credit: Line | undefined;
    for (const [index, given] of piece.entries()) {
      const line = this.#withoutTitle(given);
      const place = line.isBlank
        ? undefined
        : decide(TOP_LINES, { line, isAtTop, credit, callers: this.#callers });
      if (!line.isBlank && !place) return [line, ...piece.slice(index + 1)];
      if (place === "notice") this.notices.push(line.content);
      else this.credits.push(line);
      if (place === "credit") this.version ??= versionInBanner(line.content, this.#callers);
      credit = place === "credit" ? (credit ?? line) : undefined;
    }
    return [];
  }
}

/** `pieces` are the texts that stood apart, such as one above the usage lines and one below them. */
export function readOpening(pieces: readonly (readonly Line[])[], page: PageContext): Help {
  const top = new Top(page.callers);
  const texts: string[] = [];
  for (const [index, piece] of pieces.entries()) {
    const text = unwrap(texts.length > 0 ? piece : top.takeFrom(piece, index === 0), page);
    if (text) texts.push(text);
  }
  const { header = [], ...words } = splitSummary(texts.join("\n\n"), page.program);
  return omitUnset({
    version: top.version,
    ...words,
    header: [...top.notices, ...header],
    footer: paragraphsOf(top.credits).map(toText),
  });
}
