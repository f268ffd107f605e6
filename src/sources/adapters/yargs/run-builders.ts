// A yargs command's options are known only once its builder has run. To leave the program's own instance as
// it is, the reader runs each builder on a scratch instance that starts as a copy.

import type { Definition, Handler, Instance, Options, Table } from "./internal-types.ts";
import { BUILT_IN, optionKeys, readDefinition } from "./internals.ts";
import { recordCalls } from "./record-calls.ts";

/** The part of yargs' public API that is needed to set up an instance and run a builder. */
type Scratch = Instance &
  Record<
    | "help"
    | "version"
    | "exitProcess"
    | "scriptName"
    | "parserConfiguration"
    | "group"
    | "options"
    | keyof Definition["strictness"],
    (...given: unknown[]) => void
  >;

/** A copy of a table, in which the values that are lists are copied too. */
function copyTable<Value>(table: Table<Value>): Table<Value> {
  const copyList = (value: unknown): unknown => (Array.isArray(value) ? [...value] : value);
  return Object.fromEntries(
    Object.entries(table).map(([key, value]) => [key, copyList(value)]),
  ) as Table<Value>;
}

/** A copy of yargs' settings for options, two levels deep, which is as far as a builder changes them. */
function copyOptions(options: Options): Table<unknown> {
  const entries = Object.entries(copyTable({ ...options })).map(([key, value]) => {
    // A default that is a list is the author's own value, and stays the same object.
    if (key === "default") return [key, { ...options.default }];
    const isTable = typeof value === "object" && value && !Array.isArray(value);
    return [key, isTable ? copyTable(value as Table<unknown>) : value];
  });
  return Object.fromEntries(entries);
}

/** The key of yargs' own `--help` or `--version`, which an author may have renamed, reworded or turned off. */
function builtInKey({ descriptions }: Definition, usualKey: string, usualText: string): string | undefined {
  const keys = Object.keys(descriptions);
  return (
    keys.find((key) => descriptions[key] === BUILT_IN + usualText) ?? keys.find((key) => key === usualKey)
  );
}

/**
 * A new instance of the program's own copy of yargs, with the settings and options of `from`, and no
 * commands.
 */
function copyInstance(program: Instance, from: Definition): Scratch {
  const { shim, descriptions } = from;
  const Yargs = program.constructor as new (...given: unknown[]) => Scratch;
  // All instances share one locale, which some versions reset for each new instance.
  const locale = shim.y18n.getLocale();
  const scratch = new Yargs([], shim.process.cwd(), shim.require, shim);
  shim.y18n.setLocale(locale);
  // The instance must know which keys are its help and version, so that a builder can call `version(false)`.
  const help = builtInKey(from, "help", "Show help");
  const version = builtInKey(from, "version", "Show version number");
  if (help) scratch.help(help);
  if (version) scratch.version(version, from.version ?? "unknown");
  scratch.exitProcess(false);
  scratch.scriptName(from.program);
  scratch.parserConfiguration(from.configuration);
  scratch.strict(from.strictness.strict);
  scratch.strictCommands(from.strictness.strictCommands);
  scratch.strictOptions(from.strictness.strictOptions);

  const methods = scratch.getInternalMethods();
  const described = methods.getUsageInstance().getDescriptions();
  for (const key of Object.keys(described)) Reflect.deleteProperty(described, key);
  Object.assign(described, descriptions);
  Object.assign(scratch.getOptions(), copyOptions(from.options));
  Object.assign(methods.getValidationInstance().getConflicting(), copyTable(from.conflicts));
  Object.assign(methods.getValidationInstance().getImplied(), copyTable(from.implied));
  for (const [title, keys] of Object.entries(from.groups)) scratch.group(keys, title);
  methods.getCommandInstance().globalMiddleware.globalMiddleware = [...from.middleware];
  recordCalls(scratch, from.recommendsCommands);
  // Some builders call `parse()` or read `argv`, which on a real instance would run handlers.
  const parse = (): object => ({ _: [], $0: from.program });
  return Object.assign(scratch, { parse, parseSync: parse, parseAsync: parse, argv: parse() });
}

async function runBuilder({ builder }: Handler, scratch: Scratch): Promise<Definition> {
  await (typeof builder === "function" ? builder(scratch, true) : scratch.options(builder));
  return readDefinition(scratch);
}

/**
 * Does what yargs does on entering a command. `inherited` has the keys of the options that the parent hands
 * down, and `built` is the command's definition after its builder has run.
 */
export async function enterCommand(
  program: Instance,
  parent: Definition,
  handler: Handler,
): Promise<{ inherited: Set<string>; built: Definition }> {
  // An inherited option keeps its `coerce`. Other middleware is recorded only for the command that adds it.
  const middleware = parent.middleware.filter(({ option }) => option !== undefined);
  const scratch = copyInstance(program, { ...parent, middleware });
  scratch.getInternalMethods().reset(parent.options.alias);
  const inherited = new Set(optionKeys({ ...readDefinition(scratch), groups: {} }));
  return { inherited, built: await runBuilder(handler, scratch) };
}

/** A definition with what its default command's builder adds, since yargs shows both on one page. */
export async function withDefaultCommand(program: Instance, parent: Definition): Promise<Definition> {
  if (!parent.defaultHandler) return parent;
  const built = await runBuilder(parent.defaultHandler, copyInstance(program, parent));
  return {
    ...built,
    usages: [...parent.usages, ...built.usages],
    examples: [...parent.examples, ...built.examples],
    epilogs: [...parent.epilogs, ...built.epilogs],
    commands: [...parent.commands, ...built.commands],
    handlers: { ...parent.handlers, ...built.handlers },
    aliasMap: { ...parent.aliasMap, ...built.aliasMap },
    defaultHandler: parent.defaultHandler,
  };
}
