import type { Option } from "../../../core/index.ts";
import type { Input } from "../parse/input.ts";
import { ParseFailure } from "./declaration.ts";
import { parseWord, type ValueType } from "./value-types.ts";

export interface FromEnvironment {
  /** A variable that gives the value when the command line does not. An empty one counts as not set. */
  readonly env?: string;
}

/**
 * Reads an option's value from the variable named in `row.env`, if that is set. The value may be a secret, so it is
 * kept out of the error, and out of the command line that a result gives back.
 */
export function readVariable<Value>(
  input: Input,
  row: Option,
  name: string,
  type: ValueType<Value>,
): { readonly value: Value } | undefined {
  const { env: variable } = row;
  const word = variable && input.env[variable];
  if (!word) return undefined;
  const value = parseWord(type, word);
  if (value !== undefined) return { value };
  throw new ParseFailure({
    message: { label: "invalidVariable", values: { variable, option: name, expected: type.expected } },
    option: row,
  });
}
