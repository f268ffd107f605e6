import { showValue } from "../../core/internal.ts";
import type { Rule } from "../../sources/adapters/shared.ts";
import type { Change } from "./change.ts";

// The comparisons find facts. This file alone gives each kind of fact its level and its words.

type Names = readonly string[];

export type SettingChange = "is new" | "is gone" | "has changed";

const wordCount = (count: number): string => (count === 1 ? "1 word" : `${count} words`);
const BEYOND_ARGUMENTS = "besides any that its arguments take";
const list = (names: Names): string => names.join(", ");
const oneOf = (names: Names): string => (names.length > 1 ? "one of " : "") + list(names);
const shown = (value: unknown): string => (value === undefined ? "none" : showValue(value));
const TYPES: Readonly<Record<string, string>> = { integer: "an integer", any: "any value" };
const typeName = (type: string): string => TYPES[type] ?? `a ${type}`;

function range(min: number | undefined, max: number | undefined): string {
  if (min === undefined) return max === undefined ? "any number" : `numbers up to ${max}`;
  return max === undefined ? `numbers from ${min} up` : `numbers from ${min} to ${max}`;
}

/** Quotes the separator in a check such as `a list split at ,`, where it would read as the sentence's own punctuation. */
const checkName = (check: string): string => check.replace(/(?<= split at ).+?(?=(?: \(\w+\))?$)/, '"$&"');

/** Completes "the parser now ..." for each rule whose change can be reported in general terms. */
const RULE_PHRASES = {
  "needs-word": "needs at least one argument",
  "parent-first": "takes these flags after a command too",
  "flags-anywhere": "takes a command's flags before its name",
  "commands-first": "needs the command before any flag",
  "colon-paths": "takes commands joined by colons",
  "stops-at-word": "takes every word after the first argument as an argument",
  "camel-case": "takes each flag both in camel case and with dashes",
  negation: "takes a --no- form of every switch",
  dotted: "reads a dot in a flag as setting a field",
  "named-arguments": "takes arguments typed as flags",
  prefixes: "takes abbreviated flags",
  "no-clusters": "reads -ab as one flag",
  "dashed-values": "takes a value that starts with a dash",
  "missing-values": "fills in a value that is left out",
  "last-wins": "keeps only the last value of a repeated flag",
  "defaults-given": "counts a default as given, where one flag requires another",
  "defaults-conflict": "counts a default as given, where flags conflict",
  "defaults-unused": "leaves the defaults of options unused",
  "optional-clusters": "reads -ab as two flags, even if -a can take a value",
} satisfies Partial<Record<Rule, string>>;

export const hasRulePhrase = (rule: Rule): rule is keyof typeof RULE_PHRASES => rule in RULE_PHRASES;

/** Whether a change is one that the diff cannot judge. It is not known to break, so its level is `compatible`. */
export const isNotCompared = ({ level, message }: Change): boolean =>
  level === "compatible" && message.endsWith(" not compared");

