import { distance } from "fastest-levenshtein";

const MOST_SUGGESTIONS = 3;
const LONGEST_NAME = 200;

function similarity(typed: string, name: string): number {
  if (typed.length > 1 && name.startsWith(typed)) return 0.9;
  const edits = distance(typed, name);
  // Two swapped letters, as in "srot", count as one mistake and not two.
  const isSwap = edits === 2 && [...typed].sort().join() === [...name].sort().join();
  return 1 - (isSwap ? 1 : edits) / Math.max(typed.length, name.length, 1);
}

/** The names most like `typed`, best first. Similarity runs from 0 to 1. */
export function similarNames(typed: string, names: Iterable<string>, floor: number = 0.5): string[] {
  const bare = (name: string): string => name.slice(0, LONGEST_NAME).replace(/^-+/, "").toLowerCase();
  return [...new Set(names)]
    .map((name) => ({ name, score: similarity(bare(typed), bare(name)) }))
    .filter(({ score }) => score >= floor)
    .sort((a, b) => b.score - a.score)
    .filter(({ score }, _, [best]) => score >= (best?.score ?? 0) - 0.2)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name }) => name);
}

/** ` Did you mean "x"?`, to append to an error message, or "" if no name is similar. */
export function didYouMean(typed: string, names: Iterable<string>, floor?: number): string {
  const near = similarNames(typed, names, floor).map((name) => JSON.stringify(name));
  return near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : "";
}
