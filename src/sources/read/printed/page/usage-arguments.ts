import type { Option } from "../../../../core/index.ts";
import { omitUnset } from "../../../../core/internal.ts";
import { wordsOf } from "./line.ts";
import { takesCommand } from "./usage.ts";
import { argumentValue } from "./values.ts";

const isRepeated = (words: readonly string[], index: number): boolean =>
  /^\[?(?:\.\.\.|…)\]?$/.test(words[index + 1] ?? "");

/** `X [X ...]` and `X [...X]` are one argument. */
const withDots = (line: string): string =>
  line.replace(
    / (<?[\w-]{1,40}>?) \[(?:\.\.\. ?\1|\1 ?(?:\.\.\.|\[\.\.\.\]))\]/g,
    (_, name: string) => ` ${name.startsWith("<") ? name : `<${name}>`}...`,
  );

/** `[A [B [C]]]` is three arguments. */
const unnested = (line: string): string =>
  line.replace(/(?:\[\w{1,40} ){1,8}\[\w{1,40}(?:\.\.\.)?\]{2,9}/g, (nest) =>
    nest.replace(/\]+$/, "]").replaceAll(" ", "] "),
  );

/** The arguments that the one usage line without a command names. Nothing lists them, so they are hidden. */
export function unlistedArguments(usage: readonly string[]): Option[] {
  const [line = "", other] = usage.filter((each) => !takesCommand([each]));
  const words = other === undefined ? wordsOf(unnested(withDots(line))).slice(1) : [];
  return words.flatMap((word, index) => {
    const isValue = /^-\w|^--\w[^=]*$/.test(words[index - 1] ?? "");
    const isName =
      /^(?:[[<{]+(?:\.\.\.)?\w|[A-Z][A-Z_\d]*(?:\.\.\.)?$|path\/to\/)/.test(word) &&
      !/\b(?:options?|flags?|switches|opts)\b/i.test(word);
    if (isValue || !isName) return [];
    const value = argumentValue(word.replace(/ \[\S+ \.\.\.\]/, " ..."));
    const repeatable = value.repeatable || isRepeated(words, index);
    return omitUnset({ ...value, required: !word.startsWith("["), repeatable, hidden: true });
  });
}

/** What the usage lines say of each argument, by its name in lower case. Several lines leave `required` open, unless it is in brackets. */
export function argumentsInUsage(usage: readonly string[]): Map<string, Option> {
  const found = new Map<string, Option>();
  const words = wordsOf(usage[0] ?? "").slice(1);
  for (const [index, word] of words.entries()) {
    const value = argumentValue(word.replace(/ \[\S+ \.\.\.\]/, " ..."));
    const name = String(value.metavar).toLowerCase();
    const repeatable = value.repeatable || isRepeated(words, index) || found.has(name);
    const required = word.startsWith("[") ? false : usage.length === 1 || undefined;
    const before = found.get(name);
    found.set(name, {
      required: before && before.required !== false ? before.required : required,
      repeatable,
    });
  }
  return found;
}

/** In argparse's `[script] ...`, the dots are the last argument, which is listed but not named in the usage line. */
export function withRemainder(options: readonly Option[], usage: readonly string[]): readonly Option[] {
  const [before, last] = options.filter(({ flags }) => !flags).slice(-2);
  const [word = "", dots] = wordsOf(usage[0] ?? "").slice(-2);
  if (!before || !last || dots !== "..." || argumentValue(word).metavar !== before.metavar) return options;
  if (argumentsInUsage(usage).has(String(last.metavar).toLowerCase())) return options;
  return options.map((option) =>
    option === before || option === last ? omitUnset({ ...option, repeatable: option === last }) : option,
  );
}
