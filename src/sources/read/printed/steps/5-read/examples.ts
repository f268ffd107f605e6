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
import { decide } from "../../syntax/rule.ts";
import type { Wrapping } from "../2-measure/wrapping.ts";
import { unwrap } from "../4-unwrap/index.ts";

import {
  COMMENT,
  type Draft,
  EXAMPLE_LINES,
  goesOnBelow,
  isCall,
  PROMPT,
  type Role,
} from "./example-lines.ts";

/** A line is classified anew each time that it grows, so it may not grow without end. */
const LONGEST_COMMAND = 2000;
const SPACE_AND_GAP = 3;

/** Where words about a command begin on its own line, else -1. A gap inside quotes is part of the command, unless it lines up with the example before. */
function descriptionColumn(line: Line, earlier: Draft | undefined): number {
  if (line.secondColumn === earlier?.column) return line.secondColumn;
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
    const description = column === -1 ? [] : [uncommented(restOf(line, column))];
    const command = [column === -1 ? line : firstCellInPlace(line)];
    this.#open = { command, leadIn: this.waiting, description, column };
    this.drafts.push(this.#open);
    this.waiting = [];
  }

  /** Both the command and the description beside it may go on. */
  #addColumns({ command, description, column }: Draft, line: Line): void {
    // Words that would have fitted beside the command are not its rest.
    const wouldHaveFitted =
      !line.hasGap &&
      line.indent < column &&
      lineAt(command, command.length - 1).text.length + line.firstWord.length + SPACE_AND_GAP < column;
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
      this.#begin(line, descriptionColumn(line, this.drafts.at(-1)));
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
  const examples = reader.drafts.map(({ command, leadIn, description }): Example => {
    const paragraphs = [leadIn, description].map((part) => unwrap(part.map(uncommented), page));
    const words = paragraphs.filter(Boolean).join("\n\n");
    return {
      command: toText(command).replace(PROMPT, keepsPrompts ? "$&" : ""),
      ...(words && { description: words }),
    };
  });
  return { examples, rest: reader.waiting };
}
