import { isDeepStrictEqual } from "node:util";
import type { Option } from "../../../core/index.ts";
import { negationsOf, preferredFlag } from "../../../core/internal.ts";
import type { Occurrence, Syntax } from "../parse/tokens.ts";
import {
  type Declaration,
  type Described,
  declare,
  described,
  given,
  ParseFailure,
  type Spec,
} from "./declaration.ts";
import { type FromEnvironment, readVariable } from "./environment.ts";
import { boolean, int, type ValueType } from "./value-types.ts";

/** Checks that an option's flags are well formed, and returns the flag by which messages name the option. */
export function mainFlag(flags: readonly string[]): string {
  const wrong =
    Array.isArray(flags) && flags.length > 0
      ? flags.find((flag) => !/^--?[^\s=-][^\s=]*$/.test(flag))
      : flags;
  if (wrong !== undefined)
    throw new TypeError(`flags: expected a list such as ["-o", "--out"], got ${JSON.stringify(wrong)}`);
  return preferredFlag(flags) as string;
}

export function grammarOf(flags: readonly string[], syntax: Syntax): NonNullable<Spec["grammar"]> {
  return flags.map((flag) => [flag, syntax]);
}

function refuseValues(occurrences: readonly Occurrence[]): void {
  const valued = occurrences.find(({ value }) => value !== undefined);
  if (valued)
    throw new ParseFailure({
      message: {
        label: "unexpectedValue",
        values: { option: valued.flag, value: JSON.stringify(valued.value) },
      },
    });
}

export interface FlagSettings extends Described, FromEnvironment {
  /** Show the `--no-` form in the help. It is always accepted, and shown if the default is `true`. */
  readonly negatable?: boolean;
  readonly default?: boolean;
  /** Count how often the flag is given. */
  readonly count?: boolean;
  /** The values to try when the program is run to discover its help. With one value, the help shows only that case. */
  readonly tries?: readonly (boolean | number)[];
}

/** A switch: `true` if given, or with `count` how often. */
export function flag(
  flags: readonly string[],
  settings: FlagSettings & { readonly count: true },
): Declaration<number>;
export function flag(flags: readonly string[], settings?: FlagSettings): Declaration<boolean>;
export function flag(flags: readonly string[], settings: FlagSettings = {}): Declaration<boolean | number> {
  const name = mainFlag(flags);
  const { count, default: isOn = false, negatable = isOn, tries = count ? [0, 1] : [isOn, !isOn] } = settings;
  const negations = negationsOf(flags);
  const [negation] = negations;
  const isUnlisted = settings.hidden;
  const when = (value: boolean | number): ReturnType<typeof given> => {
    if (typeof value === "number" && value > 1) return { subject: name, values: [value] };
    return isOn && negation ? given(negation, !value) : given(name, Boolean(value));
  };
  const row = {
    flags,
    ...described(settings),
    repeatable: count,
    negatable,
    default: isOn || undefined,
    env: settings.env,
  };
  return declare({
    options: [row],
    grammar: [
      ...grammarOf(negations, {
        value: "none",
        name: `no ${name}`,
        isDerived: true,
        isUnlisted: isUnlisted || !negatable,
      }),
      ...grammarOf(flags, { value: "none", name, isUnlisted }),
    ],
    trials: () => tries.map((value) => ({ value, when: when(value) })),
    read(input) {
      const occurrences = input.occurrencesOf([...flags, ...negations]);
      refuseValues(occurrences);
      const type: ValueType<unknown> = count ? int : boolean;
      const variable = occurrences.length === 0 && readVariable(input, row, name, type);
      if (variable) return { value: variable.value, isGiven: false };
      // A `--no-` form cancels every use of the flag before it.
      const times =
        occurrences.length - 1 - occurrences.findLastIndex((each) => negations.includes(each.flag));
      const isSet = occurrences.length > 0 ? times > 0 : isOn;
      input.effectiveOptions.push(() => {
        if (count) return Array.from({ length: times }, () => name);
        if (isSet) return [name];
        // If the flag has a variable, leaving the flag out would let the variable turn it on.
        return negation && (negatable || isOn || (settings.env && occurrences.length > 0)) ? [negation] : [];
      });
      return { value: count ? times : isSet, isGiven: occurrences.length > 0 };
    },
  });
}

