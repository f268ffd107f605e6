import type { Option } from "../index.ts";
import { showValue } from "../internal.ts";
import { both, type Pair } from "./change.ts";
import type { Accepted, Surface } from "./surface.ts";

// What a printed page does not say is unknown, so it is left out of both versions before they are compared.

const OFTEN_UNPRINTED = [
  "type",
  "min",
  "max",
  "default",
  "preset",
  "choices",
  "env",
  "repeatable",
  "requires",
  "implies",
  "optionalValue",
  "attached",
] as const satisfies (keyof Option)[];

/** A page prints 8 and "8" alike, and has its own way to write a list. */
function asText({ default: value, defaultText }: Option): string | undefined {
  if (defaultText !== undefined || value === undefined || typeof value === "object") return undefined;
  return showValue(value).replace(/^(["'`])(.*)\1$/s, "$2");
}

/** The two versions of an option, with only what both of them state. */
export function statedByBoth(pair: Pair<Accepted>, surfaces: Pair<Surface>): Pair<Accepted> {
  const printed = pair.filter((_, side) => surfaces[side]?.isPrinted).map(({ row }) => row);
  if (printed.length === 0) return pair;
  const unknown = OFTEN_UNPRINTED.filter((field) => printed.some((row) => row[field] === undefined));
  const texts = both(pair, ({ option }) => asText(option));
  const mayTakeValue = printed.some(({ metavar }) => !metavar);
  return both(pair, (each) => ({
    ...each,
    actual: {},
    option: {
      ...each.option,
      default: texts.includes(undefined) ? undefined : asText(each.option),
      // How many values it takes is too often written in prose.
      metavar: mayTakeValue || !(each.option.metavar || each.option.type === "any") ? undefined : "value",
      ...(mayTakeValue && { type: undefined, optionalValue: undefined }),
      ...Object.fromEntries(unknown.map((field) => [field, undefined])),
    },
  }));
}

/** A row in a printed list of commands, whose own page was not read. */
export const lacksPage = ({ isPrinted, help }: Surface): boolean =>
  isPrinted && !help.options?.length && !help.commands?.length && !help.usage;

/** What parsers add by themselves, and a definition may therefore lack. */
export const isBuiltIn = (names: readonly string[]): boolean =>
  names.some((name) => ["--help", "--version", "help"].includes(name));
