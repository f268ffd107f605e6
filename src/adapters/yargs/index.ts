import type { Help } from "../../index.ts";
import type { RendererOption } from "../../internal.ts";
import { combine, detectTerminal, MAX_DEPTH, tidy } from "../../internal.ts";
import { renderLazily } from "../render.ts";
import { nest } from "../shared.ts";
import { listCommands, readText } from "./command.ts";
import {
  type Definition,
  type Handler,
  nameIn,
  type Position,
  readDefinition,
  replaceHelp,
} from "./internals.ts";
import { readOptions } from "./options.ts";

/** The part of yargs' public API that is needed to run a builder. */
interface Scratch {
  help(enabled: false): Scratch;
  version(enabled: false): Scratch;
  exitProcess(enabled: false): Scratch;
  scriptName(name: string): Scratch;
  env(prefix: string | false): Scratch;
  options(options: object): Scratch;
}

/** Runs a command's builder on an instance of its own, which leaves the program as it is. */
async function build({ builder }: Handler, parent: Definition): Promise<Definition> {
  const { default: create } = (await import("yargs")) as unknown as { default: (args: string[]) => Scratch };
  const scratch = create([])
    .help(false)
    .version(false)
    .exitProcess(false)
    .scriptName(parent.program)
    .env(parent.options.envPrefix ?? false);
  // A builder that parses would otherwise run handlers.
  const parse = (): object => ({ _: [], $0: parent.program });
  Object.assign(scratch, { parse, parseSync: parse, parseAsync: parse });
  await (typeof builder === "function" ? builder(scratch, true) : scratch.options(builder));
  return readDefinition(scratch);
}

async function readTree(definition: Definition, handler: Handler | undefined, depth: number): Promise<Help> {
  if (depth > MAX_DEPTH) throw new RangeError(`commands are nested over ${MAX_DEPTH} deep, or in a cycle`);
  const handlers = handler ? [handler] : [];
  const listed = listCommands(definition);
  const children = new Map<string, Help>(listed.map((command) => [command.name ?? "", command]));
  for (const [name, child] of Object.entries(definition.handlers)) {
    const { summary: _, ...listing } = children.get(name) ?? { name, hidden: true };
    children.set(name, { ...listing, ...(await readTree(await build(child, definition), child, depth + 1)) });
  }
  const options = readOptions(definition, handlers).map(({ names, option }) =>
    tidy({
      ...option,
      global:
        children.size > 0 &&
        Boolean(option.flags) &&
        !names.some((name) => definition.options.local.includes(name)),
    }),
  );
  const { name: _, hidden: __, ...nameless } = children.get("$0") ?? {};
  children.delete("$0");
  const own: Help = { ...readText(definition, handlers, depth), options, commands: [...children.values()] };
  return tidy(
    combine(own, nameless, tidy({ summary: own.summary, description: own.summary && nameless.summary })),
  );
}

/**
 * The whole tree of a yargs program that has not parsed yet. It runs every builder, on a scratch
 * instance, and no handler.
 */
export async function fromYargs(yargs: object): Promise<Help> {
  const definition = readDefinition(yargs);
  return tidy({
    name: definition.program,
    version: definition.version,
    ...(await readTree(definition, undefined, 0)),
  });
}

/** By now yargs has run the builders on the way to the command, and no others. */
function readPage(
  definition: Definition,
  { path, handlers: running, inherited }: Position,
): { help: Help; path: string[] } {
  const { defaultHandler } = definition;
  const handlers = defaultHandler ? [...running, defaultHandler] : running;
  const options = readOptions(definition, handlers);
  // An inherited option that has a group stays under its heading.
  const isAbove = ({ names, option }: (typeof options)[number]): boolean =>
    Boolean(option.flags) && !option.group && inherited.has(names[0]);
  const describing = handlers.filter(
    (handler, index) => nameIn(handler.original) === "$0" || (index === 0 && path.length > 0),
  );
  const text = readText(definition, handlers, path.length);
  const page: Help = {
    ...text,
    summary: describing.length > 0 ? text.summary : undefined,
    deprecated: path.length > 0 && handlers[0]?.deprecated,
    options: options.filter((each) => !isAbove(each)).map(({ option }) => option),
    commands: listCommands(definition),
  };
  const root: Help = { name: definition.program, version: definition.version };
  if (path.length === 0) return { help: { ...root, ...page }, path: [] };
  const globals = options.filter(isAbove).map(({ option }) => ({ ...option, global: true }));
  const names = path.map((name): Help => ({ name }));
  return nest([
    { ...root, options: globals, exclusive: page.exclusive },
    ...names.slice(0, -1),
    { ...names.at(-1), ...page },
  ]);
}

/** Makes helpwright draw a yargs program's help, at every depth. Call it before parsing. */
export function withHelp<Yargs extends object>(yargs: Yargs, options: RendererOption = {}): Yargs {
  replaceHelp(yargs, (definition, position, { stream, width }) => {
    const { help, path } = readPage(definition, position);
    return renderLazily(help, { ...(stream && detectTerminal(stream)), width, path }, options);
  });
  return yargs;
}
