// Decides what each line under "Examples" is: a command, its output, or words about one.

import { BLANK, firstCellOf, type Line } from "../../syntax/line.ts";
import type { Decision } from "../../syntax/rule.ts";
import { baseName } from "../../syntax/words.ts";

export const PROMPT = /^ *[$%>] (?=\S)/;
/** A comment's mark, or a bullet. */
export const COMMENT = /^ *(?:#+|\/\/|[-–*•])(?: |$)/;

/** An example whose lines are still being read. */
export interface Draft {
  readonly command: Line[];
  /** The words above the command. */
  readonly leadIn: readonly Line[];
  /** The words beside or below it. */
  readonly description: Line[];
  /** Where a description began beside the command, else -1. */
  readonly column: number;
}

/** A line under "Examples". */
export interface ExampleLine {
  readonly line: Line;
  /** The line above, in the same paragraph. */
  readonly above: Line;
  readonly isComment: boolean;
  /** Its first word would not have fitted on the line above. */
  readonly isAfterFullLine: boolean;
  /** It has a prompt, or calls the program. */
  readonly isCall: boolean;
  /** The example that the line above belongs to. */
  readonly open: Draft | undefined;
  /** The first line of that example's command. */
  readonly head: Line;
  /** The paragraph began with a command, so its descriptions come after their commands. */
  readonly isDescribedBelow: boolean;
}

export type Role =
  "new command" | "commented command" | "more command" | "wrapped line" | "description" | "next description";

export const goesOnBelow = ({ text }: Line): boolean => /[\\|]$/.test(text);

/** A line that fits no rule describes the next command. */
export const EXAMPLE_LINES: readonly Decision<ExampleLine, Role>[] = [
  {
    name: "an example goes on after a backslash or a pipe",
    applies: ({ open }) => goesOnBelow(open?.command.at(-1) ?? BLANK),
    answer: "more command",
  },
  {
    name: "a call begins an example",
    applies: ({ line, isCall, open }) => {
      const isInDescription = open !== undefined && open.column !== -1 && line.indent >= open.column;
      return isCall && !isInDescription;
    },
    answer: "new command",
  },
  {
    name: "a comment describes the next example",
    applies: ({ isComment }) => isComment,
    answer: "next description",
  },
  {
    name: "any program after a shell comment",
    applies: ({ open, above }) => !open && above.content.startsWith("#") && COMMENT.test(above.text),
    answer: "commented command",
  },
  {
    name: "an example in two columns is wrapped",
    applies: ({ line, open, head }) => open !== undefined && open.column !== -1 && line.indent >= head.indent,
    answer: "wrapped line",
  },
  {
    name: "a lead-in describes the next example",
    applies: ({ line, open, head }) => !open || line.indent < head.indent || line.endsInColon,
    answer: "next description",
  },
  {
    name: "output below a prompt",
    applies: ({ line, head }) => PROMPT.test(head.text) && line.indent === head.indent,
    answer: "more command",
  },
  {
    name: "the rest of a wrapped command",
    applies: ({ line, above, open, isAfterFullLine }) =>
      isAfterFullLine &&
      line.indent === above.indent &&
      open?.description.at(-1) !== above &&
      !/^\p{Lu}/u.test(line.content),
    answer: "wrapped line",
  },
  {
    name: "words below a command",
    applies: ({ line, open, isDescribedBelow }) =>
      isDescribedBelow && (/^\p{L}+ \p{L}/u.test(line.content) || Boolean(open?.description.length)),
    answer: "description",
  },
  {
    name: "any other line below a command",
    applies: ({ open }) => open !== undefined,
    answer: "more command",
  },
];

export function isCall(line: Line, program: string | undefined): boolean {
  if (PROMPT.test(line.text)) return true;
  const text = firstCellOf(line);
  const isSentence = /[a-z]{2}[.:]$/.test(text) || /^[A-Z][a-z]* /.test(text);
  // A project's address often ends in the program's name, as a path to it does.
  const isAddress = /^\w+:\/\//.test(text);
  if (isSentence || isAddress || COMMENT.test(text)) return false;
  const words = text.split(" ");
  // The program may come after a runner, a pipe, a variable or Python's `-m`.
  const startsCommand = (index: number): boolean =>
    index < 2 || /^(?:[|;]|&&|\w+=.*|-m)$/.test(words[index - 1] ?? "");
  return words.some(
    (word, index) => (baseName(word) === program || word.startsWith(`${program}-`)) && startsCommand(index),
  );
}
