import { type Help, HelpError } from "../../core/index.ts";
import { describeValue } from "../../core/internal.ts";
import { fromCac } from "../adapters/cac/index.ts";
import { fromCommander } from "../adapters/commander/index.ts";
import { fromParseArgs } from "../adapters/parse-args.ts";
import type { Program } from "../parser/index.ts";
import { type Kind, recognise } from "./recognise.ts";

/** A `Help` value; or a program of commander, cac or our parser, or a `parseArgs` config. */
export type Subject =
  | Help
  | { readonly helpInformation: unknown }
  | { readonly globalCommand: unknown }
  | Pick<Program<unknown>, "help" | "parse">
  | { readonly options: Readonly<Record<string, { readonly type: string }>> };

function refuse(cause: string): never {
  throw new HelpError(`Expected help or a program, got ${cause}`);
}

const mustAwait = (parser: string, reader: string) => (): never =>
  refuse(
    `a program of ${parser}, which cannot be read at once. Pass await ${reader}(program), from "helpwright/${parser}".`,
  );

const READERS: Readonly<Record<Kind, (value: never) => Help>> = {
  help: (help) => help,
  commander: (command: Parameters<typeof fromCommander>[0]) =>
    command.parent
      ? refuse(`the subcommand "${command.name()}". Pass its program, and the option path.`)
      : fromCommander(command),
  cac: fromCac,
  parseArgs: fromParseArgs,
  parser: (program: Program<unknown>) => program.help({ builtIn: true }),
  yargs: mustAwait("yargs", "fromYargs"),
  citty: mustAwait("citty", "fromCitty"),
  oclif: mustAwait("oclif", "fromOclif"),
};

/** With none of the telling fields, a value that is not empty must have one of these. */
const OTHER_FIELDS: readonly (keyof Help)[] = [
  "aliases",
  "version",
  "description",
  "footer",
  "inherited",
  "exclusive",
  "branches",
  "examples",
  "sections",
  "parsing",
  "printed",
];

/** The help of what a test was given. Anything else is refused, since its snapshot would be blank and never change. */
export function helpOf(subject: Subject): Help {
  const value: unknown = subject;
  if (typeof Object(value).then === "function") return refuse("a promise. Put await before it.");
  if (typeof value === "string")
    return refuse(`the text ${describeValue(value)}. For an entry file, pass await readProgram(path).`);
  const kind = recognise(value);
  if (kind === "help" && ["dependencies", "bin"].some((key) => key in Object(value)))
    return refuse("a package.json. Pass await readProgram(folder).");
  if (kind) return READERS[kind](value as never);
  if (typeof value !== "object" || value === null || Array.isArray(value))
    return refuse(`${describeValue(value)}.`);
  const keys = Object.keys(value);
  const isEmpty = keys.length === 0 && Object.prototype.toString.call(value) === "[object Object]";
  if (isEmpty || OTHER_FIELDS.some((key) => key in value)) return value;
  const fields =
    keys.length > 0 ? `with ${keys.slice(0, 4).join(", ")} and no field of Help` : "of another kind";
  return refuse(`an object ${fields}. Pass a Help value, a parser's program, or await readProgram(path).`);
}
