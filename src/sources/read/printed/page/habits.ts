import { mayBeLiteral } from "./values.ts";
import { measure, type Wrapping } from "./wrapping.ts";

/** What one row cannot tell, and the whole page can. */
export interface Habits extends Wrapping {
  /** Rows such as `-o, --out=FILE` show that `=` is one way to give a value, and not the only one. */
  readonly isEqualsOptional: boolean;
  /** Each default has a last line to itself, so such a line is no part of a sentence. */
  readonly hasDefaultLines: boolean;
  /** The likes of `--speed=slow`, where the word is the value itself, and not a name for it. */
  readonly literals: ReadonlySet<string>;
  /** Rows such as `-h / --help` show that a slash stands between names, and not between opposites. */
  readonly hasSlashedAliases: boolean;
  /** A click program stars its default command. Elsewhere, a star may point to a note. */
  readonly starsDefault: boolean;
}

export const DEFAULT_LINE = /^ *(?:Defaults to (.*)\.|default: ([^()]*(?:\([^()]*\)[^()]*)?))$/;

function hasDefaultLines(lines: readonly string[]): boolean {
  const mentions = lines.filter((line) => /Defaults to |(?:^| )default: /.test(line));
  return mentions.length > 2 && mentions.every((line) => DEFAULT_LINE.test(line));
}

/** A flag has a row for each of its values, or the page marks all its other values as names: `FILE`, `<file>`. */
function literalsIn(lines: readonly string[]): Set<string> {
  const byFlag = new Map<string, Set<string>>();
  const named = new Set<string>();
  const general = new Set<string>();
  let [marked, plain] = [0, 0];
  for (const line of lines) {
    const [, flag = "", joint, value] = /^ *(?:-\w,? +)?(--?[\w-]+)\[?([= ])(\S+)(?: {2}|$)/.exec(line) ?? [];
    if (!value || value.startsWith("-")) continue;
    if (/^[A-Z<[{]|#/.test(value)) {
      marked++;
      general.add(flag);
    } else if (joint === "=" && mayBeLiteral(value)) {
      byFlag.set(flag, (byFlag.get(flag) ?? new Set<string>()).add(value));
      // A name comes up again in its row, as `ext` does in "extension".
      if (line.indexOf(value) !== line.lastIndexOf(value)) named.add(flag);
    } else plain++;
  }
  const isException = plain === 0 && marked >= 4 * byFlag.size;
  return new Set(
    [...byFlag].flatMap(([flag, values]) =>
      (isException && !named.has(flag)) || values.size > 1 || general.has(flag)
        ? [...values].map((value) => `${flag}=${value}`)
        : [],
    ),
  );
}

export function habitsOf(lines: readonly string[], program: string | undefined): Habits {
  return {
    ...measure(lines, program),
    isEqualsOptional: lines.some((line) => /^ *-\w(?: \S+,|,)? +--[\w-]+=/.test(line)),
    hasDefaultLines: hasDefaultLines(lines),
    literals: literalsIn(lines),
    starsDefault:
      lines.some((line) => line.endsWith(" COMMAND [ARGS]...")) &&
      lines.filter((line) => /^ *(?:[\w-]+|\()?\*/.test(line)).length === 1,
    hasSlashedAliases: lines.some((line) => /^ *(?:-\w \/ --\w|--[\w-]+ \/ -\w(?: |$))/.test(line)),
  };
}
