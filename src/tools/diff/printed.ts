import type { Option } from "../../core/index.ts";
import { hasListMetavar, isPositional, oppositeOf, ownOptions, showValue } from "../../core/internal.ts";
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

/** A page prints 8 and "8" alike. It has its own way to write a list, and may describe a default in words. */
function asText({ default: value, defaultText }: Option, isPrinted: boolean): string | undefined {
  if (value === undefined || (!isPrinted && (defaultText || typeof value === "object"))) return undefined;
  return showValue(value);
}

/** The two versions of an option, with only what both of them state. */
export function statedByBoth(pair: Pair<Accepted>, surfaces: Pair<Surface>): Pair<Accepted> {
  const printed = pair.filter((_, side) => surfaces[side]?.isPrinted).map(({ row }) => row);
  if (printed.length === 0) return pair;
  const unknown = OFTEN_UNPRINTED.filter((field) => printed.some((row) => row[field] === undefined));
  const texts = pair.map(({ option }, side) => asText(option, Boolean(surfaces[side]?.isPrinted)));
  const mayTakeValue = printed.some(({ metavar }) => !metavar);
  return both(pair, (each) => ({
    ...each,
    actual: {},
    option: {
      ...each.option,
      default: texts.includes(undefined) ? undefined : texts[pair.indexOf(each)],
      repeatable: each.option.repeatable || hasListMetavar(each.option),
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

/** Whether a printed command may have a flag that is not listed for it. */
export function mayBeUnlisted({ flags = [] }: Option, side: Surface, other: Surface): boolean {
  const { isPrinted, help, above } = side;
  if (!isPrinted || !above || flags.length === 0) return false;
  // A row in a list of commands has a usage and arguments at most.
  if (!help.commands?.length && ownOptions(help).every(isPositional)) return true;
  // The page above lists the flags of its default command.
  return Boolean(help.isDefault || other.help.isDefault) && flags.some((flag) => above.byName.has(flag));
}

/**
 * The flag that a page lists in place of its opposite, which the other version has.
 * A page tends to list only the form that changes the default, though both work.
 */
export function listedOpposite({ flags = [] }: Option, page: Surface, other: Surface): string | undefined {
  if (!page.isPrinted) return undefined;
  return flags
    .flatMap((flag) => oppositeOf(flag) ?? [])
    .find((flag) => page.byName.has(flag) && !other.byName.has(flag));
}

/** What parsers add by themselves, and a definition may therefore lack. */
export const isBuiltIn = (names: readonly string[]): boolean =>
  names.some((name) => ["--help", "--version", "help"].includes(name));
