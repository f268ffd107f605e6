import type { Branch, Help, Phrase, UsageError } from "../../../core/index.ts";
import { conditionPhrase, optionsInTree, ownOptions, similarNames } from "../../../core/internal.ts";
import { type Problem, type StableRun, strayFlags } from "./run-until-stable.ts";

const standsFor = (typed: string, flag: string): boolean =>
  flag === typed || (typed.length > 2 && flag.startsWith(typed));
const hasFlag = (options: Help["options"], typed: string): boolean =>
  options?.some(({ flags = [], hidden }) => !hidden && flags.some((flag) => standsFor(typed, flag))) ?? false;

/** The visible commands that declare a flag, as they are typed. */
function commandsWith(flag: string, { commands = [] }: Help): string[] {
  return commands
    .filter(({ hidden }) => !hidden)
    .flatMap((command) =>
      hasFlag(ownOptions(command), flag)
        ? [command.name ?? ""]
        : commandsWith(flag, command).map((below) => `${command.name} ${below}`),
    );
}

function branchWith(flag: string, { branches = [] }: Help | Branch): Branch | undefined {
  return branches
    .map((branch) => (hasFlag(branch.options, flag) ? branch : branchWith(flag, branch)))
    .find(Boolean);
}

/** A flag that the program has, but not here: under which condition it applies, or to which commands. */
function misplaced(flag: string, path: readonly string[], help: Help): Phrase {
  const message: Phrase = { label: "inapplicableOption", values: { option: flag } };
  const pages = [help];
  for (const name of path) pages.push(pages.at(-1)?.commands?.find((each) => each.name === name) ?? {});
  const branch = pages.map((page) => branchWith(flag, page)).find(Boolean);
  if (branch) return { label: "onlyWhen", values: { message, condition: conditionPhrase(branch.when) } };
  const commands = commandsWith(flag, help).map((command) => JSON.stringify(command));
  return commands.length > 0 ? { label: "onlyFor", values: { message, commands } } : message;
}

/** What the user may have meant by a word in which a flag is unknown. */
function unknownFlag(
  flag: string,
  run: StableRun,
  { words, similarity }: Problem,
  known: readonly string[],
): UsageError {
  const unknown = (option: string): Phrase => ({ label: "unknownOption", values: { option } });
  const at = run.input.tokens.unknownAt.get(flag) ?? -1;
  const [before = "", word = flag] = [words[at - 1], words[at]];
  if (run.grammar.get(before)?.value === "required")
    return { message: unknown(flag), suggestions: [before.length > 2 ? `${before}=${word}` : before + word] };
  const [typed = word] = word.split("=", 1);
  // One dash too few. A short cluster would be the start of too many flags.
  const long = known.filter(
    (each) =>
      typed.length > 2 && (each === `-${typed}` || (typed.length > 3 && each.startsWith(`-${typed}`))),
  );
  if (long.length > 0) return { message: unknown(typed), suggestions: [...new Set(long)] };
  const suggestions = similarNames(flag, known, similarity);
  const mayBeArgument = run.input.takesAnyWords && (suggestions.length === 0 || word !== flag);
  return mayBeArgument
    ? { message: { label: "dashedArgument", values: { message: unknown(flag) } } }
    : { message: unknown(flag), suggestions };
}

export function strayFlagError(run: StableRun, problem: Problem): UsageError | undefined {
  const { builtIn, discovered } = problem;
  const stray = strayFlags(run, builtIn);
  if (stray.length === 0) return undefined;
  const elsewhere = optionsInTree(discovered()).flatMap(({ flags = [], hidden }) => (hidden ? [] : flags));
  const unknown = stray.find((flag) => !elsewhere.some((known) => standsFor(flag, known)));
  // A run that was stopped early might have gone on to declare it.
  if (unknown === undefined)
    return run.end && stray[0] ? { message: misplaced(stray[0], run.input.path, discovered()) } : undefined;
  const here = [...builtIn, ...run.declared]
    .filter(([, { isUnlisted }]) => !isUnlisted)
    .map(([flag]) => flag);
  return unknownFlag(unknown, run, problem, run.end ? here : [...here, ...elsewhere]);
}
