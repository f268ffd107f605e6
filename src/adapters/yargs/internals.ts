// yargs has no public way to read a definition or to replace its help. All that goes beyond its
// documented API is in this file.

type Table<Value> = Readonly<Record<string, Value>>;
type Level = string | ((message: string) => void) | undefined;

export interface Positional {
  /** The name, then its aliases. */
  readonly cmd: readonly string[];
  readonly variadic: boolean;
}

export interface Handler {
  readonly original: string;
  readonly description?: string | false;
  readonly builder: ((yargs: object, isHelp: boolean) => unknown) | Table<object>;
  readonly demanded: readonly Positional[];
  readonly optional: readonly Positional[];
  readonly deprecated?: boolean | string;
}

type ListedCommand = readonly [
  notation: string,
  description: string,
  isDefault: boolean,
  aliases: readonly string[],
  deprecated: boolean | string,
];

interface Options
  extends Readonly<
    Record<
      "array" | "boolean" | "count" | "hiddenOptions" | "local" | "normalize" | "number" | "string",
      readonly string[]
    >
  > {
  readonly alias: Table<readonly string[]>;
  readonly choices: Table<readonly unknown[]>;
  readonly default: Table<unknown>;
  readonly defaultDescription: Table<string>;
  readonly demandedOptions: Table<unknown>;
  readonly deprecatedOptions: Table<boolean | string | undefined>;
  readonly narg: Table<number>;
  readonly envPrefix?: string;
  readonly showHiddenOpt?: string;
  readonly __?: (text: string) => string;
}

/** The variables that the usage instance keeps in a closure. */
interface UsageState {
  readonly usages: readonly (readonly [text: string, description: string])[];
  readonly examples: readonly (readonly [command: string, description: string])[];
  readonly epilogs: readonly string[];
  readonly commands: readonly ListedCommand[];
  readonly descriptions: Table<string | undefined>;
}

interface Usage {
  help(): string;
  showHelp(level: Level): void;
  showVersion(emit: (version: unknown) => void): void;
  cacheHelpMessage(): void;
  clearCachedHelpMessage(): void;
  hasCachedHelpMessage(): boolean;
  reset(local: unknown): Usage;
  freeze(): void;
  unfreeze(): void;
  getWrap(): number | null;
  getDescriptions(): UsageState["descriptions"];
  getPositionalGroupName(): string;
}

interface Instance {
  readonly $0: string;
  readonly customScriptName: boolean;
  readonly parsed: false | { readonly argv: Table<unknown> };
  getOptions(): Options;
  getGroups(): Table<readonly string[]>;
  getInternalMethods(): {
    getUsageInstance(): Usage;
    getCommandInstance(): { readonly handlers: Table<Handler>; readonly defaultCommand?: Handler };
    getValidationInstance(): Record<"getConflicting" | "getImplied", () => Table<readonly unknown[]>>;
    getContext(): { readonly fullCommands: readonly string[] };
    getParserConfiguration(): Table<unknown>;
    hasParseCallback(): boolean;
  };
}

/** All that an instance knows at one moment, about one command. */
export interface Definition extends UsageState {
  readonly program: string;
  readonly version: string | undefined;
  readonly options: Options;
  readonly groups: Table<readonly string[]>;
  readonly positionalGroup: string;
  readonly conflicts: Table<readonly unknown[]>;
  readonly implied: Table<readonly unknown[]>;
  readonly handlers: Table<Handler>;
  readonly defaultHandler: Handler | undefined;
  readonly configuration: Table<unknown>;
  readonly showsHidden: boolean;
}

/** Where in the tree a running instance is. */
export interface Position {
  readonly path: readonly string[];
  /** The command's own handler, then that of its default command if that is running. */
  readonly handlers: readonly Handler[];
  /** The options that came from the commands above. */
  readonly inherited: ReadonlySet<string>;
}

const USAGE_METHODS: readonly (keyof Usage)[] = [
  "help",
  "showHelp",
  "showVersion",
  "cacheHelpMessage",
  "hasCachedHelpMessage",
  "reset",
  "freeze",
  "getWrap",
];

/** `add` from `add <item>`. */
export const nameIn = (notation: string): string => notation.trim().split(/\s+/)[0] ?? "";

function refuseVersion(): never {
  throw new TypeError("helpwright/yargs supports yargs 17 and 18, and this is not an instance of either.");
}

