import { type Box, type Page, type Style, styled } from "../../../core/index.ts";
import { anchorOf, type Target } from "../../../core/internal.ts";
import { ownerBelow } from "./owners.ts";

/** What a box was drawn for. The format's own layer notes it, over whichever display drew the box. */
export interface Marks {
  /** The anchor of the option in whose row it is. */
  readonly option?: string | undefined;
  /** The command that the option belongs to, if that is one below the page's. */
  readonly owner?: Target | undefined;
  /** The command whose entry it is. */
  readonly command?: Target;
  /** What the section that it is, or holds, is for. */
  readonly sectionId?: string | undefined;
  /** The title that it was to be drawn under. */
  readonly sectionTitle?: string;
}

/** A marked box keeps its shape, for the displays that look into it. */
function marked(box: Box, marks: Marks): Box {
  if (!box) return box;
  const holder =
    typeof box === "string" || box.kind === "only" ? { ...Object(styled("", box)), role: undefined } : box;
  return { ...holder, ...marks };
}

const asEntry = (page: Page, { base }: { readonly base: (page: Page) => Box }): Box =>
  page.selected ? base(page) : marked(base(page), { command: page.path });

/** Documents are for reading at length, so they show details unless a render says otherwise. */
export const documentStyle: Style = (renderer) =>
  renderer
    .set("long", true)
    .override("layout", asEntry)
    .override("command-detail", asEntry)
    .override("usage", (page, { base }) => {
      const usage = base(page);
      return typeof usage === "string" ? usage : marked(usage, { sectionId: "usage" });
    })
    .override("section", (titled, { base }) =>
      marked(base(titled), { sectionId: titled.id, sectionTitle: titled.title }),
    )
    // A cell that is a string stays one, for the display that pads or slices it.
    .override("option", (option, { base, page }) => {
      const marks = { option: anchorOf(option), owner: ownerBelow(option, page) };
      return base(option).map((cell) => (typeof cell === "string" ? cell : marked(cell, marks)));
    });

/** For an item, the command whose option its cells show, if that is not the page's own. */
export function ownerIn(cells: readonly Box[]): Pick<Marks, "owner"> {
  const owner = cells.map((cell) => (cell as Marks).owner).find(Boolean);
  return owner ? { owner } : {};
}

/** The option that some part of a cell was drawn for. */
export function optionIn(box: string | (Exclude<Box, string> & Marks)): string | undefined {
  if (typeof box === "string") return undefined;
  if (box.option || box.kind === "table") return box.option;
  if ("children" in box) return box.children.map(optionIn).find(Boolean);
  return "content" in box ? optionIn(box.content) : undefined;
}
