import type { Option } from "../../../core/index.ts";
import type { Input } from "../parse/input.ts";
import { type Answer, Refusal } from "./spec.ts";
import { parseWord, type ValueType } from "./value-types.ts";

export interface FromEnvironment {
  /** A variable that gives the value when the command line does not. An empty one counts as not set. */
  readonly env?: string;
}

/**
 * The answer from a row's variable, if that is set. The value may be a secret, so it is kept out of
 * the error, and out of the command line that a result gives back.
 */
export function readVariable<Value>(
  input: Input,
  row: Option,
  name: string,
  type: ValueType<Value>,
  adapt: (value: Value) => unknown,
): Answer | undefined {
  const { env: variable } = row;
  const word = variable && input.env[variable];
  if (!word) return undefined;
  const value = parseWord(type, word);
  if (value !== undefined) return { value: adapt(value), isGiven: false };
  throw new Refusal({
    message: { label: "invalidVariable", values: { variable, option: name, expected: type.expected } },
    option: row,
  });
}
