import type { Help, Option } from "../../core/index.ts";
import { hasListMetavar, omitUnset } from "../../core/internal.ts";

export type Rule = NonNullable<Help["parsing"]>[number];
export type Actual = NonNullable<Option["actual"]>;

/** The rules that hold. */
export const rulesOf = (rules: Partial<Record<Rule, unknown>>): Rule[] =>
  (Object.keys(rules) as Rule[]).filter((rule) => rules[rule]);

/** A tidy row, with those facts about its parsing that it does not state itself. */
export function withActual(row: Option, facts: Actual): Option {
  let actual: Record<string, unknown> | undefined;
  for (const key in facts) {
    const fact = facts[key as keyof Actual];
    const shown = row[key as keyof Option];
    if (fact === undefined || fact === shown) continue;
    const isList = Array.isArray(fact) && key !== "default" && key !== "preset";
    if (!isList || (fact.length > 0 && `${fact}` !== `${shown}`)) actual = { ...actual, [key]: fact };
  }
  if (!actual) return omitUnset(row);
  return omitUnset({
    ...row,
    actual: { ...actual, ...omitUnset({ default: actual.default, preset: actual.preset }) },
  });
}

export function dashed(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}

export function shortFirst(flags: readonly string[]): string[] {
  return [...new Set(flags)].sort((a, b) => Number(a.startsWith("--")) - Number(b.startsWith("--")));
}

/** Reads `-o, --out <file>`, the notation of commander and cac. */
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
    // Both parsers take the next word for an optional value, and commander only one after `=` for a list.
    attached: optionalValue || hasListMetavar({ metavar: value }) ? false : undefined,
  };
}

/** Gathers pairs of conflicting flags into groups in which each conflicts with all the others. */
export function toExclusive(pairs: readonly (readonly [string, string])[]): string[][] {
  const neighbours = new Map<string, Set<string>>();
  for (const [a, b] of pairs.flatMap(([a, b]) => (a === b ? [] : [[a, b] as const, [b, a] as const]))) {
    neighbours.set(a, (neighbours.get(a) ?? new Set<string>()).add(b));
  }
  const rank = new Map(Array.from(new Set(pairs.flat()), (flag, index) => [flag, index]));
  const covered = new Set<string>();
  return pairs.flatMap(([a, b]) => {
    if (a === b || covered.has(`${a} ${b}`)) return [];
    const group = [a, b];
    const candidates = [...(neighbours.get(a) ?? [])].sort((x, y) => (rank.get(x) ?? 0) - (rank.get(y) ?? 0));
    for (const flag of candidates)
      if (group.every((member) => neighbours.get(member)?.has(flag))) group.push(flag);
    for (const x of group) for (const y of group) covered.add(`${x} ${y}`);
    return [group];
  });
}

/**
 * Marks a command that also runs alone, for a parser that checks its required options before any
 * subcommand. If one is not global, the mark would say that subcommands do without it.
 */
export function runningAlone(help: Help, runsAlone: unknown): Help {
  const isNeededFirst = help.options?.some(({ flags, required, global }) => flags && required && !global);
  return runsAlone && help.commands?.length && !isNeededFirst ? { ...help, commandOptional: true } : help;
}

/** A parser's one description: a single line is a summary. */
export function describedBy(text: string | undefined): Pick<Help, "summary" | "description"> {
  return text?.trim().includes("\n") ? { description: text } : { summary: text };
}

/** A tree with one command at each level, outermost first, and the path to the last. */
export function nest(levels: readonly Help[]): { help: Help; path: string[] } {
  return {
    help: levels.reduceRight((child, parent) => ({ ...parent, commands: [child] })),
    path: levels.slice(1).map(({ name = "" }) => name),
  };
}
