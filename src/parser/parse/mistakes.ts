import type { Help, UsageError } from "../../index.ts";
import { optionsWithin, similarNames } from "../../internal.ts";
import { Refusal } from "../declare/spec.ts";
import { leftover } from "./run-once.ts";
import { BUILT_IN, type Problem, type StableRun, strayFlags } from "./run-until-stable.ts";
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

function strayFlagError(
  run: StableRun,
  { builtIn, discovered, similarity }: Problem,
): UsageError | undefined {
  const stray = strayFlags(run, builtIn);
  if (stray.length === 0) return undefined;
  const anywhere = (help: Help): string[] =>
    optionsWithin(help).flatMap(({ flags = [], hidden }) => (hidden ? [] : flags));
  const elsewhere = anywhere(discovered());
  const unknown = stray.find(
    (flag) => !elsewhere.some((known) => known === flag || (flag.length > 2 && known.startsWith(flag))),
  );
  if (unknown === undefined) {
    // A run that was stopped early might have gone on to declare it.
    return run.end && stray[0]
      ? { message: { label: "inapplicableOption", values: { option: stray[0] } } }
      : undefined;
  }
  const here = [...builtIn, ...run.declared]
    .filter(([, { isUnlisted }]) => !isUnlisted)
    .map(([flag]) => flag);
  const suggestions = similarNames(unknown, run.end ? here : [...here, ...elsewhere], similarity);
  return { message: { label: "unknownOption", values: { option: unknown } }, suggestions };
}

/** A mistyped flag comes first, since it is the likely cause of whatever else went wrong. */
export function findMistake(run: StableRun, problem: Problem): Refusal | undefined {
  const mistyped = run.input.tokens.ambiguity ?? strayFlagError(run, problem);
  if (mistyped) return new Refusal(mistyped);
  if (run.refusal) return run.refusal;
  const unwanted = run.end && "value" in run.end && leftover(run);
  return unwanted ? new Refusal(unwanted) : undefined;
}
