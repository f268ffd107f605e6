// Reads citty's commands and arguments into `Help`.

import type { ArgDef, ArgsDef, CommandMeta, Resolvable } from "citty";
import type { Help, Labels, Option } from "../../../core/index.ts";
import {
  commandLine,
  englishLabels,
  MAX_DEPTH,
  omitUnset,
  preferredFlag,
  toList,
  withoutFlags,
} from "../../../core/internal.ts";
import { rendererOf } from "../adapter-options.ts";
import { labelsOf } from "../labels.ts";
import { stableName } from "../program-name.ts";
import { dashed, rulesOf, shortFirst, withActual, withCommandOptional } from "../shared.ts";
import { commandActualOf, unreadOf, withRevision } from "../unread.ts";

/** The fields of a citty command that help is read from. */
export interface CittyCommand {
  readonly meta?: Resolvable<CommandMeta> | undefined;
  readonly args?: Resolvable<ArgsDef> | undefined;
  readonly subCommands?: Resolvable<Record<string, Resolvable<CittyCommand>>> | undefined;
  readonly default?: Resolvable<string> | undefined;
  readonly run?: unknown;
  readonly setup?: unknown;
  readonly plugins?: unknown;
}

/**
 * The value of a field that citty lets an author give directly, as a promise, or as a function that returns
 * either.
 */
export async function resolve<Value>(value: Resolvable<Value>): Promise<Value> {
  return typeof value === "function" ? (value as () => Value | Promise<Value>)() : value;
}

/** The fields that citty declares for only some types of argument. */
interface FlagFields {
  readonly alias?: string | string[];
  readonly options?: string[];
  readonly negativeDescription?: string;
}

function readPositional(name: string, arg: ArgDef): Option {
  return omitUnset({
    metavar: name.toUpperCase() + (arg.valueHint ? `=${arg.valueHint}` : ""),
    type: "string",
    description: arg.description,
    default: arg.default,
    required: arg.required !== false && arg.default === undefined,
  });
}

/** The row of a flag and, if the author gave a `negativeDescription`, a second row for its `--no-` form. */
function readFlag(name: string, arg: ArgDef): Option[] {
  const { alias, options: choices, negativeDescription } = arg as FlagFields;
  const takesValue = arg.type === "string" || arg.type === "enum";
  // As in citty's own help, a name such as `no-cache` or `noCache` gets no negation.
  const hasNegation = !/^no[-A-Z]/.test(name);
  const typeWithoutValue = arg.type ? undefined : "any";
  const row: Option = {
    flags: shortFirst([...toList(alias).map(dashed), `--${name}`]),
    metavar: arg.valueHint ?? (takesValue ? name : undefined),
    type: takesValue ? "string" : typeWithoutValue,
    description: arg.description,
    default: arg.default,
    choices,
    required: arg.required && arg.default === undefined,
    negatable: arg.default === true && !negativeDescription && hasNegation,
  };
  // A switch takes no value, even if its `valueHint` shows one.
  const metavar = arg.type === "boolean" && arg.valueHint ? "" : undefined;
  // citty checks `options` only for an enum, and `required` for all but an enum.
  const unread = unreadOf({ type: (arg.type === "enum" ? row.required : choices) && arg.type });
  const option = withActual(row, { metavar, unread });
  // citty also negates short aliases, as in `--no-c`.
  const negations = [...toList(alias), name].map((each) => `--no-${each}`);
  return negativeDescription && hasNegation
    ? [option, { flags: negations, description: negativeDescription }]
    : [option];
}

/**
 * Whether the program's citty takes `-v` for `--version`. In citty 0.1, which does not, the source of
 * `runMain` spells out `--version`. When `runMain` is unknown, `-v` is not promised.
 */
const hasShortVersionFlag = (runMain: unknown): boolean =>
  Boolean(runMain) && !String(runMain).includes("--version");

/**
 * `--help` and `--version`, which citty answers itself unless the main command declares a flag of that name.
 */
