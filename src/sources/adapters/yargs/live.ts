import type { Definition, Instance, Options, Position, Shim, Usage } from "./internal-types.ts";
import { nameIn, optionKeys, readDefinition, type Texts } from "./internals.ts";

/** Where help is going: a stream, or a string that the program asked for. */
export interface Destination {
  readonly stream: "stdout" | "stderr" | undefined;
  readonly width: number;
}

/** Follows an instance down the tree. yargs resets it, with a new options object, on entering a command. */
function trackPosition(instance: Instance): () => Position {
  const methods = instance.getInternalMethods();
  const usage = methods.getUsageInstance();
  const commands = methods.getCommandInstance();
  const root: Position = { path: [], handlers: [], inherited: new Set() };
  const positions = new WeakMap<Options, Position>();
  const current = (): Position => positions.get(instance.getOptions()) ?? root;
  const keys = (): Set<string> =>
    new Set(
      optionKeys({ descriptions: usage.getDescriptions(), options: instance.getOptions(), groups: {} }),
    );
  let latest = root;
  const { reset } = usage;
  usage.reset = (local): Usage => {
    const { handlers, defaultCommand } = commands;
    const { fullCommands } = methods.getContext();
    const entered = Object.values(handlers).find(({ original }) => original === fullCommands.at(-1));
    const aliases = usage.getCommands().find(([notation]) => notation === entered?.original)?.[3];
    const above = fullCommands.length > 0 ? latest : root;
    reset(local);
    latest =
      defaultCommand && !entered
        ? { ...above, handlers: [...above.handlers, defaultCommand], shared: keys() }
        : { path: fullCommands.map(nameIn), handlers: entered ? [entered] : [], inherited: keys(), aliases };
    positions.set(instance.getOptions(), latest);
    return usage;
  };
  const { runDefaultBuilderOn } = commands;
  commands.runDefaultBuilderOn = (yargs): unknown => {
    if (commands.defaultCommand) positions.set(instance.getOptions(), { shared: keys(), ...current() });
    return runDefaultBuilderOn.call(commands, yargs);
  };
  return current;
}

/** Notes the examples and epilogues that each command adds, so that a run without help need not patch `push`. */
function trackTexts(instance: Instance): () => Texts {
  const usage = instance.getInternalMethods().getUsageInstance();
  const texts = new WeakMap<Options, Texts>();
  const current = (): Texts => texts.get(instance.getOptions()) ?? { examples: [], epilogs: [] };
  const { example, epilog } = usage;
  usage.example = (command, description = ""): void => {
    texts.set(instance.getOptions(), {
      ...current(),
      examples: [...current().examples, [command, description]],
    });
    example(command, description);
  };
  usage.epilog = (text): void => {
    texts.set(instance.getOptions(), { ...current(), epilogs: [...current().epilogs, text] });
    epilog(text);
  };
  return current;
}

/** Without `getWrap`, the width shows only in what the stock help asks of its layout library. */
function peekAtWrap(stockHelp: () => string, shim: Shim): number | null {
  const { cliui } = shim;
  shim.cliui = (options): never => {
    throw options;
  };
  try {
    stockHelp();
    return null;
  } catch (options) {
    return (options as Parameters<typeof cliui>[0]).width;
  } finally {
    shim.cliui = cliui;
  }
}

export function replaceHelp(
  instance: Instance,
  render: (definition: Definition, position: Position, to: Destination) => string,
): void {
  const methods = instance.getInternalMethods();
  const usage = methods.getUsageInstance();
  const [position, texts] = [trackPosition(instance), trackTexts(instance)];
  const { help, showHelp } = usage;
  let saved: readonly [Definition, Position] | undefined;
  let stream: Destination["stream"];
  usage.help = (): string => {
    const [definition, place] = saved ?? [readDefinition(instance), position()];
    const width = usage.getWrap ? usage.getWrap() : peekAtWrap(help, definition.shim);
    return render(definition, place, { stream, width: width || Infinity });
  };
  // yargs renders the help on every run, in case a handler fails later. Saving the facts is enough.
  usage.cacheHelpMessage = (): void => {
    saved = [readDefinition(instance, texts()), position()];
  };
  usage.clearCachedHelpMessage = (): void => {
    saved = undefined;
  };
  usage.hasCachedHelpMessage = (): boolean => saved !== undefined;
  usage.showHelp = (level): void => {
    if (!methods.hasParseCallback()) stream = !level || level === "error" ? "stderr" : "stdout";
    try {
      showHelp(level);
    } finally {
      stream = undefined;
    }
  };
}
