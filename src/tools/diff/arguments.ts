import type { Comparison } from "./comparison.ts";
import { reportRemoved } from "./lost-options.ts";
import { guarantees, isArgument, nameOf, type Parameter } from "./parameter.ts";
import { compareValues } from "./values.ts";

/** The arguments of `all` that share one sequence of positions with an argument: same conditions, same side of `--`. */
const sequenceOf = ({ when, option }: Parameter, all: readonly Parameter[]): Parameter[] =>
  all.filter(
    (other) =>
      guarantees(when, other.when) &&
      guarantees(other.when, when) &&
      !option.trailing === !other.option.trailing,
  );

/** Whether two arguments have the same first name. yargs shows an argument and its alias as `<file|path>`. */
function haveSameName(a: Parameter, b: Parameter): boolean {
  const firstName = ({ option }: Parameter): string => nameOf(option).replace(/\|.*|>$/, "");
  return firstName(a) === firstName(b);
}

/** The new argument that an old one has become: the one with its name, or else a newly named one at its position. */
function findSuccessor(
  old: Parameter,
  oldArguments: readonly Parameter[],
  newArguments: readonly Parameter[],
): { found: Parameter; hasMoved: boolean } | undefined {
  const inPlace = sequenceOf(old, newArguments)[sequenceOf(old, oldArguments).indexOf(old)];
  if (inPlace && haveSameName(inPlace, old)) return { found: inPlace, hasMoved: false };
  const elsewhere = newArguments.find((each) => haveSameName(each, old));
  if (elsewhere) return { found: elsewhere, hasMoved: true };
  const isRenamed = inPlace && !oldArguments.some((each) => haveSameName(each, inPlace));
  return isRenamed ? { found: inPlace, hasMoved: false } : undefined;
}

/** Pairs each old argument with a new one, and compares the two. Nobody types an argument's name, so a new name breaks nothing. */
export function matchArguments(comparison: Comparison): void {
  const { before, after, comparable, report, successors } = comparison;
  if (!comparable.arguments) return;
  const oldArguments = before.parameters.filter(isArgument);
  const newArguments = after.parameters.filter(isArgument);
  const candidates = newArguments.filter(
    ({ option }) => comparable.gainedHidden || !option.hidden || before.byName.has(String(option.metavar)),
  );
  for (const old of oldArguments) {
    const match = findSuccessor(old, oldArguments, candidates);
    if (!match) {
      reportRemoved(old.option, comparison);
      continue;
    }
    if (match.hasMoved) report("moved", nameOf(old.option));
    successors.set(old, match.found);
    compareValues([old, match.found], comparison);
  }
  const trailing = newArguments.find(({ option }) => option.trailing);
  const tookTrailingWords = oldArguments.length > 0 && !oldArguments.some(({ option }) => option.trailing);
  if (comparable.parserRules && trailing && tookTrailingWords) report("trailing", nameOf(trailing.option));
}
