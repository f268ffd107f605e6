// Reads the page of one yargs command into `Help`.

import type { Help, Option } from "../../../core/index.ts";
import { omitUnset } from "../../../core/internal.ts";
import { commandActualOf } from "../unread.ts";
import type { Definition, Handler, Position } from "./internal-types.ts";
import { firstWord, unindented } from "./internals.ts";
import { positionalsOf, type Row, readExclusive, readRows, readUnlisted } from "./options.ts";
import { readRules, readWordLimits } from "./parsing.ts";
import { readText } from "./text.ts";
import { unreadOfCommand } from "./unread.ts";

/** A subcommand's arguments, as far as its notation tells without running its builder. */
function listArguments(handler: Handler): Option[] {
  return positionalsOf(handler).map((each) =>
    omitUnset({
      metavar: each.cmd.join("|"),
      required: handler.demanded.includes(each),
      repeatable: each.variadic,
    }),
  );
}

/**
 * The subcommands as their parent lists them, then the hidden ones. `$0` is left out, since it is the parent
 * itself.
 */
function listCommands({ commands, handlers, aliasMap, defaultHandler, configuration }: Definition): Help[] {
  const listed = commands.map(([notation, summary, isDefault, aliases, deprecated]) =>
    omitUnset({
      name: firstWord(notation),
      aliases,
      summary: summary && unindented(summary),
      isDefault,
      deprecated,
    }),
  );
  if (configuration["sort-commands"] === true)
    listed.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const names = new Set(listed.map(({ name }) => name));
  const hidden = Object.keys(handlers)
    .filter((name) => !names.has(name))
    .map((name) => ({
      name,
      unlistedAliases: Object.keys(aliasMap).filter((alias) => aliasMap[alias] === name),
      isDefault: handlers[name] === defaultHandler,
      hidden: true,
    }));
  return [...listed, ...hidden]
    .filter(({ name }) => name !== "$0")
    .map((command) => {
      const handler = handlers[command.name];
      return omitUnset({ ...command, options: handler && listArguments(handler) });
    });
}

/**
 * Whether subcommands get an option: it is not `global: false`, and the default command's builder did not add
 * it.
 */
function isGlobal({ names }: Row, { options }: Definition, { keysBeforeDefault }: Position): boolean {
  if (names.some((name) => options.local.includes(name))) return false;
  return !keysBeforeDefault || names.some((name) => keysBeforeDefault.has(name));
}

function readActual(
  definition: Definition,
  handlers: readonly Handler[],
  rows: readonly Row[],
): Help["actual"] {
  const namesIn = (some: readonly Row[]): string[] => some.flatMap(({ names }) => names);
  const flags = namesIn(rows.filter(({ option }) => option.flags));
  const positionals = namesIn(rows.filter(({ option }) => !option.flags));
  return commandActualOf({
    ...readWordLimits(definition),
    unread: unreadOfCommand(definition, handlers, { flags, positionals }),
  });
}

/** One command, for the hook and the reader alike. Its subcommands have only what its list of them says. */
export function readPage(definition: Definition, position: Position): Help {
  const { defaultHandler, options } = definition;
  const depth = position.path.length;
  const handlers = defaultHandler ? [...position.handlers, defaultHandler] : position.handlers;
  const commands = listCommands(definition);
  // Below the program, the first handler is the command's own. Any further handler is a default command.
  const hasDefault = handlers.length > Math.min(depth, 1);
  const runsAlone = hasDefault || !options.demandedCommands._?.min;
  const rows = readRows(definition, handlers);
  // An inherited option that has a group stays under its heading.
  const isInherited = ({ names, option }: Row): boolean =>
    Boolean(option.flags) && !option.group && position.inherited.has(names[0]);
  const own = rows
    .filter((row) => !isInherited(row))
    .map((row) => {
      const { option } = row;
      if (commands.length === 0 || !option.flags) return option;
      const global = isGlobal(row, definition, position);
      // yargs asks for an option that is not global only when no subcommand is named.
      return omitUnset({ ...option, global, required: option.required && (global || runsAlone) });
    });
  return omitUnset({
    aliases: position.aliases,
    ...readText(definition, handlers, depth),
    deprecated: depth > 0 && handlers[0]?.deprecated,
    parsing: readRules(definition, depth),
    actual: position.isWholeTree ? readActual(definition, handlers, rows) : undefined,
    options: position.isWholeTree ? [...own, ...readUnlisted(definition, rows)] : own,
    inherited: rows.filter(isInherited).map(({ option }) => option),
    exclusive: readExclusive(definition, rows),
    commands,
    commandOptional: commands.length > 0 && runsAlone,
  });
}
