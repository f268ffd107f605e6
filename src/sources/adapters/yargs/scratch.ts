import type { Definition, Handler, Instance, Table } from "./internal-types.ts";
import { BUILT_IN, optionKeys, readDefinition } from "./internals.ts";

const STRICTNESS = ["strict", "strictCommands", "strictOptions"] as const;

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
    | (typeof STRICTNESS)[number],
    (...given: unknown[]) => void
  >;

/** Lists and tables are copied two deep, which is as far as yargs changes them. A default stays the same value. */
function copy<Value>(table: Table<Value>): Table<Value> {
  const copyList = (value: unknown): unknown => (Array.isArray(value) ? [...value] : value);
  return Object.fromEntries(
    Object.entries(table).map(([key, value]) => [key, copyList(value)]),
  ) as Table<Value>;
}

/** A new instance of the program's own yargs, with the options that `from` has. */
function copyInstance(program: Instance, from: Definition): Scratch {
  const { shim, descriptions } = from;
  const Yargs = program.constructor as new (...given: unknown[]) => Scratch;
  const scratch = new Yargs([], shim.process.cwd(), shim.require, shim);
  const keyOf = (name: string, words: string): string | undefined =>
    Object.keys(descriptions).find((key) => descriptions[key] === BUILT_IN + words) ??
    (name in descriptions ? name : undefined);
  const [help, version] = [keyOf("help", "Show help"), keyOf("version", "Show version number")];
  if (help) scratch.help(help);
  if (version) scratch.version(version, from.version ?? "unknown");
  scratch.exitProcess(false);
  scratch.scriptName(from.program);
  scratch.parserConfiguration(from.configuration);
  for (const [index, method] of STRICTNESS.entries()) scratch[method](from.strictness[index]);

  const methods = scratch.getInternalMethods();
  const described = methods.getUsageInstance().getDescriptions();
  for (const key of Object.keys(described)) Reflect.deleteProperty(described, key);
  Object.assign(described, descriptions);
  const options = Object.entries(copy({ ...from.options })).map(([key, value]) => {
    const isTable = typeof value === "object" && value && !Array.isArray(value);
    return [key, isTable ? (key === "default" ? { ...value } : copy(value as Table<unknown>)) : value];
  });
  Object.assign(scratch.getOptions(), Object.fromEntries(options));
  Object.assign(methods.getValidationInstance().getConflicting(), copy(from.conflicts));
  Object.assign(methods.getValidationInstance().getImplied(), copy(from.implied));
  for (const [title, keys] of Object.entries(from.groups)) scratch.group(keys, title);
  // A builder that parses would otherwise run handlers.
  const parse = (): object => ({ _: [], $0: from.program });
  return Object.assign(scratch, { parse, parseSync: parse, parseAsync: parse, argv: parse() });
}

async function runBuilder({ builder }: Handler, scratch: Scratch): Promise<Definition> {
  await (typeof builder === "function" ? builder(scratch, true) : scratch.options(builder));
  return readDefinition(scratch);
}

/** What yargs knows on entering a command: what its parent hands down, and then what its builder does. */
export async function enter(
  program: Instance,
  parent: Definition,
  handler: Handler,
): Promise<{ inherited: Set<string>; built: Definition }> {
  const scratch = copyInstance(program, parent);
  scratch.getInternalMethods().reset(parent.options.alias);
  const inherited = new Set(optionKeys({ ...readDefinition(scratch), groups: {} }));
  return { inherited, built: await runBuilder(handler, scratch) };
}

/** For a page, yargs runs the default command's builder on top of its parent. */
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
