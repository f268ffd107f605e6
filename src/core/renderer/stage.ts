import { SECTIONS } from "../displays/order.ts";
import type { Page } from "../model/page.ts";
import type { Stage } from "./ids.ts";

/** The displays that draw part of their command's own page. `command-summary` draws a row of its parent's. */
const DRAWS_PAGE: ReadonlySet<string> = new Set([
  ...SECTIONS,
  "page",
  "layout",
  "subcommands",
  "command-title",
  "command-usage",
  "command-detail",
]);

export function onPage<Result>(stage: Stage, page: Page, draw: () => Result): Result {
  const before = stage.page;
  stage.page = page;
  try {
    return draw();
  } finally {
    stage.page = before;
  }
}

/** Displays pass on changed copies of a page, which are still that page. */
function isSameCommand(page: Page, other: Page | undefined): boolean {
  return page.path === other?.path || (page.name === other?.name && page.parent === other.parent);
}

/** The display, which moves the stage to any other command that it is given. */
export function following<Data, Result>(
  stage: Stage,
  name: string,
  display: (data: Data) => Result,
): (data: Data) => Result {
  if (!DRAWS_PAGE.has(name)) return display;
  return (data) => {
    const page = data as Page | undefined;
    return !page?.path || isSameCommand(page, stage.page)
      ? display(data)
      : onPage(stage, page, () => display(data));
  };
}
