import { type Stats, statSync } from "node:fs";
import type { Option, Phrase } from "../../../core/index.ts";
import { isWindows } from "../../../core/internal.ts";

/** How a word on the command line becomes a value. Write your own as a plain object. */
export interface ValueType<Value> {
  /** The default metavar. */
  readonly name: string;
  /** Completes "expected ..." in an error. */
  readonly expected: Phrase;
  /** Returns `undefined`, or throws, for a word that is not a value of this type. */
  parse(word: string): Value | undefined;
  /** Shows a default, as a word that `parse` accepts. `String` is used without it. */
  print?(value: Value): string;
  /** A valid value, which the program is given when it is run to discover its help. The default is `parse("1")`. */
  readonly sample?: Value;
  /** Every valid word, if they are few. To discover its help, the program is run with each. */
  readonly choices?: readonly string[];
  /** The kind of value, for completions and the diff. They know nothing of a type that has neither this nor `choices`. */
  readonly type?: Option["type"];
  /** The range that `parse` allows a number. */
  readonly min?: number;
  readonly max?: number;
  /** What else `parse` demands, such as `an existing file`. The diff reports a new one as a break. */
  readonly demand?: string | undefined;
}

export function parseWord<Value>(type: ValueType<Value>, word: string): Value | undefined {
  try {
    return type.parse(word);
  } catch {
    return undefined;
  }
}

export function printValue<Value>(type: ValueType<Value>, value: Value): string {
  return type.print ? type.print(value) : String(value instanceof Date ? value.toJSON() : value);
}

export function sampleOf<Value>(type: ValueType<Value>): Value | undefined {
  return type.sample ?? parseWord(type, "1");
}

/** Any word. */
export const string: ValueType<string> = {
  name: "VALUE",
  type: "string",
  expected: { label: "expectedString" },
  parse: (word) => word,
  sample: "value",
};

/** A whole number in decimal that JavaScript can hold exactly. */
export const int: ValueType<number> = {
  name: "INT",
  type: "integer",
  expected: { label: "expectedInteger" },
  parse: (word) => (/^[-+]?\d+$/.test(word) && Number.isSafeInteger(Number(word)) ? Number(word) : undefined),
};

export const DECIMAL: RegExp = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** A finite number in decimal, with or without an exponent. */
export const number: ValueType<number> = {
  name: "NUMBER",
  type: "number",
  expected: { label: "expectedNumber" },
  parse: (word) => (DECIMAL.test(word) && Number.isFinite(Number(word)) ? Number(word) : undefined),
};

/** `true`, `yes`, `on` or `1`, and their opposites. */
export const boolean: ValueType<boolean> = {
  name: "BOOL",
  expected: { label: "expectedBoolean" },
  parse: (word) =>
    /^(?:true|yes|on|1)$/i.test(word) ? true : /^(?:false|no|off|0)$/i.test(word) ? false : undefined,
  choices: ["true", "false"],
};

/** One of some words, or a prefix that only one of them has. */
export function oneOf<const Word extends string>(choices: readonly Word[]): ValueType<Word> {
  return {
    name: "CHOICE",
    expected: { label: "expectedChoice", values: { values: choices } },
    parse(word) {
      const started = choices.filter((choice) => word && choice.startsWith(word));
      return choices.find((choice) => choice === word) ?? (started.length === 1 ? started[0] : undefined);
    },
    choices,
    ...(choices[0] !== undefined && { sample: choices[0] }),
  };
}

function allOrNothing<Values>(values: unknown[]): Values | undefined {
  return values.includes(undefined) ? undefined : (values as Values);
}

/** Names the items' types at the end of a `demand`: ` (INT INT)`. Plain strings need no mention. */
const itemsOf = (types: readonly ValueType<unknown>[]): string =>
  types.every((type) => type === string) ? "" : ` (${types.map(({ name }) => name).join(" ")})`;

/** Any number of values in one word: `a,b,c`. The empty word is the empty list. */
export function listOf<Item>(item: ValueType<Item>, separator: string = ","): ValueType<Item[]> {
  return {
    name: `${item.name}${separator}...`,
    demand: `a list split at ${separator}${itemsOf([item])}`,
    expected: {
      label: "expectedList",
      values: { separator: JSON.stringify(separator), item: item.expected },
    },
    parse: (word) =>
      word === "" ? [] : allOrNothing(word.split(separator).map((part) => parseWord(item, part))),
    print: (values) => values.map((value) => printValue(item, value)).join(separator),
    sample: [sampleOf(item) as Item],
  };
}

/** A fixed number of values, each of its own type, in one word: `80x24`. */
export function tupleOf<Items extends unknown[]>(
  items: readonly [...{ [Index in keyof Items]: ValueType<Items[Index]> }],
  separator: string = ",",
): ValueType<Items> {
  const types: readonly ValueType<unknown>[] = items;
  return {
    name: types.map(({ name }) => name).join(separator),
    demand: `${types.length} values split at ${separator}${itemsOf(types)}`,
    expected: {
      label: "expectedTuple",
      values: {
        count: `${types.length}`,
        separator: JSON.stringify(separator),
        items: types.map(({ expected }) => expected),
      },
    },
    parse(word) {
      const parts = word.split(separator);
      return parts.length === types.length
        ? allOrNothing(types.map((type, index) => parseWord(type, parts[index] ?? "")))
        : undefined;
    },
    print: (values) => types.map((type, index) => printValue(type, values[index])).join(separator),
    sample: types.map(sampleOf) as Items,
  };
}

function existing(
  name: string,
  kind: "file" | "directory" | "path",
  expected: Phrase,
  isRightKind: (stats: Stats) => boolean,
): ValueType<string> {
  return {
    name,
    type: kind === "path" ? "file" : kind,
    demand: `an existing ${kind}`,
    expected,
    parse: (word) => (isRightKind(statSync(word)) ? word : undefined),
    sample: ".",
  };
}

/** The path of something that exists and is not a directory. */
export const existingFile: ValueType<string> = existing(
  "FILE",
  "file",
  { label: "expectedFile" },
  (stats) => !stats.isDirectory(),
);

/** The path of a directory that exists. */
export const existingDirectory: ValueType<string> = existing(
  "DIR",
  "directory",
  { label: "expectedDirectory" },
  (stats) => stats.isDirectory(),
);

/** The path of anything that exists. */
export const existingPath: ValueType<string> = existing(
  "PATH",
  "path",
  { label: "expectedExistingPath" },
  () => true,
);

/** A path that this operating system allows, whether or not it exists. */
export const validPath: ValueType<string> = {
  name: "PATH",
  type: "file",
  expected: { label: "expectedPath" },
  parse(word) {
    const isForbidden =
      word.includes("\0") ||
      (isWindows() && /[<>:"|?*]|[^ -\uffff]/.test(word.replace(/^(?:\\\\[?.]\\)?(?:[a-z]:)?/i, "")));
    return word && !isForbidden ? word : undefined;
  },
  sample: ".",
};
