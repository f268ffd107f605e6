import type { Help } from "../../../core/index.ts";
import { optionsInTree } from "../../../core/internal.ts";
import type { Body } from "../declare/declaration.ts";
import { type Attempt, attemptParse, unusedWordError } from "./attempt.ts";
import type { ParseSettings } from "./input.ts";
import type { Grammar, Syntax } from "./tokens.ts";

// Whether "3" in `--times 3` is a value or a positional depends on a declaration that the program
// may not have reached yet. So the program is run again with the flags that it declared, until they stop changing.

const MOST_ATTEMPTS = 100;

export const BUILT_IN: Readonly<Record<"help" | "version", Syntax>> = {
  help: { value: "optional", name: "built-in help" },
  version: { value: "none", name: "built-in version" },
};

/** An attempt that the result can be taken from, with the grammar by which it split the command line. */
export interface FinalAttempt extends Attempt {
  readonly grammar: Grammar;
}

/** A program, and the command line that it is to parse. */
export interface ParseRequest extends ParseSettings {
  readonly body: Body<unknown>;
  readonly words: readonly string[];
  /** The flags for help and the version. */
  readonly builtIn: Grammar;
  /** The whole program's help. Discovering it is slow, so a command line that parses without it does not ask. */
  readonly discovered: () => Help;
}

/** Every flag of every command and branch in a help. */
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

/** A text by which a grammar that has been tried is recognised, whatever the order of its flags. */
const signature = (grammar: Grammar): string =>
  JSON.stringify([...grammar].sort(([a], [b]) => (a < b ? -1 : 1)));

/**
 * The flags that the user typed and the program did not declare in this attempt. Of the flags that are in no
 * grammar, such as typing mistakes, only the first is included.
 */
export function undeclaredFlags(
  { input: { tokens }, declared, grammar }: FinalAttempt,
  builtIn: Grammar,
): string[] {
  const undeclared = [...tokens.occurrences.keys()].filter(
    (flag) => !declared.has(flag) && grammar.get(flag) !== builtIn.get(flag),
  );
  return [...[...tokens.unknownAt.keys()].slice(0, 1), ...undeclared];
}

/** Whether an attempt split the command line as the flags that it went on to declare require. */
const isConsistent = ({ declared, grammar }: FinalAttempt): boolean =>
  [...declared].every(
    ([flag, { value, name }]) => grammar.get(flag)?.value === value && grammar.get(flag)?.name === name,
  );

/** Whether the program returned a value, and every word of the command line was understood and used. */
function hasSucceeded(attempt: FinalAttempt, builtIn: Grammar): boolean {
  const { end, failure, input } = attempt;
  if (!end || "thrown" in end || failure || input.tokens.ambiguity) return false;
  return !unusedWordError(attempt) && undeclaredFlags(attempt, builtIn).length === 0;
}

/** Whether a failed attempt got further than the best so far, so that its error is more likely to be the user's real mistake. */
function getsFurther(attempt: Attempt, best: Attempt | undefined): boolean {
  if (!best || best.input.tokens.ambiguity) return true;
  return attempt.typedPath.length > best.typedPath.length || Boolean(attempt.end && !best.end);
}

/** The first attempt that succeeds or, once no new grammar is left to try, the failed attempt that got furthest. */
export function attemptUntilStable(request: ParseRequest): FinalAttempt {
  const { body, words, builtIn, discovered } = request;
  const attemptWith = (grammar: Grammar): FinalAttempt => ({
    ...attemptParse(body, words, grammar, request),
    grammar,
  });
  if (!words.some((word) => word.startsWith("-"))) return attemptWith(builtIn);
  const tried = new Set<string>();
  let hasSearched = false;
  const nextGrammar = ({ grammar, declared, end, input }: FinalAttempt): Grammar => {
    // A program that was stopped has not declared all its flags, so those from earlier attempts are kept.
    const learnt = new Map([...(end ? builtIn : grammar), ...declared]);
    if (!tried.has(signature(learnt)) || input.tokens.unknownAt.size === 0 || hasSearched) return learnt;
    // A flag is still unknown. It may belong to a command or branch that no attempt has reached.
    hasSearched = true;
    return new Map([...builtIn, ...grammarIn(discovered()), ...declared]);
  };
  let grammar = builtIn;
  let best: FinalAttempt | undefined;
  for (;;) {
    tried.add(signature(grammar));
    const attempt = attemptWith(grammar);
    if (isConsistent(attempt)) {
      if (hasSucceeded(attempt, builtIn)) return attempt;
      if (getsFurther(attempt, best)) best = attempt;
    }
    grammar = nextGrammar(attempt);
    if (tried.has(signature(grammar)) || tried.size > MOST_ATTEMPTS) return best ?? attempt;
  }
}
