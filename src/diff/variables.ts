import { variableOf } from "../adapters/yargs/parsing.ts";
import { toList } from "../internal.ts";
import { both, lostAndGained, type Pair } from "./change.ts";
import { type Context, isUneven } from "./context.ts";
import type { Accepted } from "./surface.ts";

/** What stands before the flag's own name in its variable. */
function prefixOf({ option: { env, flags = [] } }: Accepted): string | undefined {
  const [name] = flags
    .map((flag) => variableOf(flag.replace(/^-+/, ""), ""))
    .filter((each) => env?.endsWith(each))
    .sort((a, b) => b.length - a.length);
  return name ? env?.slice(0, -name.length) : undefined;
}

export function compareVariables(name: string, pair: Pair<Accepted>, context: Context): void {
  const { surfaces, report } = context;
  const [read, reads] = both(pair, ({ option, actual }) => actual.env ?? toList(option.env));
  // yargs derives every variable from one prefix, so a new prefix is one change.
  const [was, is] = surfaces.every(({ rules }) => rules.has("named-arguments")) ? both(pair, prefixOf) : [];
  const hasNewPrefix = was !== undefined && is !== undefined && was !== is;
  if (hasNewPrefix) report("variablePrefix", was, is);
  const renamed = (variable: string): string => (hasNewPrefix ? is + variable.slice(was.length) : variable);
  const isStill = (variable: string): boolean =>
    reads.includes(variable) || (isUneven(context) && Boolean(pair[1].row.actual?.env?.includes(variable)));
  const lost = read.filter((each) => !isStill(renamed(each)));
  const [, gained] = lostAndGained([read.map(renamed), reads]);
  if (lost.length > 0) report("variableLost", name, lost);
  if (gained.length > 0) report(lost.length < read.length ? "variableAdded" : "variableGained", name, gained);
}
