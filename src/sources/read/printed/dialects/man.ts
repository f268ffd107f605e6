// Some programs answer `--help` with their man page, as `man` has formatted it.

import { BLANK, type Line, lineAt, toLine } from "../syntax/line.ts";

/** `man` ends a line with this where it has broken a word. It is not the hyphen that people type. */
export const MAN_HYPHEN = "\u2010";

/** The first and the last line both end like `KILN(1)`. */
const RUNNING_TITLE = /^\S.{0,2000} {3}[\w.-]{1,60}\(\d\w*\)$/;

/** Moves the title lines to the end, where they do not pass for the summary. */
export function withRunningTitlesLast(lines: readonly Line[]): readonly Line[] {
  const titles = [lineAt(lines, 0), lineAt(lines, lines.length - 1)];
  if (lines.length < 2 || !titles.every(({ text }) => RUNNING_TITLE.test(text))) return lines;
  return [...lines.slice(1, -1), ...titles.flatMap(({ text }) => [BLANK, toLine(text.replace(/ +/g, " "))])];
}