/** One of the flags of a `pick`, and the value that it stands for. */
export interface Alternative<Value> extends Described {
  readonly flags: readonly string[];
  readonly value: Value;
}

export interface PickSettings<Value> {
  readonly default?: Value;
  readonly required?: boolean;
  /** Collect the value of every flag given, in order. */
  readonly many?: boolean;
  /** `false` lets the last flag win. Otherwise two different ones are an error. */
  readonly once?: boolean;
  /** The values to try when the program is run to discover its help. With one value, the help shows only that case. */
  readonly tries?: readonly Value[];
}

/** A set of flags that choose one value: `--json`, `--yaml`. */
export function pick<const Value>(
  alternatives: readonly Alternative<Value>[],
  settings: Omit<PickSettings<NoInfer<Value>>, "default"> & { readonly many: true },
): Declaration<Value[]>;
export function pick<const Value>(
  alternatives: readonly Alternative<Value>[],
  settings: PickSettings<NoInfer<Value>> & { readonly required: true },
): Declaration<Value>;
export function pick<const Value, const Default>(
  alternatives: readonly Alternative<Value>[],
  settings: PickSettings<NoInfer<Value> | Default> & { readonly default: Default },
): Declaration<Value | Default>;
export function pick<const Value>(
  alternatives: readonly Alternative<Value>[],
  settings?: PickSettings<NoInfer<Value>>,
): Declaration<Value | undefined>;
export function pick(
  alternatives: readonly Alternative<unknown>[],
  settings: PickSettings<unknown> = {},
): Declaration<unknown> {
  const { many, required, once = !many, tries } = settings;
  const named = alternatives.map((alternative) => ({ ...alternative, name: mainFlag(alternative.flags) }));
  const byFlag = new Map(
    named.flatMap((alternative) => alternative.flags.map((each) => [each, alternative])),
  );
  const subject = named.map(({ name }) => name).join("|");
  const preferred = named.find(
    ({ value }) => settings.default !== undefined && isDeepStrictEqual(value, settings.default),
  );
  const toRow = (alternative: (typeof named)[number]): Option => ({
    flags: alternative.flags,
    ...described(alternative),
    required: required && once,
    repeatable: many,
    default: alternative === preferred || undefined,
    actual: { negatable: false, ...(required && !once && { oneOf: named.map(({ name }) => name) }) },
  });
  return declare({
    options: named.map(toRow),
    exclusive: once ? named.map(({ name }) => name) : undefined,
    grammar: named.flatMap(({ flags, name, hidden }) =>
      grammarOf(flags, { value: "none", name, isUnlisted: hidden }),
    ),
    trials() {
      const each = named.map(({ name, value }) => ({
        value: many ? [value] : value,
        when: given(name, true),
      }));
      const absent = { value: many ? [] : settings.default, when: given(subject, false) };
      if (tries)
        return tries.map(
          (value) =>
            each[named.findIndex((alternative) => isDeepStrictEqual(alternative.value, value))] ?? {
              ...absent,
              value,
            },
        );
      return required ? each : [absent, ...each];
    },
    read(input) {
      const occurrences = input.occurrencesOf([...byFlag.keys()]);
      refuseValues(occurrences);
      const chosen = occurrences.flatMap((each) => byFlag.get(each.flag) ?? []);
      const [first] = chosen;
      const other = once && chosen.find((each) => each !== first);
      if (first && other)
        throw new ParseFailure({
          message: { label: "conflictingOptions", values: { option: other.name, other: first.name } },
        });
      if (required && !first)
        throw new ParseFailure({ message: { label: "missingOption", values: { option: subject } } });
      const last = chosen.at(-1) ?? preferred;
      input.effectiveOptions.push(() => (many ? chosen : last ? [last] : []).map(({ name }) => name));
      return {
        value: many ? chosen.map(({ value }) => value) : last ? last.value : settings.default,
        isGiven: Boolean(first),
      };
    },
  });
}
