import type { Help, Option } from "../index.ts";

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
  return {
    flags: notation
      .slice(0, start)
      .split(/[\s,|]+/)
      .filter(Boolean),
    metavar: single?.[1] ?? value,
    optionalValue: Boolean(single) && value.startsWith("["),
  };
}

/** Gathers pairs of conflicting flags into groups in which each conflicts with all the others. */
export function toExclusive(pairs: readonly (readonly [string, string])[]): string[][] {
  const known = new Set(pairs.flatMap(([a, b]) => [`${a} ${b}`, `${b} ${a}`]));
  const flags = new Set(pairs.flat());
  const groups: string[][] = [];
  for (const [a, b] of pairs) {
    if (a === b || groups.some((group) => group.includes(a) && group.includes(b))) continue;
    const group = [a, b];
    for (const flag of flags)
      if (group.every((member) => known.has(`${member} ${flag}`) && member !== flag)) group.push(flag);
    groups.push(group);
  }
  return groups;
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
