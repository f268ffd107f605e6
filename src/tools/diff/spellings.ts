import type { Option } from "../../core/index.ts";
import { isNegation, negationsOf } from "../../core/internal.ts";
import type { Rule } from "../../sources/adapters/shared.ts";

export type Rules = ReadonlySet<Rule>;

const isLong = (flag: string): boolean => flag.startsWith("--");
const camel = (flag: string): string =>
  flag.replace(/(?<=\w)-+(\w)/g, (_, first: string) => first.toUpperCase());
const kebab = (flag: string): string =>
  flag.replace(/(?<=\w)[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** Every way to type an option under a parser's rules, with the long flags first. */
export function typedAs(option: Option, rules: Rules): string[] {
  const { flags = [], metavar, negatable, actual } = option;
  const long = flags.filter(isLong);
  const positive = long.filter((flag) => !isNegation(flag));
  const cased = rules.has("camel-case") ? positive.flatMap((flag) => [camel(flag), kebab(flag)]) : [];
  const isNegatable = negatable || (rules.has("negation") && !metavar && actual?.negatable !== false);
  const negations = isNegatable ? negationsOf([...positive, ...cased]) : [];
  return [...new Set([...long, ...flags, ...cased, ...negations])];
}
