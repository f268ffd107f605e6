import type { Input } from "./input.ts";

/** The positionals, with defaults added as long as that moves no other argument, and how many of them lead to the last command. */
function effectivePositionals({ tokens, omittedPositionals, start, usesIndexes }: Input): {
  words: string[];
  commandsEnd: number;
} {
  const words = [...tokens.positionals];
  let commandsEnd = start;
  let added = 0;
  for (const { at, isCommand, words: defaultWords } of usesIndexes ? [] : omittedPositionals) {
    const more = defaultWords();
    if (!more) break;
    words.splice(at + added, 0, ...more);
    added += more.length;
    if (isCommand) commandsEnd = Math.max(start, at) + added;
  }
  return { words, commandsEnd };
}

/** Arguments that parse to the same value: commands, then options, then the other positionals. */
export function effectiveArgs(input: Input): string[] {
  const options = input.effectiveOptions.flatMap((wordsOf) => wordsOf());
  const { words, commandsEnd } = effectivePositionals(input);
  const { trailing } = input.tokens;
  if (input.usesTrailing)
    return words
      .slice(0, commandsEnd)
      .concat(options, words.slice(commandsEnd), trailing.length > 0 ? ["--"] : [], trailing);
  const firstDashed = words.findIndex((word) => /^-./s.test(word));
  const split = firstDashed < 0 ? commandsEnd : Math.min(firstDashed, commandsEnd);
  return words.slice(0, split).concat(options, firstDashed < 0 ? [] : ["--"], words.slice(split));
}

/** Quotes a word for a POSIX shell, if it needs quotes. */
export function quote(word: string): string {
  return /^[\w@%+,./:-][\w@%+=,./:-]*$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
