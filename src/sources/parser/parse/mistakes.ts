import type { Help } from "../../../core/index.ts";
import { findCommand } from "../../../core/internal.ts";
import { ParseFailure } from "../declare/declaration.ts";
import { unknownCommand } from "../declare/positionals.ts";
import { unusedWordError } from "./attempt.ts";
import { BUILT_IN, type FinalAttempt, type ParseRequest } from "./attempt-until-stable.ts";
import type { Occurrence } from "./tokens.ts";
import { undeclaredFlagError } from "./undeclared-flags.ts";

/** The last use of a built-in flag, unless the program has taken that flag for itself. */
export function findBuiltIn(
  { input, grammar, declared }: FinalAttempt,
  which: keyof typeof BUILT_IN,
): Occurrence | undefined {
  const flags = [...grammar]
    .filter(([flag, syntax]) => syntax === BUILT_IN[which] && !declared.has(flag))
    .map(([flag]) => flag);
  return input.occurrencesOf(flags).at(-1);
}

/** The path that `help add` or `remote help add` asks for, or a failure if it names no command. `undefined`: the line is no such request. */
export function findHelpCommand(
  { input, typedPath }: FinalAttempt,
  { discovered, similarity }: ParseRequest,
): string[] | ParseFailure | undefined {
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
    if (!page) return new ParseFailure(unknownCommand(word, commands, similarity));
    path.push(page.name ?? word);
  }
  return path;
}

/** The mistake to report, if any. A mistyped flag comes first, since it is the likely cause of whatever else went wrong. */
export function findMistake(attempt: FinalAttempt, request: ParseRequest): ParseFailure | undefined {
  const mistyped = attempt.input.tokens.ambiguity ?? undeclaredFlagError(attempt, request);
  if (mistyped) return new ParseFailure(mistyped);
  if (attempt.failure) return attempt.failure;
  const unwanted = attempt.end && "value" in attempt.end && unusedWordError(attempt);
  return unwanted ? new ParseFailure(unwanted) : undefined;
}
