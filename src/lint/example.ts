import type { Help, Option } from "../index.ts";
import { findCommand, ownOptions, spellings } from "../internal.ts";

/** A quoted stretch belongs to its word, and an operator is a word of its own. */
const SHELL_WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s|;&()<>])+|[|;&()\n]/gs;
const OPERATOR = /^[|;&()\n]$/;

/** Whether every flag in a word is known, and whether the next word is its value. */
function readFlag(word: string, options: readonly Option[]): { isKnown: boolean; takesNext: boolean } {
  const find = (flag: string): Option | undefined =>
    options.find((option) => spellings(option).includes(flag));
  const needsValue = (option: Option): boolean => Boolean(option.metavar) && !option.optionalValue;
  const [name = ""] = word.split("=", 1);
  const whole = find(name);
  if (whole || word.startsWith("--"))
    return {
      isKnown: Boolean(whole) || name === "--help",
      takesNext: Boolean(whole && name === word && needsValue(whole)),
    };
  for (let index = 1; index < word.length; index++) {
    const option = find(`-${word[index]}`);
    if (!option || option.metavar)
      return {
        isKnown: Boolean(option),
        takesNext: Boolean(option && index === word.length - 1 && needsValue(option)),
      };
  }
  return { isKnown: true, takesNext: false };
}

/** The flags that an example passes to this program and that it does not have. Other programs' are skipped. */
export function unknownFlagsIn(example: string, root: Help): string[] {
  const unknown: string[] = [];
  let command: Help | undefined;
  let options: Option[] = [];
  let isValue = false;
  let isPastFlags = false;
  for (const word of example.replaceAll("\\\n", " ").match(SHELL_WORD) ?? []) {
    if (OPERATOR.test(word) || word.startsWith("#")) {
      [command, isValue, isPastFlags] = [undefined, false, word.startsWith("#")];
    } else if (isValue || isPastFlags || word === "--") {
      [isValue, isPastFlags] = [false, isPastFlags || word === "--"];
    } else if (!command) {
      if (word.replace(/^.*\//, "") === root.name) [command, options] = [root, ownOptions(root)];
    } else if (/^-[^\d.]/.test(word)) {
      const { isKnown, takesNext } = readFlag(word, options);
      if (!isKnown) unknown.push(word.split("=", 1)[0] ?? word);
      isValue = takesNext;
    } else {
      const child: Help | undefined = command.commands?.[findCommand(command, word)];
      if (child)
        [command, options] = [child, [...ownOptions(child), ...options.filter((option) => option.global)]];
    }
  }
  return unknown;
}
