import type { UsageError } from "../../../core/index.ts";
import type { Environment } from "../../../core/internal.ts";
import type { Occurrence, Tokens } from "./tokens.ts";

/** What a parse depends on, apart from its words. */
export interface Surroundings {
  readonly similarity: number | undefined;
  readonly env: Environment;
}

/** One run of a program over a command line: what it has taken, and how to give it back. */
export class Input {
  /** The commands named so far. */
  readonly path: string[] = [];
  /** For each option, its effective words. */
  readonly echoes: (() => string[])[] = [];
  /** Words for positionals that took their defaults, and the position that each goes before. */
  readonly fills: {
    readonly at: number;
    readonly isCommand: boolean;
    readonly words: () => string[] | undefined;
  }[] = [];
  /** The position after the last command, from which indexes count. */
  start = 0;
  usesIndexes = false;
  usesTrailing = false;
  /** An argument takes all that is left, so a word with a dash may have been meant for it. */
  takesAnyWords = false;
  /** What to report if the word that a default command was handed turns out to be unwanted. */
  doubtfulCommand: { readonly at: number; readonly error: () => UsageError } | undefined;
  readonly tokens: Tokens;
  readonly similarity: number | undefined;
  readonly env: Environment;

  readonly #taken: Uint8Array;
  #next = 0;

  constructor(tokens: Tokens, { similarity, env }: Surroundings) {
    this.tokens = tokens;
    this.similarity = similarity;
    this.env = env;
    this.#taken = new Uint8Array(tokens.positionals.length);
  }

  /** In the order that they were typed. */
  occurrencesOf(flags: readonly string[]): readonly Occurrence[] {
    const lists = flags
      .map((flag) => this.tokens.occurrences.get(flag) ?? [])
      .filter(({ length }) => length > 0);
    if (lists.length <= 1) return lists[0] ?? [];
    return ([] as Occurrence[]).concat(...lists).sort((a, b) => a.order - b.order);
  }

  /** The position of the first positional that nothing has taken, or their count. */
  get next(): number {
    while (this.#taken[this.#next]) this.#next++;
    return this.#next;
  }

  /** Takes the positionals in a range, as far as there are any. */
  take(from: number, to: number): string[] {
    const [first, last] = [Math.max(from, this.start), Math.max(to, 0)];
    this.#taken.fill(1, first, last);
    return this.tokens.positionals.slice(first, last);
  }

  takeTrailing(): string[] {
    this.usesTrailing = true;
    this.takesAnyWords = true;
    return [...this.tokens.trailing];
  }

  takeRest(): string[] {
    this.takesAnyWords = true;
    const { positionals } = this.tokens;
    const hasGaps = this.#taken.includes(1, this.next);
    const rest = hasGaps
      ? positionals.filter((_, index) => !this.#taken[index])
      : positionals.slice(this.next);
    this.#taken.fill(1);
    return rest;
  }
}
