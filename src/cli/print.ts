import { withoutControls, write } from "../internal.ts";

export const print = (text: string): Promise<void> => write(process.stdout, `${text}\n`);

/** A line of the command's own, on standard error. It may quote anyone's text. */
export const say = (text: string): Promise<void> =>
  write(process.stderr, `helpwright: ${withoutControls(text)}\n`);
