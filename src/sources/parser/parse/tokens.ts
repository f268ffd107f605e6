import type { UsageError } from "../../../core/index.ts";
import { DECIMAL } from "../declare/value-types.ts";

/** What must be known about a flag to tell its value from a positional argument. */
export interface Syntax {
  readonly value: "none" | "required" | "optional";
  /** Flags of one option share a name, so a prefix of two of them is not ambiguous. */
  readonly name: string;
  /** Accepted only in full, because the help does not mention it. */
  readonly isUnlisted?: boolean | undefined;
}

export type Grammar = ReadonlyMap<string, Syntax>;

/** Under the key `--`, it says that the program wants the words after that apart. */
export const TRAILING: Syntax = { value: "none", name: "--", isUnlisted: true };

export interface Occurrence {
  readonly flag: string;
  readonly value: string | undefined;
  /** Its rank among all occurrences. */
  readonly order: number;
}

export interface Tokens {
  readonly occurrences: ReadonlyMap<string, readonly Occurrence[]>;
  readonly positionals: readonly string[];
  readonly trailing: readonly string[];
  /** Flags that the grammar does not have, taken for switches, with the index of the word that each was first in. */
  readonly unknownAt: ReadonlyMap<string, number>;
  /** The first ambiguous prefix. */
  readonly ambiguity: UsageError | undefined;
}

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
    if (list.push({ flag, value: takesNext ? next : attached, order: order++ }) === 1)
      occurrences.set(flag, list);
  };

  const addUnknown = (flag: string): unknown => unknownAt.has(flag) || unknownAt.set(flag, index);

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

  for (; index < words.length && words[index] !== "--"; index++) {
    const word = words[index] as string;
    const equals = word.indexOf("=");
    const typed = equals < 0 ? word : word.slice(0, equals);
    if (!looksLikeFlag(word, grammar)) positionals.push(word);
    else if (word.length === 2 && grammar.has(word)) add(word, undefined);
    else if (word.startsWith("--") || ([...typed.slice(0, 5)].length > 2 && grammar.has(typed)))
      addLong(typed, equals < 0 ? undefined : word.slice(equals + 1));
    else addCluster(word);
  }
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
