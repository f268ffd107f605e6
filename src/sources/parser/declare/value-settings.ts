import { isDeepStrictEqual } from "node:util";
import type { Option } from "../../../core/index.ts";
import { isData, omitUnset, similarNames } from "../../../core/internal.ts";
import type { Input } from "../parse/input.ts";
import { type Described, described, given, Refusal, type Trial } from "./spec.ts";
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
  /** The answers for the search for help to try, in place of its own. One answer locks it. */
  readonly tries?: readonly Value[];
}

/** An option's or argument's settings, with what is derived from them. */
export interface Valued {
  readonly type: ValueType<unknown>;
  readonly help: Option;
  /** The value when nothing is given. */
  readonly fallback: () => unknown;
  readonly trials: () => Trial[];
  readonly parse: (word: string, input: Input, row: Option) => unknown;
  /** The default as words, if there is one and they would parse back to it. */
  readonly defaultWords: () => string[] | undefined;
}

export function toValued(subject: string, settings: ValueSettings<unknown>): Valued {
  const { value: type = string as ValueType<unknown>, many, required, tries } = settings;
  const defaults =
    settings.default === undefined ? [] : many ? (settings.default as unknown[]) : [settings.default];
  const words = defaults.map((value) => printValue(type, value));
  const shown = defaults.map((value, index) =>
    !type.print && !type.choices && (typeof value === "number" || isData(value)) ? value : words[index],
  );
  const check = type.demand ?? (type.type || type.choices ? undefined : "custom");
  const fallback = (): unknown => (many ? [...defaults] : settings.default);
  const is = (value: unknown): Trial => ({
    value: many ? [value] : value,
    when: { subject, values: [printValue(type, value)] },
  });
  const trials = (): Trial[] => {
    if (tries?.length) return tries.map(is);
    const present = type.choices?.map((word) => is(type.parse(word))) ?? [
      { ...is(sampleOf(type)), when: given(subject, true) },
    ];
    if (required) return present;
    const isAChoice = type.choices && defaults.length === 1;
    const absent = isAChoice ? is(defaults[0]) : { value: fallback(), when: given(subject, false) };
    // Any other value says nothing of whether an option with a default was given.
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
      throw new Refusal({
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
