// What can be read from usage lines, once each is on one line.

import { takeWhile } from "./arrays.ts";
import { readTerm, type Term } from "./term.ts";
import { baseName, splitOutside, wordsOf } from "./words.ts";

const DEEPEST_BRACKETS = 4;

/** In a usage line, `--to="a name"` says what `--to=<a name>` does. */
export const withQuotedValues = (text: string): string =>
  text.replace(/(?<=\w=)(["'])([^"'<>[\]{}]{1,200})\1/g, "<$2>");

/** The words that call the page, such as `kiln fire`, as far as its usage lines agree on them. */
export function callerIn(usage: readonly string[]): string | undefined {
  const calls = usage.map((line) => {
    const [first = "", ...words] = wordsOf(line.replace(/^(?:npx|node|python3?(?: -m)?) (?=\w)/, ""));
    return [baseName(first), ...takeWhile(words, (word) => /^[a-z][\w:-]*$/.test(word))];
  });
  const [words = []] = calls;
  const related = calls.filter(([first]) => first === words[0]);
  const agreed = takeWhile(words, (word, index) => related.every((other) => other[index] === word));
  return /^\w/.test(words[0] ?? "") ? agreed.join(" ") : undefined;
}

export const takesCommand = (usage: readonly string[]): boolean =>
  usage.some((line) => /[ [<](?:sub-?)?(?:command|cmd)s?\b/i.test(line));

/** The terms of a word such as `-a|--all` and the values after it. */
function termsOfGroup([word = "", ...values]: readonly string[]): Term[] {
  const spellings = splitOutside(word, "|").filter((text) => text !== "...");
  // Of `-a|--all|--none`, only a short flag and the long one after it are surely the same option.
  const isPair = spellings.length === 2 && /^-\w$/.test(spellings[0] ?? "");
  const options = isPair || !spellings.every((text) => text.startsWith("-")) ? [word] : spellings;
  // `-abc` may be three flags or one, so it is left out.
  return options
    .filter((text) => !/^-\w\w+$/.test(text))
    .flatMap((text) => readTerm([text, ...values].join(" "), { mayHaveBody: true }) ?? []);
}

/** The options that a usage line spells out, such as `[-a | --all] [-o FILE]`. `depth` counts the brackets around `synopsis`. */
export function termsIn(synopsis: string, depth: number = 0): Term[] {
  const groups: string[][] = [];
  const nested: Term[][] = [];
  for (const word of wordsOf(withQuotedValues(synopsis))) {
    const inner = /^[[(](.*)[\])](?:\.\.\.)?$/.exec(word)?.[1];
    const group = groups.at(-1) ?? [];
    // Outside brackets, the word after a flag may as well be an argument.
    const isValue = depth > 0 && /^(?:<|[A-Za-z]|\[[^-])/.test(word) && [1, 2].includes(group.length);
    if (/^--?\w/.test(word)) groups.push([word]);
    else if (isValue) group.push(word);
    else if (inner?.startsWith("-") && depth < DEEPEST_BRACKETS)
      nested.push(termsIn(inner.replace(/^(-\w) \| (?=--[\w-]+$)/, "$1|"), depth + 1));
    else groups.push([]);
  }
  return [...groups.flatMap(termsOfGroup), ...nested.flat()];
}
