import type { Target } from "../../../core/internal.ts";
import type { TextLine } from "./pieces.ts";

export interface Item {
  readonly term: TextLine;
  readonly anchor: string | undefined;
  /** The anchor of the option that its cells were drawn for. */
  readonly option?: string | undefined;
  /** The command below the page's that this option belongs to. */
  readonly owner?: Target | undefined;
  readonly body: readonly Part[];
}

/** A place to link to, for an option that is not an item of a list. */
export interface Anchor {
  readonly kind: "anchor";
  readonly anchor: string;
}

/** What is left of a box when widths and spacing no longer matter. Every document format writes these. */
export type Part =
  | Anchor
  | { readonly kind: "title"; readonly name: TextLine; readonly tagline: readonly TextLine[] }
  | { readonly kind: "paragraph" | "code"; readonly lines: readonly TextLine[] }
  /** Each line is a list of unbreakable pieces. */
  | { readonly kind: "usage"; readonly lines: readonly (readonly TextLine[])[] }
  | { readonly kind: "list"; readonly items: readonly Item[] }
  /** An item's term is its bullet or number. */
  | { readonly kind: "bullets"; readonly items: readonly Item[] }
  /** The first row holds the headings. `anchors` has one place for each row. */
  | {
      readonly kind: "grid";
      readonly rows: readonly (readonly TextLine[])[];
      readonly anchors: readonly (Anchor | undefined)[];
    }
  | {
      readonly kind: "section";
      /** As the `section` display was given it. */
      readonly id?: string | undefined;
      readonly heading: TextLine;
      readonly body: readonly Part[];
    }
  | { readonly kind: "chapter"; readonly target: Target; readonly body: readonly Part[] };

export type PartOf<Kind extends Part["kind"]> = Part & { readonly kind: Kind };

/** The items of one command's parts, without those of the commands below it. */
export function itemsIn(parts: readonly Part[]): Item[] {
  return parts.flatMap((part) => {
    if (part.kind === "section") return itemsIn(part.body);
    return part.kind === "list" ? part.items.flatMap((item) => [item, ...itemsIn(item.body)]) : [];
  });
}
