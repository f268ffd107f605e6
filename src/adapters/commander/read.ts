import type { Argument, Command, Option as CommanderOption, Help as Helper } from "commander";
import type { Help, Option } from "../../index.ts";
import { tidy } from "../../internal.ts";
import { describedBy, parseFlags, toExclusive } from "../shared.ts";

/** What commander knows and has no public getter for. */
interface CommandFields {
  readonly _usage?: string;
  readonly _defaultCommandName?: string | null;
  readonly _enablePositionalOptions?: boolean;
  readonly _argsDescription?: Readonly<Record<string, string>>;
}
interface OptionFields {
  readonly conflictsWith?: readonly string[];
  readonly implied?: Readonly<Record<string, unknown>>;
}

const fieldsOf = (command: Command | null): CommandFields => (command ?? {}) as CommandFields;
const flagOf = (option: CommanderOption): string => option.long ?? option.short ?? option.flags;
const groupOf = (heading: string | undefined): string | undefined => heading?.replace(/:$/, "");

export function checkVersion(command: Command): void {
  if (typeof command?.helpGroup === "function") return;
  throw new TypeError(
    "helpwright/commander supports commander 14 and 15, and this is not a Command from either.",
  );
}

/** From the program down to the command. */
export function lineage(command: Command): Command[] {
  return command.parent ? [...lineage(command.parent), command] : [command];
}

/** The flag that sets an option's value, from the name of that value. */
function findFlag(command: Command, attribute: string, value?: unknown): string[] {
  const matches = lineage(command)
    .reverse()
    .flatMap(({ options }) => options.filter((option) => option.attributeName() === attribute));
  const option = matches.find(({ negate }) => negate === (value === false)) ?? matches[0];
  if (!option) return [];
  return [
    value === undefined || typeof value === "boolean" ? flagOf(option) : `${flagOf(option)}=${String(value)}`,
  ];
}

function readOption(option: CommanderOption, command: Command, helper: Helper): Option {
  const showsDefault =
    option.required || option.optional || (option.isBoolean() && typeof option.defaultValue === "boolean");
  // An author's own `optionDescription` has already said what it wants of the default and the rest.
  const text: Option = Object.hasOwn(helper, "optionDescription")
    ? { description: helper.optionDescription(option) }
    : {
        description: option.description,
        default: showsDefault ? option.defaultValue : undefined,
        defaultText: showsDefault ? option.defaultValueDescription : undefined,
        preset: option.optional ? option.presetArg : undefined,
        choices: option.argChoices,
        env: option.envVar,
      };
  const reachesSubcommands = helper.showGlobalOptions || !fieldsOf(command)._enablePositionalOptions;
  return tidy({
    ...parseFlags(option.flags),
    ...text,
    required: option.mandatory && option.defaultValue === undefined,
    implies: Object.entries((option as OptionFields).implied ?? {}).flatMap(([name, value]) =>
      findFlag(command, name, value),
    ),
    group: groupOf(option.helpGroupHeading),
    global: reachesSubcommands && command.commands.length > 0 && command.options.includes(option),
  });
}

function readArgument(argument: Argument, command: Command): Option {
  return tidy({
    metavar: argument.name(),
    description: argument.description || fieldsOf(command)._argsDescription?.[argument.name()],
    required: argument.required,
    repeatable: argument.variadic,
    default: argument.defaultValue,
    defaultText: argument.defaultValueDescription,
    choices: argument.argChoices,
  });
}

/** commander creates its help option and command when first asked, and this keeps them off the original. */
const shield = (command: Command): Command => Object.create(command);

/** One command, without its subcommands. */
export function readLevel(command: Command): Help {
  const helper = command.createHelp();
  const visible = helper.visibleOptions(shield(command));
  const hidden = command.options.filter((option) => !visible.includes(option));
  const description = helper.commandDescription(command);
  const conflicts = command.options.flatMap((option) =>
    ((option as OptionFields).conflictsWith ?? []).flatMap((name) =>
      findFlag(command, name).map((other) => [flagOf(option), other] as const),
    ),
  );
  const hasOwnUsage = fieldsOf(command)._usage || Object.hasOwn(helper, "commandUsage");
  return tidy({
    name: command.name(),
    aliases: command.aliases(),
    version: command.version(),
    ...(command.summary() ? { summary: command.summary(), description } : describedBy(description)),
    usage: hasOwnUsage ? [helper.commandUsage(command)] : undefined,
    options: [
      ...command.registeredArguments.map((argument) => readArgument(argument, command)),
      ...visible.map((option) => readOption(option, command, helper)),
      ...hidden.map((option) => ({ ...readOption(option, command, helper), hidden: true })),
    ],
    exclusive: toExclusive(conflicts),
    group: groupOf(command.helpGroup()),
    isDefault: [command.name(), ...command.aliases()].includes(
      fieldsOf(command.parent)._defaultCommandName ?? "\0",
    ),
  });
}

/** A command and all below it. `adjust` adds what depends on how the tree will be used. */
export function readTree(command: Command, adjust: (help: Help, command: Command) => Help): Help {
  const visible = new Set(command.createHelp().visibleCommands(shield(command)));
  const commands = [...new Set([...visible, ...command.commands])].map((child) =>
    tidy({ ...readTree(child, adjust), hidden: !visible.has(child) }),
  );
  return tidy(adjust({ ...readLevel(command), commands }, command));
}
