import type { ArgDef, ArgsDef, CommandMeta, Resolvable } from "citty";
import type { Help, Labels, Option } from "../../../core/index.ts";
import {
  commandLine,
  englishLabels,
  MAX_DEPTH,
  omitUnset,
  serviceId,
  toList,
} from "../../../core/internal.ts";
import { rendererOf } from "../amending.ts";
import { dashed, rulesOf, runningAlone, shortFirst, withActual } from "../shared.ts";

/** The fields of a citty command that help is read from. */
export interface CittyCommand {
  readonly meta?: Resolvable<CommandMeta> | undefined;
  readonly args?: Resolvable<ArgsDef> | undefined;
  readonly subCommands?: Resolvable<Record<string, Resolvable<CittyCommand>>> | undefined;
  readonly default?: Resolvable<string> | undefined;
  readonly run?: unknown;
}

export async function resolve<Value>(value: Resolvable<Value>): Promise<Value> {
  return typeof value === "function" ? (value as () => Value | Promise<Value>)() : value;
}

function readArgument(name: string, arg: ArgDef): Option[] {
  const common = { description: arg.description, default: arg.default };
  if (arg.type === "positional") {
    const metavar = name.toUpperCase() + (arg.valueHint ? `=${arg.valueHint}` : "");
    return [
      omitUnset({
        metavar,
        type: "string",
        ...common,
        required: arg.required !== false && arg.default === undefined,
      }),
    ];
  }
  const {
    alias,
    options: choices,
    negativeDescription,
  } = arg as { alias?: string[]; options?: string[]; negativeDescription?: string };
  const takesValue = arg.type === "string" || arg.type === "enum";
  const row: Option = {
    flags: shortFirst([...toList(alias).map(dashed), `--${name}`]),
    metavar: arg.valueHint ?? (takesValue ? name : undefined),
    type: takesValue ? "string" : arg.type ? undefined : "any",
    ...common,
    choices,
    required: arg.required && arg.default === undefined,
    negatable: arg.default === true && !negativeDescription && !/^no[-A-Z]/.test(name),
  };
  const option = withActual(row, { metavar: arg.type === "boolean" && arg.valueHint ? "" : undefined });
  const negations = [...toList(alias), name].map((each) => `--no-${each}`);
  return negativeDescription ? [option, { flags: negations, description: negativeDescription }] : [option];
}

/** citty answers to these itself, unless the main command has taken their names. */
function builtInOptions({ options = [], version }: Help, labels: Labels, runMain: unknown): Option[] {
  const taken = new Set(options.flatMap(({ flags = [] }) => flags));
  const offer = (short: string, long: string, description: string, global: boolean): Option[] =>
    taken.has(long)
      ? []
      : [omitUnset({ flags: taken.has(short) ? [long] : [short, long], description, global })];
  // Where `runMain` spells out the one flag that it answers to, as in citty 0.1, `-v` runs the command.
  if (!runMain || String(runMain).includes("--version")) taken.add("-v");
  return [
    ...offer("-h", "--help", labels.showHelp, true),
    ...(version ? offer("-v", "--version", labels.showVersion, false) : []),
  ];
}

async function readMeta(command: CittyCommand): Promise<Help> {
  const { name, version, description, hidden, alias } = (await resolve(command.meta)) ?? {};
  return omitUnset({ name, aliases: toList(alias), version, summary: description, hidden });
}

export const childrenOf = async (command: CittyCommand): Promise<[string, Resolvable<CittyCommand>][]> =>
  Object.entries((await resolve(command.subCommands)) ?? {});

export async function readCommand(
  command: CittyCommand,
  readChild?: (child: CittyCommand) => Promise<Help>,
): Promise<Help> {
  const options = Object.entries((await resolve(command.args)) ?? {}).flatMap(([name, arg]) =>
    readArgument(name, arg),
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
  const preferred = await resolve(command.default);
  const commands = (await childrenOf(command)).map(async ([name, child]) =>
    omitUnset({ ...(await readChild(await resolve(child))), name, isDefault: name === preferred }),
  );
  return runningAlone(
    omitUnset({ ...(await readMeta(command)), parsing, options, commands: await Promise.all(commands) }),
    command.run,
  );
}

export function readTree(command: CittyCommand, above: readonly CittyCommand[]): Promise<Help> {
  if (above.includes(command) || above.length > MAX_DEPTH)
    throw new RangeError(`commands are nested over ${MAX_DEPTH} deep, or in a cycle`);
  return readCommand(command, (child) => readTree(child, [...above, command]));
}

export function asProgram(help: Help, labels: Labels, runMain: unknown): Help {
  return {
    name: commandLine().program,
    ...help,
    options: [...(help.options ?? []), ...builtInOptions(help, labels, runMain)],
  };
}

/** A whole tree. A restyled one is what its pages print: in its renderer's words, and with the version in every title. */
export function asWholeProgram(tree: Help, hooked: object, runMain: unknown): Help {
  const renderer = rendererOf(hooked);
  if (!renderer) return asProgram(tree, englishLabels, runMain);
  const versioned = (help: Help): Help =>
    omitUnset({ version: tree.version, ...help, commands: help.commands?.map(versioned) });
  return asProgram(versioned(tree), renderer.container.get(serviceId("labels")), runMain);
}
