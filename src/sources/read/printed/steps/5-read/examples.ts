// Pairs each command line under "Examples" with the words above, beside or below it.

import type { Example } from "../../../../../core/index.ts";
import {
  BLANK,
  firstCellOf,
  type Line,
  lineAt,
  paragraphsOf,
  restOf,
  toLine,
  toText,
} from "../../syntax/line.ts";
import { type Decision, decide } from "../../syntax/rule.ts";
import { baseName } from "../../syntax/words.ts";
import type { Wrapping } from "../2-measure/wrapping.ts";
import { unwrap } from "../4-unwrap/index.ts";

const PROMPT = /^ *[$%>] (?=\S)/;
/** A comment's mark, or a bullet. */
const COMMENT = /^ *(?:#+|\/\/|[-–*•])(?: |$)/;

/** A line is classified anew each time that it grows, so it may not grow without end. */
const LONGEST_COMMAND = 2000;

/** An example whose lines are still being read. */
interface Draft {
  readonly command: Line[];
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

type Role =
  "new command" | "commented command" | "more command" | "wrapped line" | "description" | "next description";

const goesOnBelow = ({ text }: Line): boolean => /[\\|]$/.test(text);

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
    applies: ({ open }) => open !== undefined && open.column !== -1,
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

function isCall(line: Line, program: string | undefined): boolean {
  if (PROMPT.test(line.text)) return true;
  const text = firstCellOf(line);
  const isSentence = /[a-z]{2}[.:]$/.test(text) || /^[A-Z][a-z]* /.test(text);
  if (isSentence || COMMENT.test(text)) return false;
  const words = text.split(" ");
  // The program may come after a runner, a pipe, a variable or Python's `-m`.
  const startsCommand = (index: number): boolean =>
    index < 2 || /^(?:[|;]|&&|\w+=.*|-m)$/.test(words[index - 1] ?? "");
  return words.some(
    (word, index) => (baseName(word) === program || word.startsWith(`${program}-`)) && startsCommand(index),
  );
}

/** Where words about a command begin on its own line, else -1. A gap inside quotes is part of the command. */
function descriptionColumn(line: Line): number {
  const isInQuotes = /["']/.test(firstCellOf(line).replace(/"[^"]*"|'[^']*'/g, ""));
  const hasWords = line.hasGap && /^(?:[#–-] |[\p{L}(])/u.test(line.text.slice(line.secondColumn));
  return hasWords && !isInQuotes ? line.secondColumn : -1;
}

const uncommented = (line: Line): Line => restOf(line, COMMENT.exec(line.text)?.[0].length ?? 0);

const firstCellInPlace = (line: Line): Line => toLine(" ".repeat(line.indent) + firstCellOf(line));

class ExampleReader {
  readonly drafts: Draft[] = [];
  /** Words that no command has followed yet. */
  waiting: Line[] = [];
  /** The example that the last line belongs to. */
  #open: Draft | undefined;
  #isDescribedBelow = false;

  #begin(line: Line, column: number): void {
    const description = column === -1 ? this.waiting : [...this.waiting, uncommented(restOf(line, column))];
    this.#open = { command: [column === -1 ? line : firstCellInPlace(line)], description, column };
    this.drafts.push(this.#open);
    this.waiting = [];
  }

  /** Both the command and the description beside it may go on. */
  #addColumns({ command, description, column }: Draft, line: Line): void {
    // Words that would have fitted beside the command are not its rest.
    const wouldHaveFitted =
      !line.hasGap &&
      line.indent < column &&
      lineAt(command, command.length - 1).text.length + line.firstWord.length + 3 < column;
    if (line.indent !== command[0]?.indent || wouldHaveFitted) {
      description.push(wouldHaveFitted ? toLine(" ".repeat(column) + line.content) : line);
      return;
    }
    const isTooLong = lineAt(command, command.length - 1).text.length > LONGEST_COMMAND;
    command.push(isTooLong ? firstCellInPlace(line) : toLine(`${command.pop()?.text} ${firstCellOf(line)}`));
    if (line.hasGap) description.push(restOf(line, line.secondColumn));
  }

  #add(role: Role, line: Line, isFirst: boolean): void {
    const open = this.#open;
    if (role === "new command") {
      this.#isDescribedBelow = this.waiting.length === 0 && (isFirst || this.#isDescribedBelow);
      this.#begin(
        line,
        line.hasGap && line.secondColumn === this.drafts.at(-1)?.column
          ? line.secondColumn
          : descriptionColumn(line),
      );
    } else if (role === "commented command") this.#begin(line, -1);
    else if (open && role === "more command") open.command.push(line);
    else if (open && role === "description") open.description.push(line);
    else if (open && role === "wrapped line") this.#addColumns(open, line);
    else {
      this.#open = undefined;
      this.waiting.push(line);
    }
  }

  #roleOf(line: Line, above: Line, page: Wrapping): Role {
    const role = decide(EXAMPLE_LINES, {
      line,
      above,
      isComment: COMMENT.test(line.text),
      isCall: isCall(line, page.program),
      isAfterFullLine: page.isWrapped && above.text.length + 1 + line.firstWord.length > page.longest,
      open: this.#open,
      head: lineAt(this.#open?.command ?? [], 0),
      isDescribedBelow: this.#isDescribedBelow,
    });
    return role ?? "next description";
  }

  addParagraph(paragraph: readonly Line[], page: Wrapping): void {
    this.#open = undefined;
    this.#isDescribedBelow = false;
    if (this.waiting.length > 0) this.waiting.push(BLANK);
    for (const [index, line] of paragraph.entries())
      this.#add(this.#roleOf(line, lineAt(paragraph, index - 1), page), line, index === 0);
  }
}

const hasOutput = ({ command }: Draft): boolean => command.length > 1 && !goesOnBelow(lineAt(command, 0));

/** `rest` is the lines at the end that belong to no command. */
export function readExamples(lines: readonly Line[], page: Wrapping): { examples: Example[]; rest: Line[] } {
  const reader = new ExampleReader();
  for (const paragraph of paragraphsOf(lines)) reader.addParagraph(paragraph, page);
  // If any example shows its output, the prompts stay, since they tell commands from output.
  const keepsPrompts = reader.drafts.some(hasOutput);
  const examples = reader.drafts.map(({ command, description }): Example => {
    const words = unwrap(description.map(uncommented), page);
    return {
      command: toText(command).replace(PROMPT, keepsPrompts ? "$&" : ""),
      ...(words && { description: words }),
    };
  });
  return { examples, rest: reader.waiting };
}
