import { type Help, HelpError } from "../../../core/index.ts";
import { describeValue } from "../../../core/internal.ts";
import { readPage } from "./read-page.ts";

export interface HelpTextOptions {
  /** The words that call the page, such as `"git remote add"`. The default is what its usage line says. */
  readonly name?: string | undefined;
}

/**
 * Reads one page of help, as a program printed it. What it cannot place stays as text.
 * It throws a `HelpError` if the text has no usage line, option or command, or is larger than 4 MB.
 *
 * @example
 * const help = readHelpText(readFileSync("help.txt", "utf8"), { name: "git remote add" });
 * console.log(renderHelp(help, { format: man() }));
 */
export function readHelpText(text: string, { name }: HelpTextOptions = {}): Help {
  if (typeof text !== "string")
    throw new HelpError(`expected the text of a help page, got ${describeValue(text)}`);
  if (name !== undefined && typeof name !== "string")
    throw new HelpError(`name: expected a string, got ${describeValue(name)}`);
  return readPage(text, name).help;
}
