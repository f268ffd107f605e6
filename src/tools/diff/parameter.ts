import type { Condition, Option } from "../../core/index.ts";
import { isNegation, isPositional, negationsOf, preferredFlag, toList } from "../../core/internal.ts";
import type { Actual, Rule } from "../../sources/adapters/shared.ts";
import type { TextContext } from "./wording.ts";

/** An option or argument that a command accepts. */
export interface Parameter {
  /** The option as the parser reads it: `row`, with the fields of `actual` in place of its own. */
  readonly option: Option;
  /** The option as the help shows it. */
  readonly row: Option;
  /** What the parser does beyond the row. It is empty if the version compared with cannot state such facts. */
  readonly actual: Actual;
  /** The conditions of the branches that the option is in, outermost first. */
  readonly when: readonly NamedCondition[];
  /** Whether the option comes from a command above. */
  readonly isInherited: boolean;
  /** Belongs to the command that declares the option, which for an inherited option is a command above. */
  readonly textContext: TextContext;
}

/** A condition with every flag of the option that it tests, by which it is recognised after one flag is renamed. */
export interface NamedCondition extends Condition {
  readonly names: readonly string[];
}

/** What a message calls an option or argument: `--out` or `<file>`. */
export const nameOf = (option: Option): string =>
  preferredFlag(option.flags) ?? `<${toList(option.metavar).join(" ") || "ARG"}>`;

export const isArgument = ({ option }: Parameter): boolean => isPositional(option);

export const isLong = (flag: string): boolean => flag.startsWith("--");

/** Whether `--help`, `--version` or `help` is among some names. A parser adds these, so a definition may lack them. */
export const isBuiltIn = (names: readonly string[]): boolean =>
  names.some((name) => ["--help", "--version", "help"].includes(name));

/** Whether an option can take a value though it has no metavar, as a yargs option with no `type` can. */
export const hasUnnamedValue = ({ metavar, optionalValue, type }: Option): boolean =>
  !metavar && Boolean(optionalValue || type === "any");

/** How many values follow a flag: 0 for `--force`, 2 for `--size W H`. A list counts as one value. */
export const valueCount = (option: Option): number =>
  hasUnnamedValue(option) ? 1 : toList(option.metavar || undefined).length;

/** Whether every command line that meets the conditions `met` also meets the conditions `needed`. */
export function guarantees(met: readonly NamedCondition[], needed: readonly NamedCondition[]): boolean {
  return needed.every(({ names, values = [true] }) =>
    met.some(
      (each) =>
        each.names.some((name) => names.includes(name)) &&
        (each.values ?? [true]).every((value) => values.includes(value)),
    ),
  );
}

const camel = (flag: string): string =>
  flag.replace(/(?<=\w)-+(\w)/g, (_, first: string) => first.toUpperCase());
const kebab = (flag: string): string =>
  flag.replace(/(?<=\w)[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);

/** An option's flags, long ones first, then those that a parser's rules derive, such as `--dryRun` and `--no-dry-run`. */
export function acceptedFlags(option: Option, rules: ReadonlySet<Rule>): string[] {
  const { flags = [], metavar, negatable, actual } = option;
  const long = flags.filter(isLong);
  const positive = long.filter((flag) => !isNegation(flag));
  const cased = rules.has("camel-case") ? positive.flatMap((flag) => [camel(flag), kebab(flag)]) : [];
  const isNegatable = negatable || (rules.has("negation") && !metavar && actual?.negatable !== false);
  const negations = isNegatable ? negationsOf([...positive, ...cased]) : [];
  return [...new Set([...long, ...flags, ...cased, ...negations])];
}
