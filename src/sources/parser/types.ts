import type { Help, PrintOptions, UsageError } from "../../core/index.ts";

/** What a program says of itself. Its options and commands are discovered. */
export interface ProgramSettings extends Omit<Help, "options" | "commands" | "branches" | "exclusive"> {
  readonly name: string;
  /** A hand-made help, or a function that edits the discovered one. */
  readonly help?: Help | ((discovered: Help) => Help);
  /** How alike a name must be to be suggested, from 0 to 1. The default is 0.5. */
  readonly similarity?: number;
  /** Draws its help and errors, and travels with it to snapshots and the command. `run` can name another. */
  readonly renderer?: PrintOptions["renderer"];
}

/** A page to show: pass `help` and `path` to a renderer. */
export interface HelpPage {
  readonly help: Help;
  readonly path: readonly string[];
}

/** What a command line asks for. */
export type ParseResult<Value> =
  | {
      readonly kind: "ok";
      readonly value: Value;
      /** The arguments with every effective value spelt out. They parse to the same value. */
      args(): string[];
      /** The program's name and the words of `args()` on one line, quoted for a POSIX shell. */
      commandLine(): string;
    }
  | (HelpPage & {
      readonly kind: "help";
      readonly format: "plain" | "pager" | "groff" | undefined;
      readonly long: boolean;
    })
  | { readonly kind: "version"; readonly version: string }
  | (HelpPage & {
      readonly kind: "error";
      /** In English. `error` holds the same for the `error` display, which can translate it. */
      readonly message: string;
      readonly error: UsageError;
      readonly showsHelp: boolean;
    });

/** Where `run` reads and writes. */
export interface RunOptions extends Pick<PrintOptions, "renderer" | "env"> {
  /** The default is the process's arguments. */
  readonly args?: readonly string[];
  readonly stdout?: PrintOptions["stream"];
  readonly stderr?: PrintOptions["stream"];
}

/** A command-line program, made by `program`. */
export interface Program<Value> {
  /** The discovered help. `builtIn` adds the rows for `--help` and `--version`. */
  help(options?: { readonly builtIn?: boolean }): Help;
  /** Prints nothing and never exits. It reads no variable but those in `env`. */
  parse(args: readonly string[], options?: Pick<PrintOptions, "env">): ParseResult<Value>;
  /** Gives the value; or prints help, the version or the error, sets the exit code and gives `undefined`. */
  run(options?: RunOptions): Promise<Value | undefined>;
}
