// yargs has no public way to read a definition or to replace its help. These are the internals that we use.

export type Table<Value> = Readonly<Record<string, Value>>;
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

export interface Options
  extends Readonly<
    Record<
      "array" | "boolean" | "count" | "hiddenOptions" | "local" | "normalize" | "number" | "string",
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

export interface Usage {
  help(): string;
  showHelp(level: Level): void;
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
  getCommands(): UsageState["commands"];
  example(command: string, description?: string): void;
  epilog(text: string): void;
  getDescriptions(): UsageState["descriptions"];
  getPositionalGroupName(): string;
}

/** What yargs uses of its platform. */
export interface Shim {
  readonly y18n: { __(text: string): string; getLocale(): string };
  readonly require: unknown;
  readonly process: { cwd(): string };
  cliui: (options: { readonly width: number | null }) => unknown;
}

interface Commands {
  readonly handlers: Table<Handler>;
  readonly aliasMap: Table<string>;
  readonly defaultCommand?: Handler;
  readonly shim: Shim;
  runDefaultBuilderOn(yargs: unknown): unknown;
}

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
  /** From an alias to its command. */
  readonly aliasMap: Table<string>;
  readonly strictness: readonly [all: boolean, commands: boolean, flags: boolean];
  readonly defaultHandler: Handler | undefined;
  readonly configuration: Table<unknown>;
  readonly showsHidden: boolean;
  readonly shim: Shim;
}

/** Where in the tree a running instance is. */
export interface Position {
  readonly path: readonly string[];
  /** The command's own handler, then that of its default command if that is running. */
  readonly handlers: readonly Handler[];
  /** The options that came from the commands above. */
  readonly inherited: ReadonlySet<string>;
  /** The options that there were before a default command added its own, which other commands do not get. */
  readonly shared?: ReadonlySet<string>;
  readonly aliases?: readonly string[] | undefined;
  /** Also read what no page shows. */
  readonly isWhole?: boolean;
}
