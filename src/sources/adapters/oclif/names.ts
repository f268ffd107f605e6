// The names of oclif's commands. An alias is a whole id, at a path of its own: `ls`, as an alias of `pot:list`, is
// typed `kiln ls`. oclif lists each alias as a copy of its command, which differs only in its `id`.

import type { Command, Interfaces } from "@oclif/core";
import type { Help } from "../../../core/index.ts";
import { typedId } from "./command.ts";

/** `db:user` for `db:user:add`, and the empty id for `db`. */
export const parentOf = (id: string): string => id.slice(0, Math.max(0, id.lastIndexOf(":")));

/** Whether users type an id as one word, `db:migrate`, and not as `db migrate`. */
export const usesColons = (config: Interfaces.Config): boolean => config.topicSeparator !== " ";

const aliasesOf = ({ aliases = [], hiddenAliases = [] }: Command.Loadable): string[] => [
  ...aliases,
  ...hiddenAliases,
];

/** Whether what oclif lists under `id` is a copy of `command`, made for one of its aliases. */
export const isCopyFor = (id: string, command: Command.Loadable): boolean => aliasesOf(command).includes(id);

/** The command that `id` is an alias of, if it is one. */
export function realCommandOf(id: string, config: Interfaces.Config): Command.Loadable | undefined {
  return config.commands.find((each) => !isCopyFor(each.id, each) && isCopyFor(id, each));
}

/**
 * Whether `id` is a listed alias of a command in the same topic, as `pot:ls` is of `pot:list`. A page shows this kind
 * beside the real name, and any other as a command of its own.
 */
export function isAliasOfSibling(command: Command.Loadable, config: Interfaces.Config): boolean {
  const real = command.aliases?.includes(command.id) && realCommandOf(command.id, config);
  return Boolean(real && parentOf(real.id) === parentOf(command.id));
}

/** The name and aliases of a command or topic. If `showsAliases` is false, its aliases still work. */
export function readNames(
  id: string,
  command: Command.Loadable | undefined,
  config: Interfaces.Config,
  showsAliases: boolean,
): Help {
  // With spaces between topics, `pot:ls` is just `ls` among the commands of `pot`.
  const nameOf = (other: string): string =>
    usesColons(config) ? other : other.slice(other.lastIndexOf(":") + 1);
  const name = id ? nameOf(id) : config.bin;
  // The aliases of a copy are those of the real command, and are listed there.
  if (!command || isCopyFor(id, command)) return { name };
  const isHere = (alias: string): boolean => usesColons(config) || parentOf(alias) === parentOf(id);
  const { aliases = [], hiddenAliases = [] } = command;
  const [listed, unlisted] = showsAliases ? [aliases, hiddenAliases] : [[], aliasesOf(command)];
  const elsewhere = listed
    .filter((alias) => !isHere(alias))
    .map((alias) => `${config.bin} ${typedId(alias, config)}`);
  return {
    name,
    aliases: listed.filter(isHere).map(nameOf),
    unlistedAliases: unlisted.filter(isHere).map(nameOf),
    sections:
      elsewhere.length > 0 ? [{ title: "Aliases", blocks: [{ verbatim: elsewhere.join("\n") }] }] : [],
  };
}
