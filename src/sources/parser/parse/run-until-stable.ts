import type { Help } from "../../../core/index.ts";
import { optionsInTree } from "../../../core/internal.ts";
import type { Body } from "../declare/spec.ts";
import type { Surroundings } from "./input.ts";
import { leftover, type Run, runOnce } from "./run-once.ts";
import type { Grammar, Syntax } from "./tokens.ts";

// Whether "3" in `--times 3` is a value or a positional depends on a declaration that the program
// may not have reached yet. So it is run again with what each run has taught, until that is stable.

const MOST_RUNS = 100;

export const BUILT_IN: Readonly<Record<"help" | "version", Syntax>> = {
  help: { value: "optional", name: "built-in help" },
  version: { value: "none", name: "built-in version" },
};

export interface StableRun extends Run {
  readonly grammar: Grammar;
}

export interface Problem extends Surroundings {
  readonly body: Body<unknown>;
  readonly words: readonly string[];
  readonly builtIn: Grammar;
  /** The whole program's help, which is searched for only when a flag stays unknown. */
  readonly discovered: () => Help;
}

function grammarIn(help: Help): Grammar {
  return new Map(
    optionsInTree(help).flatMap(({ flags = [], metavar, optionalValue, hidden }) => {
      const value = optionalValue ? "optional" : "required";
      return flags.map(
        (flag) =>
          [flag, { value: metavar ? value : "none", name: flags[0] ?? flag, isUnlisted: hidden }] as const,
      );
    }),
  );
}

const signature = (grammar: Grammar): string =>
  JSON.stringify([...grammar].sort(([a], [b]) => (a < b ? -1 : 1)));

/** The flags on the command line that this run did not declare. */
export function strayFlags({ input: { tokens }, declared, grammar }: StableRun, builtIn: Grammar): string[] {
  const undeclared = [...tokens.occurrences.keys()].filter(
    (flag) => !declared.has(flag) && grammar.get(flag) !== builtIn.get(flag),
  );
  return [...[...tokens.unknownAt.keys()].slice(0, 1), ...undeclared];
}

export function runUntilStable(problem: Problem): StableRun {
  const { body, words, builtIn, discovered } = problem;
  const hasFlags = words.some((word) => word.startsWith("-"));
  const tried = new Set<string>();
  let grammar = builtIn;
  let best: StableRun | undefined;
  let hasSearched = false;
  for (;;) {
    tried.add(signature(grammar));
    const run: StableRun = { ...runOnce(body, words, grammar, problem), grammar };
    const { tokens } = run.input;
    const isInformed = [...run.declared].every(
      ([flag, { value, name }]) => grammar.get(flag)?.value === value && grammar.get(flag)?.name === name,
    );
    const isClean =
      run.end &&
      "value" in run.end &&
      !run.refusal &&
      !tokens.ambiguity &&
      !leftover(run) &&
      strayFlags(run, builtIn).length === 0;
    if (!hasFlags || (isInformed && isClean)) return run;
    // Of the runs that read the command line as their own declarations ask, the one that got furthest.
    if (
      isInformed &&
      (!best ||
        run.typedPath.length > best.typedPath.length ||
        (run.end && !best.end) ||
        best.input.tokens.ambiguity)
    )
      best = run;
    let next: Grammar = new Map([...(run.end ? builtIn : grammar), ...run.declared]);
    if (tried.has(signature(next)) && tokens.unknownAt.size > 0 && !hasSearched) {
      hasSearched = true;
      next = new Map([...builtIn, ...grammarIn(discovered()), ...run.declared]);
    }
    if (tried.has(signature(next)) || tried.size > MOST_RUNS) return best ?? run;
    grammar = next;
  }
}
