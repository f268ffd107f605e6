import { toList } from "../../core/internal.ts";
import { both, lostAndGained, type Pair } from "./change.ts";
import { type Context, isUneven } from "./context.ts";
import type { Accepted } from "./surface.ts";

export function compareVariables(name: string, pair: Pair<Accepted>, context: Context): void {
  const { report } = context;
  const [read, reads] = both(pair, ({ option, actual }) => actual.env ?? toList(option.env));
  const isStill = (variable: string): boolean =>
    reads.includes(variable) || (isUneven(context) && Boolean(pair[1].row.actual?.env?.includes(variable)));
  const lost = read.filter((each) => !isStill(each));
  const [, gained] = lostAndGained([read, reads]);
  if (lost.length > 0) report("variableLost", name, lost);
  if (gained.length > 0) report(lost.length < read.length ? "variableAdded" : "variableGained", name, gained);
}
