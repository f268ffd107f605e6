import { type Body, keyOf, type Spec } from "../declare/spec.ts";

/** Answers by the key of their declaration. */
export type Answers = ReadonlyMap<string, unknown>;

/** What a program declares under some answers, up to the first command that they do not choose. */
export interface Trace {
  readonly specs: ReadonlyMap<string, Spec>;
  readonly command: Spec | undefined;
  /** How many commands it passed. */
  readonly depth: number;
  /** It threw or failed, so what it did not declare proves nothing. */
  readonly isBroken: boolean;
}

/** A declaration seen this often in one run is in a loop. */
const MOST_REPEATS = 4;
const MOST_STEPS_IN_A_RUN = 2_000;
/** Past this many steps in all, answers are no longer varied; past twice as many, the search ends. */
const STEP_BUDGET = 200_000;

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

  run(answers: Answers): Trace {
    const specs = new Map<string, Spec>();
    const visits = new Map<string, number>();
    const lastStep = Math.min(this.#steps + MOST_STEPS_IN_A_RUN, 2 * STEP_BUDGET);
    let depth = 0;
    const end = (isBroken: boolean, command?: Spec): Trace => ({ specs, command, depth, isBroken });
    try {
      const running = this.#body();
      for (let step = running.next(); !step.done; ) {
        const spec = step.value;
        const key = keyOf(spec);
        const count = (visits.get(key) ?? 0) + 1;
        visits.set(key, count);
        if (count > 1) this.repeated.add(key);
        // A longer declaration costs more to recognise.
        this.#steps += 1 + Math.floor(key.length / 200);
        if (this.#steps > lastStep || count > (spec.commands ? 1 : MOST_REPEATS)) return end(true);
        if (spec.commands && !answers.has(key)) return end(false, spec);
        const trial = answers.has(key) ? { value: answers.get(key) } : spec.trials()[0];
        if (!trial) return end(true);
        if (spec.commands) depth++;
        else specs.set(key, spec);
        step = running.next(trial.value);
      }
      return end(false);
    } catch {
      return end(true);
    }
  }
}
