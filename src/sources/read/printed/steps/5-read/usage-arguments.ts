// What usage lines say of a program's arguments.

import type { Option } from "../../../../../core/index.ts";
import { omitUnset } from "../../../../../core/internal.ts";
import { takesCommand } from "../../syntax/synopsis.ts";
import { wordsOf } from "../../syntax/words.ts";
import { argumentValue } from "./value.ts";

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

/** A word of a usage line, as an argument. Dots may follow it as the next word. */
function argumentAt(words: readonly string[], index: number): Option {
  const word = words[index] ?? "";
  const value = argumentValue(word.replace(/ \[\S+ \.\.\.\]/, " ..."));
  const hasDots = /^\[?(?:\.\.\.|…)\]?$/.test(words[index + 1] ?? "");
  return { ...value, required: !word.startsWith("["), repeatable: value.repeatable || hasDots };
}

/** The arguments that the one usage line without a command names. Nothing lists them, so they are hidden. */
export function unlistedArguments(usage: readonly string[]): Option[] {
  const [line = "", other] = usage.filter((each) => !takesCommand([each]));
  const words = other === undefined ? wordsOf(unnested(withDots(line))).slice(1) : [];
  return words.flatMap((word, index) => {
    const isValueOfFlag = /^-\w|^--\w[^=]*$/.test(words[index - 1] ?? "");
    const isName = /^(?:[[<{]+(?:\.\.\.)?\w|[A-Z][A-Z_\d]*(?:\.\.\.)?$|path\/to\/)/.test(word);
    const standsForOptions = /\b(?:options?|flags?|switches|opts)\b/i.test(word);
    return isName && !isValueOfFlag && !standsForOptions
      ? omitUnset({ ...argumentAt(words, index), hidden: true })
      : [];
  });
}

/** What the first usage line says of each argument, by its name in lower case. With several lines, none is surely required. */
export function argumentsInUsage(usage: readonly string[]): Map<string, Option> {
  const found = new Map<string, Option>();
  const words = wordsOf(usage[0] ?? "").slice(1);
  const bracketed = new Set(words.flatMap((word) => /^[<[]([\w-]+)(?:\.\.+)?[>\]]$/.exec(word)?.[1] ?? []));
  for (const [index, word] of words.entries()) {
    // In `loom thread add <thread>`, the first is a command.
    if (bracketed.has(word)) continue;
    const { metavar, required, repeatable } = argumentAt(words, index);
    const name = String(metavar).toLowerCase();
    const before = found.get(name);
    // In `<FILE> --keyring <FILE>...`, the second is the flag's value.
    if (before && words[index - 1]?.startsWith("-")) continue;
    const isRequired = required && (usage.length === 1 || undefined);
    found.set(name, {
      required: before && before.required !== false ? before.required : isRequired,
      repeatable: repeatable || before !== undefined,
    });
  }
  return found;
}
