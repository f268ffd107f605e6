// Tells a heading from a sentence, by its words and by what stands around it.

import type { Line } from "../../syntax/line.ts";
import type { Decision, Rule } from "../../syntax/rule.ts";
import type { Section } from "../../syntax/section.ts";
import { isKeyword, isLeadIn, isTitle, type Kind, MOST_TITLE_WORDS } from "../../syntax/titles.ts";

const SHORTEST_WRAPPED_LINE = 50;

/** A line that may be a heading, in its surroundings. */
export interface Candidate {
  readonly line: Line;
  /** The line's words, without a colon. */
  readonly title: string;
  readonly kind: Kind;
  /** The line directly above. */
  readonly previous: Line;
  /** The next line with text. */
  readonly next: Line;
  /** The section above it. */
  readonly current: Section;
  readonly isFirstLine: boolean;
  readonly isAfterBlank: boolean;
  /** No sentence runs into it. */
  readonly isApart: boolean;
  /** It is indented no further than the heading above. */
  readonly isOutermost: boolean;
  /** It is indented like the content of the section above. */
  readonly isContent: boolean;
  readonly isAboveRows: boolean;
  readonly isAboveBlank: boolean;
}

type HeadingRule = Decision<Candidate, boolean>;

/** The rules that hold with or without a colon. They come first. */
export const ANY_HEADINGS: readonly HeadingRule[] = [
  {
    name: "the last words of a wrapped sentence",
    applies: ({ title, previous, next, isApart }) => {
      const goesOn =
        !isApart && previous.text.length >= SHORTEST_WRAPPED_LINE && /[\p{L},]$/u.test(previous.text);
      return goesOn && /^\p{Ll}/u.test(title) && !(isKeyword(title) && next.isFlagRow);
    },
    answer: false,
  },
  {
    name: "the words below a heading describe its group",
    applies: ({ line, current, isAboveBlank }) =>
      current.title !== "" &&
      current.parts.length === 0 &&
      line.indent > current.heading.indent &&
      !line.endsInColon &&
      isAboveBlank &&
      current.kind !== "commands",
    answer: false,
  },
  {
    name: "a sentence that leads into the options or commands",
    applies: ({ title, next }) => isLeadIn(title) && (next.isFlagRow || next.hasGap),
    answer: true,
  },
  {
    name: "a keyword such as Options",
    applies: ({ line, title, next, current, isApart, isOutermost }) => {
      const isMarked = line.endsInColon || (isApart && (/^[A-Z]/.test(title) || next.indent > line.indent));
      return isKeyword(title) && isMarked && (isOutermost || !current.title || next.isFlagRow);
    },
    answer: true,
  },
  {
    name: "an indented title after a list",
    applies: ({ line, title, kind, current, isAfterBlank }) =>
      ["examples", "options"].includes(kind) &&
      ["options", "commands"].includes(current.kind) &&
      isAfterBlank &&
      line.endsInColon &&
      isTitle(title),
    answer: true,
  },
  { name: "a keyword inside other text", applies: ({ title }) => isKeyword(title), answer: false },
  {
    name: "a title of options with a full stop",
    applies: ({ title, next, isApart }) =>
      isApart && next.isFlagRow && /^Options [^.]*\.?$|^[A-Z]\w*\. (?:[Oo]ptions|[Ff]lags)$/.test(title),
    answer: true,
  },
  { name: "a sentence is no heading", applies: ({ title }) => /[.;] |[.!?,\\]$/.test(title), answer: false },
];

