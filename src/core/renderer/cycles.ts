// Finds users' displays that call each other without end, and names them, where the stack would only overflow.

import { HelpError } from "../model/error.ts";

export interface Call {
  readonly name: string;
  /** The `override` or `define` whose function is running. A call of `show` has none. */
  readonly change: object | undefined;
  readonly data: unknown;
}

/** Catches a cycle that copies its data on each turn. The deepest command tree needs far fewer calls. */
const MOST_NESTED_CALLS = 600;

/** The calls in progress, outermost first. Rendering is synchronous, so one list serves every render. */
const calls: Call[] = [];

function refuseCycle(repeated: Call): never {
  const start = calls.findLastIndex(({ change }) => change === repeated.change);
  const names = calls.slice(Math.max(0, start)).map(({ name }) => name);
  // `show("x")` and the override of "x" that it reaches are two calls, but one step of the chain.
  const [first, ...steps] = names.filter((name, index) => name !== names[index - 1]);
  const between = steps.at(-1) === repeated.name ? steps.slice(0, -1) : steps;
  const chain = [first, ...between, repeated.name].join(" -> ");
  throw new HelpError(
    `Displays depend on each other in a cycle: ${chain}. To use the display that you replace, call base.`,
  );
}

/** Runs a call, unless the same user's display is already drawing the same data. */
export function withoutCycle(call: Call, run: () => unknown): unknown {
  const isRepeat = ({ change, data }: Call): boolean => change === call.change && data === call.data;
  if (call.change && (calls.length > MOST_NESTED_CALLS || calls.some(isRepeat))) refuseCycle(call);
  calls.push(call);
  try {
    return run();
  } finally {
    calls.pop();
  }
}
