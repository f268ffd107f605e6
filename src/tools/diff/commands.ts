import type { Help } from "../../core/index.ts";
import { choiceValue, findCommand } from "../../core/internal.ts";
import { lostAndGained } from "./change.ts";
import { type Context, defaultOf, hasPrinted, isMixed, isUneven, runsAlone } from "./context.ts";
import { fits } from "./domain.ts";
import { isBuiltIn } from "./printed.ts";
import { isArgument, nameOf, type Surface, surfaceOf } from "./surface.ts";

const listedNames = ({ name = "", aliases = [] }: Help): string[] => [name, ...aliases];
export const namesOf = (help: Help): string[] => [...listedNames(help), ...(help.unlistedAliases ?? [])];

/** The command that a word runs. */
export const commandFor = (help: Help, word: string): Help | undefined =>
  help.commands?.[findCommand(help, word)] ??
  help.commands?.find(({ unlistedAliases }) => unlistedAliases?.includes(word));

/** The argument that a word was a value for, where a command could have stood. */
export function argumentFor(word: string, surface: Surface): string | undefined {
  const fallback = defaultOf(surface.help);
  if (fallback)
    return commandFor(fallback, word)
      ? `the command ${fallback.name}`
      : argumentFor(word, surfaceOf(fallback, surface));
  const first = surface.accepted.find(
    (each) => isArgument(each) && !each.option.global && !each.option.trailing,
  )?.option;
  const isChoice = !first?.choices?.length || first.choices.map(choiceValue).includes(word);
  return first && runsAlone(surface) && isChoice && fits(word, first) ? nameOf(first) : undefined;
}

/** Whether the version that lacks a command could have it all the same. A page lists `db` for `db:migrate`. */
function mayHave({ help, isPrinted }: Surface, { name = "", hidden }: Help, context: Context): boolean {
  const isTopic = (other: Help): boolean =>
    name.startsWith(`${other.name}:`) || Boolean(other.name?.startsWith(`${name}:`));
  return (
    isMixed(context) &&
    ((isPrinted && Boolean(hidden)) || isBuiltIn([name]) || Boolean(help.commands?.some(isTopic)))
  );
}

function compareNames(old: Help, found: Help, context: Context): string[] {
  const {
    surfaces: [before, after],
    report,
  } = context;
  const name = found.name ?? "";
  const known = isUneven(context) ? listedNames : namesOf;
  const [lost] = lostAndGained([known(old), namesOf(found)]);
  if (before.isPrinted || !after.isPrinted) for (const word of lost) report("aliasLost", word, name);
  if (found.name !== old.name) report("commandRenamed", old.name ?? "", name);
  if (isMixed(context)) return [];
  const [, gained] = lostAndGained([namesOf(old), known(found)]);
  for (const word of gained.filter((each) => each !== name)) report("aliasGained", word, name);
  const unlisted = listedNames(old).filter((word) => found.unlistedAliases?.includes(word));
  if (unlisted.length > 0) report("unlisted", unlisted);
  return gained;
}

/** Pairs each old command with the one that its name, or else an alias, now runs. */
export function matchCommands(context: Context): Map<Help, Help> {
  const {
    surfaces: [before, after],
    report,
    mayLackHidden,
  } = context;
  const successors = new Map<Help, Help>();
  const run = (word: string): Help | undefined => commandFor(after.help, word);
  const namesakes = new Map<string | undefined, Help[]>();
  for (const command of after.help.commands ?? [])
    namesakes.set(command.name, [...(namesakes.get(command.name) ?? []), command]);
  const oldNames = new Set(before.help.commands?.map(({ name }) => name));
  const newWords: string[] = [];
  for (const old of before.help.commands ?? []) {
    // Of two with one name, which is a mistake that lint reports, each keeps its turn.
    const twin = namesakes.get(old.name)?.shift();
    const found =
      twin ?? run(old.name ?? "") ?? old.aliases?.map(run).find((each) => each && !oldNames.has(each.name));
    if (found) {
      successors.set(old, found);
      newWords.push(...compareNames(old, found, context));
    } else if (!mayHave(after, old, context)) {
      report("commandRemoved", old.name ?? "");
    }
  }
  const kept = new Set(successors.values());
  for (const command of after.help.commands ?? []) {
    const isOld =
      kept.has(command) || (command.hidden && (mayLackHidden || commandFor(before.help, command.name ?? "")));
    if (isOld || mayHave(before, command, context)) continue;
    report("commandAdded", command.name ?? "");
    newWords.push(...namesOf(command));
  }
  // A printed page may show its commands as an argument.
  for (const word of before.isPrinted ? [] : new Set(newWords)) {
    const argument = !commandFor(before.help, word) && argumentFor(word, before);
    if (argument) report("wordCaptured", word, argument);
  }
  const listed = (commands: readonly Help[]): Help[] =>
    commands.filter((each) => kept.has(each) && !each.hidden);
  const order = listed(after.help.commands ?? []);
  if (!isMixed(context) && listed([...kept]).some((command, index) => command !== order[index]))
    report("reordered", "commands");
  return successors;
}

/** Compares what happens when no command is named. */
export function compareWithoutCommand(successors: ReadonlyMap<Help, Help>, context: Context): void {
  const {
    surfaces: [before, after],
    report,
    mayLackHidden,
  } = context;
  const [was, is] = [defaultOf(before.help), defaultOf(after.help)];
  if (hasPrinted(context) && !(was && is)) return;
  if (runsAlone(before) !== runsAlone(after)) {
    // A file from an earlier release may not say that a command runs alone.
    if (!runsAlone(after)) report("commandRequired");
    else if (!isUneven(context) || is) report("commandOptional");
  } else if (
    (was && successors.get(was)) !== is &&
    !((mayLackHidden || isUneven(context)) && is?.hidden && !was)
  ) {
    report("defaultCommand", was?.name, is?.name);
  }
}
