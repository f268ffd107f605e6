import type { Condition, Help, Option, UsageError } from "../../../core/index.ts";
import type { Input } from "../parse/input.ts";
import type { Syntax } from "../parse/tokens.ts";

/**
 * A made-up answer to a declaration. To learn what its help must list, the program is run with such answers:
 * `true` for `--retry`, say. Whatever it then goes on to declare is listed under `when`, here "When --retry is
 * given".
 */
export interface Trial {
  readonly value: unknown;
  readonly when: Condition;
}

/** A mistake in the command line. It is thrown, but is no `Error`: a stack trace would only cost time. */
export class ParseFailure {
  readonly error: UsageError;
  /** Whether the program stops here, as after an unknown command. Otherwise it goes on with a made-up value. */
  readonly isFinal: boolean;
  /** Whether the whole help is printed after the error. */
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

/** What `flag`, `option` and the other declarations yield to the parser: how to read a value, and how to show it in the help. */
export interface Spec {
  /** The declaration's rows in the help. */
  readonly options: readonly Option[];
  readonly commands?: readonly Help[];
  /** The flags of which at most one may be given. */
  readonly exclusive?: readonly string[] | undefined;
  readonly grammar?: readonly (readonly [flag: string, syntax: Syntax])[];
  /** Rows are listed in rising order of this number, which is 0 by default. It puts arguments in the order that they are typed. */
  readonly rank?: number;
  /**
   * The made-up answers to run the program with, to learn what its help must list. The first is what an empty
   * command line gives. With none, the run stops at this declaration.
   */
  readonly trials: () => readonly Trial[];
  /** Takes the declaration's value from the command line, or throws a `ParseFailure`. */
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

/** Identifies a declaration by its rows or commands, since the program makes new objects each time that it is run. */
export function keyOf({ options, commands }: Spec): string {
  return JSON.stringify(commands ?? options);
}

/** What every declaration can say for the help. */
export type Described = Pick<Option, "description" | "details" | "group" | "hidden" | "deprecated" | "meta">;

export function described({ description, details, group, hidden, deprecated, meta }: Described): Described {
  return { description, details, group, hidden, deprecated, meta };
}

/** The condition that a flag or argument is on the command line, or that it is not. */
export const given = (subject: string, isGiven: boolean): Condition => ({ subject, values: [isGiven] });
