import * as v from "valibot";
import type { Branch, Help, Option } from "../../../core/index.ts";

// The schema of `Help` files. validate.ts checks files against it, and the build turns it into
// help.schema.json.

type Schema = v.GenericSchema;
type Fields<Value> = Record<keyof Value, Schema>;

const field = (schema: Schema, description: string): Schema =>
  v.optional(v.pipe(schema, v.description(description)));
const strings = v.array(v.string());
const scalar = v.union([v.string(), v.number(), v.boolean()]);
const text = v.union([v.string(), v.strictObject({ markup: v.string() })]);
const group = field(
  v.union([v.string(), v.strictObject({ title: v.string(), description: v.optional(text) })]),
  "The heading that it is listed under",
);
const hidden = field(v.boolean(), "Leave it out of the help");
const deprecated = field(v.union([v.boolean(), v.string()]), "true, or what to use instead");
const meta = field(v.unknown(), "Your own data, which displays receive untouched");

const TYPES = ["string", "integer", "number", "file", "directory", "any"] satisfies Option["type"][];
const RULES = [
  "unknown-flags",
  "extra-words",
  "needs-word",
  "runs-alone",
  "stand-alone",
  "parent-first",
  "flags-first",
  "flags-anywhere",
  "commands-first",
  "colon-paths",
  "stops-at-word",
  "camel-case",
  "negation",
  "dotted",
  "named-arguments",
  "prefixes",
  "no-clusters",
  "dashed-values",
  "missing-values",
  "last-wins",
  "defaults-given",
  "defaults-conflict",
  "defaults-unused",
  "negative-numbers",
  "optional-clusters",
] satisfies Help["parsing"];

/** The fields of an option, apart from `actual`. */
const shown = v.strictObject({
  flags: field(strings, "As users type them. Without flags, this is a positional argument"),
  metavar: field(
    v.union([v.string(), strings]),
    "The value's name, or one for each value. A switch has none",
  ),
  type: field(v.picklist(TYPES), "What its value is. any: the parser takes a value or none"),
  min: field(v.number(), "The least number that it takes"),
  max: field(v.number(), "The greatest number that it takes"),
  description: field(text, "Short text"),
  details: field(text, "More text, for long help and documents"),
  required: field(v.boolean(), "It must be given"),
  repeatable: field(v.boolean(), "It can be given more than once"),
  optionalValue: field(v.boolean(), "The value can be left out"),
  attached: field(v.boolean(), "true if the value must touch the flag, false if it must be the next word"),
  trailing: field(v.boolean(), "The argument follows --"),
  negatable: field(v.boolean(), "The long flags also have a --no- form"),
  default: field(v.unknown(), "The value when it is not given"),
  defaultText: field(v.string(), "Shown in place of the default"),
  preset: field(v.unknown(), "The value when an optional value is left out"),
  choices: field(
    v.array(
      v.union([...scalar.options, v.strictObject({ value: scalar, description: v.optional(text), hidden })]),
    ),
    "The allowed values",
  ),
  env: field(v.string(), "The environment variable that sets it"),
  requires: field(strings, "Flags that must be given with it"),
  implies: field(strings, "Flags that it sets as well"),
  group,
  global: field(v.boolean(), "Also list it on the pages of subcommands"),
  hidden,
  deprecated,
  meta,
} satisfies Fields<Omit<Option, "options" | "actual">>);

const unread = field(
  v.record(v.string(), v.string()),
  "Settings of the parser that no other field holds, each with a value that changes when it does",
);

const actual = v.strictObject({
  ...v.pick(shown, [
    "flags",
    "metavar",
    "required",
    "repeatable",
    "optionalValue",
    "attached",
    "trailing",
    "negatable",
    "default",
    "defaultText",
    "preset",
    "choices",
  ]).entries,
  env: field(strings, "Every variable that sets it"),
  conflicts: field(strings, "Flags that cannot be given with it"),
  oneOf: field(strings, "Flags of which a command line needs at least one"),
  checks: field(strings, "What else a value must be"),
  takesFlags: field(v.boolean(), "Its values are the next words, even those that look like flags"),
  unread,
} satisfies Fields<NonNullable<Option["actual"]>>);

