import type { Help } from "../../core/index.ts";
import type { CommandInterface } from "./command-interface.ts";
import type { Comparison } from "./comparison.ts";
import { both, lostAndGained, type Pair } from "./pair.ts";
import {
  allNames,
  commandFor,
  defaultCommandOf,
  listedNames,
  receiverOf,
  runsAlone,
} from "./positional-words.ts";

/** From each old subcommand to the new one that its name now runs, or else to a newly named one that an alias runs. */
export function matchCommands({ before, after }: Comparison): Map<Help, Help> {
  const successors = new Map<Help, Help>();
  const nowRuns = (word: string): Help | undefined => commandFor(after.help, word);
  // Two commands with one name, which is a mistake that lint reports, are paired in their order.
  const unmatched = new Map<string | undefined, Help[]>();
  for (const command of after.help.commands ?? [])
    unmatched.set(command.name, [...(unmatched.get(command.name) ?? []), command]);
  const oldNames = new Set(before.help.commands?.map(({ name }) => name));
  for (const old of before.help.commands ?? []) {
    const found =
      unmatched.get(old.name)?.shift() ??
      nowRuns(old.name ?? "") ??
      old.aliases?.map(nowRuns).find((each) => each && !oldNames.has(each.name));
    if (found) successors.set(old, found);
  }
  return successors;
}

/** Compares the name and aliases of two versions of a subcommand. Returns the words that run only the new version. */
function compareNames([old, found]: Pair<Help>, { comparable, report }: Comparison): string[] {
  const name = found.name ?? "";
  const comparableNames = comparable.unlistedSpellings ? allNames : listedNames;
  const [lost] = lostAndGained([comparableNames(old), allNames(found)]);
  if (comparable.lostSpellings) for (const word of lost) report("aliasLost", word, name);
  if (found.name !== old.name) report("commandRenamed", old.name ?? "", name);
  if (!comparable.gainedSpellings) return [];
  const [, gained] = lostAndGained([allNames(old), comparableNames(found)]);
  for (const word of gained.filter((each) => each !== name)) report("aliasGained", word, name);
  const unlisted = listedNames(old).filter((word) => found.unlistedAliases?.includes(word));
  if (unlisted.length > 0) report("unlisted", unlisted);
  return gained;
}

const selfAliasesOf = ({ help }: CommandInterface): readonly string[] => help.actual?.selfAliases ?? [];

/** Compares the words that run a command itself in place of a subcommand. Returns those that are new. */
function compareSelfAliases({ before, after, comparable, report }: Comparison): string[] {
  if (!comparable.parserRules) return [];
  const [lost, gained] = lostAndGained(both([before, after], selfAliasesOf));
  // The name of a default command also means the same as naming none.
  for (const word of lost) if (!commandFor(after.help, word)?.isDefault) report("selfAliasLost", word);
  for (const word of gained) report("selfAliasGained", word);
  return gained;
}

/** The new subcommands that the old version certainly did not have. `kept` are those that an old one has become. */
function addedCommands(kept: ReadonlySet<Help>, { before, after, comparable }: Comparison): Help[] {
  const mayBeOld = (command: Help): boolean =>
    Boolean(command.hidden && (!comparable.gainedHidden || commandFor(before.help, command.name ?? ""))) ||
    comparable.mayHaveCommand(before, command);
  return (after.help.commands ?? []).filter((command) => !kept.has(command) && !mayBeOld(command));
}

/** Reports each word that now runs a subcommand and used to be an argument: `list` in `kiln list`, for `kiln <file>`. */
function reportCapturedWords(words: readonly string[], { before, comparable, report }: Comparison): void {
  if (!comparable.capturedWords) return;
  for (const word of new Set(words)) {
    const ranCommand = commandFor(before.help, word) || selfAliasesOf(before).includes(word);
    const receiver = !ranCommand && receiverOf(word, before);
    if (receiver) report("wordCaptured", word, receiver);
  }
}

/** Reports each word that ran one subcommand, and that another now has too. Parsers differ in which they then run. */
function reportSharedWords(words: readonly string[], { before, after, report }: Comparison): void {
  for (const word of new Set(words.filter((each) => commandFor(before.help, each)))) {
    const owners = after.help.commands?.filter((command) => allNames(command).includes(word)) ?? [];
    if (owners.length > 1) report("wordShared", word);
  }
}

function compareOrder(kept: ReadonlySet<Help>, { after, comparable, report }: Comparison): void {
  const listed = (commands: readonly Help[]): Help[] =>
    commands.filter((each) => kept.has(each) && !each.hidden);
  const order = listed(after.help.commands ?? []);
  if (comparable.wording && listed([...kept]).some((command, index) => command !== order[index]))
    report("reordered", "commands");
}

/** Compares what happens when no subcommand is named: an error, the command itself, or a default command. */
function compareRunningAlone(successors: ReadonlyMap<Help, Help>, comparison: Comparison): void {
  const { before, after, comparable, report } = comparison;
  if (!comparable.runningAlone) return;
  if (runsAlone(before) !== runsAlone(after)) {
    if (!runsAlone(after)) report("commandRequired");
    else if (comparable.commandNowOptional) report("commandOptional");
    return;
  }
  const [was, is] = [defaultCommandOf(before.help), defaultCommandOf(after.help)];
  const isSame = was ? successors.get(was) === is : !is || (is.hidden && !comparable.gainedHiddenOptions);
  if (!isSame) report("defaultCommand", was?.name, is?.name);
}

/** Compares which subcommands two versions of a command have, and what they are called, but not their contents. */
export function compareCommandLists(successors: ReadonlyMap<Help, Help>, comparison: Comparison): void {
  const { before, after, comparable, report } = comparison;
  const newWords = compareSelfAliases(comparison);
  for (const old of before.help.commands ?? []) {
    const found = successors.get(old);
    if (found) newWords.push(...compareNames([old, found], comparison));
    else if (!comparable.mayHaveCommand(after, old)) report("commandRemoved", old.name ?? "");
  }
  const kept = new Set(successors.values());
  for (const command of addedCommands(kept, comparison)) {
    report("commandAdded", command.name ?? "");
    newWords.push(...allNames(command));
  }
  reportCapturedWords(newWords, comparison);
  reportSharedWords(newWords, comparison);
  compareOrder(kept, comparison);
  compareRunningAlone(successors, comparison);
}
