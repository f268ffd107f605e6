import { withoutControls, write } from "../../core/internal.ts";

export const print = (text: string): Promise<void> => write(process.stdout, `${text}\n`);

/** A line of the command's own, on standard error. It may quote anyone's text. */
export const phraseText = (text: string): Promise<void> =>
  write(process.stderr, `helpwright: ${withoutControls(text)}\n`);

/** On a terminal, replaces the last line of progress. An empty one clears it. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) process.stderr.write(`\r\x1b[K${withoutControls(text).slice(0, (columns || 80) - 1)}`);
}
