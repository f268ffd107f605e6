import { combine } from "./compose.ts";
import { describeValue, HelpError } from "./error.ts";
import { type Branch, findCommand, type Help, namesOf, type Option } from "./help.ts";
import { ownAndInheritedOptions } from "./offered-options.ts";
import { omitUnset } from "./omit-unset.ts";

/** Fields to add, by where: `""` is the program, `"remote add"` a command, `"remote add --force"` its option. */
export type Amendments = Readonly<Record<string, Help | Option>>;

/**
 * Called for a key of `Amendments` that leads nowhere: `command`, which is at `path`, has no command or option
 * `word`.
 */
export type OnUnknown = (key: string, word: string, command: Help, path: readonly string[]) => void;

const isObject = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function mergedMeta({ meta }: Help | Option, change: Help | Option): Pick<Help, "meta"> {
  return isObject(meta) && isObject(change.meta) ? { meta: { ...meta, ...change.meta } } : {};
}

const isCalled = (option: Option, word: string): boolean =>
  namesOf(option).some((name) => [name, `<${name}>`, `[${name}]`].includes(word));

/**
 * Adds `change` to each option of `owner` that `matches`. Commands below may list their own copies of a global
 * option, and those that pass `isCopy` get the change too.
 */
function amendOption<Owner extends Help & Partial<Branch>>(
  owner: Owner,
  matches: (option: Option) => boolean,
  change: Option,
  isCopy: (option: Option) => boolean,
): Owner {
  const { options, inherited, branches, commands } = owner;
  const plain = omitUnset({ default: change.default, preset: change.preset });
  const amended = (option: Option): Option =>
    matches(option) ? { ...option, ...change, ...plain, ...mergedMeta(option, change) } : option;
  return {
    ...owner,
    ...(options && { options: options.map(amended) }),
    ...(inherited && { inherited: inherited.map(amended) }),
    ...(branches && { branches: branches.map((branch) => amendOption(branch, matches, change, isCopy)) }),
    ...(commands && { commands: commands.map((command) => amendOption(command, isCopy, change, isCopy)) }),
  };
}

export function applyAmendments(root: Help, changes: Amendments, onUnknown: OnUnknown): Help {
  if (!isObject(changes)) throw new HelpError(`amend: expected an object, got ${describeValue(changes)}`);
  return Object.entries(changes).reduce((whole: Help, [key, change]) => {
    if (!isObject(change))
      throw new HelpError(`amend["${key}"]: expected an object, got ${describeValue(change)}`);
    const words = key.split(" ").filter(Boolean);
    const visit = (command: Help, depth: number): Help => {
      const word = words[depth];
      if (word === undefined) return combine(command, change as Help, mergedMeta(command, change));
      const index = findCommand(command, word);
      const child = command.commands?.[index];
      if (child) return { ...command, commands: command.commands?.with(index, visit(child, depth + 1)) };
      const rest = words.slice(depth).join(" ");
      const found = ownAndInheritedOptions(command).find((option) => isCalled(option, rest));
      const isCopy = (option: Option): boolean =>
        Boolean(found?.global) && isCalled(option, rest) && option.description === found?.description;
      if (found) return amendOption(command, (option) => isCalled(option, rest), change as Option, isCopy);
      onUnknown(key, word, command, words.slice(0, depth));
      return command;
    };
    return visit(whole, 0);
  }, root);
}
