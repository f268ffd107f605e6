import { type Help, HelpError } from "../../core/index.ts";
import { describeValue } from "../../core/internal.ts";
import { type KnownParser, looksLikeHelp, parserOf, type SyncProgram } from "./known-parsers.ts";

/** A `Help` value, or a program that can be read without `await`, such as commander's or a `parseArgs` config. */
export type Subject = Help | SyncProgram;

function refuse(cause: string): never {
  throw new HelpError(`Expected help or a program, got ${cause}`);
}

function readWith({ name, reader, refusalOf }: KnownParser, program: unknown): Help {
  if (typeof reader === "string")
    return refuse(
      `a program of ${name}, which cannot be read at once. Pass await ${reader}(program), from "helpwright/${name}".`,
    );
  const refusal = refusalOf?.(program as never);
  return refusal ? refuse(refusal) : reader(program as never);
}

/**
 * An object that fails `looksLikeHelp` is still accepted as `Help` if it is empty or has one of these fields.
 */
const OTHER_HELP_FIELDS: readonly (keyof Help)[] = [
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

/**
 * The help of the value that was passed to a function such as `snapshot` or `explain`. Any other value, such
 * as a promise, throws: its snapshot would be blank, and the test would pass whatever the program did.
 */
export function helpOf(subject: Subject): Help {
  const value: unknown = subject;
  if (typeof Object(value).then === "function") return refuse("a promise. Put await before it.");
  if (typeof value === "string")
    return refuse(`the text ${describeValue(value)}. For an entry file, pass await readProgram(path).`);
  const parser = parserOf(value);
  if (parser) return readWith(parser, value);
  if (looksLikeHelp(value)) {
    const isManifest = ["dependencies", "bin"].some((key) => key in value);
    return isManifest ? refuse("a package.json. Pass await readProgram(folder).") : value;
  }
  if (typeof value !== "object" || value === null || Array.isArray(value))
    return refuse(`${describeValue(value)}.`);
  const keys = Object.keys(value);
  const isEmpty = keys.length === 0 && Object.prototype.toString.call(value) === "[object Object]";
  if (isEmpty || OTHER_HELP_FIELDS.some((key) => key in value)) return value;
  const fields =
    keys.length > 0 ? `with ${keys.slice(0, 4).join(", ")} and no field of Help` : "of another kind";
  return refuse(`an object ${fields}. Pass a Help value, a parser's program, or await readProgram(path).`);
}
