import { withoutControls, write } from "../../core/internal.ts";

export const print = (text: string): Promise<void> => write(process.stdout, `${text}\n`);

/**
 * Writes `helpwright: TEXT` to standard error. Control characters are taken out, since the text may quote a
 * program's output.
 */
export const printMessage = (text: string): Promise<void> =>
  write(process.stderr, `helpwright: ${withoutControls(text)}\n`);

/** Shows a line of progress in place of the last one, if standard error is a terminal. Empty text clears the line. */
export function showProgress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) process.stderr.write(`\r\x1b[K${withoutControls(text).slice(0, (columns || 80) - 1)}`);
}
