// yargs has no public way to read a definition or to replace its help. These are the internals that we use.

export type Table<Value> = Readonly<Record<string, Value>>;
/**
 * Where `showHelp` writes: a method of the console such as `"log"`, or a function. By default it is
 * `"error"`.
 */
type Level = string | ((message: string) => void) | undefined;

/** An argument in a command's notation, such as `<file|f>` or `[tags..]`. */
export interface Positional {
  /** The name, then its aliases. */
  readonly cmd: readonly string[];
  readonly variadic: boolean;
}

/**
 * What yargs keeps of one call of `command()`. `demanded` and `optional` are its arguments in `<>` and in
 * `[]`.
 */
export interface Handler {
  /** The notation as the author wrote it: `add <item>`. */
  readonly original: string;
  readonly description?: string | false;
  readonly builder: ((yargs: object, isHelp: boolean) => unknown) | Table<object>;
  readonly demanded: readonly Positional[];
  readonly optional: readonly Positional[];
  readonly deprecated?: boolean | string;
  readonly middlewares?: readonly Middleware[];
}

/** A function that yargs runs on the parsed values. `check()` and `coerce()` each add one that wraps the author's. */
export interface Middleware {
  /** Set by `coerce()`: the key of its option. */
  readonly option?: string;
  readonly applyBeforeValidation?: boolean;
  readonly global?: boolean;
}

/** A row in yargs' list of commands. A hidden command has none. */
type ListedCommand = readonly [
  notation: string,
  description: string,
  isDefault: boolean,
  aliases: readonly string[],
  deprecated: boolean | string,
];

/** yargs keeps no object for an option. Each setting is a list of the options' keys, or a table by key. */
export interface Options
  extends Readonly<
    Record<
      | "array"
      | "boolean"
      | "count"
      | "hiddenOptions"
      | "local"
      | "normalize"
      | "number"
      | "skipValidation"
      | "string",
      readonly string[]
    >
  > {
  readonly key: Table<unknown>;
  readonly alias: Table<readonly string[]>;
  readonly choices: Table<readonly unknown[]>;
  readonly default: Table<unknown>;
  readonly defaultDescription: Table<string>;
  readonly demandedOptions: Table<unknown>;
  readonly deprecatedOptions: Table<boolean | string | undefined>;
  readonly demandedCommands: Table<{ readonly min: number; readonly max: number } | undefined>;
  readonly config: Table<unknown>;
  /** The values from `config({ ... })` and `pkgConf()`. */
  readonly configObjects: readonly unknown[];
  readonly narg: Table<number>;
  readonly envPrefix?: string;
  readonly showHiddenOpt?: string;
}

/** The variables that the usage instance keeps in a closure. */
export interface UsageState {
  readonly usages: readonly (readonly [text: string, description: string])[];
  readonly examples: readonly (readonly [command: string, description: string])[];
  readonly epilogs: readonly string[];
  readonly commands: readonly ListedCommand[];
  readonly descriptions: Table<string | undefined>;
}

/** yargs' "usage instance": the object that collects descriptions and prints help. */
export interface Usage {
  help(): string;
  showHelp(level: Level): void;
  /** `message` is `null` if a command's handler failed, which is no usage error. */
  fail(message: string | null | undefined, error?: unknown): void;
  showVersion(emit: (version: unknown) => void): void;
  cacheHelpMessage(): void;
  clearCachedHelpMessage(): void;
  hasCachedHelpMessage(): boolean;
  reset(local: unknown): Usage;
  freeze(): void;
  unfreeze(): void;
  /** Not in the first releases of 17. */
  getWrap?(): number | null;
  getUsage(): UsageState["usages"];
  getUsageDisabled(): boolean;
  getCommands(): UsageState["commands"];
  example(command: string, description?: string): void;
  epilog(text: string): void;
  getDescriptions(): UsageState["descriptions"];
  getPositionalGroupName(): string;
}

/**
 * The object through which yargs reaches its platform: translations (`y18n`), the process, and layout
 * (`cliui`).
 */
