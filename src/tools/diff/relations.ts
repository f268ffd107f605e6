import { isNegation } from "../../core/internal.ts";
import { lostAndGained, type Pair } from "./change.ts";
import type { Context } from "./context.ts";
import { statedByBoth } from "./printed.ts";
import { type Accepted, nameOf, type Surface } from "./surface.ts";

/** Whether it has a value that counts as given, with nothing typed. */
export const isPreset = ({ option }: Accepted, { rules }: Surface): boolean =>
  rules.has("defaults-given") && option.default !== undefined;

/** Compares what one option requires and implies. The other options go by their old names. */
export function compareRelations(pair: Pair<Accepted>, context: Context): void {
  const { surfaces, successors, report, mayLackHidden } = context;
  const [before, after] = surfaces;
  const [{ option: was }, { option: is }] = statedByBoth(pair, surfaces);
  if (![was.requires, was.implies, is.requires, is.implies].some(Boolean)) return;
  const name = nameOf(was);
  const predecessors = new Map(Array.from(successors, ([old, found]) => [found, old]));
  const inOldWords = (side: Surface, texts: readonly string[] = []): string[] =>
    texts.flatMap((text) => {
      const [flag = ""] = text.split("=", 1);
      // An old file may name a flag that only the new version knows to be a spelling.
      const named = after.byName.get(flag)?.[0];
      const old = (side === before && before.byName.get(flag)?.[0]) || (named && predecessors.get(named));
      if (!old) return side === after && mayLackHidden && named?.option.hidden ? [] : [text];
      return [old.option.flags && !isNegation(flag) ? text.replace(flag, nameOf(old.option)) : text];
    });
  const isThereAnyway = (flag: string): boolean => {
    const old = before.byName.get(flag)?.[0];
    const found = old ? successors.get(old) : after.byName.get(flag)?.[0];
    const wasNeeded = old?.option.required && !before.exclusive.some((group) => group.includes(flag));
    return !isNegation(flag) && Boolean(wasNeeded || (found && isPreset(found, after)));
  };
  const [freed, gained] = lostAndGained([inOldWords(before, was.requires), inOldWords(after, is.requires)]);
  const needed = gained.filter((flag) => !isThereAnyway(flag));
  if (needed.length > 0) report("requires", name, needed);
  if (freed.length > 0) report("requiresLost", name, freed);
  const [unset, set] = lostAndGained([inOldWords(before, was.implies), inOldWords(after, is.implies)]);
  // To set an option that is new changes nothing that an old line could see.
  const isNew = (text: string): boolean => {
    const [flag = ""] = text.split("=", 1);
    return after.byName.has(flag) && !before.byName.has(flag);
  };
  if (set.length > 0) report(set.every(isNew) ? "impliesNew" : "implies", name, set);
  if (unset.length > 0) report("impliesLost", name, unset);
}
