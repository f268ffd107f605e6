import { hasListMetavar, isPositional, toList } from "../../core/internal.ts";
import { both, type Pair } from "./change.ts";
import { type Context, isMixed } from "./context.ts";
import { compareDefaults } from "./defaults.ts";
import { compareDomains } from "./domain.ts";
import { statedByBoth } from "./printed.ts";
import { type Accepted, nameOf } from "./surface.ts";
import { compareSyntax, valueCount } from "./syntax.ts";
import { compareVariables } from "./variables.ts";
import { compareWords } from "./wording.ts";

/** A repeat is collected, or the last one wins, or it is refused. */
function compareRepeats(name: string, pair: Pair<Accepted>, { report }: Context): void {
  const [was, is] = both(pair, ({ option, actual }) => {
    if (actual.repeatable === false && !isPositional(option)) return -1;
    return Number(Boolean(option.repeatable));
  });
  if (was !== is) report(is > was ? "repeatable" : "unrepeatable", name);
}

function compareRows(name: string, pair: Pair<Accepted>, { report }: Context): void {
  const [before, after] = both(pair, ({ row }) => row);
  const hasSameValues =
    valueCount(before) === valueCount(after) && hasListMetavar(before) === hasListMetavar(after);
  const shown = both([before, after], (row) => ({
    ...row,
    placeholder: hasSameValues && row.metavar,
    choices: row.choices?.map((choice) => typeof choice === "object" && !choice.hidden && choice.description),
  }));
  const wordings = both(pair, ({ row, wording }) => ({
    ...wording,
    names: { ...wording.names, argName: toList(row.metavar).join(" ") },
  }));
  compareWords(
    name,
    shown,
    ["description", "details", "placeholder", "defaultText", "choices", "group"],
    wordings,
    report,
  );
}

/** Compares two versions of one option or argument, in all but their names and their bearing on others. */
export function compareValues(whole: Pair<Accepted>, context: Context): void {
  const pair = statedByBoth(whole, context.surfaces);
  const options = both(pair, ({ option }) => option);
  const name = nameOf(whole[0].option);
  if (!isPositional(options[0])) compareSyntax(name, options, context);
  compareDomains(name, pair, context);
  compareDefaults(name, pair, context);
  compareVariables(name, pair, context);
  compareRepeats(name, pair, context);
  if (!isMixed(context)) compareRows(name, pair, context);
}
