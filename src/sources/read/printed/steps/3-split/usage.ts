// Finds usage lines, and puts each on one line again.

import { announcedProgram } from "../../dialects/go.ts";
import { MAN_HYPHEN } from "../../dialects/man.ts";
import { secondColumnOf } from "../../syntax/columns.ts";
import { startsWithFlag } from "../../syntax/flag-words.ts";
import { type Line, lineAt, nextFilled } from "../../syntax/line.ts";
import { anyApplies, type Decision, decide, type Rule } from "../../syntax/rule.ts";
import { withQuotedValues } from "../../syntax/synopsis.ts";
import { baseName, firstWordOf, unquoted, wordsOf } from "../../syntax/words.ts";
import { usageLabelOf } from "./usage-label.ts";

export interface Usage {
  readonly lines: readonly string[];
  /** The index of the line after them. */
  readonly end: number;
}

/** What announces a further way to call the program: `or: kiln --list`. */
const AGAIN = /^(?:or|usage):? +/i;
const SYNTAX = /^(?:[[<({|-]|\.\.\.|[A-Z_]{2,}\b)/;
/** The end of a line that was broken inside a word: `[`, `--out=` or `[--no-`. */
const BROKEN_WORD = /[[(=]$|\[--[\w-]{1,40}-$/;

/** A usage line as a user would type it. */
const asTyped = (text: string): string =>
  unquoted(
    text
      .trim()
      .replace(AGAIN, "")
      .replace(/^[$>] /, ""),
  );
const programOf = (typed: string): string => baseName(firstWordOf(typed));

function isSentence(text: string): boolean {
  const words = wordsOf(withQuotedValues(text).split("  ", 1)[0] ?? "");
  const plain = words.filter((word) => !SYNTAX.test(word)).length;
  return /\w[.:]$/.test(text) ? plain > 2 : plain > 5 && plain > words.length * 0.75;
}

/** A line that has the program's name and then brackets, and no label. */
export interface UnlabelledLine {
  readonly text: string;
  /** The first word that is no name. */
  readonly bracket: string;
}

export const NOT_USAGE: readonly Rule<UnlabelledLine>[] = [
  { name: "a line of a stack trace", applies: ({ text }) => /:\d+:\d+\)?$/.test(text.slice(-20)) },
  { name: "a version in brackets", applies: ({ bracket }) => /^\[v(?:ersion)? ?\d/.test(bracket) },
  { name: "a sentence with brackets", applies: ({ text }) => isSentence(text) },
  { name: "a row with brackets", applies: ({ text }) => secondColumnOf(text) !== -1 },
];

function isUnlabelledUsage(line: Line, program: string | undefined): boolean {
  const text = asTyped(line.text);
  const words = wordsOf(text);
  const [first = "", second = ""] = words;
  // `node kiln.js` and `git lfs` both name the program.
  const isNamed = program
    ? [first, second, `${first}-${second}`].some((word) => baseName(word) === program)
    : /^[a-z][\w:.-]*$/.test(first);
  const bracket = words.find((word) => !/^[\w./@][\w:./@-]*$/.test(word)) ?? "";
  return isNamed && /^[[<]/.test(bracket) && !anyApplies(NOT_USAGE, { text, bracket });
}

/** What a label such as `Usage:` on a line of its own may stand above, other than a usage line. */
export const NOT_BELOW_LABEL: readonly Rule<Line>[] = [
  { name: "options below a usage label", applies: (line) => line.startsWithFlag },
  { name: "a sentence below a usage label", applies: (line) => isSentence(line.content) },
  {
    name: "a heading or a sample below a usage label",
    applies: (line) => /^(?:\w+:$|% )/.test(line.content),
  },
];

/** A line below a usage line. */
export interface LineBelow {
  readonly line: Line;
  readonly above: Line;
  /** The line without `or:` and a prompt. */
  readonly text: string;
  /** It begins with the program's name, and is no sentence. */
  readonly isCall: boolean;
  /** It is further right than the label. */
  readonly isIndented: boolean;
  /** It is well to the right of where the first usage line begins. */
  readonly isHanging: boolean;
  /** The label has a line to itself, and this line is indented like the first below it. */
  readonly isInBlock: boolean;
}

/** A line that fits no rule ends the usage lines. */
export const LINES_BELOW_USAGE: readonly Decision<LineBelow, "new line" | "same line" | "end">[] = [
  {
    name: "a blank line ends the usage",
    applies: ({ above, isCall, isInBlock }) => above.isBlank && !(isCall && isInBlock),
    answer: "end",
  },
  { name: "the program's name again", applies: ({ isCall }) => isCall, answer: "new line" },
  {
    name: "the rest of an open bracket",
    applies: ({ above }) =>
      BROKEN_WORD.test(above.text) || above.text.endsWith("|") || above.text.endsWith(MAN_HYPHEN),
    answer: "same line",
  },
  {
    name: "a usage line after or",
    applies: ({ line, text }) => AGAIN.test(line.content) && !isSentence(text),
    answer: "new line",
  },
  {
    name: "an option's row below the usage",
    applies: ({ text, isHanging }) =>
      startsWithFlag(text) && (secondColumnOf(text) !== -1 || (!isHanging && !text.startsWith("["))),
    answer: "end",
  },
  {
    name: "a sentence below the usage",
    applies: ({ text }) => /^[a-z]+ (?:is|are) /.test(text) || isSentence(text) || text.endsWith(":"),
    answer: "end",
  },
  {
    name: "a hanging usage line",
    applies: ({ text, isHanging }) => isHanging && !/^[A-Z][a-z]/.test(text),
    answer: "same line",
  },
  {
    name: "more brackets below the usage",
    applies: ({ text, isIndented }) =>
      SYNTAX.test(text) && secondColumnOf(text) === -1 && (isIndented || /^[[<]/.test(text)),
    answer: "same line",
  },
  {
    name: "another program in the usage block",
    applies: ({ text, isInBlock }) => isInBlock && !/^[A-Z#]/.test(text),
    answer: "new line",
  },
];

function joinPieces(pieces: readonly string[]): string {
  const joinable = (piece: string): string => {
    if (piece.endsWith(MAN_HYPHEN)) return piece.slice(0, -1);
    return BROKEN_WORD.test(piece) ? piece : `${piece} `;
  };
  return pieces
    .map((piece) => joinable(piece.replace(/ \\$/, "")))
    .join("")
    .trimEnd();
}

/** The usage line `first`, which stands at `start`, and those below it. The label, if any, is on the line `opening`. */
function usageFrom(
  lines: readonly Line[],
  start: number,
  first: string,
  opening: Line,
  program: string | undefined,
): Usage {
  const forms = [[first]];
  const names = [programOf(first), program];
  const margin = lineAt(lines, start).indent;
  let end = start + 1;
  for (let at = nextFilled(lines, end); at < lines.length; at = nextFilled(lines, end)) {
    const line = lineAt(lines, at);
    const text = asTyped(line.text);
    const isIndented = line.indent > opening.indent;
    const role = decide(LINES_BELOW_USAGE, {
      line,
      above: lineAt(lines, at - 1),
      text,
      isCall: names.includes(programOf(text)) && !isSentence(text),
      isIndented,
      isHanging: line.indent > margin + 4,
      isInBlock: isIndented && line.indent === margin,
    });
    if (role === "new line") forms.push([text]);
    else if (role === "same line") forms.at(-1)?.push(text);
    else break;
    end = at + 1;
  }
  return { lines: forms.map(joinPieces), end };
}

/** The usage lines that begin at an index, if any do. */
export function usageAt(
  lines: readonly Line[],
  index: number,
  { program, mayLackLabel }: { program: string | undefined; mayLackLabel: boolean },
): Usage | undefined {
  const line = lineAt(lines, index);
  const label = usageLabelOf(line);
  if (label === undefined && !(mayLackLabel && isUnlabelledUsage(line, program))) return undefined;
  if (label !== line.text)
    return usageFrom(lines, index, asTyped(line.text.slice(label?.length)), line, program);
  const announced = announcedProgram(line);
  if (announced && !lineAt(lines, index + 1).content.startsWith(announced))
    return { lines: [], end: index + 1 };
  const start = nextFilled(lines, index + 1);
  const first = lineAt(lines, start);
  if (first.isBlank || anyApplies(NOT_BELOW_LABEL, first)) return undefined;
  return usageFrom(lines, start, asTyped(first.text), line, program);
}