function builtInOptions({ options = [], version }: Help, labels: Labels, runMain: unknown): Option[] {
  const declared = options.flatMap(({ flags = [] }) => flags);
  const versionFlags = hasShortVersionFlag(runMain) ? ["-v", "--version"] : ["--version"];
  const builtIn: Option[] = [
    { flags: ["-h", "--help"], description: labels.showHelp, global: true },
    ...(version ? [{ flags: versionFlags, description: labels.showVersion }] : []),
  ];
  const answered = builtIn.filter(({ flags }) => !declared.includes(preferredFlag(flags) ?? ""));
  return withoutFlags(answered, declared).map(omitUnset);
}

async function readMeta(command: CittyCommand): Promise<Help> {
  const { name, version, description, hidden, alias } = (await resolve(command.meta)) ?? {};
  return omitUnset({ name, aliases: toList(alias), version, summary: description, hidden });
}

/** The subcommands with their names. A lazy subcommand is not loaded. */
export const childrenOf = async (command: CittyCommand): Promise<[string, Resolvable<CittyCommand>][]> =>
  Object.entries((await resolve(command.subCommands)) ?? {});

/**
 * One command. With `readChild`, its subcommands are loaded and read by that function; without, they are left
 * out.
 */
export async function readCommand(
  command: CittyCommand,
  readChild?: (child: CittyCommand) => Promise<Help>,
): Promise<Help> {
  const options = Object.entries((await resolve(command.args)) ?? {}).flatMap(([name, arg]) =>
    arg.type === "positional" ? readPositional(name, arg) : readFlag(name, arg),
  );
  const parsing = rulesOf({
    "unknown-flags": true,
    "extra-words": true,
    "runs-alone": command.subCommands && command.run,
    "camel-case": true,
    negation: true,
    "missing-values": true,
  });
  if (!readChild) return omitUnset({ ...(await readMeta(command)), parsing, options });
  const defaultName = await resolve(command.default);
  const children = await childrenOf(command);
  const unread = unreadOf({
    setup: command.setup,
    plugins: command.plugins,
    // citty also finds the default command by an alias.
    default: !children.some(([name]) => name === defaultName) && defaultName,
  });
  // Once a command has subcommands, citty refuses a word that names none of them.
  const actual = commandActualOf({ maxWords: children.length > 0 ? 0 : undefined, unread });
  const commands = children.map(async ([name, child]) =>
    omitUnset({ ...(await readChild(await resolve(child))), name, isDefault: name === defaultName }),
  );
  return withCommandOptional(
    omitUnset({
      ...(await readMeta(command)),
      parsing,
      actual,
      options,
      commands: await Promise.all(commands),
    }),
    command.run,
  );
}

/**
 * A command and every command below it. `above` holds the commands that lead to it, by which a cycle is
 * noticed.
 */
export function readTree(command: CittyCommand, above: readonly CittyCommand[]): Promise<Help> {
  if (above.includes(command) || above.length > MAX_DEPTH)
    throw new RangeError(`commands are nested over ${MAX_DEPTH} deep, or in a cycle`);
  return readCommand(command, (child) => readTree(child, [...above, command]));
}

/**
 * A command as the main one: with citty's `--help` and `--version`, and named after the running script if it
 * has no name.
 */
export function asProgram(help: Help, labels: Labels, runMain: unknown): Help {
  return {
    name: commandLine().program,
    ...help,
    options: [...(help.options ?? []), ...builtInOptions(help, labels, runMain)],
  };
}

/**
 * `asProgram` for a whole tree. If a hook stored a renderer on `hooked`, the tree matches the pages that the
 * hook prints: the built-in options use that renderer's labels, and every command has the program's version.
 */
export function asWholeProgram(tree: Help, hooked: object, runMain: unknown): Help {
  const renderer = rendererOf(hooked);
  const program = withRevision({ name: stableName(commandLine().program), ...tree });
  if (!renderer) return asProgram(program, englishLabels, runMain);
  const versioned = (help: Help): Help =>
    omitUnset({ version: tree.version, ...help, commands: help.commands?.map(versioned) });
  return asProgram(versioned(program), labelsOf(renderer), runMain);
}
