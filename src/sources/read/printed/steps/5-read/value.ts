// What the spelling of a value says: `<file>`, `[N]`, `{ash,salt}`, `X [X ...]`.

import type { Option } from "../../../../../core/index.ts";
import { valueWithPreset } from "../../dialects/go.ts";
import { isListOfType } from "../../dialects/optionator.ts";
import { firstRead, type Reader } from "../../syntax/rule.ts";
import type { Spelling } from "../../syntax/spelling.ts";
import { standsForAValue, UNNAMED } from "../../syntax/value-words.ts";
import { inside, unquoted } from "../../syntax/words.ts";

const DOTS = /(?:\.\.\.?|…)$/;
/** So many words that are no placeholders make a list of choices, though others stand among them. */
const SURELY_CHOICES = 4;

function itemsIn(text: string, separator: RegExp): string[] | undefined {
  const items = text.split(separator).map((item) => unquoted(item.trim()));
  return items.length > 1 &&
    items.every((item) => /^[^\s<>[\]{}()|]+$/.test(item) && !/\.\.|#|^\d+-\d+$/.test(item))
    ? items
    : undefined;
}

/** The choices in `{ash,salt}`, `<ash|salt>` or `ash|salt`. The words of `<file|url>` are none. */
function choicesIn(word: string): string[] | undefined {
  const braced = inside(word, "{");
  if (braced) return itemsIn(braced, /[,|]/);
  const items = itemsIn(inside(word, "[<(") ?? word, /\|/);
  if (!items) return undefined;
  // click puts choices in square brackets, and there they may be in capitals.
  const isSquare = word.startsWith("[");
  const literals = items.filter(
    (item) => !standsForAValue(item) && (isSquare || !/^[A-Z_]+$|=/.test(item)),
  ).length;
  return literals === items.length || literals >= (isSquare ? 2 : SURELY_CHOICES) ? items : undefined;
}

const withoutAngles = (word: string): string => inside(word, "<") ?? word;

/** The words after a flag. */
export interface ValueWords {
  readonly words: readonly string[];
  readonly first: string;
  /** "..." if further words said that the last one repeats, else "". */
  readonly dots: string;
  /** The brackets of the word open right after the flag. Elsewhere, `[a|b]` is how click lists the choices of a value that is needed. */
  readonly isOptional: boolean;
}

/** One word that fits no rule is the metavar. */
export const VALUE_FORMS: readonly Reader<ValueWords, Option>[] = [
  {
    name: "several values",
    read: ({ words, dots }) =>
      words.length > 1
        ? {
            metavar: words.map(
              (word, index) => withoutAngles(word) + (index === words.length - 1 ? dots : ""),
            ),
          }
        : undefined,
  },
  {
    name: "a list of choices for a value",
    read: ({ first, dots, isOptional }) => {
      const stem = first.replace(DOTS, "");
      const choices = isOptional ? undefined : choicesIn(stem);
      return choices && { metavar: UNNAMED + (stem === first ? dots : "..."), choices };
    },
  },
  { name: "cobra's value with a preset", read: ({ first }) => valueWithPreset(first) },
  {
    name: "optionator's list of a type",
    read: ({ first, dots }) => (isListOfType(first) ? { metavar: first + dots } : undefined),
  },
  {
    name: "an optional value",
    read: ({ first }) => {
      const name = inside(first, "[")?.replace(/ (?:\[\S+ )?\.\.\.\]?$/, "...");
      if (name === undefined) return undefined;
      const choices = choicesIn(name.replace(DOTS, ""));
      return { metavar: choices ? UNNAMED : withoutAngles(name), optionalValue: true, choices };
    },
  },
];

/** `X [X ...]`, `X [...]` and `X ...` all say that X repeats. */
function endsInRepeat(words: readonly string[]): boolean {
  const last = words.at(-1) ?? "";
  const inner = inside(last, "[");
  return words.length > 1 && (/^(?:\.\.\.|…)$/.test(inner ?? last) || inner === `${words.at(-2)} ...`);
}

/** What the words after a flag say of its value. */
export function flagValue({ values, separator, isOptional }: Spelling): Option {
  // The quotes of `'KEY=VALUE'` are for the shell. Those of `"top"` show that it is a sample.
  const given = values.map((value) =>
    /^["'][^A-Z<[]*$/.test(value) && separator === "=" ? value : unquoted(value),
  );
  const [first] = given;
  if (first === undefined) return {};
  const [words, dots] = endsInRepeat(given) ? [given.slice(0, -1), "..."] : [given, ""];
  return (
    firstRead(VALUE_FORMS, { words, first, dots, isOptional }) ?? { metavar: withoutAngles(first) + dots }
  );
}

/** What an argument's own spelling says: `<file>`, `[FILE]...`, `{a,b}`. */
export function argumentValue(word: string): Option {
  const outer = word.replace(DOTS, "").trimEnd();
  const optional = inside(outer, "[");
  const angled = inside(optional ?? outer, "<");
  const inner = angled ?? optional ?? outer;
  const name = withoutAngles(
    inner
      .replace(/^\.\.\./, "")
      .replace(DOTS, "")
      .trimEnd(),
  );
  return {
    metavar: name || word,
    required: optional === undefined && angled !== undefined,
    repeatable: outer !== word || inner.startsWith("...") || DOTS.test(inner),
    choices: name.startsWith("{") ? choicesIn(name) : undefined,
  };
}
