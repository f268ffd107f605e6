// Helpers with which adapters turn a parser's definitions into `Help`.

import type { Help, Option } from "../../core/index.ts";
import { hasListMetavar, omitUnset } from "../../core/internal.ts";

/** One way in which parsers differ, such as `camel-case`. docs/model.md says what each rule means. */
export type Rule = NonNullable<Help["parsing"]>[number];

/** What a parser does with an option, where the option's row in the help says otherwise or nothing. */
export type Actual = NonNullable<Option["actual"]>;

/**
 * A command's `parsing`: the rules whose values are truthy. `{ negation: true, dotted: false }` gives
 * `["negation"]`.
 */
export const rulesOf = (rules: Partial<Record<Rule, unknown>>): Rule[] =>
  (Object.keys(rules) as Rule[]).filter((rule) => rules[rule]);

/** Whether a fact about an option's parsing says more than the field of the same name in the option's row. */
function addsToRow(row: Option, field: string, fact: unknown): boolean {
  const shown = row[field as keyof Option];
  if (fact === undefined || fact === shown) return false;
  // A default or a preset is the author's own value, for which even an empty list means something.
  if (field === "default" || field === "preset" || !Array.isArray(fact)) return true;
  // Lists are compared as text, so that the fact `env: ["PORT"]` equals the row's `env: "PORT"`.
  return fact.length > 0 && `${fact}` !== `${shown}`;
}

/**
 * An option from its `row`, which is what pages show, and `facts` about how the parser really treats it.
 * The facts that the row does not already state become `actual`. Unset fields are left out, as by `omitUnset`.
 */
export function withActual(row: Option, facts: Actual): Option {
  const added = Object.entries(facts).filter(([field, fact]) => addsToRow(row, field, fact));
  if (added.length === 0) return omitUnset(row);
  const actual: Actual = Object.fromEntries(added);
  const plainValues = omitUnset({ default: actual.default, preset: actual.preset });
  return omitUnset({ ...row, actual: { ...actual, ...plainValues } });
}

/** The flag for an option's name: `-o` for `o`, and `--out` for `out`. */
export function dashed(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** Each flag once, with the short ones before the long ones and otherwise in the given order. */
export function shortFirst(flags: readonly string[]): string[] {
  return [...new Set(flags)].sort((a, b) => Number(a.startsWith("--")) - Number(b.startsWith("--")));
}

/** The flags and the value in `-o, --out <file>` or `--color [when]`, the notation of commander and cac. */
export function parseFlags(notation: string): Option {
  const start = notation.search(/[<[]|$/);
  const value = notation.slice(start).trim();
  const single = /^[<[]([^<>[\]]*)[>\]]$/.exec(value);
  const optionalValue = Boolean(single) && value.startsWith("[");
  return {
    flags: notation
      .slice(0, start)
      .split(/[\s,|]+/)
      .filter(Boolean),
    metavar: single?.[1] ?? value,
    optionalValue,
    // Both parsers read `--color never` as a flag and its optional value. In commander, a list must be
    // typed `--tags a b`, since `--tags=a b` takes only `a`.
    attached: optionalValue || hasListMetavar({ metavar: value }) ? false : undefined,
  };
}

/**
 * A command's `exclusive`, from pairs of flags that conflict. Each flag of a group conflicts with all the
 * others: the pairs a-b, a-c and b-c give one group, while a-b and a-c alone give two.
 */
export function exclusiveGroups(pairs: readonly (readonly [string, string])[]): string[][] {
  const firstMention = new Map(Array.from(new Set(pairs.flat()), (flag, index) => [flag, index]));
  const byMention = (a: string, b: string): number => (firstMention.get(a) ?? 0) - (firstMention.get(b) ?? 0);
  const distinctPairs = pairs.filter(([a, b]) => a !== b);
  const conflicts = new Map<string, Set<string>>();
  for (const [a, b] of distinctPairs) {
    conflicts.set(a, (conflicts.get(a) ?? new Set<string>()).add(b));
    conflicts.set(b, (conflicts.get(b) ?? new Set<string>()).add(a));
  }
  const groupedPairs = new Set<string>();
  return distinctPairs.flatMap(([a, b]) => {
    if (groupedPairs.has(`${a} ${b}`)) return [];
    const group = [a, b];
    for (const flag of [...(conflicts.get(a) ?? [])].sort(byMention))
      if (group.every((member) => conflicts.get(member)?.has(flag))) group.push(flag);
    for (const x of group) for (const y of group) groupedPairs.add(`${x} ${y}`);
    return [group];
  });
}

/**
 * Sets `commandOptional` on a command that has both subcommands and an `action` of its own.
 *
 * Use it for a parser that checks a command's required options even when a subcommand is named.
 * `commandOptional` says that subcommands do without the required options that are not global, so
 * a command with such an option is left unmarked.
 */
export function withCommandOptional(help: Help, action: unknown): Help {
  const hasLocalRequired = help.options?.some(({ flags, required, global }) => flags && required && !global);
  return action && help.commands?.length && !hasLocalRequired ? { ...help, commandOptional: true } : help;
}

/** For a parser that has one text for a command: a single line is the summary, and more are the description. */
export function summaryOrDescription(
  text: string | undefined,
): Partial<Record<"summary" | "description", string | undefined>> {
  return text?.trim().includes("\n") ? { description: text } : { summary: text };
}

/**
 * The smallest tree from which one page can be drawn, and the path to that page. `[kiln, pot, list]` gives
 * `kiln` with the one command `pot`, which has the one command `list`, and the path `["pot", "list"]`.
 */
export function nestCommands(levels: readonly Help[]): { help: Help; path: string[] } {
  return {
    help: levels.reduceRight((child, parent) => ({ ...parent, commands: [child] })),
    path: levels.slice(1).map(({ name = "" }) => name),
  };
}
