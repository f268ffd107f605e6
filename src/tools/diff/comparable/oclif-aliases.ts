// Revision 1 put all of an oclif command's aliases beside it, and beside each copy of it. So `kiln ls`, an alias of
// `kiln pot list`, seemed to be `kiln pot ls` too. Later readings have each alias once, at its own path.

import type { Help } from "../../../core/index.ts";
import type { Pair } from "../pair.ts";
import { allNames, commandFor } from "../positional-words.ts";

/** The old version of a subcommand of `parents`, without the aliases that are compared at another command. */
function withOwnAliases(command: Help, [, laterParent]: Pair<Help>, oldProgram: Help): Help {
  const later = commandFor(laterParent, command.name ?? "") ?? {};
  const isElsewhere = (alias: string): boolean =>
    alias.includes(" ") ||
    (commandFor(oldProgram, alias) ?? command) !== command ||
    Boolean(commandFor(laterParent, alias));
  const isOwn = (alias: string): boolean => allNames(later).includes(alias) || !isElsewhere(alias);
  return {
    ...command,
    aliases: command.aliases?.filter(isOwn),
    unlistedAliases: command.unlistedAliases?.filter(isOwn),
  };
}

/** Two versions of a command, of which the first is of revision 1, with each alias below them in the same place. */
export function alignAliases(versions: Pair<Help>, oldProgram: Help): Pair<Help> {
  const [before, after] = versions;
  const aligned = new Map<Help | undefined, Help>();
  const oldCommands = before.commands?.map((command) => {
    const later = commandFor(after, command.name ?? "");
    const [was, is] = alignAliases([withOwnAliases(command, versions, oldProgram), later ?? {}], oldProgram);
    aligned.set(later, is);
    return was;
  });
  // Where a hidden alias stood beside it, revision 1 had an alias only as a word, and not as a command.
  const wasOnlyAWord = (command: Help): boolean =>
    !aligned.has(command) &&
    Boolean(command.actual?.unread?.aliases && commandFor(before, command.name ?? ""));
  const newCommands = after.commands
    ?.filter((each) => !wasOnlyAWord(each))
    .map((each) => aligned.get(each) ?? each);
  return [
    { ...before, commands: oldCommands },
    { ...after, commands: newCommands },
  ];
}
