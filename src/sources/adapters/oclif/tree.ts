import type { Command, Interfaces } from "@oclif/core";
import type { Help } from "../../../core/index.ts";
import { omitUnset } from "../../../core/internal.ts";
import { amended, type ReaderOptions } from "../amending.ts";
import { isSupported, unsupported } from "../unsupported.ts";
import { type Core, readCommand, splitDescription, typedId } from "./command.ts";
import { loadSources, readRules } from "./parsing.ts";

const parentOf = (id: string): string => id.slice(0, Math.max(0, id.lastIndexOf(":")));

/** oclif keeps commands and topics in flat lists, with ids such as `db:user:add`. The root's id is empty. */
export interface Catalog {
  readonly config: Interfaces.Config;
  readonly commands: ReadonlyMap<string, Command.Loadable>;
  readonly children: ReadonlyMap<string, readonly string[]>;
  readonly showsHidden: boolean;
  readonly hidesAliases: boolean;
  readonly core: Core;
}

export function createCatalog(
  config: Interfaces.Config,
  core: Core,
  { all = false, hideAliasesFromRoot = false }: Partial<Interfaces.HelpOptions>,
): Catalog {
  const version = String(Reflect.get(config ?? {}, "_base") ?? "")
    .split("@")
    .at(-1);
  if (!version || !isSupported("@oclif/core", version)) throw unsupported("@oclif/core", version);
  const isRoot = (id: string): boolean =>
    Boolean(config.isSingleCommandCLI) && (id === "" || id.startsWith("Symbol("));
  const commands = new Map(config.commands.map((command) => [isRoot(command.id) ? "" : command.id, command]));
  const ids = new Set<string>();
  for (const [id, command] of commands) {
    // An alias is listed as a command of its own, unless it can stand beside the real name.
    const isBesideRealName = (other: Command.Loadable): boolean =>
      other.id !== id &&
      !other.aliases.includes(other.id) &&
      other.aliases.includes(id) &&
      parentOf(other.id) === parentOf(id);
    if (command.aliases?.includes(id) && config.commands.some(isBesideRealName)) continue;
    for (let at = id; at; at = parentOf(at)) ids.add(at);
  }
  const children = new Map<string, string[]>();
  for (const id of [...ids].sort()) children.set(parentOf(id), [...(children.get(parentOf(id)) ?? []), id]);
  return { config, commands, children, showsHidden: all, hidesAliases: hideAliasesFromRoot, core };
}

/** With colons between them, the parts of an id are one word on the command line. */
export const isFlat = ({ config }: Catalog): boolean => config.topicSeparator !== " ";

function isHidden(id: string, catalog: Catalog): boolean {
  const command = catalog.commands.get(id);
  const isUnlistedAlias =
    command?.aliases?.includes(id) && (command.deprecateAliases || catalog.hidesAliases);
  if (command && !command.hidden && !isUnlistedAlias) return false;
  const children = catalog.children.get(id) ?? [];
  return (
    Boolean(catalog.config.findTopic(id)?.hidden && !command) ||
    children.every((child) => isHidden(child, catalog))
  );
}

function readTopic(id: string, { config, core }: Catalog): Help {
  const { pjson } = config;
  const text = id ? config.findTopic(id)?.description : (pjson.oclif?.description ?? pjson.description);
  const state = pjson.oclif?.state;
  return omitUnset({
    ...splitDescription(text && new core.Help(config).render(text)),
    parsing: readRules(),
    header: state ? [`${config.bin} is in ${state}.`] : undefined,
  });
}

/** A command or topic, and all below it. For one page, only the code of the `shown` command is loaded. */
export async function readNode(id: string, catalog: Catalog, shown?: string): Promise<Help> {
  const { config } = catalog;
  const found = catalog.commands.get(id);
  const command = found && id === (shown ?? id) ? await loadSources(found) : found;
  const nameOf = (other: string): string =>
    isFlat(catalog) || parentOf(other) !== parentOf(id)
      ? typedId(other, config)
      : other.slice(other.lastIndexOf(":") + 1);
  const below = catalog.children.get(id) ?? [];
  const aliases = command?.aliases?.filter((alias) => alias !== id).map(nameOf) ?? [];
  const isListed = !command?.deprecateAliases && !(catalog.hidesAliases && id !== shown);
  // A hidden alias is also a command of its own, of which the real one is no alias.
  const hiddenAliases = command?.hiddenAliases?.includes(id)
    ? []
    : (command?.hiddenAliases?.map(nameOf) ?? []);
  return omitUnset({
    name: id ? nameOf(id) : config.bin,
    aliases: isListed ? aliases : [],
    unlistedAliases: [...(isListed ? [] : aliases), ...hiddenAliases],
    version: id ? undefined : config.version,
    usage: id && !command && isFlat(catalog) ? [`${config.bin} ${id}:<command>`] : undefined,
    ...(command ? readCommand(command, config, id, catalog.core) : readTopic(id, catalog)),
    commands: await Promise.all(below.map((child) => readNode(child, catalog, shown))),
    commandOptional: Boolean(command) && below.length > 0 && !isFlat(catalog),
    hidden: id !== "" && !catalog.showsHidden && isHidden(id, catalog),
  });
}

/** `db:migrate` is one word, so it belongs directly under the program, with its topic as its group. */
function flatten(parent: Help, isRoot: boolean): Help[] {
  return (parent.commands ?? []).flatMap(({ commands, ...command }) => {
    const group = isRoot ? undefined : { title: parent.name ?? "", description: parent.summary };
    const isTopic = commands && command.usage?.[0]?.endsWith(":<command>");
    const own = omitUnset({ ...command, group, hidden: command.hidden || parent.hidden });
    return [...(isTopic ? [] : [own]), ...flatten({ ...own, commands }, false)];
  });
}

export async function readProgram(
  config: Interfaces.Config,
  core: Core,
  options: ReaderOptions,
  helpClass?: object,
): Promise<Help> {
  const { hideAliasesFromRoot = false } = config?.pjson?.oclif?.helpOptions ?? {};
  const catalog = createCatalog(config, core, { hideAliasesFromRoot });
  const help = await readNode("", catalog);
  return amended(
    isFlat(catalog) ? omitUnset({ ...help, commands: flatten(help, true) }) : help,
    options,
    helpClass,
  );
}
