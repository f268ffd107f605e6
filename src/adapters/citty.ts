import type { ArgDef, ArgsDef, CommandMeta, Resolvable } from "citty";
import type { Help, Labels, Option } from "../index.ts";
import type { RendererOption } from "../internal.ts";
import { commandLine, englishLabels, MAX_DEPTH, tidy, toList } from "../internal.ts";
import { dashed, nest, shortFirst } from "./shared.ts";

/** The fields of a citty command that help is read from. */
export interface CittyCommand {
  readonly meta?: Resolvable<CommandMeta> | undefined;
  readonly args?: Resolvable<ArgsDef> | undefined;
  readonly subCommands?: Resolvable<Record<string, Resolvable<CittyCommand>>> | undefined;
  readonly default?: Resolvable<string> | undefined;
}

/** What `showUsage` needs to know beyond what citty passes it. */
export interface UsageOptions extends RendererOption {
  /** The main command. citty passes only a command's parent, so deeper pages need this for their full name. */
  readonly root?: CittyCommand | undefined;
}

async function resolve<Value>(value: Resolvable<Value>): Promise<Value> {
  return typeof value === "function" ? (value as () => Value | Promise<Value>)() : value;
}

function readArgument(name: string, arg: ArgDef): Option[] {
  const common = { description: arg.description, default: arg.default };
  if (arg.type === "positional") {
    const metavar = name.toUpperCase() + (arg.valueHint ? `=${arg.valueHint}` : "");
    return [tidy({ metavar, ...common, required: arg.required !== false && arg.default === undefined })];
  }
  const {
    alias,
    options: choices,
    negativeDescription,
  } = arg as { alias?: string[]; options?: string[]; negativeDescription?: string };
  const takesValue = arg.type === "string" || arg.type === "enum";
  const option = tidy({
    flags: shortFirst([...toList(alias).map(dashed), `--${name}`]),
    metavar: arg.valueHint ?? (takesValue ? name : undefined),
    ...common,
    choices,
    required: arg.required && arg.default === undefined,
    negatable: arg.default === true && !negativeDescription && !/^no[-A-Z]/.test(name),
  });
  const negations = [...toList(alias), name].map((each) => `--no-${each}`);
  return negativeDescription ? [option, { flags: negations, description: negativeDescription }] : [option];
}

/** citty answers to these itself, unless the main command has taken their names. */
function builtInOptions({ options = [], version }: Help, labels: Labels): Option[] {
  const taken = new Set(options.flatMap(({ flags = [] }) => flags));
  const offer = (short: string, long: string, description: string, global: boolean): Option[] =>
    taken.has(long) ? [] : [tidy({ flags: taken.has(short) ? [long] : [short, long], description, global })];
  return [
    ...offer("-h", "--help", labels.showHelp, true),
    ...(version ? offer("-v", "--version", labels.showVersion, false) : []),
  ];
}

async function readMeta(command: CittyCommand): Promise<Help> {
  const { name, version, description, hidden, alias } = (await resolve(command.meta)) ?? {};
  return tidy({ name, aliases: toList(alias), version, summary: description, hidden });
}

const childrenOf = async (command: CittyCommand): Promise<[string, Resolvable<CittyCommand>][]> =>
  Object.entries((await resolve(command.subCommands)) ?? {});

async function readCommand(
  command: CittyCommand,
  readChild?: (child: CittyCommand) => Promise<Help>,
): Promise<Help> {
  const options = Object.entries((await resolve(command.args)) ?? {}).flatMap(([name, arg]) =>
    readArgument(name, arg),
  );
  if (!readChild) return tidy({ ...(await readMeta(command)), options });
  const preferred = await resolve(command.default);
  const commands = (await childrenOf(command)).map(async ([name, child]) =>
    tidy({ ...(await readChild(await resolve(child))), name, isDefault: name === preferred }),
  );
  return tidy({ ...(await readMeta(command)), options, commands: await Promise.all(commands) });
}

function readTree(command: CittyCommand, above: readonly CittyCommand[]): Promise<Help> {
  if (above.includes(command) || above.length > MAX_DEPTH)
    throw new RangeError(`commands are nested over ${MAX_DEPTH} deep, or in a cycle`);
  return readCommand(command, (child) => readTree(child, [...above, command]));
}

function asProgram(help: Help, labels: Labels): Help {
  return {
    name: commandLine().program,
    ...help,
    options: [...(help.options ?? []), ...builtInOptions(help, labels)],
  };
}

/** The whole tree of a citty program. It loads every lazy command and runs none. */
export async function fromCitty(main: CittyCommand): Promise<Help> {
  return asProgram(await readTree(main, []), englishLabels);
}

/** A lazy command may be a new object each time that it is loaded. */
async function isSame(a: CittyCommand, b: CittyCommand): Promise<boolean> {
  const describe = async (command: CittyCommand): Promise<string> =>
    JSON.stringify([Object.keys(command), await readCommand(command)]);
  return a === b || (await describe(a)) === (await describe(b));
}

/** The names that lead to a command. Those on the command line are tried first, and lazy ones last. */
async function findPath(
  root: CittyCommand,
  target: CittyCommand,
  parent: CittyCommand,
): Promise<string[] | undefined> {
  const typed = new Set(commandLine().args);
  const queue = [
    {
      path: [] as string[],
      load: root as Resolvable<CittyCommand>,
      above: undefined as CittyCommand | undefined,
      rank: 0,
    },
  ];
  for (
    let next = queue.shift();
    next && next.path.length <= MAX_DEPTH;
    next = queue.sort((a, b) => a.rank - b.rank).shift()
  ) {
    const command = await resolve(next.load);
    if (next.above && (await isSame(command, target)) && (await isSame(next.above, parent))) return next.path;
    for (const [name, load] of await childrenOf(command)) {
      queue.push({
        path: [...next.path, name],
        load,
        above: command,
        rank: typed.has(name) ? 0 : 1 + Number(typeof load === "function"),
      });
    }
  }
  return undefined;
}

/** A `showUsage` for `runMain`, with your renderer, that names a command in full at any depth. */
export function createShowUsage(
  options: UsageOptions = {},
): (command: CittyCommand, parent?: CittyCommand) => Promise<void> {
  return async (command, parent) => {
    const { createRenderer, printHelp, serviceId } = await import("../index.ts");
    const { renderer = createRenderer(), root = parent } = options;
    const labels = renderer.container.get(serviceId("labels"));
    const page = await readCommand(command, readMeta);
    let levels = [asProgram(page, labels)];
    if (root && parent) {
      const names = (await findPath(root, command, parent)) ?? [page.name ?? ""];
      const program = asProgram(await readCommand(root), labels);
      levels = [
        program,
        ...names.slice(0, -1).map((name) => ({ name })),
        { version: program.version, ...page, name: names.at(-1) },
      ];
    }
    const { help, path } = nest(levels);
    await printHelp(help, { renderer, path, long: true });
  };
}

/** For `runMain(main, { showUsage })`. Like citty's own, it names a command by its parent alone. */
export const showUsage: (command: CittyCommand, parent?: CittyCommand) => Promise<void> = createShowUsage();