function checked(yargs: object): Instance {
  const instance = yargs as Instance;
  const methods = instance?.getInternalMethods?.();
  const usage = methods?.getUsageInstance?.();
  const isSupported =
    USAGE_METHODS.every((name) => typeof usage?.[name] === "function") &&
    methods.getCommandInstance?.().handlers;
  return isSupported ? instance : refuseVersion();
}

/** Examples and epilogues have no getter, but `freeze` pushes them onto a list, and that push can be watched. */
function readUsageState(usage: Usage): UsageState {
  const { push } = Array.prototype;
  let state: UsageState | undefined;
  Array.prototype.push = function (this: unknown[], item: UsageState): number {
    state = item;
    return push.call(this, item);
  };
  try {
    usage.freeze();
  } finally {
    Array.prototype.push = push;
  }
  usage.unfreeze();
  return state && [state.usages, state.examples, state.epilogs, state.commands].every(Array.isArray)
    ? state
    : refuseVersion();
}

export function readDefinition(yargs: object): Definition {
  const instance = checked(yargs);
  const methods = instance.getInternalMethods();
  const usage = methods.getUsageInstance();
  const options = instance.getOptions();
  let version: unknown;
  usage.showVersion((found) => {
    version = found;
  });
  return {
    ...readUsageState(usage),
    program: instance.customScriptName ? instance.$0 : instance.$0.replace(/^.*[\\/]/, ""),
    version: typeof version === "string" && version !== "unknown" ? version : undefined,
    options,
    groups: instance.getGroups(),
    positionalGroup: usage.getPositionalGroupName(),
    conflicts: methods.getValidationInstance().getConflicting(),
    implied: methods.getValidationInstance().getImplied(),
    handlers: methods.getCommandInstance().handlers,
    defaultHandler: methods.getCommandInstance().defaultCommand,
    configuration: methods.getParserConfiguration(),
    showsHidden: Boolean(
      instance.parsed && options.showHiddenOpt && instance.parsed.argv[options.showHiddenOpt],
    ),
  };
}

/** Follows an instance down the tree. yargs resets it, with a new options object, on entering a command. */
function trackPosition(instance: Instance): () => Position {
  const methods = instance.getInternalMethods();
  const usage = methods.getUsageInstance();
  const root: Position = { path: [], handlers: [], inherited: new Set() };
  const positions = new WeakMap<Options, Position>();
  let latest = root;
  const { reset } = usage;
  usage.reset = (local): Usage => {
    const { handlers, defaultCommand } = methods.getCommandInstance();
    const { fullCommands } = methods.getContext();
    const entered = Object.values(handlers).find(({ original }) => original === fullCommands.at(-1));
    const path = fullCommands.map(nameIn);
    const above = fullCommands.length > 0 ? latest : root;
    reset(local);
    latest =
      defaultCommand && !entered
        ? { ...above, handlers: [...above.handlers, defaultCommand] }
        : {
            path,
            handlers: entered ? [entered] : [],
            inherited: new Set(Object.keys(usage.getDescriptions())),
          };
    positions.set(instance.getOptions(), latest);
    return usage;
  };
  return () => positions.get(instance.getOptions()) ?? root;
}

/** Where help is going: a stream, or a string that the program asked for. */
export interface Destination {
  readonly stream: "stdout" | "stderr" | undefined;
  readonly width: number;
}

export function replaceHelp(
  yargs: object,
  render: (definition: Definition, position: Position, to: Destination) => string,
): void {
  const instance = checked(yargs);
  const methods = instance.getInternalMethods();
  const usage = methods.getUsageInstance();
  const position = trackPosition(instance);
  const now = (): readonly [Definition, Position] => [readDefinition(instance), position()];
  let saved: ReturnType<typeof now> | undefined;
  let stream: Destination["stream"];
  usage.help = (): string => render(...(saved ?? now()), { stream, width: usage.getWrap() || Infinity });
  // yargs renders the help on every run, in case a handler fails later. Saving the facts is enough.
  usage.cacheHelpMessage = (): void => {
    saved = now();
  };
  usage.clearCachedHelpMessage = (): void => {
    saved = undefined;
  };
  usage.hasCachedHelpMessage = (): boolean => saved !== undefined;
  const { showHelp } = usage;
  usage.showHelp = (level): void => {
    if (!methods.hasParseCallback()) stream = !level || level === "error" ? "stderr" : "stdout";
    try {
      showHelp(level);
    } finally {
      stream = undefined;
    }
  };
}