const BREAKING = {
  programRenamed: (was: string, is: string) => `the program ${was} is now called ${is}`,
  commandRemoved: (name: string) => `the command ${name} is removed`,
  aliasLost: (word: string, name: string) => `${word} no longer runs the command ${name}`,
  selfAliasLost: (word: string) => `${word} no longer means the same as naming no command`,
  wordCaptured: (word: string, receiver: string) =>
    `${word} now runs a command, and is no longer a value for ${receiver}`,
  commandRequired: () => "a command is now required",
  defaultCommand: (was: string | undefined, is: string | undefined) =>
    `the default command changed from ${shown(was)} to ${shown(is)}`,
  removed: (name: string) => `${name} is removed`,
  moved: (name: string) => `${name} has moved`,
  spellingLost: (flag: string, kept: string) => `${flag} is removed; ${kept} remains`,
  spellingMoved: (flag: string, name: string) => `${flag} no longer means ${name}`,
  intercepted: (flag: string, owner: string) =>
    `${flag} is now taken by ${owner}, which reads its flags first`,
  dependent: (name: string, subjects: Names) => `${name} now depends on ${list(subjects)}`,
  trailing: (name: string) => `the words after -- now go to ${name}`,
  valueGained: (name: string) => `${name} now takes a value`,
  valueLost: (name: string) => `${name} no longer takes a value`,
  valueCount: (name: string, was: number, is: number) => `${name} takes ${is} values, not ${was}`,
  valueNeeded: (name: string) => `${name} now needs its value`,
  dashedValue: (name: string) =>
    `the value of ${name} is now optional, so it can no longer start with a dash`,
  attached: (name: string) => `the value of ${name} must now touch it`,
  detached: (name: string) => `the value of ${name} must now be the next word`,
  listLost: (name: string) => `${name} now takes only one value`,
  oneAtATime: (name: string) => `${name} now takes one value each time it is given`,
  listTakesArguments: (name: string) => `${name} now takes every word that follows`,
  unrepeatable: (name: string) => `${name} can no longer be repeated`,
  onlyChoices: (name: string, choices: Names) => `${name} now accepts only ${showValue(choices)}`,
  choicesLost: (name: string, choices: Names) => `${name} no longer accepts ${showValue(choices)}`,
  typeNarrowed: (name: string, type: string) => `${name} must now be ${typeName(type)}`,
  rangeNarrowed: (name: string, min?: number, max?: number) => `${name} now accepts only ${range(min, max)}`,
  checkGained: (name: string, check: string) => `${name} must now be ${checkName(check)}`,
  splitLost: (name: string, check: string) => `${name} is no longer ${checkName(check)}`,
  impliedValue: (name: string, field: string, was: unknown, is: unknown) =>
    `the ${field} of ${name} changed from ${shown(was)} to ${shown(is)}`,
  variableLost: (name: string, variables: Names) => `${name} no longer reads ${list(variables)}`,
  requires: (name: string, others: Names) => `${name} now requires ${list(others)}`,
  implies: (name: string, others: Names) => `${name} now implies ${list(others)}`,
  impliesLost: (name: string, others: Names) => `${name} no longer implies ${list(others)}`,
  required: (names: Names) => `${oneOf(names)} is now required`,
  conflict: (names: Names) => `${names.join(" and ")} can no longer be used together`,
  blocked: (name: string, other: string) =>
    `${name} can no longer be used, since it conflicts with ${other}, which has a default`,
  unknownFlagsRefused: () => "unknown flags are now refused",
  extraWordsRefused: () => "extra words are now refused",
  wordNeeded: () => "an argument is now required",
  /** `_levels` says how far above the reporting command the flags are declared. `moveFlagOrderToOwners` reads it. */
  flagsBeforeCommand: (_levels?: number) => "its flags must now come before the command",
  commandBeforeFlags: () => "a command's flags must now come after it",
  flagsEndAtWord: () => "flags after the first argument are now taken as arguments",
  flagsAfterWord: () => "words with a dash after the first argument are now taken as flags",
  dotsLost: () => "a dot in a flag no longer sets a field",
  prefixesLost: () => "flags can no longer be abbreviated",
  clustersLost: () => "short flags can no longer be joined",
  dashedValuesLost: () => "a value can no longer start with a dash",
  lastWins: () => "a repeated flag now keeps only its last value",
  defaultsUnused: (isNew: boolean) => `options ${isNew ? "no longer" : "now"} get their defaults`,
  optionalClusters: (flag: string, isNew: boolean) =>
    `what follows ${flag} in one word is now ${isNew ? "more flags, and not its value" : "its value, and not more flags"}`,
  negativeNumbers: (flag: string | undefined) =>
    flag
      ? `${flag} is now a flag, so a negative number may no longer be taken as an argument or a value`
      : "a negative number is no longer taken as an argument or a value",
  numberBesideCommands: () =>
    "a negative number is no longer taken as an argument, now that there are commands",
  flagValueLost: (name: string) => `the value of ${name} can no longer look like a flag`,
  moreWordsNeeded: (least: number) => `it now needs at least ${wordCount(least)}, ${BEYOND_ARGUMENTS}`,
  fewerWordsTaken: (most: number) => `it now takes at most ${wordCount(most)}, ${BEYOND_ARGUMENTS}`,
};

