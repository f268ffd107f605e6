import type { Command, Option as CommanderOption, Help as Helper } from "commander";
import type { Help, Option } from "../../../core/index.ts";
import { deferContents, omitUnset, withoutShadowed } from "../../../core/internal.ts";
import { describedBy, runningAlone } from "../shared.ts";
import { fieldsOf, isCustom, shield } from "./internals.ts";
import { groupOf, optionReader, readArguments, readExclusive } from "./options.ts";
import { readRules } from "./parsing.ts";

/** A visible option of a command above. */
interface Offer {
  readonly source: CommanderOption;
  readonly option: Option;
  readonly read: (option: CommanderOption, helper: Helper) => Option;
}

/** How a tree is read. */
export interface Reading {
  /** Adds what depends on how the tree will be used. */
  readonly adjust: (help: Help, command: Command) => Help;
  readonly includes?: (command: Command) => boolean;
  /** Whether a command's contents can wait until a display asks for them. */
  readonly defers?: (command: Command) => boolean;
}

/** Sorting leaves commander's groups in the order in which they were declared. */
function inGroupOrder<Item extends Help | Option>(
  items: readonly Item[],
  declared: readonly unknown[],
): Item[] {
  const groups = [...new Set([...declared, ...items.map(({ group }) => group)])];
  return items.toSorted((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group));
}

/** Options from above are listed unless the author has said otherwise, although commander's default is not to. */
function readInherited(command: Command, helper: Helper, offers: readonly Offer[]): Option[] {
  let listed = offers.filter(({ option }) => option.global || option.required || helper.showGlobalOptions);
  if (
    isCustom(helper, "visibleGlobalOptions") ||
    (helper.showGlobalOptions && helper.sortOptions && helper.visibleGlobalOptions)
  ) {
    listed = helper
      .visibleGlobalOptions(command)
      .flatMap((each) => offers.filter(({ source }) => source === each));
  } else if (command.configureHelp().showGlobalOptions === false) {
    listed = [];
  }
  const isRewritten = isCustom(helper, "optionDescription");
  return listed.map(({ source, option, read }) => (isRewritten ? read(source, helper) : option));
}

/** `above` is the parent's helper, which lists the command. */
function readText(command: Command, helper: Helper, above: Helper | undefined): Help {
  const description = helper.commandDescription(command);
  const summary =
    above && isCustom(above, "subcommandDescription")
      ? above.subcommandDescription(command)
      : command.summary?.();
  const hasOwnUsage = fieldsOf(command)._usage || isCustom(helper, "commandUsage");
  return {
    name: command.name(),
    aliases: command.aliases(),
    version: command.version(),
    ...(summary ? { summary, description } : describedBy(description)),
    usage: hasOwnUsage ? [helper.commandUsage(command)] : undefined,
  };
}

/** How its parent lists it, and how it parses. */
function readListing(command: Command): Help {
  const { _defaultCommandName = null } = fieldsOf(command.parent);
  return {
    parsing: readRules(command),
    group: groupOf(command.helpGroup?.()),
    isDefault:
      _defaultCommandName !== null && [command.name(), ...command.aliases()].includes(_defaultCommandName),
  };
}

function readChild(
  child: Command,
  hidden: boolean,
  above: Helper,
  reading: Reading,
  offers: readonly Offer[],
): Help {
  const whole = (): Help => readTree(child, reading, offers);
  if (!reading.defers?.(child)) return omitUnset({ ...whole(), hidden });
  const head = Object.assign(readText(child, child.createHelp(), above), readListing(child), { hidden });
  return deferContents(reading.adjust(head, child), whole);
}

/** A command and all below it. */
export function readTree(command: Command, reading: Reading, offers: readonly Offer[] = []): Help {
  const helper = command.createHelp();
  const read = optionReader(command);
  const declared = new Set(command.options);
  const isGlobal = command.commands.length > 0 && !fieldsOf(command)._enablePositionalOptions;
  const offer = (source: CommanderOption): Offer => ({
    source,
    read,
    option: omitUnset({ ...read(source, helper), global: isGlobal && declared.has(source) }),
  });
  const listed = new Set(helper.visibleOptions(shield(command)));
  const visible = Array.from(listed, offer);
  const hidden = command.options
    .filter((each) => !listed.has(each))
    .map((each) => ({ ...offer(each).option, hidden: true }));
  const sorted = visible.map(({ option }) => option);
  const rows = helper.sortOptions
    ? inGroupOrder(
        sorted,
        command.options.map((each) => groupOf(each.helpGroupHeading)),
      )
    : sorted;
  const options = [...readArguments(command, helper), ...rows, ...hidden];

  const below = [...offers, ...visible.filter(({ source }) => declared.has(source))];
  const shown = new Set(helper.visibleCommands(shield(command)));
  const commands = [...new Set([...shown, ...command.commands])]
    .filter((child) => reading.includes?.(child) ?? true)
    .map((child) => readChild(child, !shown.has(child), helper, reading, below));

  const help: Help = {
    ...readText(command, helper, command.parent?.createHelp()),
    options,
    inherited: withoutShadowed(readInherited(command, helper, offers), { options }),
    exclusive: readExclusive(command),
    ...readListing(command),
    commands: helper.sortSubcommands
      ? inGroupOrder(
          commands,
          command.commands.map((each) => groupOf(each.helpGroup?.()) || undefined),
        )
      : commands,
  };
  return omitUnset(reading.adjust(runningAlone(help, fieldsOf(command)._actionHandler), command));
}
