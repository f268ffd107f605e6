import type { UsageError } from "../../../core/index.ts";
import type { Environment } from "../../../core/internal.ts";
import type { Occurrence, Tokens } from "./tokens.ts";

/** What a parse depends on, apart from its words. */
export interface ParseSettings {
  readonly similarity: number | undefined;
  readonly env: Environment;
}

/** A command line as the declarations read it. It records what they have taken, and what `effectiveArgs` needs to write it anew. */
export class Input {
  /** The commands named so far. */
  readonly path: string[] = [];
  /** For each option read so far, a function that gives the words which spell out its value, such as `--port=80`. */
  readonly effectiveOptions: (() => string[])[] = [];
  /**
   * The arguments and commands that were not typed and took their defaults. `at` is where each would be typed,
   * and `words` spells out its default. If one cannot be spelt out, nor are the later ones, which would take its
   * place.
   */
  readonly omittedPositionals: {
    readonly at: number;
    readonly isCommand: boolean;
    readonly words: () => string[] | undefined;
  }[] = [];
  /** The position after the last command, from which indexes count. */
  start = 0;
  /** Whether an argument was declared with `at`, `before` or `after`. */
  usesIndexes = false;
  /** Whether an argument has taken the words after `--`. */
  usesTrailing = false;
  /** Whether an argument takes all the remaining words, so that an unknown flag may have been meant as one of them. */
  takesAnyWords = false;
  /** A word that names no command and so went to the default command. If nothing takes it, it is reported as an unknown command. */
  possibleCommandTypo: { readonly at: number; readonly error: () => UsageError } | undefined;
  readonly tokens: Tokens;
  readonly similarity: number | undefined;
  readonly env: Environment;

  readonly #taken: Uint8Array;
  #next = 0;

  constructor(tokens: Tokens, { similarity, env }: ParseSettings) {
    this.tokens = tokens;
    this.similarity = similarity;
    this.env = env;
    this.#taken = new Uint8Array(tokens.positionals.length);
  }

  /** Every use of any of some flags, in the order that they were typed. */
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
