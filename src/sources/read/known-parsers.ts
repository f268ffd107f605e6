// The one list of the parsers whose programs can be read. A new adapter needs a row in `KNOWN_PARSERS`, a
// file of the same name in entry/probe/parsers, and an entry point in package.json.
import type { Help } from "../../core/index.ts";
import { fromCac } from "../adapters/cac/index.ts";
import { fromCommander } from "../adapters/commander/index.ts";
import { fromParseArgs } from "../adapters/parse-args.ts";
import type { Program } from "../parser/index.ts";

type Fields = Readonly<Record<string, unknown>>;

/**
 * How to recognise a parser's program, and how to read one that is passed to a function such as `snapshot`.
 */
export interface KnownParser {
  /** For "cac", the adapter is `helpwright/cac` and the probe's file is entry/probe/parsers/cac.ts. */
  readonly name: string;
  /** Looks at fields and not at classes, because a program comes from the user's own copy of its parser. */
  readonly isProgram: (value: Fields) => boolean;
  /** The parser's program may be a function. Without this field, only objects are tested. */
  readonly mayBeFunction?: boolean;
  /**
   * The adapter's function that returns a program's help. If that is asynchronous, only its name, for an
   * error.
   */
  readonly reader: ((program: never) => Help) | string;
  /**
   * For a program that `reader` must not be given, the words that follow "Expected help or a program, got".
   */
  readonly refusalOf?: (program: never) => string | undefined;
}

/** The programs whose `reader` is a function. Each is described by a field that its parser's public types have. */
export type SyncProgram =
  | { readonly helpInformation: unknown }
  | { readonly globalCommand: unknown }
  | Pick<Program<unknown>, "help" | "parse">
  | { readonly options: Readonly<Record<string, { readonly type: string }>> };

/**
 * The fields by which a value is taken for `Help`. Others, such as `description`, are common in any object.
 */
const TYPICAL_HELP_FIELDS: readonly (keyof Help)[] = [
  "name",
  "options",
  "commands",
  "summary",
  "usage",
  "header",
];

const hasTypicalHelpField = (value: Fields): boolean => TYPICAL_HELP_FIELDS.some((key) => key in value);

/** The first row that matches wins, so `parseArgs` and citty, whose programs are plain objects, come last. */
export const KNOWN_PARSERS: readonly KnownParser[] = [
  {
    name: "yargs",
    isProgram: (value) => "getInternalMethods" in value,
    mayBeFunction: true,
    reader: "fromYargs",
  },
  {
    name: "commander",
    isProgram: (value) => "helpInformation" in value,
    reader: fromCommander,
    refusalOf: (command: Parameters<typeof fromCommander>[0]) =>
      command.parent
        ? `the subcommand "${command.name()}". Pass its program, and the option path.`
        : undefined,
  },
  { name: "cac", isProgram: (value) => "globalCommand" in value, reader: fromCac },
  { name: "oclif", isProgram: (value) => "findTopic" in value, reader: "fromOclif" },
  {
    name: "parser",
    isProgram: (value) => typeof value.help === "function" && "parse" in value,
    reader: (program: Program<unknown>) => program.help({ builtIn: true }),
  },
  {
    name: "parse-args",
    isProgram: ({ options }) => typeof options === "object" && options !== null && !Array.isArray(options),
    reader: fromParseArgs,
  },
  {
    name: "citty",
    isProgram: (value) =>
      "subCommands" in value || (!hasTypicalHelpField(value) && ("args" in value || "meta" in value)),
    reader: "fromCitty",
  },
];

/** An error is left out because its `name` would make it look like `Help`. */
const isOrdinaryObject = (value: unknown): boolean => typeof value === "object" && !(value instanceof Error);

/** The parser that a value is a program of, if any. */
export function parserOf(value: unknown): KnownParser | undefined {
  return KNOWN_PARSERS.find(
    ({ isProgram, mayBeFunction }) => (mayBeFunction || isOrdinaryObject(value)) && isProgram(Object(value)),
  );
}

/** Whether a value has a field that is typical of `Help`. So do many programs: ask `parserOf` first. */
export const looksLikeHelp = (value: unknown): value is Help =>
  isOrdinaryObject(value) && hasTypicalHelpField(Object(value));
