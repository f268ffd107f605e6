import { type Body, keyOf, type Spec } from "../declare/declaration.ts";

/** The values to give a program's declarations, each by the `keyOf` of its declaration. */
export type Answers = ReadonlyMap<string, unknown>;

/** What a program declares under some answers, up to the first choice of subcommand that has no answer. */
export interface Trace {
  readonly specs: ReadonlyMap<string, Spec>;
  /** The choice of subcommand at which the program was stopped, if any. */
  readonly command?: Spec;
  /** How many choices of subcommand were answered on the way. */
  readonly depth: number;
  /** Whether the program threw, called `fail` or was cut short. It might otherwise have declared more. */
  readonly hasFailed: boolean;
}

/** A program that makes one declaration more often than this is taken to be in a loop, and is cut short. */
const MOST_REPEATS = 4;
const MOST_STEPS_IN_A_RUN = 2_000;
/**
 * A step is one declaration. Past this many over all runs, no more answers are tried; past twice as many, the
 * search ends.
 */
const STEP_BUDGET = 200_000;

/** What one run of a program has declared so far. */
interface Progress {
  readonly specs: Map<string, Spec>;
  /** How often each declaration has been made. */
  readonly counts: Map<string, number>;
  /** This run is cut short when the count of steps, over all runs so far, reaches this. A step is one declaration. */
  readonly lastStep: number;
  depth: number;
}

type Ending = Pick<Trace, "hasFailed" | "command">;

/** Runs a program with made-up answers, within a budget. */
export class Tracer {
  /** The declarations that some run made more than once. */
  readonly repeated: Set<string> = new Set();
  readonly #body: Body<unknown>;
  #steps = 0;

  constructor(body: Body<unknown>) {
    this.#body = body;
  }

  get canVary(): boolean {
    return this.#steps < STEP_BUDGET;
  }

  /** Runs the program once. A declaration that has no answer gets its first trial. */
  run(answers: Answers): Trace {
    const lastStep = Math.min(this.#steps + MOST_STEPS_IN_A_RUN, 2 * STEP_BUDGET);
    const progress: Progress = { specs: new Map(), counts: new Map(), lastStep, depth: 0 };
    let ending: Ending;
    try {
      ending = this.#answerAll(answers, progress);
    } catch {
      ending = { hasFailed: true };
    }
    return { specs: progress.specs, depth: progress.depth, ...ending };
  }

  #answerAll(answers: Answers, progress: Progress): Ending {
    const running = this.#body();
    let step = running.next();
    while (!step.done) {
      const spec = step.value;
      const key = keyOf(spec);
      if (!this.#countStep(spec, key, progress)) return { hasFailed: true };
      if (spec.commands && !answers.has(key)) return { hasFailed: false, command: spec };
      const trial = answers.has(key) ? { value: answers.get(key) } : spec.trials()[0];
      if (!trial) return { hasFailed: true };
      if (spec.commands) progress.depth++;
      else progress.specs.set(key, spec);
      step = running.next(trial.value);
    }
    return { hasFailed: false };
  }

  /** Counts one declaration against the budget and the limit on repeats. Returns whether the run may go on. */
  #countStep(spec: Spec, key: string, { counts, lastStep }: Progress): boolean {
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    if (count > 1) this.repeated.add(key);
    // A declaration with long texts counts as several steps, since its key takes longer to make.
    this.#steps += 1 + Math.floor(key.length / 200);
    return this.#steps <= lastStep && count <= (spec.commands ? 1 : MOST_REPEATS);
  }
}
