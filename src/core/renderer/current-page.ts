// Keeps `RenderState.page` on the command that is being drawn, so that the display of an option can know its page.

import { SECTIONS } from "../displays/order.ts";
import type { Page } from "../model/page.ts";
import type { RenderState } from "./ids.ts";

/**
 * The displays that are given a page and draw part of that page. `command-summary` is not among them: it is given
 * a subcommand's page, but draws a row on the parent's.
 */
const DRAWS_ITS_PAGE: ReadonlySet<string> = new Set([
  ...SECTIONS,
  "page",
  "layout",
  "subcommands",
  "command-title",
  "command-usage",
  "command-detail",
]);

/** Runs `draw` with `page` as the current page. */
export function onPage<Result>(state: RenderState, page: Page, draw: () => Result): Result {
  const before = state.page;
  state.page = page;
  try {
    return draw();
  } finally {
    state.page = before;
  }
}

/** An override may pass on a copy with a field changed, such as `{ ...page, name }`. That is still the same command. */
function isSameCommand(page: Page, other: Page | undefined): boolean {
  return page.path === other?.path || (page.name === other?.name && page.parent === other.parent);
}

/** Wraps a display so that, while it draws another command than the current one, that command is the current page. */
export function trackingPage<Data, Result>(
  state: RenderState,
  name: string,
  display: (data: Data) => Result,
): (data: Data) => Result {
  if (!DRAWS_ITS_PAGE.has(name)) return display;
  return (data) => {
    const page = data as Page | undefined;
    return page?.path && !isSameCommand(page, state.page)
      ? onPage(state, page, () => display(data))
      : display(data);
  };
}
