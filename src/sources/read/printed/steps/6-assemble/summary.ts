// Finds the summary at the start of a program's description.

import type { Help } from "../../../../../core/index.ts";
import { toLine, toText, trimBlank } from "../../syntax/line.ts";
import { anyApplies, firstRead, type Reader, type Rule } from "../../syntax/rule.ts";
import { firstWordOf } from "../../syntax/words.ts";

const LONGEST_SUMMARY = 160;
const FIRST_SENTENCE = /^(.*?[\p{L})]{2}\d?(?<!\b(?:etc|vs|cf|incl|approx|St|Dr|Mrs?|Ms))\.) +(.*)/u;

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
    read: ({ text, firstLine }) =>
      /^(?:By default|Mandatory arguments|If|When|Note)\b/i.test(text) ||
      (firstLine === text && text.endsWith(":"))
        ? { header: [text] }
        : undefined,
  },
  {
    name: "the first sentence is the summary",
    read: ({ text, firstLine, program }) => {
      const [, summary = "", rest = ""] = FIRST_SENTENCE.exec(firstLine.slice(0, 2 * LONGEST_SUMMARY)) ?? [];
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
      if (anyApplies(NOT_SUMMARIES, firstLine) || (second && !/^\p{Lu}/u.test(second))) return undefined;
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
