import { type Command, type Interfaces, Help as StockHelp } from "@oclif/core";
import type { Help } from "../../index.ts";
import { tidy } from "../../internal.ts";
import { loadFlags, readCommand, splitDescription, typedId } from "./command.ts";

const parentOf = (id: string): string => id.slice(0, Math.max(0, id.lastIndexOf(":")));

/** oclif keeps commands and topics in flat lists, with ids such as `db:user:add`. The root's id is empty. */
export interface Catalog {
  readonly config: Interfaces.Config;
  readonly commands: ReadonlyMap<string, Command.Loadable>;
  readonly children: ReadonlyMap<string, readonly string[]>;
  readonly showsHidden: boolean;
}

export function createCatalog(config: Interfaces.Config, showsHidden: boolean = false): Catalog {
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
  return { config, commands, children, showsHidden };
}

/** With colons between them, the parts of an id are one word on the command line. */
export const isFlat = ({ config }: Catalog): boolean => config.topicSeparator !== " ";

function isHidden(id: string, catalog: Catalog): boolean {
  const command = catalog.commands.get(id);
  if (command && !command.hidden) return false;
  const children = catalog.children.get(id) ?? [];
  return (
    Boolean(catalog.config.findTopic(id)?.hidden && !command) ||
    children.every((child) => isHidden(child, catalog))
  );
}

function readTopic(id: string, { config }: Catalog): Help {
  const { pjson } = config;
  const text = id ? config.findTopic(id)?.description : (pjson.oclif?.description ?? pjson.description);
  const state = pjson.oclif?.state;
  return tidy({
    ...splitDescription(text && new StockHelp(config).render(text)),
    header: state ? [`${config.bin} is in ${state}.`] : undefined,
  });
}

/** A command or topic, and all below it. `loads` says which commands' code may be loaded. */
export async function readNode(id: string, catalog: Catalog, loads: (id: string) => boolean): Promise<Help> {
  const { config } = catalog;
  const found = catalog.commands.get(id);
  const command = found && loads(id) ? await loadFlags(found) : found;
  const nameOf = (other: string): string =>
    isFlat(catalog) || parentOf(other) !== parentOf(id)
      ? typedId(other, config)
      : other.slice(other.lastIndexOf(":") + 1);
  const below = catalog.children.get(id) ?? [];
  return tidy({
    name: id ? nameOf(id) : config.bin,
    aliases: command?.aliases?.filter((alias) => alias !== id).map(nameOf),
    version: id ? undefined : config.version,
    usage: id && !command && isFlat(catalog) ? [`${config.bin} ${id}:<command>`] : undefined,
    ...(command ? readCommand(command, config, id) : readTopic(id, catalog)),
    commands: await Promise.all(below.map((child) => readNode(child, catalog, loads))),
    hidden: id !== "" && !catalog.showsHidden && isHidden(id, catalog),
  });
}
