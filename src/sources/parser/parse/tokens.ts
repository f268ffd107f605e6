import type { UsageError } from "../../../core/index.ts";
import { DECIMAL } from "../declare/value-types.ts";

/** What must be known about a flag to tell its value from a positional argument. */
export interface Syntax {
  readonly value: "none" | "required" | "optional";
  /** Flags of one option share a name, so a prefix of two of them is not ambiguous. */
  readonly name: string;
  /** Whether the help leaves the flag out. Such a flag cannot be abbreviated, and is never suggested. */
  readonly isUnlisted?: boolean | undefined;
  /** Whether the flag is the `--no-` form that the parser adds to a switch. */
  readonly isDerived?: boolean;
}

/** The flags that are known when a command line is split, each with its syntax. */
export type Grammar = ReadonlyMap<string, Syntax>;

/** A grammar has this under the key `--` if the program wants the words after `--` apart from the other positionals. */
export const TRAILING_WORDS: Syntax = { value: "none", name: "--", isUnlisted: true };

/** One use of a flag on a command line. */
export interface Occurrence {
  readonly flag: string;
  readonly value: string | undefined;
  /** How many flags were typed before this one. */
  readonly order: number;
}

/** A command line, split into flags with their values, and positionals. */
export interface Tokens {
  readonly occurrences: ReadonlyMap<string, readonly Occurrence[]>;
  readonly positionals: readonly string[];
  /** The words after `--`, if the grammar keeps them apart. Otherwise they are among the positionals. */
  readonly trailing: readonly string[];
  /** Flags that the grammar does not have, taken for switches, with the index of the word that each was first in. */
  readonly unknownAt: ReadonlyMap<string, number>;
  /** The error for the first abbreviation that fits several options. */
  readonly ambiguity: UsageError | undefined;
}

/** A negative number such as `-5` is a value, unless the program has the flag `-5`. */
function looksLikeFlag(word: string, grammar: Grammar): boolean {
  return word.length > 1 && word.startsWith("-") && (!DECIMAL.test(word) || grammar.has(word.slice(0, 2)));
}

/** One flag for each option that has a long flag starting with `prefix`. */
function completions(prefix: string, grammar: Grammar): string[] {
  const matches = [...grammar].filter(
    ([flag, { isUnlisted }]) => prefix.length > 2 && flag.startsWith(prefix) && !isUnlisted,
  );
  return [...new Map(matches.map(([flag, { name }]) => [name, flag])).values()];
}

/** Whether `typed` is one flag, as `--out` and a declared `-out` are, and not short flags in a cluster such as `-vq`. */
function isLongFlag(typed: string, grammar: Grammar): boolean {
  return typed.startsWith("--") || (grammar.has(typed) && [...typed].length > 2);
}

export function tokenize(words: readonly string[], grammar: Grammar): Tokens {
  const occurrences = new Map<string, Occurrence[]>();
  const positionals: string[] = [];
  const unknownAt = new Map<string, number>();
  let ambiguity: UsageError | undefined;
  let index = 0;
  let order = 0;

  const add = (flag: string, attached: string | undefined): void => {
    const next = words[index + 1];
    const takesNext =
      attached === undefined &&
      grammar.get(flag)?.value === "required" &&
      next !== undefined &&
      !looksLikeFlag(next, grammar);
    if (takesNext) index++;
    const list = occurrences.get(flag) ?? [];
    list.push({ flag, value: takesNext ? next : attached, order: order++ });
    occurrences.set(flag, list);
  };

  const addUnknown = (flag: string): void => {
    if (!unknownAt.has(flag)) unknownAt.set(flag, index);
  };

  const addLong = (typed: string, attached: string | undefined): void => {
    const flags = grammar.has(typed) ? [typed] : completions(typed, grammar);
    if (flags.length > 1)
      ambiguity ??= { message: { label: "ambiguousOption", values: { option: typed } }, suggestions: flags };
    else if (flags[0]) add(flags[0], attached);
    else addUnknown(typed);
  };

  const addCluster = (word: string): void => {
    let offset = 1;
    for (const letter of word.slice(1)) {
      offset += letter.length;
      const syntax = grammar.get(`-${letter}`);
      // What follows an unknown letter may be its value, so it is not read as flags.
      if (!syntax) return void addUnknown(`-${letter}`);
      const takesValue = syntax.value !== "none";
      add(`-${letter}`, (takesValue && word.slice(offset)) || undefined);
      if (takesValue) return;
    }
  };

  const addWord = (word: string): void => {
    const equals = word.indexOf("=");
    const typed = equals < 0 ? word : word.slice(0, equals);
    if (!looksLikeFlag(word, grammar)) positionals.push(word);
    else if (isLongFlag(typed, grammar)) addLong(typed, equals < 0 ? undefined : word.slice(equals + 1));
    else addCluster(word);
  };

  for (; index < words.length && words[index] !== "--"; index++) addWord(words[index] as string);
  const rest = words.slice(index + 1);
  const [others, trailing] = grammar.has("--") ? [[], rest] : [rest, []];
  return {
    occurrences,
    positionals: positionals.concat(others),
    trailing,
    unknownAt,
    ambiguity,
  };
}
