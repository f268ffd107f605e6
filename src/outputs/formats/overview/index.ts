import { type Box, type Drawing, type Format, HelpError, type Page } from "../../../core/index.ts";
import { descendants, describeValue } from "../../../core/internal.ts";
import { overviewStyle, unwrappedText, withoutOptionLines } from "./entry.ts";
import { type Detail, fit, type Plan } from "./fit.ts";
import { helpCommandLine, isUnread, leftOut } from "./left-out.ts";

/** How long the overview may be. */
export interface OverviewOptions {
  /** The most characters: 25,000 by default, or `Infinity`. */
  readonly limit?: number | undefined;
}

const DEFAULT_LIMIT = 25_000;

/**
 * Calls `make` once at most for each page. `fit` writes the overview many times, and would otherwise draw
 * every entry each time.
 */
function memoize<Result>(make: (page: Page) => Result): (page: Page) => Result {
  const results = new Map<Page, Result>();
  return (page) => {
    const result = results.get(page) ?? make(page);
    results.set(page, result);
    return result;
  };
}

function levelsBelow(pages: readonly Page[]): Page[][] {
  const level = pages.flatMap(({ commands }) => commands);
  return level.length > 0 ? [level, ...levelsBelow(level)] : [];
}

function write({ page: chosen, box, draw }: Drawing, limit: number): string {
  // An entry is a chapter, or empty. Any other box is a usage error, which is cut at the limit.
  if (typeof box === "string" ? box : box.kind !== "chapter") return unwrappedText(box).slice(0, limit);
  const entryOf = memoize((page): Box => (page === chosen ? box : draw(page)));
  const full = memoize((page) => unwrappedText(entryOf(page)));
  const brief = memoize((page) => unwrappedText(withoutOptionLines(entryOf(page))));
  const pages = [chosen, ...descendants(chosen)];

  const writePlan = (plan: Plan<Page>): string => {
    const shown: Record<Detail, Page[]> = { nothing: [], name: [], usage: [], options: [] };
    for (const page of pages) {
      // The usage line of a command that has no options is its whole entry, so the command is not listed as
      // shortened.
      const isWhole = plan(page) === "options" || (plan(page) === "usage" && brief(page) === full(page));
      shown[isWhole ? (isUnread(page) ? "usage" : "options") : plan(page)].push(page);
    }
    return [shown.options.map(full).join("\n"), ...leftOut(chosen, shown, brief)]
      .filter(Boolean)
      .join("\n\n");
  };
  const leastCost = (page: Page, detail: Detail): number => {
    if (detail === "options") return full(page).length - brief(page).length;
    return detail === "usage" ? brief(page).length - page.name.length : page.name.length;
  };

  const whole = writePlan(() => "options");
  if (whole.length <= limit) return whole;
  // One character is kept for the line break that printing adds.
  const room = limit - 1;
  const fitted = fit({ chosen, levels: levelsBelow([chosen]), write: writePlan, leastCost }, room);
  const fallbacks = [`Too long to show. Run: ${helpCommandLine(chosen)}`, helpCommandLine(chosen), "..."];
  return fitted ?? fallbacks.find(({ length }) => length <= room) ?? "";
}

function configure({ limit = DEFAULT_LIMIT }: OverviewOptions = {}): Format {
  if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 1))
    throw new HelpError(`limit: expected a whole number from 1 up, or Infinity, got ${describeValue(limit)}`);
  return { style: overviewStyle, write: (drawing) => write(drawing, limit) };
}

/**
 * The whole tree on one compact page, for coding agents: every command's usage, and a line for each option.
 * To keep within `limit` it shortens the deepest commands first, and ends by saying what was left out.
 *
 * @example
 * console.log(renderHelp(help, { format: overview({ limit: 10_000 }) }));
 */
export const overview: Format & ((options?: OverviewOptions) => Format) = Object.assign(
  configure,
  configure(),
);
