// Wraps the methods of a running yargs instance, so that it prints helpwright's text in place of its own help.

import type { UsageError } from "../../../core/index.ts";
import type { HookOptions } from "../adapter-options.ts";
import type { Definition, Instance, Options, Position, Shim, Usage } from "./internal-types.ts";
import { firstWord, optionKeys, readDefinition, type Texts } from "./internals.ts";

/**
 * Where help is going, and how wide it may be. There is no `stream` when the program asked for a string, as
 * by `getHelp()`.
 */
export interface Destination {
  readonly stream: "stdout" | "stderr" | undefined;
  readonly width: number;
  /** The usage error to draw in place of the help. */
  readonly error?: UsageError | undefined;
}

/**
 * Returns a function that tells which command an instance is in. On entering a command, yargs calls
 * `usage.reset` and makes a new options object, and on leaving it puts the old object back. Each position is
 * therefore stored under its options object.
 */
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
    const [, , , aliases] = usage.getCommands().find(([notation]) => notation === entered?.original) ?? [];
    const above = fullCommands.length > 0 ? latest : root;
    reset(local);
    latest =
      defaultCommand && !entered
        ? { ...above, handlers: [...above.handlers, defaultCommand], keysBeforeDefault: keys() }
        : {
            path: fullCommands.map(firstWord),
            handlers: entered ? [entered] : [],
            inherited: keys(),
            aliases,
          };
    positions.set(instance.getOptions(), latest);
    return usage;
  };
  // For `--help`, yargs runs the default command's builder with no reset.
  const { runDefaultBuilderOn } = commands;
  commands.runDefaultBuilderOn = (yargs): unknown => {
    if (commands.defaultCommand)
      positions.set(instance.getOptions(), { keysBeforeDefault: keys(), ...current() });
    return runDefaultBuilderOn.call(commands, yargs);
  };
  return current;
}

/**
 * Returns a function that gives the examples and epilogues added to the current command since the hook was
 * installed. With these, a run that shows no help avoids `peekAtTexts`, which replaces `Array.prototype.push`.
 */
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

/**
 * The width set by `wrap()`, in a version of yargs that has no `getWrap`. yargs' own help starts by passing
 * that width to `cliui`, its layout library, which is replaced here by a function that throws what it is given.
 */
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

/**
 * Makes an instance print `draw`'s text in place of a usage error's message. yargs still decides whether anything is
 * printed, and whether the help comes first: in that case the error needs no usage line.
 */
function replaceErrors(instance: Instance, draw: (error: UsageError) => string): void {
  const methods = instance.getInternalMethods();
  const [usage, logger] = [methods.getUsageInstance(), methods.getLoggerInstance()];
  const { fail } = usage;
  usage.fail = (message, cause): void => {
    const { error: print } = logger;
    let isFirst = true;
    logger.error = (...words): void => {
      print(...(message && words[0] === message ? [draw({ message, showUsage: isFirst })] : words));
      isFirst = false;
    };
    try {
      fail(message, cause);
    } finally {
      logger.error = print;
    }
  };
}

/** Makes an instance call `render` wherever it would write its own help and, with `errors`, a usage error. */
export function replaceHelp(
  instance: Instance,
  render: (definition: Definition, position: Position, to: Destination) => string,
  { errors }: HookOptions,
): void {
  const methods = instance.getInternalMethods();
  const usage = methods.getUsageInstance();
  const [position, texts] = [trackPosition(instance), trackTexts(instance)];
  const { help, showHelp } = usage;
  let saved: readonly [Definition, Position] | undefined;
  let stream: Destination["stream"];
  const draw = (to: Omit<Destination, "width">): string => {
    const [definition, place] = saved ?? [readDefinition(instance), position()];
    const width = usage.getWrap ? usage.getWrap() : peekAtWrap(help, definition.shim);
    return render(definition, place, { ...to, width: width || Infinity });
  };
  usage.help = (): string => draw({ stream });
  if (errors)
    replaceErrors(instance, (error) =>
      draw({ stream: methods.hasParseCallback() ? undefined : "stderr", error }),
    );
  // yargs renders its help on every run, in case a handler fails later. Saving the definition is enough, and
  // is quicker.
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
