// oclif keeps its commands in one list, with ids such as `db:user:add`, in which `db` and `db:user` are
// topics. This file arranges them as a tree. The id of the program itself is the empty string.

import type { Command, Interfaces } from "@oclif/core";
import type { Help } from "../../../core/index.ts";
import { omitUnset } from "../../../core/internal.ts";
import { amended, type ReaderOptions } from "../adapter-options.ts";
import { isSupported, type SupportedVersions, unsupported } from "../unsupported.ts";
import { type Core, readCommand, splitDescription, typedId } from "./command.ts";
import { loadDeclarations, readRules } from "./parsing.ts";

export const OCLIF_VERSIONS: SupportedVersions = {
  packageName: "@oclif/core",
  entry: "oclif",
  range: "oclif 4 and 5",
  firstMajor: 4,
  lastMajor: 5,
};

/**
 * Throws unless the config comes from a supported oclif. Its private `_base` is such as `@oclif/core@4.0.0`.
 */
function checkVersion(config: Interfaces.Config): void {
  const base = String(Reflect.get(config ?? {}, "_base") ?? "");
  const version = base.slice(base.lastIndexOf("@") + 1);
  if (!isSupported(OCLIF_VERSIONS, version)) throw unsupported(OCLIF_VERSIONS, version);
}

/** `db:user` for `db:user:add`, and the empty id for `db`. */
const parentOf = (id: string): string => id.slice(0, Math.max(0, id.lastIndexOf(":")));

/** A program's commands and topics by id, with the settings that decide which of them are listed. */
export interface CommandIndex {
  readonly config: Interfaces.Config;
  readonly commands: ReadonlyMap<string, Command.Loadable>;
  /** The sorted ids of the commands and topics directly below each id. */
  readonly children: ReadonlyMap<string, readonly string[]>;
  readonly showsHidden: boolean;
  readonly hidesAliases: boolean;
  readonly core: Core;
}

/**
 * Whether `id` is an alias of a command in the same topic, as `pot:ls` is of `pot:list`. oclif lists every
 * alias as a command of its own, and a page shows this kind beside the real name instead.
 */
function isAliasOfSibling(id: string, command: Command.Loadable, config: Interfaces.Config): boolean {
  const isRealSibling = (other: Command.Loadable): boolean =>
    !other.aliases.includes(other.id) && other.aliases.includes(id) && parentOf(other.id) === parentOf(id);
  return command.aliases?.includes(id) && config.commands.some(isRealSibling);
}

export function indexCommands(
  config: Interfaces.Config,
  core: Core,
  { all = false, hideAliasesFromRoot = false }: Partial<Interfaces.HelpOptions>,
): CommandIndex {
  checkVersion(config);
  // oclif gives the command of a program that has only one the id `Symbol(SINGLE_COMMAND_CLI)`.
  const isRoot = (id: string): boolean => Boolean(config.isSingleCommandCLI) && id.startsWith("Symbol(");
  const commands = new Map(config.commands.map((command) => [isRoot(command.id) ? "" : command.id, command]));
  const ids = new Set<string>();
  for (const [id, command] of commands) {
    if (isAliasOfSibling(id, command, config)) continue;
    for (let at = id; at; at = parentOf(at)) ids.add(at);
  }
  const children = new Map<string, string[]>();
  for (const id of [...ids].sort()) children.set(parentOf(id), [...(children.get(parentOf(id)) ?? []), id]);
  return { config, commands, children, showsHidden: all, hidesAliases: hideAliasesFromRoot, core };
}

/** Whether users type an id as one word, `db:migrate`, and not as `db migrate`. */
export const usesColons = ({ config }: CommandIndex): boolean => config.topicSeparator !== " ";

/**
 * Whether a command or topic is left out of lists. A hidden command is still listed if it leads to one that
 * is not hidden.
 */
function isHidden(id: string, index: CommandIndex): boolean {
  const command = index.commands.get(id);
  const isUnlistedAlias = command?.aliases?.includes(id) && (command.deprecateAliases || index.hidesAliases);
  if (command && !command.hidden && !isUnlistedAlias) return false;
  const children = index.children.get(id) ?? [];
  return (
    Boolean(index.config.findTopic(id)?.hidden && !command) ||
    children.every((child) => isHidden(child, index))
  );
}

