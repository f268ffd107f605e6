import type { Help } from "../../../core/index.ts";
import { findCommand } from "../../../core/internal.ts";
import { unknownCommand } from "../declare/positionals.ts";
import { Refusal } from "../declare/spec.ts";
import { leftover } from "./run-once.ts";
import { BUILT_IN, type Problem, type StableRun } from "./run-until-stable.ts";
import { strayFlagError } from "./stray-flags.ts";
import type { Occurrence } from "./tokens.ts";

/** The last use of a built-in flag, unless the program has taken that flag for itself. */
export function findBuiltIn(
  { input, grammar, declared }: StableRun,
  which: keyof typeof BUILT_IN,
): Occurrence | undefined {
  const flags = [...grammar]
    .filter(([flag, syntax]) => syntax === BUILT_IN[which] && !declared.has(flag))
    .map(([flag]) => flag);
  return input.occurrencesOf(flags).at(-1);
}

/** The page that `help` asks for where a command is due, as in `help add` and `remote help add`. */
export function findHelpCommand(
  { input, typedPath }: StableRun,
  { discovered, similarity }: Problem,
): string[] | Refusal | undefined {
  const { positionals } = input.tokens;
  if (positionals[input.start] !== "help") return undefined;
  const childOf = (page: Help | undefined, name: string): Help | undefined =>
    page?.commands?.[findCommand(page, name)];
  let page = typedPath.reduce(childOf, discovered());
  if (!page?.commands || childOf(page, "help")) return undefined;
  const path = [...typedPath];
  for (const word of positionals.slice(input.start + 1)) {
    const commands: readonly Help[] = page?.commands ?? [];
    page = childOf(page, word);
    if (!page) return new Refusal(unknownCommand(word, commands, similarity));
    path.push(page.name ?? word);
  }
  return path;
}

/** A mistyped flag comes first, since it is the likely cause of whatever else went wrong. */
export function findMistake(run: StableRun, problem: Problem): Refusal | undefined {
  const mistyped = run.input.tokens.ambiguity ?? strayFlagError(run, problem);
  if (mistyped) return new Refusal(mistyped);
  if (run.refusal) return run.refusal;
  const unwanted = run.end && "value" in run.end && leftover(run);
  return unwanted ? new Refusal(unwanted) : undefined;
}
