// oclif lists `db:migrate` under the program or, with a space as its separator, `migrate` under `db`.
// The colon works in both, so two versions that differ in this are both given the form with colons.

import type { Help } from "../../../core/index.ts";
import { interfaceOf } from "../command-interface.ts";
import type { Finding } from "../findings.ts";
import { both, type Pair } from "../pair.ts";
import { allNames, commandFor, receiverOf } from "../positional-words.ts";

const isNested = ({ commands = [] }: Help): boolean => commands.some((each) => each.commands?.length);
const isFlat = (help: Help): boolean =>
  !isNested(help) && Boolean(help.commands?.some(({ name }) => name?.includes(":")));
export const takesColons = ({ parsing }: Help): boolean => Boolean(parsing?.includes("colon-paths"));
const spaced = (id: string): string => id.replaceAll(":", " ");

/** The program `nested` with every command at the top: `db migrate` becomes `db:migrate`, in the group that it has in `flat`. */
function flattened(nested: Help, flat: Help): Help {
  const below = (parent: Help, prefix: string): Help[] =>
    (parent.commands ?? []).flatMap(({ commands, commandOptional, ...command }) => {
      const name = prefix + command.name;
      const counterpart = commandFor(flat, name);
      // An alias in another topic is written in full, as `db up`. An alias of one word is in the same topic, or at the top.
      const idOf = (alias: string): string =>
        alias.includes(" ") ||
        (commandFor(nested, alias) && !allNames(counterpart ?? {}).includes(prefix + alias))
          ? alias.replaceAll(" ", ":")
          : prefix + alias;
      const own = {
        ...command,
        name,
        aliases: command.aliases?.map(idOf),
        unlistedAliases: command.unlistedAliases?.map(idOf),
        group: counterpart?.group,
        // With spaces, a section names the aliases in other topics. oclif's commands have no other.
        sections: counterpart?.sections,
        // With spaces, a topic that only an alias has is hidden too. With colons there is no such topic.
        hidden: command.hidden || (parent.hidden && counterpart?.hidden),
      };
      const isTopic = commands?.length && !commandOptional;
      return [...(isTopic ? [] : [own]), ...below({ ...own, commands }, `${name}:`)];
    });
  return { ...nested, commands: below(nested, "") };
}

/**
 * A program with colons lists an alias from another topic twice: beside its command, and as a command of its own. With
 * spaces it is only the latter, so the former is dropped.
 */
function withEachAliasOnce(flat: Help): Help {
  const names = new Set(flat.commands?.map(({ name }) => name));
  const once = (aliases: Help["aliases"]): Help["aliases"] => aliases?.filter((alias) => !names.has(alias));
  const commands = flat.commands?.map((command) => ({
    ...command,
    aliases: once(command.aliases),
    unlistedAliases: once(command.unlistedAliases),
  }));
  return { ...flat, commands };
}

/** The findings when spaces begin to separate commands. `db migrate` may have meant `db` with the argument `migrate`. */
function spacesGained(before: Help, after: Help): Finding[] {
  const ids = (after.commands ?? []).flatMap(allNames).filter((id) => id.includes(":"));
  const captured = (before.commands ?? []).flatMap((command) => {
    const { name = "" } = command;
    const words = ids.flatMap(
      (id) => (id.startsWith(`${name}:`) && id.slice(name.length + 1).split(":")[0]) || [],
    );
    return [...new Set(words)].flatMap((word): Finding[] => {
      const receiver = receiverOf(word, interfaceOf(command, interfaceOf(before)));
      return receiver ? [{ kind: "wordCaptured", facts: [word, receiver], path: [name] }] : [];
    });
  });
  const example = after.commands?.find(({ name, hidden }) => name?.includes(":") && !hidden)?.name ?? ids[0];
  return [...captured, { kind: "spacedCommands", facts: [spaced(example ?? "")], path: [] }];
}

/** The findings when spaces cease to separate commands: `db migrate` no longer runs `db:migrate`. */
function spacesLost({ commands = [] }: Help, after: Help): Finding[] {
  return commands.flatMap(({ name = "" }): Finding[] =>
    name.includes(":") && commandFor(after, name)
      ? [{ kind: "aliasLost", facts: [spaced(name), name], path: [] }]
      : [],
  );
}

/** Two versions of a program with their commands in the same form, and the findings about a change of separator. */
export function alignSeparators([before, after]: Pair<Help>): { programs: Pair<Help>; findings: Finding[] } {
  if (takesColons(after) && !before.printed) {
    if (isFlat(before) && isNested(after)) {
      const flat = flattened(after, before);
      return { programs: both([before, flat], withEachAliasOnce), findings: spacesGained(before, flat) };
    }
    if (isNested(before) && isFlat(after) && (takesColons(before) || !before.parsing)) {
      const flat = flattened(before, after);
      return { programs: both([flat, after], withEachAliasOnce), findings: spacesLost(flat, after) };
    }
  }
  return { programs: [before, after], findings: [] };
}
