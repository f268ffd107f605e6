import type { Command } from "commander";
import type { Option, UsageError } from "../../../core/index.ts";
import { disposableCopy, fieldsOf } from "./internals.ts";
import { optionReader } from "./options.ts";

/** commander's last line after an unknown word: `(Did you mean --sort?)` or `(Did you mean one of add, addr?)`. */
const SUGGESTIONS = /\n\(Did you mean (?:one of )?(.*)\?\)$/;

/** The row of the listed option that a message begins with, as `option '-s, --size <n>' argument missing` does. */
function optionIn(message: string, command: Command): Option | undefined {
  const [, flags] = /^(?:required )?option '([^']*)'/.exec(message) ?? [];
  const helper = command.createHelp();
  const option = helper.visibleOptions(disposableCopy(command)).find((each) => each.flags === flags);
  return option && optionReader(command)(option, helper);
}

/** The flag that shows a command's help. It is the one listed option that the command does not declare. */
function helpFlagOf(command: Command): string | undefined {
  const listed = command.createHelp().visibleOptions(disposableCopy(command));
  const helpOption = listed.find((each) => !command.options.includes(each));
  return helpOption?.long ?? helpOption?.short;
}

/** What the `error` display is given for the text that commander would print, such as `error: unknown option '-x'`. */
export function toUsageError(printed: string, command: Command): UsageError {
  const text = printed.replace(/^error: |\n$/g, "");
  const message = text.replace(SUGGESTIONS, "");
  // `true` makes commander print the whole help next, and a string is the author's own hint.
  const { _showHelpAfterError: follows } = fieldsOf(command);
  return {
    message,
    suggestions: SUGGESTIONS.exec(text)?.[1]?.split(", "),
    option: optionIn(message, command),
    showUsage: follows !== true,
    helpFlag: follows ? undefined : helpFlagOf(command),
  };
}
