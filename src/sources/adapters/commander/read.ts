// Reads commander's commands into `Help`. A `helper` is an instance of commander's own `Help` class, through
// whose methods an author can reword, hide and sort what is listed.

import type { Command, Option as CommanderOption, Help as Helper } from "commander";
import type { Help, Option } from "../../../core/index.ts";
import { deferContents, omitUnset, withoutShadowed } from "../../../core/internal.ts";
import { summaryOrDescription, withCommandOptional } from "../shared.ts";
import { commandActualOf } from "../unread.ts";
import { disposableCopy, fieldsOf, isCustom } from "./internals.ts";
import { groupOf, optionReader, readArguments, readExclusive } from "./options.ts";
import { readRules } from "./parsing.ts";
import { unreadOfCommand } from "./unread.ts";

/** An option that a command lists, in the form in which it is offered to the pages of the commands below. */
interface OfferedOption {
  readonly source: CommanderOption;
  /** The row on the page of the command that declares the option. */
  readonly option: Option;
  /** Reads `source` again, for a command below whose helper words options in its own way. */
  readonly read: (option: CommanderOption, helper: Helper) => Option;
}

/** What differs between reading a whole program and reading enough for one page. */
export interface Reading {
  /** Makes the last changes to each command that has been read. */
  readonly adjust: (help: Help, command: Command) => Help;
  /** Whether a subcommand is in the tree at all. By default, all are. */
  readonly includes?: (command: Command) => boolean;
  /** Whether a subcommand's options and commands are read only when a display asks for them. */
  readonly defers?: (command: Command) => boolean;
}

/**
 * Sorted options or commands, rearranged so that their groups come in the `declared` order. commander's
 * `sortOptions` and `sortSubcommands` sort inside each group, and do not move the groups.
 */
function inGroupOrder<Item extends Help | Option>(
  items: readonly Item[],
  declared: readonly unknown[],
): Item[] {
  const groups = [...new Set([...declared, ...items.map(({ group }) => group)])];
  return items.toSorted((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group));
}

/**
 * Which options of the commands above a command's page lists. By default these are the global and the
 * required ones, although commander's own help lists none. What the author has configured comes first.
 */
function listedFromAbove(
  command: Command,
  helper: Helper,
  offered: readonly OfferedOption[],
): readonly OfferedOption[] {
  // Early versions of commander have no `visibleGlobalOptions`.
  const isSorted = helper.showGlobalOptions && helper.sortOptions && helper.visibleGlobalOptions;
  if (isCustom(helper, "visibleGlobalOptions") || isSorted)
    return helper
      .visibleGlobalOptions(command)
      .flatMap((each) => offered.filter(({ source }) => source === each));
  // The helper has `false` by default, so only the configuration shows that the author asked for it.
  if (command.configureHelp().showGlobalOptions === false) return [];
  return offered.filter(({ option }) => option.global || option.required || helper.showGlobalOptions);
}

function readInherited(command: Command, helper: Helper, offered: readonly OfferedOption[]): Option[] {
  const isRewritten = isCustom(helper, "optionDescription");
  return listedFromAbove(command, helper, offered).map(({ source, option, read }) =>
    isRewritten ? read(source, helper) : option,
  );
}

/**
 * A command's names, version, text and usage. `parentHelper` lists the command, and may have its own summary
 * for it.
 */
function readText(command: Command, helper: Helper, parentHelper: Helper | undefined): Help {
  const description = helper.commandDescription(command);
  const summary =
    parentHelper && isCustom(parentHelper, "subcommandDescription")
      ? parentHelper.subcommandDescription(command)
      : command.summary?.();
  const hasOwnUsage = fieldsOf(command)._usage || isCustom(helper, "commandUsage");
  return {
    name: command.name(),
    aliases: command.aliases(),
    version: command.version(),
    ...(summary ? { summary, description } : summaryOrDescription(description)),
    usage: hasOwnUsage ? [helper.commandUsage(command)] : undefined,
  };
}

/**
 * A command's parsing rules, its group in its parent's list, and whether it is the parent's default command.
 */
function readListing(command: Command): Help {
  const { _defaultCommandName } = fieldsOf(command.parent);
  return {
    parsing: readRules(command),
    group: groupOf(command.helpGroup?.()),
    isDefault: [command.name(), ...command.aliases()].some((name) => name === _defaultCommandName),
  };
}

/**
 * The rows of a command's flags, with the hidden ones last, and those options that it offers to its
 * subcommands.
 */
function readFlags(command: Command, helper: Helper): { rows: Option[]; offered: OfferedOption[] } {
  const read = optionReader(command);
  // `--help` is listed and not declared: every command has its own.
  const declared = new Set(command.options);
  const isGlobal = command.commands.length > 0 && !fieldsOf(command)._enablePositionalOptions;
  const readRow = (source: CommanderOption): Option =>
    omitUnset({ ...read(source, helper), global: isGlobal && declared.has(source) });
  const listed = new Set(helper.visibleOptions(disposableCopy(command)));
  const visible = Array.from(listed, (source) => ({ source, read, option: readRow(source) }));
  const hidden = command.options
    .filter((each) => !listed.has(each))
    .map((each) => ({ ...readRow(each), hidden: true }));
  const rows = visible.map(({ option }) => option);
  const groups = command.options.map((each) => groupOf(each.helpGroupHeading));
  return {
    rows: [...(helper.sortOptions ? inGroupOrder(rows, groups) : rows), ...hidden],
    offered: visible.filter(({ source }) => declared.has(source)),
  };
}

/** The subcommands in the order that commander lists them, then the hidden ones. */
function readSubcommands(
  command: Command,
  helper: Helper,
  reading: Reading,
  offered: readonly OfferedOption[],
): Help[] {
  const listed = new Set(helper.visibleCommands(disposableCopy(command)));
  const readChild = (child: Command): Help => {
    const hidden = !listed.has(child);
    const readWhole = (): Help => readTree(child, reading, offered);
    if (!reading.defers?.(child)) return omitUnset({ ...readWhole(), hidden });
    const head = { ...readText(child, child.createHelp(), helper), ...readListing(child), hidden };
    return deferContents(reading.adjust(head, child), readWhole);
  };
  const commands = [...new Set([...listed, ...command.commands])]
    .filter((child) => reading.includes?.(child) ?? true)
    .map(readChild);
  if (!helper.sortSubcommands) return commands;
  return inGroupOrder(
    commands,
    command.commands.map((each) => groupOf(each.helpGroup?.()) || undefined),
  );
}

/** A command and the commands below it. `fromAbove` holds the options that the commands above offer to it. */
export function readTree(command: Command, reading: Reading, fromAbove: readonly OfferedOption[] = []): Help {
  const helper = command.createHelp();
  const { rows, offered } = readFlags(command, helper);
  const options = [...readArguments(command, helper), ...rows];
  const commands = readSubcommands(command, helper, reading, [...fromAbove, ...offered]);
  const help: Help = {
    ...readText(command, helper, command.parent?.createHelp()),
    options,
    inherited: withoutShadowed(readInherited(command, helper, fromAbove), { options }),
    exclusive: readExclusive(command),
    ...readListing(command),
    actual: commandActualOf({ unread: unreadOfCommand(command) }),
    commands,
  };
  return omitUnset(reading.adjust(withCommandOptional(help, fieldsOf(command)._actionHandler), command));
}