export interface Shim {
  readonly y18n: { __(text: string): string; getLocale(): string; setLocale(locale: string): void };
  readonly require: unknown;
  readonly process: { cwd(): string };
  cliui: (options: { readonly width: number | null }) => unknown;
}

/** yargs' "command instance": the object that holds the commands of the current level. */
interface Commands {
  readonly handlers: Table<Handler>;
  readonly aliasMap: Table<string>;
  readonly defaultCommand?: Handler;
  readonly shim: Shim;
  readonly globalMiddleware: { globalMiddleware: readonly Middleware[] };
  runDefaultBuilderOn(yargs: unknown): unknown;
}

/**
 * A yargs program: what `yargs()` returns. One instance is reset and filled again for each command that it
 * enters.
 */
export interface Instance {
  readonly $0: string;
  readonly customScriptName: boolean;
  readonly parsed: false | { readonly argv: Table<unknown> };
  /** With an empty list it changes nothing, and returns the real instance behind the CommonJS singleton. */
  global(keys: string[]): Instance;
  getOptions(): Options;
  getStrict(): boolean;
  getStrictCommands(): boolean;
  getStrictOptions(): boolean;
  getGroups(): Table<readonly string[]>;
  getInternalMethods(): {
    getUsageInstance(): Usage;
    getCommandInstance(): Commands;
    reset(aliases: Options["alias"]): void;
    getValidationInstance(): Record<"getConflicting" | "getImplied", () => Table<readonly unknown[]>>;
    getContext(): { readonly fullCommands: readonly string[] };
    getParserConfiguration(): Table<unknown>;
    /** Not before yargs 17.7. */
    getUsageConfiguration?(): Table<unknown>;
    getLoggerInstance(): { error(...words: unknown[]): void };
    hasParseCallback(): boolean;
  };
}

/** The definition of the command that an instance is in, gathered from its internals by `readDefinition`. */
export interface Definition extends UsageState {
  readonly program: string;
  readonly version: string | undefined;
  readonly options: Options;
  readonly groups: Table<readonly string[]>;
  /** The title of the group into which `positional()` puts its keys: `Positionals:`, in English. */
  readonly positionalGroup: string;
  readonly conflicts: Table<readonly unknown[]>;
  readonly implied: Table<readonly unknown[]>;
  readonly handlers: Table<Handler>;
  /** From an alias to its command. */
  readonly aliasMap: Table<string>;
  /** Which of yargs' `strict()`, `strictCommands()` and `strictOptions()` are in force. */
  readonly strictness: Readonly<Record<"strict" | "strictCommands" | "strictOptions", boolean>>;
  readonly defaultHandler: Handler | undefined;
  readonly configuration: Table<unknown>;
  readonly middleware: readonly Middleware[];
  /** Whether `recommendCommands()` is on. It is `undefined` unless `recordCalls` has watched the instance. */
  readonly recommendsCommands: boolean | undefined;
  /** What the author has turned off in yargs' own help, with `usage(null)` and with `hide-types`. */
  readonly hides: Readonly<Record<"usage" | "types", boolean>>;
  /** The user typed the flag that `showHidden()` declares. */
  readonly showsHidden: boolean;
  readonly shim: Shim;
}

/**
 * Where a command is in the program's tree. A `Definition` does not say, since yargs forgets the levels
 * above.
 */
export interface Position {
  readonly path: readonly string[];
  /** The command's own handler, then that of its default command if that is running. */
  readonly handlers: readonly Handler[];
  /** The keys of the options that came from the commands above. */
  readonly inherited: ReadonlySet<string>;
  /**
   * The keys of the options from before the default command's builder ran. Other commands do not get that
   * builder's.
   */
  readonly keysBeforeDefault?: ReadonlySet<string>;
  readonly aliases?: readonly string[] | undefined;
  /** Whether to read also what no page shows, such as the options that yargs parses and never lists. */
  readonly isWholeTree?: boolean;
}
