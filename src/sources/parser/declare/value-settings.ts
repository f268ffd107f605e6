import { isDeepStrictEqual } from "node:util";
import type { Option } from "../../../core/index.ts";
import { isData, omitUnset, similarNames } from "../../../core/internal.ts";
import type { Input } from "../parse/input.ts";
import { type Described, described, given, ParseFailure, type Trial } from "./declaration.ts";
import { parseWord, printValue, sampleOf, string, type ValueType } from "./value-types.ts";

/** What options and arguments have in common. */
export interface ValueSettings<Value> extends Described {
  /** The default type is `string`. */
  readonly value?: ValueType<Value>;
  /** Collect every occurrence into a list. */
  readonly many?: boolean;
  /** It must be given; with `many`, at least once. */
  readonly required?: boolean;
  readonly default?: Value | readonly Value[];
  /** The values to try when the program is run to discover its help. With one value, the help shows only that case. */
  readonly tries?: readonly Value[];
}

/** How an option or argument parses and shows its values, as worked out from its settings. */
export interface ValueRules {
  readonly type: ValueType<unknown>;
  /** The fields of the row in the help that follow from the settings. */
  readonly help: Option;
  /** The value when nothing is given. */
  readonly fallback: () => unknown;
  readonly trials: () => Trial[];
  readonly parse: (word: string, input: Input, row: Option) => unknown;
  /** The default as words, or `undefined` if there is no default or the words would not parse back to it. */
  readonly defaultWords: () => string[] | undefined;
}

export function valueRulesOf(subject: string, settings: ValueSettings<unknown>): ValueRules {
  const { value: type = string as ValueType<unknown>, many, required, tries } = settings;
  const defaults =
    settings.default === undefined ? [] : many ? (settings.default as unknown[]) : [settings.default];
  const words = defaults.map((value) => printValue(type, value));
  const shown = defaults.map((value, index) =>
    !type.print && !type.choices && (typeof value === "number" || isData(value)) ? value : words[index],
  );
  const check = type.demand ?? (type.type || type.choices ? undefined : "custom");
  const fallback = (): unknown => (many ? [...defaults] : settings.default);
  const trialOf = (value: unknown): Trial => ({
    value: many ? [value] : value,
    when: { subject, values: [printValue(type, value)] },
  });
  const trials = (): Trial[] => {
    if (tries?.length) return tries.map(trialOf);
    const present = type.choices?.map((word) => trialOf(type.parse(word))) ?? [
      { ...trialOf(sampleOf(type)), when: given(subject, true) },
    ];
    if (required) return present;
    const isAChoice = type.choices && defaults.length === 1;
    const absent = isAChoice ? trialOf(defaults[0]) : { value: fallback(), when: given(subject, false) };
    // A program cannot tell a default from a value that was typed, so nothing can depend on whether this was given.
    if (defaults.length > 0 && !type.choices) return [absent];
    return [absent, ...present.filter(({ when }) => !isDeepStrictEqual(when, absent.when))];
  };
  return {
    type,
    help: {
      ...described(settings),
      required,
      repeatable: many,
      choices: type.choices,
      type: type.type ?? (type.choices && "string"),
      min: type.min,
      max: type.max,
      actual: check ? { checks: [check] } : undefined,
      ...omitUnset({ default: many && shown.length > 0 ? shown : shown[0] }),
    },
    fallback,
    trials,
    parse(word, { similarity }, option) {
      const value = parseWord(type, word);
      if (value !== undefined) return value;
      const values = { option: subject, value: JSON.stringify(word), expected: type.expected };
      throw new ParseFailure({
        message: { label: "invalidValue", values },
        suggestions: similarNames(word, type.choices ?? [], similarity),
        option,
      });
    },
    defaultWords: () =>
      words.length > 0 &&
      isDeepStrictEqual(
        words.map((word) => parseWord(type, word)),
        defaults,
      )
        ? words
        : undefined,
  };
}