/**
 * The end of the usage line that `readTree` gives a topic in a program that uses colons:
 * `kiln pot:<command>`.
 */
const TOPIC_USAGE_END = ":<command>";

/** A topic, or the program itself, without its name or subcommands. */
function readTopic(id: string, { config, core }: CommandIndex): Help {
  const { pjson } = config;
  const text = id ? config.findTopic(id)?.description : (pjson.oclif?.description ?? pjson.description);
  const state = pjson.oclif?.state;
  return omitUnset({
    ...splitDescription(text && new core.Help(config).render(text)),
    parsing: readRules(),
    header: state ? [`${config.bin} is in ${state}.`] : undefined,
  });
}

/** The name and aliases of a command or topic. `shownId` is the id whose own page is being drawn, if any. */
function readNames(id: string, index: CommandIndex, shownId: string | undefined): Help {
  const command = index.commands.get(id);
  // With spaces between topics, `pot:ls` is just `ls` among the commands of `pot`.
  const nameOf = (other: string): string =>
    usesColons(index) || parentOf(other) !== parentOf(id)
      ? typedId(other, index.config)
      : other.slice(other.lastIndexOf(":") + 1);
  const aliases = command?.aliases?.filter((alias) => alias !== id).map(nameOf) ?? [];
  const showsAliases = !command?.deprecateAliases && !(index.hidesAliases && id !== shownId);
  // oclif lists a hidden alias as a copy of the command. Only the real command gets the hidden aliases.
  const hiddenAliases = command?.hiddenAliases?.includes(id)
    ? []
    : (command?.hiddenAliases?.map(nameOf) ?? []);
  return {
    name: id ? nameOf(id) : index.config.bin,
    aliases: showsAliases ? aliases : [],
    unlistedAliases: showsAliases ? hiddenAliases : [...aliases, ...hiddenAliases],
  };
}

/**
 * A command or topic, and all below it. With a `shownId`, only that command's class is loaded; without, every
 * class is.
 */
export async function readTree(id: string, index: CommandIndex, shownId?: string): Promise<Help> {
  const { config } = index;
  const cached = index.commands.get(id);
  const command = cached && id === (shownId ?? id) ? await loadDeclarations(cached) : cached;
  const children = index.children.get(id) ?? [];
  return omitUnset({
    ...readNames(id, index, shownId),
    version: id ? undefined : config.version,
    usage: id && !command && usesColons(index) ? [`${config.bin} ${id}${TOPIC_USAGE_END}`] : undefined,
    ...(command ? readCommand(command, config, id, index.core) : readTopic(id, index)),
    commands: await Promise.all(children.map((child) => readTree(child, index, shownId))),
    commandOptional: Boolean(command) && children.length > 0 && !usesColons(index),
    hidden: id !== "" && !index.showsHidden && isHidden(id, index),
  });
}

/**
 * Every command below `parent`, in one list, for a program that uses colons. `db:migrate` is one word, so it
 * belongs directly under the program, and its topic `db` becomes its group.
 */
function flatten(parent: Help, group?: Help["group"]): Help[] {
  return (parent.commands ?? []).flatMap(({ commands, ...command }) => {
    const isTopic = commands && command.usage?.[0]?.endsWith(TOPIC_USAGE_END);
    const own = omitUnset({ ...command, group, hidden: command.hidden || parent.hidden });
    const below = flatten({ ...own, commands }, { title: own.name ?? "", description: own.summary });
    return isTopic ? below : [own, ...below];
  });
}

/**
 * The whole tree of a program. `helpClass` is its `oclif.helpClass`, on which `createHelpClass` stores its
 * options.
 */
export async function readProgram(
  config: Interfaces.Config,
  core: Core,
  options: ReaderOptions,
  helpClass?: object,
): Promise<Help> {
  const { hideAliasesFromRoot = false } = config?.pjson?.oclif?.helpOptions ?? {};
  const index = indexCommands(config, core, { hideAliasesFromRoot });
  const help = await readTree("", index);
  return amended(
    usesColons(index) ? omitUnset({ ...help, commands: flatten(help) }) : help,
    options,
    helpClass,
  );
}