export const HEADINGS_WITH_COLON: readonly HeadingRule[] = [
  {
    name: "a colon ends a paragraph",
    applies: ({ title, isApart }) => !isApart && !isTitle(title),
    answer: false,
  },
  { name: "a colon above flags", applies: ({ next }) => next.isFlagRow, answer: true },
  {
    name: "a colon after a command's name",
    applies: ({ title, kind, next, current }) =>
      current.kind === "commands" && kind === "unknown" && /^[a-z]/.test(title) && !next.hasGap,
    answer: false,
  },
  {
    name: "a colon after an example's description",
    applies: ({ title, kind, next, current, isContent }) => {
      const isAboveCall =
        kind === "unknown" &&
        next.indent === current.contentIndent &&
        !next.hasGap &&
        /^[$a-z]/.test(next.content);
      const isTitleOfProse = isTitle(title) && /^(?:[*-] |[A-Z][a-z])/.test(next.content);
      return current.kind === "examples" && (isContent || isAboveCall) && !isTitleOfProse;
    },
    answer: false,
  },
  {
    name: "a colon above more commands",
    applies: ({ current, isAboveRows }) => current.kind === "commands" && isAboveRows,
    answer: true,
  },
  {
    name: "a colon after words about commands",
    applies: ({ title, kind, isOutermost }) => kind === "commands" && (isOutermost || isTitle(title)),
    answer: true,
  },
  {
    name: "a title with a colon",
    applies: ({ title, isOutermost }) => isOutermost && isTitle(title),
    answer: true,
  },
];

export const BARE_HEADINGS: readonly HeadingRule[] = [
  {
    name: "a bare heading stands apart, below the first line",
    applies: ({ isFirstLine, isApart }) => isFirstLine || !isApart,
    answer: false,
  },
  {
    name: "a title in capitals",
    applies: ({ line, title, next, isOutermost }) =>
      /^[A-Z][A-Z &/()-]{2,}$/.test(title) && isOutermost && next.indent >= line.indent,
    answer: true,
  },
  {
    name: "the first words about the program are no heading",
    applies: ({ kind, current, isAboveBlank }) =>
      kind === "unknown" && isAboveBlank && !current.title && current.parts.length === 0,
    answer: false,
  },
  {
    name: "a bare line among commands or examples",
    applies: ({ next, current, isContent }) =>
      isContent &&
      (current.kind === "commands" || (current.kind === "examples" && !(next.isFlagRow && next.hasGap))),
    answer: false,
  },
  {
    name: "a bare title above indented text",
    applies: ({ line, title, next, isOutermost, isAfterBlank }) => {
      const isShortTitle =
        /^\p{Lu}\p{Ll}+(?:(?: \p{L}+){0,2}|(?: (?:\p{Lu}\p{L}+|[/&]))+)$/u.test(title) && isTitle(title);
      return isShortTitle && isOutermost && isAfterBlank && next.indent > line.indent;
    },
    answer: true,
  },
  {
    name: "a few bare words above rows",
    applies: ({ line, title, next, current, isAboveRows }) => {
      const isShort = title.split(" ").length <= MOST_TITLE_WORDS || current.kind === "commands";
      return isShort && isAboveRows && (next.indent > line.indent || isTitle(title));
    },
    answer: true,
  },
];

const isSentenceAboveFlags = ({ title, next }: Candidate): boolean =>
  next.isFlagRow && title.split(" ").length > MOST_TITLE_WORDS;

/** Headings that are kept as a sentence, under the standard title. */
export const LEAD_INS: readonly Rule<Candidate>[] = [
  { name: "a heading that only announces the list", applies: ({ title }) => isLeadIn(title) },
  {
    name: "the program's description leads into its options",
    applies: (candidate) =>
      isSentenceAboveFlags(candidate) &&
      candidate.kind !== "commands" &&
      !candidate.current.title &&
      candidate.current.parts.length === 0 &&
      !/^Options/.test(candidate.title),
  },
  {
    // A man page sets its headings in capitals, which would turn `-c` into `-C`.
    name: "a long heading that names a short flag",
    applies: (candidate) => isSentenceAboveFlags(candidate) && /[ (]-[a-z]\b/.test(candidate.title),
  },
];

/** Signs that a title only sorts the list of commands above it. */
export const COMMAND_GROUPS: readonly Rule<Candidate>[] = [
  {
    // git announces its commands in a sentence, and goes on with titles such as "start a working area".
    name: "a bare title in small letters among commands",
    applies: ({ line, title }) => !line.endsInColon && /^[a-z]/.test(title),
  },
  {
    name: "a title that is indented inside the commands",
    applies: ({ line, current }) =>
      line.indent > current.heading.indent ||
      (Boolean(current.isGroup) && line.indent === current.heading.indent),
  },
];
