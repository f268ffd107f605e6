// TypeScript's compiler, and some other programs, give each fact about an option a last line of its own:
//
//   one of: ash, salt
//   default: ash

import { defaultFrom, type Remarks } from "../steps/5-read/remark.ts";
import { type Line, lineAt } from "../syntax/line.ts";
import { UNNAMED } from "../syntax/value-words.ts";

const DEFAULT_LINE = /^(?:Defaults to (.*)\.|default: ([^()]*(?:\([^()]*\)[^()]*)?))$/;
const TYPE_LINE = /^(?:type: (boolean|string|number)|one (?:of|(or more)): (\S+(?:, \S+)+))$/;

/** Whether the page has several defaults, and each on a line of its own. Otherwise such a line may be the end of a sentence. */
export function hasDefaultLines(lines: readonly Line[]): boolean {
  const mentions = lines.filter(({ text }) => /Defaults to |(?:^| )default: /.test(text));
  return mentions.length > 2 && mentions.every(({ content }) => DEFAULT_LINE.test(content));
}

function defaultOn({ content }: Line, above: Line): Remarks | undefined {
  const [found, afterWords, afterColon] = DEFAULT_LINE.exec(content) ?? [];
  return found && !above.text.endsWith(",") ? defaultFrom(afterWords ?? afterColon ?? "") : undefined;
}

function typeOn({ content }: Line): Remarks | undefined {
  const [, typeName, takesSeveral, choices] = TYPE_LINE.exec(content) ?? [];
  if (typeName) return { typeName };
  return choices
    ? { choices: choices.split(/, |\//), ...(takesSeveral && { metavar: `${UNNAMED}...` }) }
    : undefined;
}

/** Takes those lines off a description. */
export function readLastLines(lines: readonly Line[]): { body: readonly Line[]; remarks: Remarks } {
  const defaults = defaultOn(lineAt(lines, lines.length - 1), lineAt(lines, lines.length - 2));
  const end = lines.length - (defaults ? 1 : 0);
  const type = typeOn(lineAt(lines, end - 1));
  return { body: lines.slice(0, type ? end - 1 : end), remarks: { ...defaults, ...type } };
}
