import { indentOf, negationOf } from "../../../../core/internal.ts";
import { firstWord } from "./line.ts";
import type { Row } from "./rows.ts";
import type { Part } from "./section.ts";
import { readTerm } from "./term.ts";

/** yargs begins each command with the program's name, so a row that does not is the rest of a wrapped one. */
export function withWholeLabels(parts: readonly Part[], program: string | undefined): Part[] {
  const whole: Part[] = [];
  for (const part of parts) {
    const [above, { row }] = [whole.at(-1), part];
    const isRest =
      above?.row?.indent === row?.indent &&
      firstWord(above?.row?.label ?? "") === program &&
      /^[[<]/.test(row?.label ?? "");
    if (!above?.row || !row || !isRest || above.lines.length > 3) whole.push(part);
    else
      whole[whole.length - 1] = {
        lines: [...above.lines, ...part.lines],
        row: {
          ...above.row,
          label: `${above.row.label} ${row.label}`,
          body: [...above.row.body, ...row.body],
        },
      };
  }
  return whole;
}

/** A line such as `-empty -name PATTERN -size N` lists several options, and is not one with many names. */
export function separateFlags(part: Part): Part[] {
  const { row } = part;
  if (
    !row?.term ||
    row.isBeside ||
    row.term.flags.filter((flag) => /^-\w\w/.test(flag)).length < 2 ||
    /[,|] ?-/.test(row.label)
  )
    return [part];
  const pieces = part.lines.flatMap((line) => line.trim().split(/ (?=-\w)/));
  if (!row.body.every((line) => /^ *-/.test(line))) return [part];
  return pieces.map((label) => {
    const term = readTerm(label, true);
    return {
      lines: [label],
      row: term?.end === label.length ? { ...row, label, term, body: [] } : undefined,
    };
  });
}

/** click's `--fast / --safe` is two switches. `--vent / --no-vent` stays one, which can be negated. */
export function separateOpposites(part: Part): Part[] {
  const { row } = part;
  const sides = row?.term?.values.length === 0 ? row.label.split(/ +\/ +/) : [];
  const [on, off] = sides.map((side) => readTerm(side, false));
  const [name, opposite] = [on, off].map((term) => term?.flags.find((flag) => flag.startsWith("--")));
  if (!row || sides.length !== 2 || !name || !opposite) return [part];
  if (opposite === negationOf(name) && off?.flags.length === 1) return [part];
  return [
    { ...part, row: { ...row, term: on } },
    { lines: [], row: { ...row, term: off, body: [`The opposite of ${name}.`] } },
  ];
}

/** Whether a row has only more names for the option above, beside which the description runs on. */
function isMoreNames({ term, body: [first = ""], body }: Row, below: Row): boolean {
  if (!term || !below.term || String(term.values) !== String(below.term.values) || body.length !== 1)
    return false;
  const isPair =
    term.flags.every((flag) => !flag.startsWith("--")) &&
    below.term.flags.every((flag) => flag.startsWith("--"));
  const hasValue = term.values.length > 0;
  const [next] = below.body;
  if (next === undefined) return isPair && hasValue;
  const runsOn = /^ *\p{Lu}/u.test(first) && /^ *\p{Ll}/u.test(next) && indentOf(first) === indentOf(next);
  return (
    runsOn &&
    (isPair
      ? hasValue || /\b(?:the|an?|of|to|and|or)$|,$/.test(first.slice(-5))
      : hasValue && /^ *e\.g\./.test(next))
  );
}

/** An option's names may stand one below the other. */
export function withStackedNames(parts: readonly Part[]): Part[] {
  const whole: Part[] = [];
  for (const part of parts) {
    const [above, { row }] = [whole.at(-1), part];
    if (!above?.row?.term || !row?.term || above.lines.length > 1 || !isMoreNames(above.row, row))
      whole.push(part);
    else
      whole[whole.length - 1] = {
        lines: [...above.lines, ...part.lines],
        row: {
          ...above.row,
          term: { ...row.term, flags: [...above.row.term.flags, ...row.term.flags] },
          body: [...above.row.body, ...row.body],
        },
      };
  }
  return whole;
}
