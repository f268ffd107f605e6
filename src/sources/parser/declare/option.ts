import type { Option } from "../../../core/index.ts";
import { type FromEnvironment, readVariable } from "./environment.ts";
import { grammarOf, mainFlag } from "./flags.ts";
import { type Declaration, declare, Refusal } from "./spec.ts";
import { toValued, type ValueSettings } from "./value-settings.ts";
import { printValue } from "./value-types.ts";

export interface OptionSettings<Value> extends ValueSettings<Value>, FromEnvironment {
  /** The value's name in the help. The default is its type's name. */
  readonly metavar?: string;
  /** Makes the value optional, and is used when it is left out. A value must then be attached: `--color=never`. */
  readonly preset?: Value;
  /** Refuse a repeat. Otherwise the last one wins. */
  readonly once?: boolean;
}

/** Attached, so that a value which starts with a dash stays a value. */
function flagBox(name: string, word: string | undefined): string[] {
  if (word === undefined) return [name];
  if ([...name].length > 2) return [`${name}=${word}`];
  return word === "" ? [name, word] : [name + word];
}

type Inferred<Value> = Pick<OptionSettings<Value>, "value"> &
  Omit<OptionSettings<NoInfer<Value>>, "value" | "default">;

/** An option that takes a value. */
export function option<Value = string>(
  flags: readonly string[],
  settings: Inferred<Value> & { readonly many: true; readonly default?: readonly NoInfer<Value>[] },
): Declaration<Value[]>;
export function option<Value = string>(
  flags: readonly string[],
  settings: Inferred<Value> & ({ readonly required: true } | { readonly default: NoInfer<Value> }),
): Declaration<Value>;
export function option<Value = string>(
  flags: readonly string[],
  settings?: Inferred<Value>,
): Declaration<Value | undefined>;
export function option(
  flags: readonly string[],
  settings: OptionSettings<unknown> = {},
): Declaration<unknown> {
  const name = mainFlag(flags);
  const { type, help, fallback, trials, parse, defaultWords } = toValued(name, settings);
  const { many, required, once, preset, metavar = type.name } = settings;
  const optionalValue = preset !== undefined;
  const row: Option = {
    flags,
    metavar,
    ...help,
    ...(once && { actual: { ...help.actual, repeatable: false } }),
    env: settings.env,
    optionalValue,
    attached: optionalValue || undefined,
    preset: optionalValue ? printValue(type, preset) : undefined,
  };
  const refusal = (label: "missingOption" | "missingValue" | "repeatedOption"): Refusal =>
    new Refusal({ message: { label, values: { option: name, expected: type.expected } }, option: row });
  return declare({
    options: [row],
    grammar: grammarOf(flags, {
      value: optionalValue ? "optional" : "required",
      name,
      isUnlisted: settings.hidden,
    }),
    trials,
    read(input) {
      const words = input.occurrencesOf(flags).map(({ value }) => value);
      const inherited =
        words.length === 0 && readVariable(input, row, name, type, (value) => (many ? [value] : value));
      if (inherited) return inherited;
      if (required && words.length === 0) throw refusal("missingOption");
      if (once && words.length > 1) throw refusal("repeatedOption");
      if (!optionalValue && words.includes(undefined)) throw refusal("missingValue");
      const values = words.map((word) => (word === undefined ? preset : parse(word, input, row)));
      const effective = (): (string | undefined)[] => {
        if (words.length > 0) return many ? words : words.slice(-1);
        const printed = defaultWords() ?? [];
        // An optional value cannot be the empty word after a short flag.
        return optionalValue && printed.includes("") ? [] : printed;
      };
      input.echoes.push(() => effective().flatMap((word) => flagBox(name, word)));
      return words.length > 0
        ? { value: many ? values : values.at(-1), isGiven: true }
        : { value: fallback(), isGiven: false };
    },
  });
}
