import { type Box, type Page, type Style, styled } from "../../../core/index.ts";
import { anchorOf, type Target } from "../../../core/internal.ts";
import { ownerBelow } from "./owners.ts";

/**
 * Extra fields that `documentStyle` puts on a box, to record what the box was drawn for. With them the
 * outline can find an option or a section, however a user's display drew it.
 */
export interface Marks {
  /** On a cell of an option's row: the option's anchor, such as `--out`. */
  readonly option?: string | undefined;
  /**
   * On a cell of an option's row: the path of the subcommand that has the option, if the page itself does
   * not.
   */
  readonly owner?: Target | undefined;
  /** On the whole help of a subcommand: the subcommand's path. The box becomes a chapter. */
  readonly command?: Target;
  /** On the result of the `section` or `usage` display: the section's id, such as "usage". */
  readonly sectionId?: string | undefined;
  /**
   * On the result of the `section` display: the title that the display was given. `man-layout.ts` reads this
   * too.
   */
  readonly sectionTitle?: string;
}

/** A box that may carry marks. A string carries none. */
type MarkedBox = string | (Exclude<Box, string> & Marks);

export const marksOf = (box: MarkedBox): Marks => (typeof box === "string" ? {} : box);

/**
 * A copy of a box with marks added. The copy keeps its kind and fields, since other displays may look into
 * it. A string cannot hold marks, and an `only` box is later replaced by its content, so these two are
 * wrapped in a text box.
 */
function marked(box: Box, marks: Marks): MarkedBox {
  if (!box) return box;
  const holder =
    typeof box === "string" || box.kind === "only" ? { ...Object(styled("", box)), role: undefined } : box;
  return { ...holder, ...marks };
}

const markSubcommand = (page: Page, { base }: { readonly base: (page: Page) => Box }): Box =>
  page.selected ? base(page) : marked(base(page), { command: page.path });

/**
 * The `style` that every document format needs. It puts `Marks` on the boxes that the displays draw, and it
 * turns on the setting `long`, since a document is read at length. A render's own `long` option still wins.
 */
export const documentStyle: Style = (renderer) =>
  renderer
    .set("long", true)
    .override("layout", markSubcommand)
    .override("command-detail", markSubcommand)
    .override("usage", (page, { base }) => {
      const usage = base(page);
      return typeof usage === "string" ? usage : marked(usage, { sectionId: "usage" });
    })
    .override("section", (titled, { base }) =>
      marked(base(titled), { sectionId: titled.id, sectionTitle: titled.title }),
    )
    // To mark a cell, which records the option that it was drawn for, makes it a box. So a cell that is a string is
    // left unmarked, since the display that asked for the row may pad or slice the string.
    .override("option", (option, { base, page }) => {
      const marks = { option: anchorOf(option), owner: ownerBelow(option, page) };
      return base(option).map((cell) => (typeof cell === "string" ? cell : marked(cell, marks)));
    });

/**
 * The `option` mark of a cell, or of the first box inside the cell that has the mark. A nested table is not
 * searched.
 */
export function optionIn(box: MarkedBox): string | undefined {
  if (typeof box === "string") return undefined;
  if (box.option) return box.option;
  if ("children" in box) return box.children.map(optionIn).find(Boolean);
  return "content" in box ? optionIn(box.content) : undefined;
}
