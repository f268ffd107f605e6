import { type Help, HelpError } from "../../../core/index.ts";
import { optionsInTree } from "../../../core/internal.ts";
import { readHelpText } from "./read-help-text.ts";
import { callerIn } from "./syntax/synopsis.ts";

/** What a program wrote. */
export interface Output {
  readonly stdout: string;
  readonly stderr: string;
}

/** Help may be on either stream, or begin on one and go on in the other. */
export function readOutput({ stdout, stderr }: Output, name: string): Help {
  const attempt = (text: string): Help | undefined => {
    try {
      return readHelpText(text, { name });
    } catch (error) {
      if (error instanceof HelpError) return undefined;
      throw error;
    }
  };
  const size = (help: Help): number => optionsInTree(help).length + (help.commands?.length ?? 0);
  const [out, error] = [attempt(stdout), attempt(stderr)];
  if (!out || !error) return out ?? error ?? readHelpText(stdout.trim() ? stdout : stderr, { name });
  if (out.usage && error.usage) return size(error) > size(out) ? error : out;
  return readHelpText(error.usage ? `${stderr}\n${stdout}` : `${stdout}\n${stderr}`, { name });
}

/** The first word of the usage line, unless that is only the start of the command's name, as in `git lfs`. */
function nameOn(page: Help, fallback: string): string {
  const [word] = callerIn([page.usage ?? []].flat())?.split(" ") ?? [];
  return word && !fallback.startsWith(`${word}-`) ? word : fallback;
}

/** The top page of a program, which goes by `name`; else by the one on its page, or by its file's. */
export function readTopPage(output: Output, name: string | undefined, fileName: string): Help {
  return readOutput(output, name ?? nameOn(readOutput(output, fileName), fileName));
}
