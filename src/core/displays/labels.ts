/** Every word that helpwright adds to a page. `{name}` is filled in when the label is used. */
const requiredLabels = {
  usage: "Usage",
  arguments: "Arguments",
  options: "Options",
  globalOptions: "Global options",
  commands: "Commands",
  examples: "Examples",
  name: "Name",
  synopsis: "Synopsis",
  description: "Description",
  environment: "Environment",
  notes: "Notes",
  seeAlso: "See also",
  contents: "Contents",
  version: "Version",
  requiredArguments: "Required arguments",
  optionalArguments: "Optional arguments",

  optionsPlaceholder: "options",
  commandPlaceholder: "command",
  argumentPlaceholder: "ARG",

  default: "default",
  defaultCommand: "default",
  choices: "choices",
  env: "env",
  required: "required",
  optional: "optional",
  repeatable: "repeatable",
  deprecated: "deprecated",
  conflicts: "conflicts with",
  requires: "requires",
  implies: "implies",
  preset: "preset",
  aliases: "aliases",
  oneOf: "One of {values}",
  sameAs: "Same as {option}",

  whenGiven: "When {subject} is given",
  whenNotGiven: "When {subject} is not given",
  whenIs: "When {subject} is {values}",
  whenOneOf: "When {subject} is one of {values}",

  error: "error",
  didYouMean: "Did you mean {names}?",
  or: " or ",
  tryHelp: "Run {command} for more information.",
  showHelp: "Show this help",
  showVersion: "Show the version",
  unknownOption: "unknown option {option}",
  inapplicableOption: "{option} does not apply here",
  ambiguousOption: "{option} is ambiguous",
  repeatedOption: "{option} cannot be repeated",
  conflictingOptions: "{option} cannot be used with {other}",
  missingOption: "missing required option {option}",
  missingValue: "{option} needs a value: expected {expected}",
  unexpectedValue: "{option} takes no value, but got {value}",
  invalidValue: "invalid value {value} for {option}: expected {expected}",
  missingArgument: "missing required argument {option}",
  unexpectedArgument: "unexpected argument {value}",
  missingCommand: "missing command: expected {expected}",
  unknownCommand: "unknown command {value}",
  expectedString: "a string",
  expectedInteger: "an integer",
  expectedNumber: "a number",
  expectedBoolean: "true or false",
  expectedChoice: "one of {values}",
  expectedList: "a list separated by {separator}, each item {item}",
  expectedTuple: "{count} values separated by {separator}: {items}",
  expectedFile: "an existing file",
  expectedDirectory: "an existing directory",
  expectedExistingPath: "an existing file or directory",
  expectedPath: "a valid path",
};

/**
 * A user's translation that is typed as `Labels` may lack these, and must still compile. So the type leaves them
 * optional, and a new label goes here.
 */
const optionalLabels = {
  manual: "General Commands Manual",
  onlyFor: "{message}: it belongs to {commands}",
  onlyWhen: '{message}: see "{condition}" in the help',
  dashedArgument: "{message}: to pass it as an argument, put -- before it",
  invalidVariable: "invalid value in {variable} for {option}: expected {expected}",
};

export const englishLabels = { ...requiredLabels, ...optionalLabels };

/** Every word that helpwright adds to a page. */
export type Labels = Readonly<typeof requiredLabels & Partial<typeof optionalLabels>>;

/**
 * Words for a message: a fixed string, a list to be joined with commas, or a label with values for its blanks, which
 * is translated with the other labels.
 */
export type Phrase =
  | string
  | readonly Phrase[]
  | { readonly label: keyof Labels; readonly values?: Readonly<Record<string, Phrase>> };

/** Cuts a label at its blanks and fills them: `"Same as {option}"` gives `["Same as ", values.option, ""]`. */
export function fillBlanks<Value>(
  label: string,
  values: Readonly<Record<string, Value>>,
): (string | Value)[] {
  return label.split(/\{(\w+)\}/).map((part, index) => {
    if (index % 2 === 0) return part;
    return Object.hasOwn(values, part) ? (values[part] as Value) : `{${part}}`;
  });
}

export function phraseText(phrase: Phrase, labels: Labels): string {
  if (typeof phrase === "string") return phrase;
  if (!("label" in phrase)) return phrase.map((part) => phraseText(part, labels)).join(", ");
  return fillBlanks(labels[phrase.label] ?? englishLabels[phrase.label], phrase.values ?? {})
    .map((part) => phraseText(part, labels))
    .join("");
}