const COMPATIBLE = {
  commandAdded: (name: string) => `the command ${name} is added`,
  commandRenamed: (was: string, is: string) => `the command ${was} is now called ${is}`,
  aliasGained: (word: string, name: string) => `${word} now also runs the command ${name}`,
  selfAliasGained: (word: string) => `${word} now means the same as naming no command`,
  wordShared: (word: string) =>
    `${word} now names more than one command, and which of them runs is not compared`,
  flagShared: (flag: string) =>
    `${flag} now belongs to more than one option, and which of them gets it is not compared`,
  movedToDefault: (name: string, command: string) =>
    `${name} has moved to the default command ${command}, where it is not compared`,
  spacedCommands: (example: string) => `commands can now also be typed with spaces, as in ${example}`,
  standAlone: (isNew: boolean) =>
    `the command is ${isNew ? "now" : "no longer"} a program of its own, so its options and arguments are not compared`,
  opposite: (flag: string, opposite: string) =>
    `${opposite} is listed in place of ${flag}, which may still work; the default may have changed`,
  commandOptional: () => "a command is no longer required",
  added: (name: string) => `${name} is added`,
  spellingGained: (name: string, flags: Names) => `${name} can also be typed as ${list(flags)}`,
  oppositeGained: (name: string, flags: Names) => `${name} gains its opposite, ${list(flags)}`,
  oppositesJoined: (flag: string, opposite: string) =>
    `${flag} and ${opposite} now set one value, and what the program makes of that is not compared`,
  lessDependent: (name: string) => `${name} now applies in more cases`,
  global: (name: string) => `${name} is now a global option`,
  valueAllowed: (name: string) => `${name} now takes a value`,
  valueOptional: (name: string) => `the value of ${name} is now optional`,
  listGained: (name: string) => `${name} now takes every word that follows`,
  repeatable: (name: string) => `${name} can now be repeated`,
  anyValue: (name: string) => `${name} now accepts any value`,
  choicesGained: (name: string, choices: Names) => `${name} now also accepts ${showValue(choices)}`,
  typeChanged: (name: string, type: string) => `${name} now takes ${typeName(type)}`,
  valueForm: (name: string, form: string) =>
    `${name} now gives the program ${form}, and what it makes of that is not compared`,
  rangeWidened: (name: string, min?: number, max?: number) => `${name} now accepts ${range(min, max)}`,
  checkAllowed: (name: string, check: string) => `${name} can now be ${checkName(check)}`,
  checkLost: (name: string, check: string) => `${name} no longer has to be ${check}`,
  ownCheck: (name: string, isNew: boolean) =>
    `${name} is ${isNew ? "now" : "no longer"} read by a function of the program's, which is not compared`,
  variableGained: (name: string, variables: Names) => `${name} now reads ${list(variables)}`,
  variableAdded: (name: string, variables: Names) => `${name} now also reads ${list(variables)}`,
  impliesNew: (name: string, others: Names) => `${name} now implies ${list(others)}`,
  requiresLost: (name: string, others: Names) => `${name} no longer requires ${list(others)}`,
  optional: (names: Names) => `${oneOf(names)} is no longer required`,
  requiredRivals: (names: Names) =>
    `${names.join(" and ")} are required and exclude each other, and whether one of them is enough is not compared`,
  conflictLost: (names: Names) => `${names.join(" and ")} can now be used together`,
  unknownFlagsPass: () => "unknown flags are now let through",
  extraWordsPass: () => "extra words are now let through",
  flagValueGained: (name: string) => `the value of ${name} can now look like a flag`,
  wordLimits: (least: number, most: number) =>
    `it now takes ${most === Infinity ? `${least} or more words` : `from ${least} to ${wordCount(most)}`}, ${BEYOND_ARGUMENTS}`,
  commandSetting: (setting: string, change: SettingChange) =>
    `the setting ${setting} ${change}, and is not compared`,
  optionSetting: (name: string, setting: string, change: SettingChange) =>
    `the setting ${setting} of ${name} ${change}, and is not compared`,
  otherRule: (rule: keyof typeof RULE_PHRASES, isNew: boolean) =>
    `the parser ${isNew ? "now" : "no longer"} ${RULE_PHRASES[rule]}`,
};

const WORDING = {
  reworded: (subject: string, fields: Names) => `${subject} has new wording: ${list(fields)}`,
  defaultReworded: (name: string, was: unknown, is: unknown) =>
    `the default of ${name} is now shown as ${shown(is)}, in place of ${shown(was)}`,
  heading: (count: number, what: "options" | "commands", was?: string, is?: string) =>
    was === is
      ? `the heading ${was} has new wording: description`
      : `the heading of ${count} ${what} changed from ${shown(was)} to ${shown(is)}`,
  hidden: (subject: string) => `${subject} is now hidden`,
  unhidden: (subject: string) => `${subject} is no longer hidden`,
  deprecation: (subject: string, notice: boolean | string | undefined) =>
    `${subject} is ${notice ? "" : "no longer "}deprecated${notice && notice !== true ? `: ${notice}` : ""}`,
  unlisted: (names: Names) => `${list(names)} still works, and is no longer listed`,
  choicesReordered: (name: string) => `the choices of ${name} are in a new order`,
  reordered: (what: "options" | "commands") => `the ${what} are in a new order`,
};

const MESSAGES = { ...BREAKING, ...COMPATIBLE, ...WORDING };

export type Kind = keyof typeof MESSAGES;

/** Records a finding. The facts are the arguments of its kind's message. If it is about options, the first fact names them. */
export type Report = <Which extends Kind>(
  kind: Which,
  ...facts: Parameters<(typeof MESSAGES)[Which]>
) => void;

/** A change before it is put into words: its kind, the arguments of that kind's message, and the command's path. */
export interface Finding {
  readonly kind: Kind;
  readonly facts: readonly unknown[];
  readonly path: readonly string[];
}

export function toChange({ kind, facts, path }: Finding): Change {
  const level = kind in BREAKING ? "breaking" : kind in COMPATIBLE ? "compatible" : "wording";
  return { level, path, message: Reflect.apply(MESSAGES[kind], undefined, facts) };
}
