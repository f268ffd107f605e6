import type { Condition, Help, Option, UsageError } from "../../../core/index.ts";
import type { Input } from "../parse/input.ts";
import type { Syntax } from "../parse/tokens.ts";

/** An answer for the search for help to try, and the condition that it stands for. */
export interface Trial {
  readonly value: unknown;
  readonly when: Condition;
}

/** What stops a parse. It is thrown, but is no `Error`: a stack trace would only cost time. */
export class Refusal {
  readonly error: UsageError;
  /** Nothing after this can be guessed, so the program is not run on. */
  readonly isFinal: boolean;
  readonly showsHelp: boolean;

  constructor(
    error: UsageError,
    { isFinal = false, showsHelp = false }: { isFinal?: boolean; showsHelp?: boolean } = {},
  ) {
    this.error = error;
    this.isFinal = isFinal;
    this.showsHelp = showsHelp;
  }
}

/** A value, and whether the command line gave it. */
export interface Answer {
  readonly value: unknown;
  readonly isGiven: boolean;
}

/** What a program yields. */
export interface Spec {
  /** Its rows in the help. */
  readonly options: readonly Option[];
  readonly commands?: readonly Help[];
  readonly exclusive?: readonly string[] | undefined;
  readonly grammar?: readonly (readonly [flag: string, syntax: Syntax])[];
  /** Positionals counted from the end are listed last, in this order. */
  readonly rank?: number;
  /** The first is the answer for a command line that says nothing. None: the program ends here. */
  readonly trials: () => readonly Trial[];
  readonly read: (input: Input) => Answer;
}

/** Use it with `yield*` in a program, to get its value. */
export interface Declaration<Value> {
  [Symbol.iterator](): Declaring<Value>;
}

/** What a generator returns that makes declarations, for parts of a program to be shared. */
export type Declaring<Result> = Generator<Spec, Result, unknown>;

/** A program's body. It is run many times, so it must have no side effects. */
export type Body<Result> = () => Declaring<Result>;

export function declare<Value>(spec: Spec): Declaration<Value> {
  return {
    *[Symbol.iterator]() {
      return (yield spec) as Value;
    },
  };
}

/** Each run makes its declarations anew, so they are recognised by what they say. */
export function keyOf({ options, commands }: Spec): string {
  return JSON.stringify(commands ?? options);
}

/** What every declaration can say for the help. */
export type Described = Pick<Option, "description" | "details" | "group" | "hidden" | "deprecated" | "meta">;

export function described({ description, details, group, hidden, deprecated, meta }: Described): Described {
  return { description, details, group, hidden, deprecated, meta };
}

export const given = (subject: string, isGiven: boolean): Condition => ({ subject, values: [isGiven] });
