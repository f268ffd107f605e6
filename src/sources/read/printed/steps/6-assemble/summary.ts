// Finds the summary at the start of a program's description.

import { firstSentence, type Help } from "../../../../../core/index.ts";
import { toLine, toText, trimBlank } from "../../syntax/line.ts";
import { anyApplies, firstRead, type Reader, type Rule } from "../../syntax/rule.ts";
import { firstWordOf } from "../../syntax/words.ts";

const LONGEST_SUMMARY = 160;
const FIRST_SENTENCE = /^(.*?[\p{L})]{2}(?: ?\d)?(?<!\b(?:etc|vs|cf|incl|approx|St|Dr|Mrs?|Ms))\.) +(.*)/u;

export const NOT_SUMMARIES: readonly Rule<string>[] = [
  { name: "too long for a summary", applies: (text) => text.length > LONGEST_SUMMARY },
  {
    name: "a summary has words, and no indentation or prompt",
    applies: (text) => !/^[^ $].*\p{L}{2}/u.test(text),
  },
  { name: "a lead-in is no summary", applies: (text) => /[:,]$/.test(text) },
  { name: "a row is no summary", applies: (text) => /\S {3}/.test(text) },
  { name: "two sentences are no summary", applies: (text) => /\w(?<!\b[A-Z])\. +[A-Z]/.test(text) },
  { name: "an address or a setting is no summary", applies: (text) => /^(?:\S*:\/\/|\w+: \S+$)/.test(text) },
];

/** Signs that a text's first sentence does not say what the program is. */
export const ASIDES: readonly Rule<string>[] = [
  {
    name: "a sentence about one case",
    applies: (text) =>
      /^(?:By default|Mandatory arguments|If|When|Where|Note|In the|With no|Options may|Arguments following)\b/i.test(
        text,
      ),
  },
  { name: "a lead-in is an aside", applies: (text) => /(?::|\bare \.\.\.)$/.test(text) },
  {
    name: "syntax is an aside",
    applies: (text) => /^(?:[[<({$-]|or )/.test(text) && !/^\S+ \p{Lu}/u.test(text),
  },
];

function splitFirstSentence(line: string): { summary: string; rest: string } {
  const [, summary = "", rest = ""] = FIRST_SENTENCE.exec(line.slice(0, 2 * LONGEST_SUMMARY)) ?? [];
  return { summary, rest };
}

/** The unwrapped text above the lists. */
export interface OpeningText {
  readonly text: string;
  readonly firstLine: string;
  readonly otherLines: readonly string[];
  readonly program: string | undefined;
}

/** A text that fits no rule is all description. */
export const OPENINGS: readonly Reader<OpeningText, Help>[] = [
  {
    // A man page would take the first sentence of a description for what the program is.
    name: "an aside is neither summary nor description",
    read: ({ text }) => (anyApplies(ASIDES, firstSentence(text)) ? { header: [text] } : undefined),
  },
  {
    // "It can also..." could not open a description. A man page still finds the first sentence.
    name: "the second sentence needs the first",
    read: ({ text, firstLine }) =>
      /^Its? /.test(splitFirstSentence(firstLine).rest) ? { description: text } : undefined,
  },
  {
    name: "the first sentence is the summary",
    read: ({ text, firstLine, program }) => {
      const { summary, rest } = splitFirstSentence(firstLine);
      const areSentences = [summary, rest].every(
        (each) => /^\p{Lu}/u.test(each) || firstWordOf(each) === program,
      );
      const endsInBracket = /\([^)]*$/.test(summary);
      if (!areSentences || endsInBracket || anyApplies(NOT_SUMMARIES, summary)) return undefined;
      return { summary, description: text.slice(summary.length).trimStart() };
    },
  },
  {
    name: "the first line is the summary",
    read: ({ firstLine, otherLines }) => {
      const [second] = otherLines;
      if (
        anyApplies(NOT_SUMMARIES, firstLine) ||
        (second && !/^(?:\p{Lu}| +(?:\w+: )?https?:| +version )/u.test(second))
      )
        return undefined;
      const rest = trimBlank(otherLines.map(toLine));
      // oclif begins its description with the summary again.
      return {
        summary: firstLine,
        description: toText(trimBlank(rest.slice(rest[0]?.text === firstLine ? 1 : 0))),
      };
    },
  },
];

export function splitSummary(text: string, program: string | undefined): Help {
  const [firstLine = "", ...otherLines] = text.split("\n");
  return firstRead(OPENINGS, { text, firstLine, otherLines, program }) ?? { description: text };
}
