import { HelpError } from "../../../core/index.ts";
import { optionsInTree } from "../../../core/internal.ts";
import { type ReadPage, readPage } from "./read-page.ts";

/** What a program wrote. */
export interface Output {
  readonly stdout: string;
  readonly stderr: string;
}

function readIfHelp(text: string, name: string): ReadPage | undefined {
  try {
    return readPage(text, name);
  } catch (error) {
    if (error instanceof HelpError) return undefined;
    throw error;
  }
}

const rowCount = ({ help }: ReadPage): number => optionsInTree(help).length + (help.commands?.length ?? 0);

/** Help may be on either stream, or begin on one and go on in the other. */
export function readOutput({ stdout, stderr }: Output, name: string): ReadPage {
  const [out, error] = [readIfHelp(stdout, name), readIfHelp(stderr, name)];
  if (!out || !error) return out ?? error ?? readPage(stdout.trim() ? stdout : stderr, name);
  if (out.help.usage && error.help.usage) return rowCount(error) > rowCount(out) ? error : out;
  return readPage(error.help.usage ? `${stderr}\n${stdout}` : `${stdout}\n${stderr}`, name);
}

/** The program's name on its page, unless that is only the start of its file's name, as `git` is of `git-lfs`, or libtool's for it. */
function nameOnPage({ printedName: word }: ReadPage, fileName: string): string {
  return word && !fileName.startsWith(`${word}-`) && word !== `lt-${fileName}` ? word : fileName;
}

/** The top page of a program, which goes by `name`; else by the one on its page, or by its file's. */
export function readTopPage(output: Output, name: string | undefined, fileName: string): ReadPage {
  const page = readOutput(output, name ?? fileName);
  if (name !== undefined) return page;
  const printedName = nameOnPage(page, fileName);
  return printedName === fileName ? page : readOutput(output, printedName);
}
