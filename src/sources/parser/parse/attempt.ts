import type { UsageError } from "../../../core/index.ts";
import { type Body, ParseFailure, type Spec } from "../declare/declaration.ts";
import { Input, type ParseSettings } from "./input.ts";
import { type Grammar, type Syntax, tokenize } from "./tokens.ts";

/** A program that makes this many declarations, beyond two for each word, is taken to be in an endless loop. */
const SPARE_STEPS = 10_000;

/** The result of running a program once over a command line that was split into flags and values by one grammar. */
export interface Attempt {
  readonly input: Input;
  /** The flags that the program declared in this attempt. */
  readonly declared: Grammar;
  /** The values that the command line gave before its first mistake, and every command that it named. */
  readonly settled: readonly (readonly [Spec, unknown])[];
  /** The commands that were typed, up to the first that was chosen by default. */
  readonly typedPath: readonly string[];
  /** The first mistake. */
  readonly failure: ParseFailure | undefined;
  /** What the program returned or threw. `undefined`: a final failure stopped it. */
  readonly end: { readonly value: unknown } | { readonly thrown: unknown } | undefined;
}

/** Adds a declaration's flags to `declared`. A `--no-cache` that is declared wins over the one derived from `--cache`. */
function learn(declared: Map<string, Syntax>, { grammar = [] }: Spec): void {
  for (const [flag, syntax] of grammar) {
    if (!declared.has(flag) || !syntax.isDerived) declared.set(flag, syntax);
  }
}

/** Runs a program once. After a mistake it goes on with made-up values, to learn the flags that are declared later. */
export function attemptParse(
  body: Body<unknown>,
  words: readonly string[],
  grammar: Grammar,
  settings: ParseSettings,
): Attempt {
  const input = new Input(tokenize(words, grammar), settings);
  const declared = new Map<string, Syntax>();
  const settled: [Spec, unknown][] = [];
  const typedPath: string[] = [];
  let failure: ParseFailure | undefined;
  const finish = (end: Attempt["end"]): Attempt => ({ input, declared, settled, typedPath, failure, end });
  const answer = (spec: Spec): { value: unknown } | undefined => {
    try {
      const { value, isGiven } = spec.read(input);
      if (isGiven && (spec.commands || !failure)) settled.push([spec, value]);
      if (isGiven && spec.commands && typedPath.length === input.path.length - 1)
        typedPath.push(String(value));
      return { value };
    } catch (thrown) {
      if (!(thrown instanceof ParseFailure)) throw thrown;
      failure ??= thrown;
      return thrown.isFinal ? undefined : spec.trials()[0];
    }
  };
  try {
    const running = body();
    let step = running.next();
    for (let steps = 0; !step.done; steps++) {
      if (typeof step.value?.read !== "function")
        throw new TypeError("A program must use its declarations with yield*, not yield.");
      if (steps > 2 * words.length + SPARE_STEPS)
        throw new RangeError("The program never stops declaring: it has an endless loop.");
      learn(declared, step.value);
      const answered = answer(step.value);
      if (!answered) return finish(undefined);
      step = running.next(answered.value);
    }
    return finish({ value: step.value });
  } catch (thrown) {
    return finish({ thrown });
  }
}

/** The error for the first positional that no declaration took, if there is one. */
export function unusedWordError({ input }: Attempt): UsageError | undefined {
  const word =
    input.tokens.positionals[input.next] ?? (input.usesTrailing ? undefined : input.tokens.trailing[0]);
  if (word === undefined) return undefined;
  if (input.possibleCommandTypo?.at === input.next) return input.possibleCommandTypo.error();
  return { message: { label: "unexpectedArgument", values: { value: JSON.stringify(word) } } };
}
