import type { UsageError } from "../../../core/index.ts";
import { type Body, Refusal, type Spec } from "../declare/spec.ts";
import { Input, type Surroundings } from "./input.ts";
import { type Grammar, type Syntax, tokenize } from "./tokens.ts";

/** No program that ends declares this much more than it has arguments. */
const SPARE_STEPS = 10_000;

/** One run of a program over a command line, read with one grammar. */
export interface Run {
  readonly input: Input;
  /** The flags that this run declared. */
  readonly declared: Grammar;
  /** What the command line settled before the first mistake. */
  readonly settled: readonly (readonly [Spec, unknown])[];
  /** The commands that were typed, up to the first that was not. */
  readonly typedPath: readonly string[];
  readonly refusal: Refusal | undefined;
  /** How the program ended, unless it was stopped. */
  readonly end: { readonly value: unknown } | { readonly thrown: unknown } | undefined;
}

/** A flag that is spelt out wins over the `--no-` form of another. */
function learn(declared: Map<string, Syntax>, { grammar = [] }: Spec): void {
  for (const [flag, syntax] of grammar) {
    if (!declared.has(flag) || !syntax.name.startsWith("no ")) declared.set(flag, syntax);
  }
}

/** After a mistake the run goes on with made-up answers, to learn the flags that are declared later. */
export function runOnce(
  body: Body<unknown>,
  words: readonly string[],
  grammar: Grammar,
  surroundings: Surroundings,
): Run {
  const input = new Input(tokenize(words, grammar), surroundings);
  const declared = new Map<string, Syntax>();
  const settled: [Spec, unknown][] = [];
  const typedPath: string[] = [];
  let refusal: Refusal | undefined;
  const finish = (end: Run["end"]): Run => ({ input, declared, settled, typedPath, refusal, end });
  const answer = (spec: Spec): { value: unknown } | undefined => {
    try {
      const { value, isGiven } = spec.read(input);
      if (isGiven && (spec.commands || !refusal)) settled.push([spec, value]);
      if (isGiven && spec.commands && typedPath.length === input.path.length - 1)
        typedPath.push(String(value));
      return { value };
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      refusal ??= thrown;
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

/** The first positional that nothing took. */
export function leftover({ input }: Run): UsageError | undefined {
  const word =
    input.tokens.positionals[input.next] ?? (input.usesTrailing ? undefined : input.tokens.trailing[0]);
  if (word === undefined) return undefined;
  if (input.doubtfulCommand?.at === input.next) return input.doubtfulCommand.error();
  return { message: { label: "unexpectedArgument", values: { value: JSON.stringify(word) } } };
}