const commandActual = v.strictObject({
  revision: field(v.number(), "On the program: the revision of what adapters record"),
  minWords: field(v.number(), "How many words it needs that are neither a command nor an argument"),
  maxWords: field(v.number(), "How many such words it takes"),
  selfAliases: field(strings, "Words that can stand where a subcommand would, and run this command itself"),
  unread,
} satisfies Fields<NonNullable<Help["actual"]>>);

const option = v.strictObject({
  ...shown.entries,
  actual: field(actual, "What the parser does, where the other fields say otherwise or nothing"),
});

const options = field(v.array(option), "Options and positional arguments, in order");
const branches = field(v.array(v.lazy((): Schema => branch)), "Options that apply only under a condition");

const branch: Schema = v.strictObject({
  when: v.strictObject({ subject: v.string(), values: v.optional(v.array(scalar)) }),
  description: v.optional(text),
  options,
  branches,
} satisfies Fields<Branch>);

const block = v.union([
  ...text.options,
  v.strictObject({ label: text, text: v.optional(text) }),
  v.strictObject({ verbatim: v.string() }),
  v.strictObject({ noBlank: v.literal(true) }),
]);

const commandFields: Fields<Help> = {
  name: field(v.string(), "The program's or command's name"),
  aliases: field(strings, "Its other names"),
  unlistedAliases: field(strings, "Further names that run it, which no page shows"),
  version: field(v.string(), "Shown in the title"),
  summary: field(text, "Short text, for the title and for lists of commands"),
  description: field(text, "Long text"),
  usage: field(v.union([v.string(), strings]), "Whole usage lines, in place of the generated ones"),
  header: field(v.array(text), "Paragraphs above the usage line"),
  footer: field(v.array(text), "Paragraphs at the end"),
  options,
  inherited: field(
    v.array(option),
    "The global options as this page lists them, in place of those declared above",
  ),
  exclusive: field(
    v.array(strings),
    "Options that exclude each other, as lists of flags and arguments' metavars",
  ),
  commands: field(v.array(v.lazy((): Schema => command)), "Subcommands"),
  branches,
  examples: field(
    v.array(v.strictObject({ command: v.string(), description: v.optional(text) })),
    "Command lines and what they do",
  ),
  sections: field(
    v.array(v.strictObject({ title: v.string(), blocks: v.optional(v.array(block)) })),
    "Sections of your own",
  ),
  group,
  hidden,
  deprecated,
  isDefault: field(v.boolean(), "The parent runs this command when none is named"),
  commandOptional: field(v.boolean(), "It also runs with no command"),
  parsing: field(v.array(v.picklist(RULES)), "The rules by which its parser reads a command line"),
  actual: field(commandActual, "What its parser does beyond those rules"),
  printed: field(v.boolean(), "It was read from printed help, so what it does not say is unknown"),
  meta,
};

const command: Schema = v.strictObject(commandFields);

export const helpFile: Schema = v.strictObject({ $schema: v.optional(v.string()), ...commandFields });
export const definitions: Record<string, Schema> = { command, option, branch, text };

/**
 * The field names to suggest for a misspelt field in the object at `path`, such as `["options", 0]`. Small
 * objects, such as branches and examples, share one list.
 */
export function fieldsAt(path: readonly unknown[]): string[] {
  const owner = path.findLast((key) => typeof key === "string");
  if (owner === undefined || owner === "commands") return Object.keys(commandFields);
  if (owner === "options" || owner === "inherited") return Object.keys(option.entries);
  const isInOption = path.includes("options") || path.includes("inherited");
  if (owner === "actual") return Object.keys((isInOption ? actual : commandActual).entries);
  return [
    "when",
    "subject",
    "values",
    "options",
    "branches",
    "command",
    "description",
    "title",
    "blocks",
    "label",
    "text",
    "verbatim",
    "noBlank",
    "markup",
    "value",
    "hidden",
  ];
}
