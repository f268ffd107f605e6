// Removes what the shell, the runtime or a recorder wrote around a page.

import { takeWhile } from "../../syntax/arrays.ts";
import { type Line, lineAt } from "../../syntax/line.ts";
import { anyApplies, type Rule } from "../../syntax/rule.ts";

const PROMPT =
  /^(?:PS [^>]{1,200}>|[A-Z]:\\[^>]{0,200}>|(?:\(\S+\) )?(?:\[[^\]]{1,200}\]|\S{1,200}(?: \S{1,200})? ?)?[$#%>❯➜])/;
const LONGEST_TYPED_LINE = 500;
const PYTHON_WARNING = /^\S+:\d+: \w*Warning: /;

export const NOISE: readonly Rule<{ readonly line: Line; readonly above: Line }>[] = [
  {
    name: "a notice from a runtime",
    applies: ({ line }) =>
      /^(?:\(node:\d+\) |\(Use `node --trace-|npm (?:warn|notice) |Script (?:started|done) on |Picked up \w*JAVA\w*: |Debugger attached)/i.test(
        line.text,
      ),
  },
  {
    name: "Python's warning, and the code that it quotes",
    applies: ({ line, above }) =>
      PYTHON_WARNING.test(line.text) || (line.text.startsWith("  ") && PYTHON_WARNING.test(above.text)),
  },
];

export const withoutNoise = (lines: readonly Line[]): Line[] =>
  lines.filter((line, index) => !anyApplies(NOISE, { line, above: lineAt(lines, index - 1) }));

/** Removes the line at which the user asked for help, and the empty prompt at the end. `typed` is the words before `--help`. */
export function withoutPrompt(lines: readonly Line[]): { lines: readonly Line[]; typed: string | undefined } {
  const [first, last] = [lineAt(lines, 0).text, lineAt(lines, lines.length - 1).text];
  const prompt = PROMPT.exec(first)?.[0];
  const request = prompt ? first.slice(prompt.length, LONGEST_TYPED_LINE) : "";
  const typed = /^ ?(\S.*?) (?:--?help|-h|help)(?: [|>2].*)?$/.exec(request)?.[1];
  if (!typed) return { lines, typed };
  return { lines: lines.slice(1, PROMPT.exec(last)?.[0] === last ? -1 : undefined), typed };
}

const COMPLAINT =
  /\b(?:illegal|invalid|unknown|unrecogni[sz]ed|bad|no such|not (?:defined|supported|recogni[sz]ed))\b/i;
/** `--help`, or the character at which a parser stopped that took it for short flags: `option -- 'e'`. */
const ABOUT_HELP =
  /[ `'"‘]--?help\b|(?:option|flag|switch|character)s?(?::| --) [`'"‘]?(?:help|-?[-help])['"’]?$/i;
const LONGEST_REFUSAL = 120;
const MOST_REFUSALS = 5;

const isRefusal = ({ content, isFlagRow }: Line): boolean =>
  content.length <= LONGEST_REFUSAL && !isFlagRow && COMPLAINT.test(content) && ABOUT_HELP.test(content);

/** Removes what a program said of our `--help` before it printed its page anyway. `refusal` is the first such line. */
export function withoutRefusal(lines: readonly Line[]): {
  lines: readonly Line[];
  refusal: string | undefined;
} {
  const refusals = takeWhile(lines.slice(0, MOST_REFUSALS), isRefusal);
  return { lines: lines.slice(refusals.length), refusal: refusals[0]?.content };
}
