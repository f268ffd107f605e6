import { type Drawing, type Format, HelpError, type Page } from "../../../core/index.ts";
import { descendants, describeValue } from "../../../core/internal.ts";
import { type BriefPage, entries, textOf } from "./entry.ts";
import { type Detail, fit, type Plan } from "./fit.ts";
import { askFor, isUnread, leftOut } from "./left-out.ts";

/** How long the overview may be. */
export interface OverviewOptions {
  /** The most characters: 25,000 by default, or `Infinity`. */
  readonly limit?: number | undefined;
}

const DEFAULT_LIMIT = 25_000;

function remembering(make: (page: Page) => string): (page: Page) => string {
  const made = new Map<Page, string>();
  return (page) => made.get(page) ?? (made.set(page, make(page)).get(page) as string);
}

function tiersBelow(pages: readonly Page[]): Page[][] {
  const tier = pages.flatMap(({ commands }) => commands);
  return tier.length > 0 ? [tier, ...tiersBelow(tier)] : [];
}

function write({ page: chosen, box, draw }: Drawing, limit: number): string {
  // What is not an entry is a usage error.
  if (typeof box === "string" ? box : box.kind !== "chapter") return textOf(box).slice(0, limit);
  const full = remembering((page) => textOf(page === chosen ? box : draw(page)));
  const brief = remembering((page) => textOf(draw({ ...page, isBrief: true } as BriefPage)));
  const pages = [chosen, ...descendants(chosen)];

  const writePlan = (plan: Plan<Page>): string => {
    const shown: Record<Detail, Page[]> = { nothing: [], name: [], usage: [], options: [] };
    for (const page of pages) {
      // A command that has no options loses nothing.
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
  const fitted = fit({ chosen, tiers: tiersBelow([chosen]), write: writePlan, leastCost }, room);
  const apologies = [`Too long to show. Run: ${askFor(chosen)}`, askFor(chosen), "..."];
  return fitted ?? apologies.find(({ length }) => length <= room) ?? "";
}

function configure({ limit = DEFAULT_LIMIT }: OverviewOptions = {}): Format {
  if (limit !== Infinity && !(Number.isInteger(limit) && limit >= 1))
    throw new HelpError(`limit: expected a whole number from 1 up, or Infinity, got ${describeValue(limit)}`);
  return { style: entries, write: (drawing) => write(drawing, limit) };
}

/**
 * The whole tree on one compact page, for coding agents: every command's usage, and a line for each option.
 * To keep within `limit` it shortens the furthest commands first, and says so.
 *
 * @example
 * console.log(renderHelp(help, { format: overview({ limit: 10_000 }) }));
 */
export const overview: Format & ((options?: OverviewOptions) => Format) = Object.assign(
  configure,
  configure(),
);
