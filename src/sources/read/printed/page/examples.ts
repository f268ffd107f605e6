import type { Example } from "../../../../core/index.ts";
import { indentOf } from "../../../../core/internal.ts";
import { dedent, from, paragraphsOf, secondColumn } from "./line.ts";
import { unwrap } from "./unwrap.ts";
import { baseName } from "./usage.ts";
import type { Wrapping } from "./wrapping.ts";

interface Draft {
  readonly command: string[];
  readonly description: string[];
  /** Where a description began beside the command. */
  readonly column: number;
}

const PROMPT = /^ *[$%>] (?=\S)/;
const COMMENT = /^( *)(?:#+|\/\/|[-–*•])(?: |$)/;

function isCall(line: string, program: string | undefined): boolean {
  if (PROMPT.test(line)) return true;
  const column = secondColumn(line);
  const text = line.slice(0, column < 0 ? undefined : column).trim();
  if (COMMENT.test(text) || /[a-z]{2}[.:]$/.test(text) || /^[A-Z][a-z]* /.test(text)) return false;
  const words = text.split(" ");
  const isNamed = (word: string, index: number): boolean =>
    baseName(word) === program && (index < 2 || /^(?:[|;]|&&|\w+=.*|-m)$/.test(words[index - 1] ?? ""));
  return words.some(isNamed);
}

const uncommented = (line: string): string =>
  line.replace(COMMENT, (mark) => " ".repeat(mark.length)).trimEnd();

/** Pairs each command line with the words above, beside or below it. `rest` is what belongs to no command. */
export function readExamples(
  lines: readonly string[],
  page: Wrapping,
): { examples: Example[]; rest: string[] } {
  const drafts: Draft[] = [];
  let waiting: string[] = [];
  for (const paragraph of paragraphsOf(lines)) {
    let open: Draft | undefined;
    let isDescribedBelow = false;
    if (waiting.length > 0) waiting.push("");
    for (const [index, line] of paragraph.entries()) {
      const [head = "", last = ""] = [open?.command[0], open?.command.at(-1)];
      const gap = secondColumn(line);
      if (open && /[\\|]$/.test(last)) open.command.push(line);
      else if (isCall(line, page.program) && !(open && open.column > 0 && indentOf(line) >= open.column)) {
        const column =
          gap >= 0 &&
          /^(?:[#–-] |[\p{L}(])/u.test(line.slice(gap)) &&
          !/["']/.test(line.slice(0, gap).replace(/"[^"]*"|'[^']*'/g, ""))
            ? gap
            : -1;
        const description = column < 0 ? waiting : [...waiting, uncommented(from(line, column))];
        isDescribedBelow = waiting.length === 0 && (index === 0 || isDescribedBelow);
        open = { command: [column < 0 ? line : line.slice(0, column).trimEnd()], description, column };
        drafts.push(open);
        waiting = [];
      } else if (open && open.column > 0 && !COMMENT.test(line)) {
        // Both columns may have been wrapped.
        const isCommandToo = indentOf(line) === indentOf(head);
        if (isCommandToo)
          open.command.push(`${open.command.pop()} ${line.slice(0, gap < 0 ? undefined : gap).trim()}`);
        if (!isCommandToo || gap >= 0) open.description.push(isCommandToo ? from(line, gap) : line);
      } else if (open && !COMMENT.test(line) && indentOf(line) >= indentOf(head) && !line.endsWith(":")) {
        const isWords = /^ *\p{L}+ \p{L}/u.test(line) || open.description.length > 0;
        const isOutput = PROMPT.test(head) && indentOf(line) === indentOf(head);
        if (isDescribedBelow && isWords && !isOutput) open.description.push(line);
        else if (!isOutput && /^ *\p{Lu}\p{Ll}+ /u.test(line) && indentOf(line) === indentOf(head))
          [open, waiting] = [undefined, [line]];
        else open.command.push(line);
      } else if (
        !open &&
        waiting.length > 0 &&
        index > 0 &&
        COMMENT.test(paragraph[index - 1] ?? "") &&
        /^ *#/.test(paragraph[index - 1] ?? "") &&
        !COMMENT.test(line)
      ) {
        // What follows a shell comment is a command, whichever program it calls.
        open = { command: [line], description: waiting, column: -1 };
        drafts.push(open);
        waiting = [];
      } else {
        open = undefined;
        waiting.push(line);
      }
    }
  }
  const examples = drafts.map(({ command, description }): Example => {
    const hasOutput = command.length > 1 && !/[\\|]$/.test(command[0] ?? "");
    const text = dedent(command).join("\n");
    const words = unwrap(description.map(uncommented), page);
    return { command: hasOutput ? text : text.replace(PROMPT, ""), ...(words && { description: words }) };
  });
  return { examples, rest: waiting };
}
