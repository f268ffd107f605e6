import { type Help, renderHelp } from "../index.ts";
import { findCommand, isComplete, MAX_DEPTH } from "../internal.ts";
import { type Change, compareWords, lostAndGained, type Pair, type Report } from "./change.ts";
import { compareOptions } from "./options.ts";
import { compareRules } from "./rules.ts";
import { type Surface, surfaceOf } from "./surface.ts";

export const LEVELS: readonly Change["level"][] = ["breaking", "compatible", "wording"];

const namesOf = ({ name = "", aliases = [] }: Help): string[] => [name, ...aliases];
const defaultOf = ({ commands }: Help): Help | undefined => commands?.find(({ isDefault }) => isDefault);
const runsAlone = (help: Help): boolean =>
  Boolean(!help.commands?.length || help.commandOptional || defaultOf(help));

/** Pairs each old command with the one that its name, or else an alias, now runs. */
function matchCommands([before, after]: Pair<Help>, mayLackHidden: boolean, report: Report): Map<Help, Help> {
  const successors = new Map<Help, Help>();
  const run = (word: string): Help | undefined => after.commands?.[findCommand(after, word)];
  const namesakes = new Map<string | undefined, Help[]>();
  for (const command of after.commands ?? [])
    namesakes.set(command.name, [...(namesakes.get(command.name) ?? []), command]);
  const oldNames = new Set(before.commands?.map(({ name }) => name));
  for (const old of before.commands ?? []) {
    // Of two with one name, which is a mistake that lint reports, each keeps its turn.
    const twin = namesakes.get(old.name)?.shift();
    const found =
      twin ?? run(old.name ?? "") ?? old.aliases?.map(run).find((each) => each && !oldNames.has(each.name));
    if (!found) {
      report("breaking", `the command ${old.name} is removed`);
      continue;
    }
    successors.set(old, found);
    const [lost, gained] = lostAndGained([namesOf(old), namesOf(found)]);
    for (const word of lost) report("breaking", `${word} no longer runs the command ${found.name}`);
    if (found.name !== old.name) report("compatible", `the command ${old.name} is now called ${found.name}`);
    for (const word of gained.filter((each) => each !== found.name))
      report("compatible", `${word} now also runs the command ${found.name}`);
  }
  const kept = [...successors.values()];
  const isKept = new Set(kept);
  for (const command of after.commands ?? []) {
    if (!isKept.has(command) && !(mayLackHidden && command.hidden))
      report("compatible", `the command ${command.name} is added`);
  }
  const listed = (commands: readonly Help[]): Help[] =>
    commands.filter((each) => isKept.has(each) && !each.hidden);
  const order = listed(after.commands ?? []);
  if (listed([...isKept]).some((command, index) => command !== order[index]))
    report("wording", "the commands are in a new order");
  return successors;
}

function compareWithoutCommand(
  [before, after]: Pair<Help>,
  successors: ReadonlyMap<Help, Help>,
  mayLackHidden: boolean,
  report: Report,
): void {
  const [was, is] = [defaultOf(before), defaultOf(after)];
  if (runsAlone(before) !== runsAlone(after)) {
    report(
      runsAlone(after) ? "compatible" : "breaking",
      `a command is ${runsAlone(after) ? "no longer" : "now"} required`,
    );
  } else if ((was && successors.get(was)) !== is && !(mayLackHidden && is?.hidden && !was)) {
    report("breaking", `the default command changed from ${was?.name ?? "none"} to ${is?.name ?? "none"}`);
  }
}

/** `said` holds the findings of the commands above, which a global option would repeat on every page. */
function compareCommand(
  surfaces: Pair<Surface>,
  path: readonly string[],
  mayLackHidden: boolean,
  said: ReadonlySet<string>,
): Change[] {
  const [before, after] = surfaces;
  const pair = [before.help, after.help] as const;
  const changes: Change[] = [];
  const report: Report = (level, message) => void changes.push({ level, path, message });
  const isAboutGlobals = (message: string): boolean =>
    (message.match(/(?<=^| )-[^\s,;:]+/g) ?? [""])
      .slice(0, 1)
      .every((flag) => (before.byName.get(flag) ?? after.byName.get(flag))?.[0]?.isInherited);
  const aboutOptions = new Set(said);
  const own = new Set<string>();
  const reportOnce: Report = (level, message) => {
    if (!own.has(message) && !(said.has(message) && isAboutGlobals(message))) report(level, message);
    own.add(message);
    aboutOptions.add(message);
  };
  compareRules(surfaces, compareOptions(surfaces, mayLackHidden, reportOnce), mayLackHidden, reportOnce);
  const successors = matchCommands(pair, mayLackHidden, report);
  compareWithoutCommand(pair, successors, mayLackHidden, report);
  const fields = [
    "summary",
    "description",
    "usage",
    "header",
    "footer",
    "examples",
    "sections",
    "group",
  ] as const;
  compareWords(
    path.length > 0 ? "the command" : "the program",
    pair,
    fields,
    [before.wording, after.wording],
    report,
  );
  const below = Array.from(successors, ([old, found]) =>
    compareCommand(
      [surfaceOf(old, before), surfaceOf(found, after)],
      [...path, old.name ?? ""],
      mayLackHidden,
      aboutOptions,
    ),
  );
  return changes.concat(...below);
}

/** Refuses a malformed value, with the place, as a render would. Hidden commands count here, so they are shown. */
function check(help: Help): void {
  const unhidden = (command: Help, depth: number): Help =>
    Array.isArray(command?.commands) && depth <= MAX_DEPTH
      ? {
          ...command,
          commands: command.commands.map((each) => unhidden(each && { ...each, hidden: false }, depth + 1)),
        }
      : command;
  renderHelp(unhidden(help, 0), { all: true, format: { write: () => "" } });
}

/** What changed between two versions of a program's help, with what breaks a command line first. */
export function diffHelp(before: Help, after: Help): Change[] {
  for (const help of [before, after]) check(help);
  const changes = compareCommand([surfaceOf(before), surfaceOf(after)], [], !isComplete(before), new Set());
  if (before.name && after.name && !namesOf(after).includes(before.name)) {
    changes.unshift({
      level: "breaking",
      path: [],
      message: `the program ${before.name} is now called ${after.name}`,
    });
  }
  return LEVELS.flatMap((level) => changes.filter((change) => change.level === level));
}
