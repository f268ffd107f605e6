import { describeValue, HelpError } from "./error.ts";
import type { Branch, Help, Option } from "./help.ts";

// The checks that a render makes of a `Help` value. They are written by hand because the schema of files, which uses
// valibot, is too slow to load for every `--help`.

interface Fault {
  readonly place: string;
  readonly expected: string;
  readonly found: unknown;
}
type Check = (value: unknown) => Fault | undefined;

const fault = (expected: string, found: unknown): Fault => ({ place: "", expected, found });
const within = (place: string, inner: Fault): Fault => ({ ...inner, place: place + inner.place });
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function typed(expected: string, ...types: string[]): Check {
  return (value) => (types.includes(typeof value) ? undefined : fault(expected, value));
}

function list(item: Check): Check {
  return (value) => {
    if (!Array.isArray(value)) return fault("a list", value);
    for (let index = 0; index < value.length; index++) {
      const found = item(value[index]);
      if (found) return within(`[${index}]`, found);
    }
    return undefined;
  };
}

function record(fields: Readonly<Record<string, Check>>, required?: string): Check {
  const checks = new Map(Object.entries(fields));
  return (value) => {
    if (!isRecord(value)) return fault("an object", value);
    if (required && value[required] === undefined) return fault(`a "${required}" field`, value);
    for (const key in value) {
      const field = value[key];
      const found = field === undefined ? undefined : checks.get(key)?.(field);
      if (found) return within(`.${key}`, found);
    }
    return undefined;
  };
}

const recordOr =
  (whenRecord: Check, otherwise: Check): Check =>
  (value) =>
    isRecord(value) ? whenRecord(value) : otherwise(value);

const string: Check = (value) => (typeof value === "string" ? undefined : fault("a string", value));
const boolean = typed("true or false", "boolean");
const scalar = typed("a string, number or boolean", "string", "number", "boolean");
const number = typed("a number", "number");
const strings = list(string);
const oneOrMoreStrings: Check = (value) => (Array.isArray(value) ? strings(value) : string(value));
const markup = recordOr(record({ markup: string }, "markup"), typed("a string or { markup }"));
const text: Check = (value) => (typeof value === "string" ? undefined : markup(value));
const group = recordOr(record({ title: string, description: text }, "title"), string);
const deprecated = typed("a boolean or a string", "boolean", "string");
const checkedWhenRead: Check = (value) => (Array.isArray(value) ? undefined : fault("a list", value));

const item = record({ label: text, text }, "label");
const verbatim = record({ verbatim: string });
const block = recordOr((value) => {
  const fields = value as Record<string, unknown>;
  if (fields.noBlank === true) return undefined;
  if (fields.verbatim !== undefined) return verbatim(value);
  return fields.markup === undefined ? item(value) : text(value);
}, text);

const option = record({
  flags: strings,
  metavar: oneOrMoreStrings,
  type: string,
  min: number,
  max: number,
  description: text,
  details: text,
  required: boolean,
  repeatable: boolean,
  optionalValue: boolean,
  attached: boolean,
  trailing: boolean,
  negatable: boolean,
  defaultText: string,
  choices: list(recordOr(record({ value: scalar, description: text, hidden: boolean }, "value"), scalar)),
  env: string,
  requires: strings,
  implies: strings,
  group,
  global: boolean,
  hidden: boolean,
  deprecated,
  actual: record({
    flags: strings,
    env: strings,
    conflicts: strings,
    oneOf: strings,
    checks: strings,
    unread: record({}),
  }),
} satisfies Record<Exclude<keyof Option, "default" | "preset" | "options" | "meta">, Check>);

const checks = {
  path: strings,
  options: list(option),
  branch: record(
    {
      when: record({ subject: string, values: list(scalar) }, "subject"),
      description: text,
      options: checkedWhenRead,
      branches: checkedWhenRead,
    } satisfies Record<keyof Branch, Check>,
    "when",
  ),
  command: record({
    name: string,
    aliases: strings,
    unlistedAliases: strings,
    version: string,
    summary: text,
    description: text,
    usage: oneOrMoreStrings,
    header: list(text),
    footer: list(text),
    options: checkedWhenRead,
    inherited: checkedWhenRead,
    exclusive: list(strings),
    commands: checkedWhenRead,
    branches: checkedWhenRead,
    examples: list(record({ command: string, description: text }, "command")),
    sections: list(record({ title: string, blocks: list(block) }, "title")),
    group,
    hidden: boolean,
    deprecated,
    isDefault: boolean,
    commandOptional: boolean,
    parsing: strings,
    actual: record({
      revision: number,
      minWords: number,
      maxWords: number,
      selfAliases: strings,
      unread: record({}),
    }),
    printed: boolean,
  } satisfies Record<Exclude<keyof Help, "meta">, Check>),
};

/** Throws the error for a malformed `Help`. `place` is a path such as `.commands[2]`, and is empty for the root. */
export function refuse(place: string, cause: string): never {
  throw new HelpError(`${place.slice(1) || "help"}: ${cause}`);
}

export function check(kind: keyof typeof checks, value: unknown, place: () => string): void {
  const found = checks[kind](value);
  if (found) refuse(place() + found.place, `expected ${found.expected}, got ${describeValue(found.found)}`);
}
